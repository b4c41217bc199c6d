#pragma once

// What fails here throws FileError.

#include <filesystem>
#include <string>
#include <string_view>

#include "tools/whole_file.hpp"

namespace orc::oracle {

using tools::FileError;
using tools::read_whole;
using tools::require_writable;
using tools::write_whole;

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
