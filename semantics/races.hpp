#pragma once

#include <optional>
#include <vector>

#include "semantics/transitions.hpp"
#include "semantics/urgency.hpp"

namespace orc::semantics {

/// Tells the steps that race from those that commute.
///
/// A step *commutes* if it shows nothing, disables no other step, and leads to the same configuration
/// whether it is taken before or after any other (or makes no difference once that has killed it).
/// Taking such a step at once loses no behaviour: it keeps a configuration branching bisimilar.
///
/// Stored schedules count racing steps, so a change here needs a new version of their format.
class Races {
 public:
  /// Without `reduce`, every step counts as racing.
  Races(const core::Program& program, bool reduce);

  /// The first enabled step that commutes, or no_node.
  [[nodiscard]] NodeId first_commuting(const Configuration& configuration) const;
  /// All other enabled steps, in the order of the agenda.
  [[nodiscard]] std::vector<NodeId> racing(const Configuration& configuration) const;
  /// Of a node on the agenda.
  [[nodiscard]] bool commutes(const Configuration& configuration, NodeId id) const;

 private:
  [[nodiscard]] bool publication_commutes(const Configuration& configuration, NodeId id) const;
  [[nodiscard]] bool settling_commutes(const Node& pruning) const;

  [[nodiscard]] bool may_release_call(const Configuration& configuration, NodeId id) const;

  bool reduce_;
  std::optional<Urgency> urgency_;     ///< Only where calls come before responses.
  std::vector<bool> may_start_clock_;  ///< For each term.
};

}  // namespace orc::semantics
