#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace orc::grammar {

/// A lone surrogate becomes `?`, as it does in Java's output.
std::string to_utf8(std::u16string_view text);

/// A malformed sequence becomes U+FFFD.
std::u16string to_utf16(std::string_view text);

constexpr char32_t replacement_character = 0xFFFD;
constexpr char32_t last_code_point = 0x10FFFF;

/// One character of UTF-8 text. A malformed sequence reads as U+FFFD.
struct Character {
  char32_t code = 0;
  std::size_t bytes = 1;
  bool well_formed = true;
};

/// The character that starts at `offset`, which is inside the text.
Character character_at(std::string_view text, std::size_t offset);

/// The offset of the first malformed sequence.
std::optional<std::size_t> find_malformed(std::string_view text);

/// A surrogate is encoded like any other code point, and so makes UTF-8 text malformed.
void append(std::string& text, char32_t code);
void append(std::u16string& text, char32_t code);

std::string to_nfc(std::string_view text);

bool is_newline(char32_t code);
bool is_white_space(char32_t code);
bool starts_identifier(char32_t code);
bool continues_identifier(char32_t code);

/// False for controls, format characters and the like, which a terminal would hide or obey.
bool is_printable(char32_t code);

/// The cells that a printable character takes on a terminal: 0, 1 or 2.
std::size_t display_width(char32_t code);

/// Whether a byte of UTF-8 is not the first of its character.
constexpr bool continues_character(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

}  // namespace orc::grammar
