#pragma once

// What orc-run and orc-trace share: the choice of a scheduler, and the end of a run.

#include <memory>
#include <optional>
#include <span>

#include "semantics/report.hpp"
#include "semantics/run.hpp"
#include "semantics/schedule.hpp"
#include "tools/command.hpp"

namespace orc::tools {

struct SchedulingOptions {
  std::optional<std::uint64_t> seed;
  std::optional<std::string> schedule;

  explicit SchedulingOptions(CommandLine& line) {
    line.number("--seed", seed, "Choose steps at random, from this seed (default: fair, left to right)");
    line.text("--schedule", "TEXT", schedule, "Follow a schedule from orc-explore");
  }

  [[nodiscard]] std::unique_ptr<semantics::Scheduler> scheduler(
      const core::Program& program, library::Time time = library::Time::Virtual) const {
    if (!schedule) return semantics::scheduler_for(seed, time);
    if (seed) throw UsageError("give --seed or --schedule, not both");
    return std::make_unique<semantics::RecordedScheduler>(program, semantics::parse_schedule(*schedule));
  }
};

inline Exit report_blocked(const Command& command, std::span<const grammar::Diagnostic> calls) {
  command.complain("the program is blocked for ever");
  for (const grammar::Diagnostic& call : calls) command.report(call);
  return Exit::Blocked;
}

}  // namespace orc::tools
