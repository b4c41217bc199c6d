#pragma once

// What the runs of a state space come to.

#include <optional>
#include <string>
#include <vector>

#include "verify/explore.hpp"

namespace orc::verify {

struct Outcome {
  std::string output;
  std::uint64_t errors = 0;
  bool is_blocked = false;
  semantics::Schedule witness;  ///< None has fewer decisions.
  /// At the end of the witness, once `analyse` has replayed it.
  std::vector<grammar::Diagnostic> blocked_calls;
};

struct Outcomes {
  std::vector<Outcome> found;  ///< Sorted.
  bool are_all = true;         ///< Of the state space, which may itself be cut off.
  std::optional<Cutoff> cutoff;
};

enum class Order : std::uint8_t {
  Kept,
  Ignored,  ///< An output is the multiset of what was written, sorted.
};

/// At most `most` outcomes, preferring those with short runs. If a run is blocked, so is one of them.
Outcomes find_outcomes(const StateSpace& space, Order order, std::size_t most, Budget& budget);

/// Whether a run that the search has found is blocked for ever.
bool can_block(const StateSpace& space);

/// A run that comes back to a state.
struct EndlessRun {
  semantics::Schedule witness;  ///< To the cycle, and once round it.
  std::vector<Action> before;   ///< What shows on the way to the cycle,
  std::vector<Action> cycle;    ///< and in each round.
};

struct Cycles {
  std::optional<EndlessRun> example;
  bool make_outcomes_infinite = false;
  bool can_trap = false;  ///< From some state no run ends.
};

Cycles find_cycles(const StateSpace& space);

/// Runs a witness to its end.
semantics::Configuration replay(const core::Program& program, const semantics::Schedule& witness);

}  // namespace orc::verify
