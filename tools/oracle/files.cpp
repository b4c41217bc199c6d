#include "tools/oracle/files.hpp"

#include <cerrno>
#include <cstdlib>
#include <system_error>

#include "tools/command.hpp"

namespace orc::oracle {
namespace {

namespace fs = std::filesystem;
using tools::cannot;

fs::path plain_temporary_folder() {
  std::error_code error;
  const fs::path folder = fs::temp_directory_path(error);
  return !error && folder.is_absolute() && is_plain_path(folder) ? folder : "/tmp";
}

}  // namespace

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
  write_whole(file, text);
  return file;
}

void Scratch::remove() const {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace orc::oracle
