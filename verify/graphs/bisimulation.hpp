#pragma once

#include <array>
#include <utility>
#include <vector>

#include "verify/graphs/lts.hpp"
#include "verify/limits.hpp"

namespace orc::verify {

/// The smallest system that is branching bisimilar, and has cycles of τ in the same places, as Diverge edges.
Lts minimised(const Lts& lts, Budget& budget);

/// Empty if the roots are weakly bisimilar. Otherwise the challenges of a shortest game that shows
/// that they are not, each with the side that makes it.
std::vector<std::pair<std::size_t, Action>> find_losing_game(const Lts& lts, std::array<StateId, 2> roots,
                                                             Budget& budget);

}  // namespace orc::verify
