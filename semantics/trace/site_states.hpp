#pragma once

// The state of the sites and the clocks of a configuration, in words.

#include <string>
#include <vector>

#include "semantics/trace/names.hpp"

namespace orc::semantics {

struct SiteState {
  std::string name;
  std::string state;  ///< One line, of bounded length.
  std::string kind;   ///< `Channel`, `Semaphore`. Empty for a clock.

  bool operator==(const SiteState&) const = default;
};

/// Of a value of the kind Object.
SiteState site_state(const Value& object, const Configuration& configuration, const ObjectNames& names);

/// Of each object that the term can reach and that has a state to show, in the order of their handles.
std::vector<SiteState> site_states(const Configuration& configuration, const ObjectNames& names);

/// Real time with its timers, and then each virtual clock, from the left of the term.
std::vector<SiteState> clock_states(const Configuration& configuration, const ObjectNames& names);

}  // namespace orc::semantics
