#pragma once

#include <vector>

#include "semantics/transitions.hpp"

namespace orc::semantics {

/// One line of a proof: by `rule`, the nodes `source` of the configuration make the step.
struct Inference {
  Rule rule;
  std::vector<NodeId> source;
  bool publishes = false;  ///< The label here is still the publication of the axiom's value.
};

/// The proof of the transition at a node. Each rule has at most one step among its premises, so a
/// proof is a chain: the axiom first, and last the inference about the whole term.
std::vector<Inference> derive(const Configuration& before, NodeId node);

/// What is left when a node has published, but no frame has consumed the value: a pruning has yet to kill.
Configuration after_publication(const Configuration& before, NodeId node);

/// What the source of an inference has become.
std::vector<NodeId> target_of(const Inference& inference, const Configuration& before,
                              const Configuration& after, const Footprint& footprint);

}  // namespace orc::semantics
