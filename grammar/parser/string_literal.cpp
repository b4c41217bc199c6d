#include "grammar/parser/string_literal.hpp"

#include <algorithm>
#include <charconv>
#include <optional>
#include <vector>

#include "grammar/unicode.hpp"

namespace orc::grammar::parser {
namespace {

/// What follows a backslash.
struct Escape {
  std::vector<char32_t> codes;
  std::size_t bytes = 0;
};

struct HexNumber {
  std::uint32_t value = 0;
  std::size_t digits = 0;
};

HexNumber read_hex(std::string_view text, std::size_t max_digits) {
  HexNumber number;
  const std::string_view digits = text.substr(0, max_digits);
  const auto read = std::from_chars(digits.data(), digits.data() + digits.size(), number.value, 16);
  number.digits = read.ptr - digits.data();
  return number;
}

/// `u{41 1F600}`
std::optional<Escape> read_braced_escape(std::string_view text) {
  if (!text.starts_with("u{")) return std::nullopt;
  Escape escape{.bytes = 2};
  while (true) {
    const HexNumber number = read_hex(text.substr(escape.bytes), 6);
    if (number.digits == 0) return std::nullopt;
    escape.codes.push_back(number.value);
    const std::size_t end = escape.bytes + number.digits;
    if (text.substr(end).starts_with('}')) return Escape{std::move(escape.codes), end + 1};
    escape.bytes = std::min(text.find_first_not_of(' ', end), text.size());
    if (escape.bytes == end) return std::nullopt;
  }
}

Escape read_escape(std::string_view text) {
  if (auto braced = read_braced_escape(text)) return *std::move(braced);
  // A program means the same whichever way its file ends lines.
  if (text.starts_with('\r')) return {{'\n'}, text.starts_with("\r\n") ? 2U : 1U};
  const Character first = character_at(text, 0);
  if (first.code == 'u') {
    const HexNumber number = read_hex(text.substr(1), 4);
    if (number.digits == 4) return {{number.value}, 5};
  }
  if (first.code == 'f') return {{'\f'}, 1};
  if (first.code == 'n') return {{'\n'}, 1};
  if (first.code == 'r') return {{'\r'}, 1};
  if (first.code == 't') return {{'\t'}, 1};
  return {{first.code}, first.bytes};
}

}  // namespace

StringLiteral read_string_literal(std::string_view text) {
  StringLiteral literal{.bytes = 1};
  while (literal.bytes < text.size()) {
    const Character character = character_at(text, literal.bytes);
    if (is_newline(character.code)) break;
    literal.bytes += character.bytes;
    if (character.code == '"') {
      literal.ending = StringLiteral::Ending::Closed;
      break;
    }
    if (character.code != '\\' || literal.bytes == text.size()) {
      append(literal.characters, character.code);
      continue;
    }
    const Escape escape = read_escape(text.substr(literal.bytes));
    literal.bytes += escape.bytes;
    if (std::ranges::max(escape.codes) > last_code_point) {
      literal.ending = StringLiteral::Ending::CodePointTooLarge;
      break;
    }
    for (const char32_t code : escape.codes) append(literal.characters, code);
  }
  return literal;
}

}  // namespace orc::grammar::parser
