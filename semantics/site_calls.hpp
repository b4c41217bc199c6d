#pragma once

// The part of a site call that lies between the rules and the library.

#include <string>

#include "semantics/machine.hpp"

namespace orc::semantics {

inline bool is_site(const Value& operand) {
  return is_value(operand) && library::site_of(operand) != nullptr;
}

/// The function that a class, a method or another result of `MakeSite` runs. Null for any other value.
inline const Value* function_behind(const Value& value) {
  const library::Site* site = library::site_of(value);
  return site != nullptr && site->effect == library::Effect::Executes ? &value.parts().front() : nullptr;
}

/// Makes the call at `node`, which then waits for its answer or already has it.
SiteCall call_site(Machine& machine, NodeId node, std::uint64_t draw);

std::string why_not_callable(const Configuration& configuration, const Calling& call);

}  // namespace orc::semantics
