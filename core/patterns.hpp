#pragma once

// What can be read off a pattern of the syntax tree.

#include <span>
#include <vector>

#include "core/resolution.hpp"

namespace orc::core {

/// The patterns directly inside this one, from left to right.
std::vector<const grammar::Pattern*> subpatterns_of(const grammar::Pattern& pattern);

/// The variables that some patterns bind, from left to right.
std::vector<Binder> binders_of(std::span<const grammar::Pattern> patterns);
inline std::vector<Binder> binders_of(const grammar::Pattern& pattern) {
  return binders_of({&pattern, 1});
}

/// A variable or `_`, perhaps with `as`, `!` or a type: it matches without waiting for its value.
bool is_lenient_pattern(const grammar::Pattern& pattern);

}  // namespace orc::core
