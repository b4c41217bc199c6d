#include "grammar/source.hpp"

#include <fmt/core.h>
#include <unicode/utf16.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <iterator>
#include <memory>
#include <system_error>

#include "grammar/unicode.hpp"

namespace orc::grammar {
namespace {

// Spans are 32 bits wide, and a device such as /dev/zero has no end.
constexpr std::size_t max_source_mebibytes = 256;
constexpr std::size_t landmark_interval = 256;

/// Whatever is malformed in the UTF-16 stays malformed in the result, for the parser to report in its place.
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

void decode_by_byte_order_mark(std::string& text) {
  if (text.starts_with("\xEF\xBB\xBF")) {
    text.erase(0, 3);
  } else if (text.starts_with("\xFE\xFF") || text.starts_with("\xFF\xFE")) {
    text = decode_utf16(std::string_view(text).substr(2), text[0] == '\xFE');
  }
}

/// Moves to the first character that starts at or after `offset`.
Landmark walk_to(std::string_view text, Landmark from, std::size_t offset) {
  while (from.offset < std::min(offset, text.size())) {
    const Character character = character_at(text, from.offset);
    if (is_newline(character.code) && !text.substr(from.offset).starts_with("\r\n")) {
      from.position = {from.position.line + 1, 1};
    } else {
      ++from.position.column;
    }
    from.offset += character.bytes;
  }
  return from;
}

std::vector<Landmark> survey(std::string_view text) {
  std::vector<Landmark> landmarks;
  for (Landmark at; at.offset < text.size(); at = walk_to(text, at, at.offset + landmark_interval)) {
    landmarks.push_back(at);
  }
  return landmarks;
}

[[noreturn]] void refuse_file(const std::string& name, const std::string& reason) {
  throw UnreadableFile(fmt::format("cannot read {}: {}", name, reason));
}

std::string read_to_end(std::FILE* file, const std::string& name) {
  std::string text;
  std::array<char, BUFSIZ> buffer{};
  while (std::feof(file) == 0) {
    text.append(buffer.data(), std::fread(buffer.data(), 1, buffer.size(), file));
    if (std::ferror(file) != 0) refuse_file(name, std::generic_category().message(errno));
    if (text.size() > max_source_mebibytes << 20) {
      refuse_file(name, fmt::format("it is larger than {} MiB", max_source_mebibytes));
    }
  }
  return text;
}

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};

}  // namespace

Position position_of(Span span) {
  if (span.source == nullptr) return {};
  const auto& landmarks = span.source->landmarks;
  const auto next = std::ranges::upper_bound(landmarks, span.begin, {}, &Landmark::offset);
  const Landmark nearest = next == landmarks.begin() ? Landmark{} : *std::prev(next);
  return walk_to(span.source->text, nearest, span.begin).position;
}

std::string place_of(Span span) {
  if (span.source == nullptr) return "<unknown>";
  const Position position = position_of(span);
  return fmt::format("{}:{}:{}", span.source->name, position.line, position.column);
}

const Source& Sources::add(Source source) {
  decode_by_byte_order_mark(source.text);
  source.landmarks = survey(source.text);
  return sources_.emplace_back(std::move(source));
}

const Source& Sources::read(const std::filesystem::path& path, const Dialect& dialect) {
  if (path == "-")
    return add({.name = "<stdin>", .text = read_to_end(stdin, "standard input"), .dialect = &dialect});
  const std::string name = path.string();
  const std::unique_ptr<std::FILE, CloseFile> file(std::fopen(name.c_str(), "rb"));
  if (!file) refuse_file(name, std::generic_category().message(errno));
  return add({.name = name,
              .text = read_to_end(file.get(), name),
              .directory = path.parent_path(),
              .file = path,
              .dialect = &dialect});
}

}  // namespace orc::grammar
