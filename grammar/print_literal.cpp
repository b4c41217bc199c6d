#include <fmt/core.h>
#include <unicode/utf16.h>

#include "grammar/print.hpp"
#include "grammar/unicode.hpp"

namespace orc::grammar {
namespace {

std::string escaped(char32_t code) {
  if (code == '"') return "\\\"";
  if (code == '\\') return "\\\\";
  if (code == '\f') return "\\f";
  if (code == '\n') return "\\n";
  if (code == '\r') return "\\r";
  if (code == '\t') return "\\t";
  if (!is_printable(code)) return fmt::format("\\u{{{:X}}}", static_cast<std::uint32_t>(code));
  std::string text;
  append(text, code);
  return text;
}

}  // namespace

std::string print_string(std::u16string_view characters) {
  std::string text = "\"";
  for (std::size_t offset = 0; offset < characters.size();) {
    char32_t code = 0;
    U16_NEXT(characters, offset, characters.size(), code);
    text += escaped(code);
  }
  return text + '"';
}

std::string_view print_stop(const SyntaxOptions& syntax) {
  return syntax.has_stop ? "stop" : "null";
}

std::string print(const Literal& literal, const SyntaxOptions& syntax) {
  switch (literal.kind) {
    case Literal::Kind::Integer:
    case Literal::Kind::Number: return literal.digits;
    case Literal::Kind::String: return print_string(literal.characters);
    case Literal::Kind::True: return "true";
    case Literal::Kind::False: return "false";
    case Literal::Kind::Signal: return syntax.has_signal ? "signal" : "()";
    case Literal::Kind::Null: return "null";
  }
  return {};
}

}  // namespace orc::grammar
