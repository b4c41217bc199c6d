#pragma once

// The implementation under test: how it is started, and how what it writes is read.

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "tools/command_line.hpp"
#include "tools/oracle/command_template.hpp"
#include "tools/oracle/line_pattern.hpp"
#include "tools/oracle/process.hpp"
#include "verify/judge.hpp"

namespace orc::oracle {

struct ImplementationFlags {
  explicit ImplementationFlags(tools::CommandLine& line);

  std::optional<std::string> runner, checker, filter, error_pattern, seconds;
  std::vector<std::string> ignored, halted_statuses;
  std::optional<std::uint64_t> runs, kibibytes, blocked_status;
  bool strict_ending = false;
};

struct CaseFile {
  std::filesystem::path path;
  std::string dialect;
};

struct Attempt {
  std::string command;
  Execution execution;
};

/// Its members may be called from several threads. They throw UsageError if a command cannot be started at
/// all, and Interrupted.
class Implementation {
 public:
  Implementation(const ImplementationFlags& flags, const Scratch& scratch, std::stop_token stop);

  /// Of each case; 0 if there is only a checker.
  [[nodiscard]] std::uint64_t runs() const { return runs_; }
  [[nodiscard]] const std::optional<CommandTemplate>& checker() const { return checker_; }
  [[nodiscard]] const ProcessLimits& limits() const { return limits_; }
  /// Whether each of its commands is told the dialect of a case.
  [[nodiscard]] bool takes_dialect() const {
    return (!runner_ || runner_->mentions("{dialect}")) && (!checker_ || checker_->mentions("{dialect}"));
  }

  [[nodiscard]] Attempt run(const CaseFile& file, std::uint64_t seed) const;
  [[nodiscard]] Attempt check(const CaseFile& file, bool typecheck) const;

  /// Nothing if the run crashed.
  [[nodiscard]] std::optional<verify::Observation> observe(const Execution& execution) const;

 private:
  using Words = std::map<std::string, std::string>;

  [[nodiscard]] Attempt start(const CommandTemplate& command, const CaseFile& file, Words words) const;
  [[nodiscard]] std::optional<verify::Observation::End> end_of(const Execution& execution) const;
  [[nodiscard]] std::string output_of(const Execution& execution) const;
  [[nodiscard]] std::string filtered(const std::string& text) const;
  [[nodiscard]] std::optional<std::uint64_t> errors_of(const Execution& execution) const;

  const Scratch& scratch_;
  ProcessLimits limits_;
  std::uint64_t runs_ = 0;
  std::optional<CommandTemplate> runner_;
  std::optional<CommandTemplate> checker_;
  std::optional<std::string> filter_;
  std::vector<LinePattern> ignored_;
  std::optional<LinePattern> error_pattern_;
  std::set<int> halted_statuses_ = {0};
  int blocked_status_ = 0;
  bool strict_ending_ = false;
};

/// A positive number of seconds, perhaps with a fraction. Throws UsageError, naming the flag.
std::chrono::duration<double> parse_seconds(const std::string& flag, const std::string& text);

}  // namespace orc::oracle
