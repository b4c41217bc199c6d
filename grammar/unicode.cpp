#include "grammar/unicode.hpp"

#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/utf16.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <stdexcept>

namespace orc::grammar {
namespace {

constexpr char32_t first_non_ascii = 0x80;

bool is_ascii(char byte) {
  return static_cast<unsigned char>(byte) < first_non_ascii;
}

bool in_categories(char32_t code, std::uint32_t categories) {
  return (U_GET_GC_MASK(static_cast<UChar32>(code)) & categories) != 0;
}

}  // namespace

Character character_at(std::string_view text, std::size_t offset) {
  if (is_ascii(text[offset])) return {static_cast<unsigned char>(text[offset])};
  const std::string_view bytes = text.substr(offset, U8_MAX_LENGTH);
  std::size_t length = 0;
  UChar32 code = 0;
  U8_NEXT(bytes, length, bytes.size(), code);  // NOLINT(bugprone-inc-dec-in-conditions): inside ICU
  if (code < 0) return {replacement_character, length, false};
  return {static_cast<char32_t>(code), length};
}

std::optional<std::size_t> find_malformed(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    const Character character = character_at(text, offset);
    if (!character.well_formed) return offset;
    offset += character.bytes;
  }
  return std::nullopt;
}

void append(std::string& text, char32_t code) {
  std::array<std::uint8_t, U8_MAX_LENGTH> bytes{};
  std::size_t length = 0;
  U8_APPEND_UNSAFE(bytes, length, code);
  text.append(bytes.begin(), bytes.begin() + length);
}

void append(std::u16string& text, char32_t code) {
  if (U_IS_BMP(code)) {
    text += static_cast<char16_t>(code);
  } else {
    text += U16_LEAD(code);
    text += U16_TRAIL(code);
  }
}

std::string to_utf8(std::u16string_view text) {
  std::string result;
  result.reserve(text.size());
  for (std::size_t offset = 0; offset < text.size();) {
    char32_t code = 0;
    U16_NEXT(text, offset, text.size(), code);
    append(result, U_IS_SURROGATE(code) ? U'?' : code);
  }
  return result;
}

std::u16string to_utf16(std::string_view text) {
  if (std::ranges::all_of(text, is_ascii)) return {text.begin(), text.end()};
  std::u16string result;
  result.reserve(text.size());
  for (std::size_t offset = 0; offset < text.size();) {
    const Character character = character_at(text, offset);
    append(result, character.code);
    offset += character.bytes;
  }
  return result;
}

std::string to_nfc(std::string_view text) {
  if (std::ranges::all_of(text, is_ascii)) return std::string(text);
  UErrorCode status = U_ZERO_ERROR;
  std::string result;
  icu::StringByteSink<std::string> sink(&result);
  if (const icu::Normalizer2* nfc = icu::Normalizer2::getNFCInstance(status)) {
    nfc->normalizeUTF8(0, {text.data(), static_cast<std::int32_t>(text.size())}, sink, nullptr, status);
  }
  if (U_FAILURE(status)) throw std::runtime_error(std::string("ICU failed: ") + u_errorName(status));
  return result;
}

bool is_newline(char32_t code) {
  return code == '\n' || code == '\r' || code == '\f' || code == 0x85 || code == 0x2028 || code == 0x2029;
}

bool is_white_space(char32_t code) {
  return code == ' ' || code == '\t' || code == '\v' || code == 0x200E || code == 0x200F || is_newline(code);
}

bool starts_identifier(char32_t code) {
  return in_categories(code, U_GC_L_MASK | U_GC_NL_MASK);
}

bool continues_identifier(char32_t code) {
  return code == '\'' || in_categories(code, U_GC_L_MASK | U_GC_NL_MASK | U_GC_MN_MASK | U_GC_MC_MASK |
                                                 U_GC_ND_MASK | U_GC_PC_MASK);
}

bool is_printable(char32_t code) {
  return !in_categories(code, U_GC_C_MASK | U_GC_ZL_MASK | U_GC_ZP_MASK);
}

std::size_t display_width(char32_t code) {
  if (in_categories(code, U_GC_MN_MASK | U_GC_ME_MASK)) return 0;
  const auto point = static_cast<UChar32>(code);
  const auto jamo = u_getIntPropertyValue(point, UCHAR_HANGUL_SYLLABLE_TYPE);
  if (jamo == U_HST_VOWEL_JAMO || jamo == U_HST_TRAILING_JAMO) return 0;
  const auto width = u_getIntPropertyValue(point, UCHAR_EAST_ASIAN_WIDTH);
  return width == U_EA_WIDE || width == U_EA_FULLWIDTH ? 2 : 1;
}

}  // namespace orc::grammar
