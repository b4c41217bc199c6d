#pragma once

// What came of a run of `test` or `fuzz`, and the forms in which it is written.

#include <array>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "tools/command.hpp"

namespace orc::oracle {

/// From the least grave to the gravest.
enum class Finding : std::uint8_t { Skipped, Allowed, Undecided, TimedOut, Crashed, Forbidden };

/// In the order of a summary.
inline constexpr std::array all_findings{Finding::Allowed,  Finding::Forbidden, Finding::Crashed,
                                         Finding::TimedOut, Finding::Undecided, Finding::Skipped};

std::string_view name_of(Finding finding);
constexpr bool is_failure(Finding finding) {
  return finding >= Finding::TimedOut;
}

/// Of one case. It tells of the gravest of the case's runs and checks.
struct Result {
  Finding finding = Finding::Skipped;
  std::string explanation;

  std::uint64_t index = 0;  ///< Among the cases of all shards.
  std::string name;
  double seconds = 0;
  std::set<std::string> rules;  ///< Used by the witnesses of all its allowed runs.

  bool rests_on_listing = false;  ///< The search was cut off, but an OUTPUT block lists the output.
  bool needs_loose_time = false;
  bool is_known_failure = false;  ///< It is on the user's list, whatever the finding.

  /// Unless it is allowed: the command, and the start of what that wrote.
  std::string command;
  std::string output;
  std::string diagnostics;

  /// Under `fuzz`, unless it is allowed. A failure is shrunk, and saved as a case.
  std::string program;
  std::string saved_as;

  /// It did not pass, and the list of known failures says so.
  [[nodiscard]] bool is_excused() const { return is_known_failure && finding > Finding::Allowed; }
  [[nodiscard]] bool fails() const { return is_failure(finding) && !is_excused(); }
};

/// Case i, counted from 0, belongs to shard i mod `count` + 1.
struct Shard {
  std::uint64_t number = 1;
  std::uint64_t count = 1;
};

/// Reads `I/N`. Throws UsageError.
Shard parse_shard(const std::string& text);

struct Report {
  std::string subcommand;
  std::map<std::string, std::string> settings;  ///< All that the shards of one run must share.
  Shard shard;
  std::set<std::string> stopped_by;  ///< The flags that ended it before its last case.
  std::vector<Result> results;       ///< By index.

  /// Without the known failures.
  [[nodiscard]] std::size_t count(Finding finding) const;
  [[nodiscard]] std::size_t count_excused() const;
  /// By name, in the order of the semantics.
  [[nodiscard]] std::vector<std::string> rules(bool exercised) const;
  [[nodiscard]] tools::Exit exit_status() const;
};

/// Text from elsewhere, with `\xNN` for each byte that is not UTF-8, or that a terminal or XML would not
/// take.
std::string visible(std::string_view text);

/// The explanation and the evidence.
std::string details_of(const Result& result);

std::string as_text(const Report& report, bool verbose);
std::string as_json(const Report& report);
std::string as_junit(const Report& report);

/// Throws FileError.
Report read_report(const std::string& file);

/// The flags that say where a report goes.
class ReportFlags {
 public:
  explicit ReportFlags(tools::CommandLine& line);

  /// Throws FileError if a file could not be written.
  void check() const;
  [[nodiscard]] tools::Exit publish(const Report& report) const;

 private:
  std::optional<std::string> json_;
  std::optional<std::string> junit_;
  bool verbose_ = false;
};

}  // namespace orc::oracle
