#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "core/resolution.hpp"

namespace orc::core {

/// A function whose clauses mention another, and that other, by their places in their group.
using Mention = std::pair<std::size_t, std::size_t>;

/// Each dependency group comes after those that it mentions, and otherwise in the order of `functions`.
std::vector<DependencyGroup> split_by_dependency(std::vector<Function> functions,
                                                 std::vector<Mention> mentions);

}  // namespace orc::core
