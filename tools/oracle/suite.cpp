#include "tools/oracle/suite.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "grammar/encoding.hpp"
#include "grammar/unicode.hpp"
#include "tools/oracle/files.hpp"

namespace orc::oracle {
namespace {

std::filesystem::path bundled_cases() {
  namespace fs = std::filesystem;
  std::error_code error;
  const fs::path commands = fs::read_symlink("/proc/self/exe", error).parent_path();
  for (const char* from_commands : {ORC_INSTALLED_CASES, ORC_BUILT_CASES}) {
    if (fs::is_directory(commands / from_commands, error)) return fs::canonical(commands / from_commands);
  }
  throw FileError(fmt::format("the oracle's own cases are not in '{}'; give a PATH",
                              (commands / ORC_INSTALLED_CASES).lexically_normal().string()));
}

std::vector<std::filesystem::path> case_files_at(const std::filesystem::path& path) {
  namespace fs = std::filesystem;
  std::vector<fs::path> files;
  try {
    if (!fs::is_directory(path)) return {path};
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(path)) {
      if (entry.path().extension() == ".orc" && !entry.is_directory()) files.push_back(entry.path());
    }
  } catch (const fs::filesystem_error& error) {
    throw FileError(fmt::format("cannot read '{}': {}", path.string(), error.code().message()));
  }
  if (files.empty()) throw FileError(fmt::format("there is no .orc file in '{}'", path.string()));
  std::ranges::sort(files);
  return files;
}

SuiteEntry read_entry(const std::filesystem::path& file, std::string name) {
  std::error_code ignored;
  if (file == "-" || std::filesystem::is_other(file, ignored))
    throw FileError(fmt::format("'{}' is not a file that another command could read too", name));
  grammar::Sources sources;
  SuiteEntry entry{std::move(name), sources.read(file)};
  try {
    entry.expected = parse_case(entry.source.text);
  } catch (const MalformedCase& fault) {
    throw FileError(fmt::format("{}:{}:1: error: {}", file.string(), fault.line, fault.what()));
  }
  return entry;
}

}  // namespace

std::vector<SuiteEntry> read_suite(const std::vector<std::string>& paths) {
  std::vector<SuiteEntry> suite;
  if (paths.empty()) {
    const std::filesystem::path folder = bundled_cases();
    for (const auto& file : case_files_at(folder))
      suite.push_back(read_entry(file, file.lexically_relative(folder).string()));
  }
  std::set<std::filesystem::path> seen;
  for (const std::string& path : paths) {
    for (const auto& file : case_files_at(path)) {
      if (seen.insert(file.lexically_normal()).second) suite.push_back(read_entry(file, file.string()));
    }
  }
  return suite;
}

std::string fingerprint_of(const std::vector<SuiteEntry>& suite) {
  // FNV-1a, because std::hash need not agree between machines.
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const SuiteEntry& entry : suite) {
    for (const char byte : grammar::with_line_feeds(entry.source.text) + '\0')
      hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  }
  return fmt::format("{} with the fingerprint {:016x}", suite.size(), hash);
}

bool is_on_list(std::string_view list, const std::filesystem::path& file) {
  const std::string path = grammar::to_nfc(std::filesystem::absolute(file).lexically_normal().string());
  const auto names_it = [&](std::string_view line) {
    if (line.starts_with("./")) line.remove_prefix(2);
    for (std::string_view end = path; !end.empty() && !line.starts_with('#');) {
      if (line.starts_with(end) && std::min(line.find_first_of(" \t", end.size()), line.size()) == end.size())
        return true;
      const std::size_t slash = end.find('/');
      end = slash == std::string_view::npos ? "" : end.substr(slash + 1);
    }
    return false;
  };
  return std::ranges::any_of(split_lines(list), names_it);
}

}  // namespace orc::oracle
