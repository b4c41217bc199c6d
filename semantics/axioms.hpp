#pragma once

// The rules that start a derivation. They stand in rules/, each with its premise and its conclusion.

#include <optional>

#include "semantics/configuration.hpp"
#include "semantics/label.hpp"

namespace orc::semantics {

class Machine;

/// The axiom whose premise holds at this node. There is never more than one.
std::optional<Rule> applicable_axiom(const Configuration& configuration, const Node& node);

/// Applies the axiom of a node, and the rules of the frames around it.
Step apply_axiom(Machine& machine, NodeId node, std::uint64_t choice);

}  // namespace orc::semantics
