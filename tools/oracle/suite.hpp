#pragma once

// The cases that `test` is given, and the list of those that are known to fail.

#include <string>
#include <vector>

#include "grammar/source.hpp"
#include "tools/oracle/case_format.hpp"

namespace orc::oracle {

struct SuiteEntry {
  std::string name;
  grammar::Source source;
  Case expected;
};

/// The files, and the `.orc` files below the folders; without any path, the cases that come with the oracle.
/// The order is the same on every machine. Throws FileError or UnreadableFile.
std::vector<SuiteEntry> read_suite(const std::vector<std::string>& paths);

/// Differs, but for chance, between suites whose programs or order differ.
std::string fingerprint_of(const std::vector<SuiteEntry>& suite);

/// Each line of the list is the end of a path, perhaps with a reason after it.
bool is_on_list(std::string_view list, const std::filesystem::path& file);

}  // namespace orc::oracle
