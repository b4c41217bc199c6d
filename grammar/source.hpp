#pragma once

#include <cstdint>
#include <deque>
#include <filesystem>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace orc::grammar {

struct Dialect;
const Dialect& default_dialect();

/// Counted from 1; columns count characters.
struct Position {
  std::uint32_t line = 1;
  std::uint32_t column = 1;
};

/// The position of one byte of a source.
struct Landmark {
  std::uint32_t offset = 0;
  Position position;
};

/// The text of one file.
struct Source {
  std::string name;                 ///< As diagnostics show it.
  std::string text;                 ///< UTF-8 without a byte order mark. The parser rejects bad bytes.
  std::filesystem::path directory;  ///< Where its includes are looked up.
  bool bundled = false;             ///< Part of the prelude, embedded in the tools.
  std::filesystem::path file;       ///< Empty unless the text was read from a file.

  const Dialect* dialect = &default_dialect();

  /// Positions at intervals through the text, so that no look-up reads far. `Sources::add` fills it.
  std::vector<Landmark> landmarks;
};

/// A range of bytes in a source.
struct Span {
  const Source* source = nullptr;
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  [[nodiscard]] std::string_view text() const {
    return source == nullptr ? std::string_view{} : std::string_view(source->text).substr(begin, end - begin);
  }
  [[nodiscard]] bool bundled() const { return source != nullptr && source->bundled; }
};

Position position_of(Span span);

/// `FILE:LINE:COLUMN`.
std::string place_of(Span span);

/// Says which file, and why.
struct UnreadableFile : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Owns sources, so that spans can point at them.
class Sources {
 public:
  /// Takes the bytes of a file: drops a byte order mark, and decodes UTF-16 that starts with one.
  const Source& add(Source source);

  /// Reads a file, or standard input for `-`. Throws UnreadableFile.
  const Source& read(const std::filesystem::path& path, const Dialect& dialect = default_dialect());

 private:
  std::deque<Source> sources_;
};

}  // namespace orc::grammar
