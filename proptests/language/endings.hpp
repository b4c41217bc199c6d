#pragma once

// How single runs end, and all the ways that a program can.

#include <optional>
#include <set>
#include <string>
#include <tuple>

#include "semantics/rule.hpp"
#include "semantics/scheduler.hpp"
#include "verify/outcomes.hpp"

namespace orc::testing {

/// The output, the number of errors, and whether the run is blocked.
using Ending = std::tuple<std::string, std::uint64_t, bool>;

inline Ending ending_of(const verify::Outcome& outcome) {
  return {outcome.output, outcome.errors, outcome.is_blocked};
}

/// Nothing if the run does not end soon.
std::optional<Ending> run_to_end(const core::Program& program, semantics::Scheduler& scheduler,
                                 int most_steps, std::set<semantics::Rule>* rules = nullptr);

/// A state space, and its outcomes unless they are too many.
struct Explored {
  Explored(const core::Program& program, bool reduce);

  [[nodiscard]] bool knows_all() const { return space.is_complete() && outcomes.are_all; }

  verify::StateSpace space;
  verify::Outcomes outcomes;
  std::set<Ending> endings;
};

}  // namespace orc::testing
