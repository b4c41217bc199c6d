#pragma once

// Reading and writing the files that are not programs. What fails here throws FileError.

#include <filesystem>
#include <stdexcept>
#include <string>
#include <string_view>

namespace orc::tools {

/// It counts as wrong usage, without the advice to read the help.
struct FileError : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

[[noreturn]] void cannot(std::string_view verb, const std::filesystem::path& file, int error);

/// Decoded as a program is, and with LF at the ends of lines. It may also throw UnreadableFile.
std::string read_whole(const std::filesystem::path& file);

/// A regular file gets all the text, or stays as it was.
void write_whole(const std::filesystem::path& file, std::string_view text);

/// Finds out before a long run that `write_whole` would fail after it.
void require_writable(const std::filesystem::path& file);

}  // namespace orc::tools
