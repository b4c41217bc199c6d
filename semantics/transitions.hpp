#pragma once

// The labelled transition system: all that schedulers, traces and the explorer know of the rules.

#include <cstdint>
#include <vector>

#include "core/calculus.hpp"
#include "semantics/configuration.hpp"
#include "semantics/label.hpp"

namespace orc::semantics {

/// Names one transition of a configuration.
struct Move {
  NodeId node = Tree::top;   ///< Where its axiom applies; the top, if time passes.
  std::uint64_t choice = 0;  ///< Below the `choices_at` that node.
};

Configuration initial_configuration(const core::Program& program);

/// Every node at which a transition starts, in the order of the agenda.
std::vector<NodeId> enabled_nodes(const Configuration& configuration);
bool can_move(const Configuration& configuration);

/// How many transitions start at an enabled node: the range of a random draw, or the calls
/// among which a virtual clock picks the one that gets `true`. Otherwise 1.
std::uint64_t choices_at(const Configuration& configuration, NodeId id);

/// Turns a configuration into the next one. To keep the first as well, copy it.
Step take(Configuration& configuration, Move move, Footprint* footprint = nullptr);

// The world acts on a configuration only under `orc-run`.

/// Lets time pass although other steps may be enabled.
void advance_time(Configuration& configuration, std::int64_t now);
void answer_from_outside(Configuration& configuration, CallId call, library::Answer answer);

}  // namespace orc::semantics
