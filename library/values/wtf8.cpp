#include "library/values/wtf8.hpp"

#include <unicode/utf16.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <cstddef>

#include "grammar/unicode.hpp"

namespace orc::library {
namespace {

bool starts_with_surrogate(std::string_view bytes) {
  return bytes.size() >= 3 && bytes[0] == '\xED' && static_cast<unsigned char>(bytes[1]) >= 0xA0U &&
         U8_IS_TRAIL(bytes[1]) && U8_IS_TRAIL(bytes[2]);
}

}  // namespace

std::string to_wtf8(std::u16string_view text) {
  std::string result;
  result.reserve(text.size());
  for (std::size_t offset = 0; offset < text.size();) {
    char32_t code = 0;
    U16_NEXT(text, offset, text.size(), code);
    grammar::append(result, code);
  }
  return result;
}

std::u16string from_wtf8(std::string_view text) {
  if (std::ranges::all_of(text, [](char byte) { return U8_IS_SINGLE(byte); }))
    return {text.begin(), text.end()};
  std::u16string result;
  result.reserve(text.size());
  for (std::size_t offset = 0; offset < text.size();) {
    char32_t code = 0;
    if (starts_with_surrogate(text.substr(offset))) {
      U8_NEXT_UNSAFE(text, offset, code);  // NOLINT(bugprone-signed-char-misuse): inside ICU
    } else {
      const grammar::Character character = grammar::character_at(text, offset);
      code = character.code;
      offset += character.bytes;
    }
    grammar::append(result, code);
  }
  return result;
}

}  // namespace orc::library
