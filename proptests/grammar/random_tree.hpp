#pragma once

#include <cstddef>
#include <functional>

#include "grammar/dialect.hpp"
#include "grammar/syntax.hpp"

namespace orc::grammar::testing {

/// Gives a number below its argument. Smaller choices make smaller trees.
using Choose = std::function<std::size_t(std::size_t)>;

/// Any tree that has a spelling in the dialect, whether or not its names are bound.
Expression random_expression(const Choose& choose, int depth, const SyntaxOptions& syntax);

}  // namespace orc::grammar::testing
