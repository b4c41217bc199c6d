#include "tools/oracle/files.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <system_error>

#include "tools/command.hpp"

namespace orc::oracle {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void cannot(std::string_view verb, const fs::path& file, int error) {
  throw FileError(
      fmt::format("cannot {} '{}': {}", verb, file.string(), std::generic_category().message(error)));
}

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

fs::path plain_temporary_folder() {
  std::error_code error;
  const fs::path folder = fs::temp_directory_path(error);
  return !error && folder.is_absolute() && is_plain_path(folder) ? folder : "/tmp";
}

}  // namespace

std::string read_whole(const fs::path& file) {
  std::ifstream stream(file, std::ios::binary);
  if (!stream) cannot("read", file, errno);
  if (fs::is_directory(file)) cannot("read", file, EISDIR);
  std::ostringstream text;
  text << stream.rdbuf();
  return std::move(text).str();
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

void make_folder(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) cannot("make the folder", folder, error.value());
}

bool is_plain_path(const fs::path& path) {
  return tools::shell_word(path.string()) == path.string();
}

Scratch::Scratch() : Scratch(plain_temporary_folder()) {}

Scratch::Scratch(const fs::path& parent) {
  std::string name = (parent / "orc-oracle-XXXXXX").string();
  if (mkdtemp(name.data()) == nullptr) cannot("make a folder in", parent, errno);
  path_ = name;
}

fs::path Scratch::write(const std::string& name, std::string_view text) const {
  fs::path file = path_ / name;
  if (!write_in_place(file, text)) cannot("write", file, errno);
  return file;
}

void Scratch::remove() const {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace orc::oracle
