#pragma once

// Traces, by the subset construction. A delay may be matched by several shorter ones.

#include <array>
#include <optional>
#include <vector>

#include "verify/graphs/lts.hpp"
#include "verify/limits.hpp"

namespace orc::verify {

struct SurplusTrace {
  std::size_t side;  ///< Which root has it.
  std::vector<Action> trace;
};

/// A shortest trace that the first root has and the second lacks for certain, or if `either_way`, the reverse
/// too.
std::optional<SurplusTrace> find_surplus_trace(const Lts& lts, std::array<StateId, 2> roots, bool either_way,
                                               Budget& budget);

/// The decisions of a shortest path with this trace, which `root` must have.
std::vector<std::uint32_t> decisions_along(const Lts& lts, StateId root, const std::vector<Action>& trace,
                                           Budget& budget);

/// A deterministic automaton for the traces without their delays; nothing if it needs more than `most`
/// states.
std::optional<Lts> untimed_automaton(const Lts& lts, std::size_t most, Budget& budget);

}  // namespace orc::verify
