#pragma once

// What orc-run and orc-trace share: the choice of a scheduler, and the end of a run.

#include <memory>
#include <optional>

#include "semantics/report.hpp"
#include "semantics/run.hpp"
#include "tools/command.hpp"

namespace orc::tools {

struct SchedulingOptions {
  std::optional<std::uint64_t> seed;

  explicit SchedulingOptions(CommandLine& line) {
    line.number("--seed", seed, "Choose steps at random, from this seed (default: fair, left to right)");
  }

  [[nodiscard]] std::unique_ptr<semantics::Scheduler> scheduler(
      semantics::Time time = semantics::Time::Virtual) const {
    return semantics::scheduler_for(seed, time);
  }
};

/// For a configuration that cannot move.
inline Exit report_end(const Command& command, const semantics::Configuration& configuration) {
  if (configuration.has_halted()) return Exit::Success;
  command.complain("the program is blocked for ever");
  for (const grammar::Diagnostic& call : semantics::blocked_calls(configuration)) command.report(call);
  return Exit::Blocked;
}

}  // namespace orc::tools
