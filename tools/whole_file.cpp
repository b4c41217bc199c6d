#include "tools/whole_file.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>
#include <optional>
#include <system_error>

#include "grammar/encoding.hpp"

namespace orc::tools {
namespace {

namespace fs = std::filesystem;

bool write_in_place(const fs::path& file, std::string_view text) {
  std::ofstream stream(file, std::ios::binary);
  stream << text;
  stream.close();
  return !stream.fail();
}

/// The regular file, present or not, that a name leads to through any links. Nothing for a device, a pipe or
/// an open descriptor such as /dev/stdout, which renaming would replace instead of filling.
std::optional<fs::path> replaceable_file(fs::path file) {
  constexpr int most_links = 40;
  std::error_code ignored;
  for (int links = 0; links < most_links; ++links) {
    const fs::file_status status = fs::symlink_status(file, ignored);
    if (!fs::exists(status) || fs::is_regular_file(status)) return file;
    const fs::path folder = fs::canonical(file.parent_path() / ".", ignored);
    if (!fs::is_symlink(status) || folder.native().starts_with("/proc/")) break;
    file = folder / fs::read_symlink(file, ignored);
  }
  return std::nullopt;
}

void copy_permissions(const fs::path& from, const fs::path& to) {
  std::error_code absent;
  const fs::file_status status = fs::status(from, absent);
  if (!absent) fs::permissions(to, status.permissions(), absent);
}

}  // namespace

void cannot(std::string_view verb, const fs::path& file, int error) {
  throw FileError(
      fmt::format("cannot {} '{}': {}", verb, file.string(), std::generic_category().message(error)));
}

std::string read_whole(const fs::path& file) {
  grammar::Sources sources;
  const grammar::Source& source = sources.read(file);
  if (const auto fault = grammar::encoding_fault(source)) {
    throw FileError(fmt::format("{}: error: {}\n  {}", grammar::place_of(fault->span), fault->message,
                                fault->notes.front()));
  }
  return grammar::with_line_feeds(source.text);
}

void write_whole(const fs::path& file, std::string_view text) {
  const std::optional<fs::path> target = replaceable_file(file);
  if (!target) {
    if (!write_in_place(file, text)) cannot("write", file, errno);
    return;
  }
  const fs::path draft = fmt::format("{}.{}.part", target->string(), getpid());
  if (write_in_place(draft, text)) {
    copy_permissions(*target, draft);
    if (std::rename(draft.c_str(), target->c_str()) == 0) return;
  }
  const int error = errno;
  unlink(draft.c_str());
  cannot("write", file, error);
}

void require_writable(const fs::path& file) {
  std::error_code ignored;
  if (file.empty()) cannot("write", file, ENOENT);
  if (fs::is_directory(file, ignored)) cannot("write", file, EISDIR);
  const std::optional<fs::path> target = replaceable_file(file);
  if (!target) return;
  const fs::path folder = fs::absolute(*target).parent_path() / ".";
  if (access(folder.c_str(), W_OK) != 0) cannot("write", file, errno);
}

}  // namespace orc::tools
