#pragma once

// What orc-run and orc-trace share: the choice of a scheduler, and the end of a run.

#include <memory>
#include <optional>

#include "semantics/report.hpp"
#include "semantics/scheduler.hpp"
#include "tools/command.hpp"

namespace orc::tools {

struct SchedulingOptions {
  std::optional<std::uint64_t> seed;

  explicit SchedulingOptions(CommandLine& line) {
    line.number("--seed", seed, "Choose steps at random, from this seed (default: fair, left to right)");
  }

  /// Without --seed, random sites draw from `default_seed`.
  [[nodiscard]] std::unique_ptr<semantics::Scheduler> scheduler(std::uint64_t default_seed = 0) const {
    if (seed) return std::make_unique<semantics::RandomScheduler>(*seed);
    return std::make_unique<semantics::DeterministicScheduler>(default_seed);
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
