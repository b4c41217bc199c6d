#include "tools/whole_file.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>
#include <system_error>

namespace orc::tools {
namespace {

namespace fs = std::filesystem;

bool write_in_place(const fs::path& file, std::string_view text) {
  std::ofstream stream(file, std::ios::binary);
  stream << text;
  stream.close();
  return !stream.fail();
}

/// Such as /dev/stdout, which renaming would replace instead of filling.
bool is_special(const fs::path& file) {
  std::error_code ignored;
  const fs::file_status status = fs::symlink_status(file, ignored);
  return fs::exists(status) && !fs::is_regular_file(status);
}

}  // namespace

void cannot(std::string_view verb, const fs::path& file, int error) {
  throw FileError(
      fmt::format("cannot {} '{}': {}", verb, file.string(), std::generic_category().message(error)));
}

void write_whole(const fs::path& file, std::string_view text) {
  if (is_special(file)) {
    if (!write_in_place(file, text)) cannot("write", file, errno);
    return;
  }
  const fs::path draft = fmt::format("{}.{}.part", file.string(), getpid());
  if (write_in_place(draft, text) && std::rename(draft.c_str(), file.c_str()) == 0) return;
  const int error = errno;
  unlink(draft.c_str());
  cannot("write", file, error);
}

void require_writable(const fs::path& file) {
  std::error_code ignored;
  if (file.empty()) cannot("write", file, ENOENT);
  if (fs::is_directory(file, ignored)) cannot("write", file, EISDIR);
  if (is_special(file)) return;
  const fs::path folder = fs::absolute(file).parent_path() / ".";
  if (access(folder.c_str(), W_OK) != 0) cannot("write", file, errno);
}

}  // namespace orc::tools
