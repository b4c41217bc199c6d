#pragma once

#include <cstddef>
#include <functional>

#include "grammar/syntax.hpp"

namespace orc::grammar::testing {

/// Gives a number below its argument. Smaller choices make smaller trees.
using Choose = std::function<std::size_t(std::size_t)>;

/// Any tree that has a spelling, whether or not its names are bound.
Expression random_expression(const Choose& choose, int depth);

}  // namespace orc::grammar::testing
