#pragma once

// The part of a site call that lies between the rules and the library.

#include <string>

#include "semantics/machine.hpp"

namespace orc::semantics {

inline bool is_site(const Value& operand) {
  return is_value(operand) && library::site_of(operand) != nullptr;
}

/// Makes the call at `node`, which then waits for its answer or already has it.
SiteCall call_site(Machine& machine, NodeId node, std::uint64_t draw);

std::string why_not_callable(const Configuration& configuration, const Calling& call);

}  // namespace orc::semantics
