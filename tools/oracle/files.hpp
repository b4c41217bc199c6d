#pragma once

// What fails here throws FileError.

#include <filesystem>
#include <stdexcept>
#include <string>
#include <string_view>

namespace orc::oracle {

/// It counts as wrong usage, without the advice to read the help.
struct FileError : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

std::string read_whole(const std::filesystem::path& file);

/// A regular file gets all the text, or stays as it was.
void write_whole(const std::filesystem::path& file, std::string_view text);

/// Finds out before a long run that `write_whole` would fail after it.
void require_writable(const std::filesystem::path& file);

void make_folder(const std::filesystem::path& folder);

/// No shell would read any of its characters as more than itself.
bool is_plain_path(const std::filesystem::path& path);

/// A temporary folder with a plain path. It goes with all that it holds.
class Scratch {
 public:
  Scratch();
  /// Inside another.
  explicit Scratch(const std::filesystem::path& parent);
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() { remove(); }

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  /// Gives the path of the new file.
  [[nodiscard]] std::filesystem::path write(const std::string& name, std::string_view text) const;
  void remove() const;

 private:
  std::filesystem::path path_;
};

}  // namespace orc::oracle
