#include "grammar/source.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <iterator>
#include <memory>
#include <system_error>

#include "grammar/encoding.hpp"
#include "grammar/unicode.hpp"

namespace orc::grammar {
namespace {

// Spans are 32 bits wide, and a device such as /dev/zero has no end.
constexpr std::size_t max_source_mebibytes = 256;
constexpr std::size_t landmark_interval = 256;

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
    const std::size_t count = std::fread(buffer.data(), 1, buffer.size(), file);
    if (std::ferror(file) != 0) refuse_file(name, std::generic_category().message(errno));
    if (text.size() + count > max_source_mebibytes << 20) {
      refuse_file(name, fmt::format("it is larger than {} MiB", max_source_mebibytes));
    }
    text.append(buffer.data(), count);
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
  source.text = decoded(std::move(source.text));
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
