#pragma once

// What orc-run and orc-trace share: the choice of a scheduler, and the end of a run.

#include <algorithm>
#include <memory>
#include <optional>
#include <span>

#include "semantics/report.hpp"
#include "semantics/run.hpp"
#include "semantics/schedule.hpp"
#include "tools/command.hpp"
#include "tools/whole_file.hpp"

namespace orc::tools {

/// The file may have white space around its schedule.
inline semantics::Schedule read_schedule(const std::string& path) {
  constexpr std::string_view blanks = " \t\r\n";
  const std::string contents = read_whole(path);
  std::string_view text = contents;
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(blanks)));
  try {
    if (text.empty()) throw semantics::BadSchedule("the file is empty");
    return semantics::parse_schedule(text.substr(0, text.find_last_not_of(blanks) + 1));
  } catch (const semantics::BadSchedule& error) {
    throw semantics::BadSchedule((path == "-" ? "<stdin>" : path) + ": " + error.what());
  }
}

struct SchedulingOptions {
  std::optional<std::uint64_t> seed;
  std::optional<std::string> schedule;
  std::optional<std::string> schedule_file;

  explicit SchedulingOptions(CommandLine& line) {
    line.number("--seed", seed, "Choose steps at random, from this seed (default: fair, left to right)");
    line.text("--schedule", "TEXT", schedule, "Follow a schedule from orc-explore");
    line.text("--schedule-file", "FILE", schedule_file,
              "Follow a schedule that orc-trace --interactive saved");
  }

  [[nodiscard]] bool has_schedule() const { return schedule || schedule_file; }
  [[nodiscard]] const char* schedule_flag() const { return schedule ? "--schedule" : "--schedule-file"; }

  /// There must be one.
  [[nodiscard]] semantics::Schedule recorded() const {
    if (schedule && schedule_file) throw UsageError("give --schedule or --schedule-file, not both");
    if (seed) throw UsageError(std::string("give --seed or ") + schedule_flag() + ", not both");
    return schedule ? semantics::parse_schedule(*schedule) : read_schedule(*schedule_file);
  }

  [[nodiscard]] std::unique_ptr<semantics::Scheduler> scheduler(
      const core::Program& program, library::Time time = library::Time::Virtual) const {
    if (!has_schedule()) return semantics::scheduler_for(seed, time);
    return std::make_unique<semantics::RecordedScheduler>(program, recorded());
  }
};

inline Exit report_blocked(const Command& command, std::span<const grammar::Diagnostic> calls) {
  command.complain("the program is blocked for ever");
  for (const grammar::Diagnostic& call : calls) command.report(call);
  return Exit::Blocked;
}

}  // namespace orc::tools
