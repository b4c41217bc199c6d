#include "grammar/parser/stray_character.hpp"

#include <fmt/core.h>
#include <unicode/uchar.h>

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

#include "grammar/dialect.hpp"
#include "grammar/unicode.hpp"

namespace orc::grammar::parser {
namespace {

/// A character that a word processor or a PDF puts in place of what was typed.
struct Lookalike {
  std::u32string_view characters;
  std::string_view name;
  std::string_view hint;
};

constexpr std::string_view retype_space = "replace it with an ordinary space";

constexpr std::array lookalikes{
    Lookalike{U"\u201C\u201D\u201E\u201F\u2018\u2019\u201A\u201B", "a curly quote",
              "a string is written between straight quotes, `\"` and `\"`"},
    Lookalike{U"\u2212", "a typographic minus sign", "minus is the `-` of the keyboard"},
    Lookalike{U"\u2010\u2011\u2012\u2013\u2014\u2015", "a typographic dash",
              "minus is the `-` of the keyboard, and a comment starts with two of them"},
    Lookalike{U"\u00A0\u2007\u202F", "a no-break space", retype_space},
    Lookalike{U"\u200B\u2060", "a zero-width space", "delete it"},
    Lookalike{U"\u00AD", "a soft hyphen", "delete it"},
    Lookalike{U"\uFEFF", "a byte order mark or zero-width space", "it may only start a file; delete it"},
    Lookalike{U"\u00D7\u2217", "a typographic times sign", "a product is written `*`"},
    Lookalike{U"\u2260", "a typographic operator", "\"not equal\" is written `/=`"},
    Lookalike{U"\u2264\u2265", "a typographic operator", "these comparisons are written `<=` and `>=`"},
    Lookalike{U"\u226A\u226B\u00AB\u00BB", "a double angle", "the combinators are written `<<` and `>>`"},
    Lookalike{{U"\0", 1}, "a zero byte", "the file seems to be binary data, not text in UTF-8"},
};

Lookalike lookalike_of(char32_t code) {
  const auto* const listed = std::ranges::find_if(lookalikes, [code](const Lookalike& each) {
    return each.characters.find(code) != std::u32string_view::npos;
  });
  if (listed != lookalikes.end()) return *listed;
  const auto category = u_charType(static_cast<UChar32>(code));
  if (category == U_SPACE_SEPARATOR) return {.name = "a typographic space", .hint = retype_space};
  if (category == U_FORMAT_CHAR) return {.name = "an invisible character", .hint = "delete it"};
  return {};
}

/// For the symbols of other languages. `text` starts at the stray character.
std::string_view hint_for_symbol(std::string_view text, const SyntaxOptions& syntax) {
  if (text.starts_with("!=")) return "Orc has no `!=`; \"not equal\" is written `/=`";
  if (text.starts_with('!')) return "\"not equal\" is written `/=`, and \"not\" is `~`";
  if (text.starts_with('&')) return "\"and\" is written `&&`";
  if (text.starts_with('^') && syntax.has_power) return "a power is written `**`";
  if (text.starts_with('\'')) return "a string is written between `\"` and `\"`";
  if (!text.starts_with('{') && !text.starts_with('}')) return {};
  return syntax.has_records ? "a record is written `{. .}`, a comment `{- -}`, and a group `( )`"
                            : "a comment is written `{- -}`, and a group `( )`";
}

std::string shown_character(std::string_view character, char32_t code) {
  std::string number = fmt::format("U+{:04X}", static_cast<std::uint32_t>(code));
  if (!is_printable(code) || u_isUWhiteSpace(static_cast<UChar32>(code)) != 0) return number;
  return character.size() == 1 ? fmt::format("`{}`", character) : fmt::format("`{}` ({})", character, number);
}

}  // namespace

Diagnostic stray_character_error(Span character) {
  const std::string_view rest = std::string_view(character.source->text).substr(character.begin);
  const char32_t code = character_at(rest, 0).code;
  Diagnostic error{Severity::Error, character,
                   "unexpected character " + shown_character(character.text(), code)};
  const Lookalike lookalike = lookalike_of(code);
  if (!lookalike.name.empty()) error.message += fmt::format(", {}", lookalike.name);
  const std::string_view hint =
      lookalike.name.empty() ? hint_for_symbol(rest, character.source->dialect->syntax) : lookalike.hint;
  if (!hint.empty()) error.notes.push_back(fmt::format("hint: {}", hint));
  return error;
}

}  // namespace orc::grammar::parser
