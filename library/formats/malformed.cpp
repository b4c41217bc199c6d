#include "library/formats/malformed.hpp"

#include <fmt/core.h>
#include <unicode/utf16.h>
#include <unicode/utf8.h>

#include <cstdint>

#include "grammar/source.hpp"
#include "grammar/unicode.hpp"
#include "library/data.hpp"
#include "library/store.hpp"
#include "library/values/wtf8.hpp"

namespace orc::library {

SiteError malformed(std::string_view site, const Value& string, std::size_t offset, std::string_view reason) {
  const std::string text = to_wtf8(characters_of(string));
  const grammar::Source before{.text = grammar::to_utf8(from_wtf8(std::string_view(text).substr(0, offset)))};
  const auto end = static_cast<std::uint32_t>(before.text.size());
  const grammar::Position position = grammar::position_of({&before, end, end});
  return SiteError{fmt::format("{} cannot read {} at line {}, column {}: {}", site,
                               write_briefly(string, Store{}), position.line, position.column, reason)};
}

std::string character_name(char32_t code) {
  if (!grammar::is_printable(code) || grammar::is_white_space(code))
    return fmt::format("U+{:04X}", static_cast<std::uint32_t>(code));
  std::string name = "`";
  grammar::append(name, code);
  return name + "`";
}

std::string first_character_name(std::string_view text) {
  const std::u16string start = from_wtf8(text.substr(0, U8_MAX_LENGTH));
  std::size_t offset = 0;
  char32_t code = 0;
  U16_NEXT(start, offset, start.size(), code);
  return character_name(code);
}

}  // namespace orc::library
