#include "grammar/encoding.hpp"

#include <fmt/core.h>
#include <unicode/utf16.h>

#include <algorithm>
#include <cstddef>
#include <utility>

#include "grammar/unicode.hpp"

namespace orc::grammar {
namespace {

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
constexpr std::string_view utf16_big_endian_mark = "\xFE\xFF";
constexpr std::string_view utf16_little_endian_mark = "\xFF\xFE";

bool has_utf32_mark(std::string_view bytes) {
  using namespace std::string_view_literals;
  return bytes.starts_with("\0\0\xFE\xFF"sv) || bytes.starts_with("\xFF\xFE\0\0"sv);
}

std::string decode_utf16(std::string_view bytes, bool big_endian) {
  std::u16string units;
  for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
    const auto first = static_cast<unsigned char>(bytes[i]);
    const auto second = static_cast<unsigned char>(bytes[i + 1]);
    units += static_cast<char16_t>(big_endian ? first << 8 | second : second << 8 | first);
  }
  std::string text;
  for (std::size_t offset = 0; offset < units.size();) {
    char32_t code = 0;
    U16_NEXT(units, offset, units.size(), code);
    append(text, code);
  }
  constexpr char32_t lone_surrogate = 0xD800;
  if (bytes.size() % 2 != 0) append(text, lone_surrogate);
  return text;
}

/// Whether the bytes start like Latin text in units of this width: all zeros but the byte at one end.
bool starts_with_wide_units(std::string_view bytes, std::size_t width) {
  constexpr std::size_t units_examined = 3;
  if (bytes.empty() || bytes.size() % width != 0) return false;
  const std::string_view start = bytes.substr(0, units_examined * width);
  const std::size_t significant = start.front() == '\0' ? width - 1 : 0;
  for (std::size_t i = 0; i < start.size(); ++i) {
    if ((start[i] != '\0') != (i % width == significant)) return false;
  }
  return true;
}

/// What `decode_utf16` leaves of half a character.
bool starts_with_surrogate(std::string_view bytes) {
  return bytes.size() >= 3 && bytes[0] == '\xED' && continues_character(bytes[1]) &&
         continues_character(bytes[2]);
}

}  // namespace

std::string decoded(std::string bytes) {
  const bool big_endian = bytes.starts_with(utf16_big_endian_mark);
  if (big_endian || (bytes.starts_with(utf16_little_endian_mark) && !has_utf32_mark(bytes)))
    bytes = decode_utf16(bytes, big_endian);
  // A converter may add a mark of its own to the one that it found.
  std::size_t start = 0;
  while (std::string_view(bytes).substr(start).starts_with(utf8_mark)) start += utf8_mark.size();
  bytes.erase(0, start);
  return bytes;
}

std::optional<Diagnostic> encoding_fault(const Source& source) {
  const std::string_view text = source.text;
  const auto fault = [&](std::size_t offset, std::string message,
                         std::string hint = "hint: save the file as UTF-8") {
    const Span span{&source, static_cast<std::uint32_t>(offset),
                    static_cast<std::uint32_t>(offset + character_at(text, offset).bytes)};
    return Diagnostic{Severity::Error, span, std::move(message), {std::move(hint)}};
  };
  if (has_utf32_mark(text) || starts_with_wide_units(text, 4))
    return fault(0, "this text looks like UTF-32, not UTF-8");
  if (starts_with_wide_units(text, 2))
    return fault(0, "this text looks like UTF-16 without a byte order mark, not UTF-8");

  const std::optional<std::size_t> bad = find_malformed(text);
  if (!bad) return std::nullopt;
  if (text.find('\0') != std::string_view::npos)
    return fault(*bad, "this is binary data, not text in UTF-8", "hint: is this the right file?");
  if (starts_with_surrogate(text.substr(*bad)))
    return fault(*bad, "the text is not valid UTF-8 or UTF-16 here: it has half of a character");
  return fault(*bad,
               fmt::format("the text is not valid UTF-8 here, at the byte 0x{:02X}",
                           static_cast<unsigned char>(text[*bad])),
               "hint: the file may be in Latin-1 or another code page; save it as UTF-8");
}

std::string without_crlf(std::string_view text) {
  std::string result;
  for (const char byte : text) {
    while (byte == '\n' && result.ends_with('\r')) result.pop_back();
    result.push_back(byte);
  }
  return result;
}

std::string with_line_feeds(std::string_view text) {
  std::string result = without_crlf(text);
  if (result.find('\n') == std::string::npos) std::ranges::replace(result, '\r', '\n');
  return result;
}

}  // namespace orc::grammar
