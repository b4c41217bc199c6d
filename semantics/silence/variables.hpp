#pragma once

// The variables that were never bound, but for those that only lacked another one.

#include <unordered_map>
#include <unordered_set>

#include "semantics/configuration.hpp"
#include "semantics/silence/causes.hpp"

namespace orc::semantics {

class UnboundVariables {
 public:
  /// The node is about to halt, because an operand has halted.
  void note_starving(const Tree& term, NodeId node);
  /// The frame is about to take PruneHalt.
  void note_halting(const Tree& term, NodeId frame, Silences& silences);

 private:
  /// The user's variables that have halted, and the operands that have halted for lack of one.
  std::unordered_set<const core::Variable*> halted_;
  /// The serial of each PruneFrame in which something has starved for lack of one of those.
  std::unordered_map<NodeId, std::uint32_t> starved_frames_;
};

/// Counts the variables whose right sides still hold a call or a step when the run is over.
void count_waiting_variables(const Configuration& last, Silences& silences);

}  // namespace orc::semantics
