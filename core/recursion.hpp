#pragma once

#include "core/calculus.hpp"
#include "grammar/diagnostic.hpp"

namespace orc::core {

/// Warns of each recursive call that nothing holds back, so that it unfolds as soon as its caller does.
void warn_of_unguarded_recursion(const Program& program, grammar::Diagnostics& diagnostics);

}  // namespace orc::core
