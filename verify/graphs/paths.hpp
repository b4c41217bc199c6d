#pragma once

#include <functional>
#include <vector>

#include "verify/graphs/lts.hpp"

namespace orc::verify {

using EdgeFilter = std::function<bool(EdgeId)>;

constexpr std::uint32_t unreachable = UINT32_MAX;

/// For each state, the length of the shortest path whose last edge is wanted; or `unreachable`.
std::vector<std::uint32_t> distances_to(const Lts& lts, const EdgeFilter& wanted);

/// The shortest path from a state whose last edge is wanted. Empty if there is none.
std::vector<EdgeId> shortest_path(const Lts& lts, StateId from, const EdgeFilter& wanted);

struct Components {
  std::vector<StateId> of;  ///< For each state. No edge leads to a component with a higher number.
  StateId count = 0;
};

/// The strongly connected components of the edges that are followed.
Components strong_components(const Lts& lts, const EdgeFilter& followed);

}  // namespace orc::verify
