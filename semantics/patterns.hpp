#pragma once

#include "semantics/configuration.hpp"

namespace orc::semantics {

/// Whether each subject, which must be a value, matches its pattern.
bool matches(const Configuration& configuration, const core::Match& code, const Matching& matching);

/// The environment of a successful match, with what its patterns bind.
Environment bind_matches(const Configuration& configuration, const core::Match& code,
                         const Matching& matching);

}  // namespace orc::semantics
