#pragma once

// What an enabled step would do, found without taking it.

#include <optional>
#include <string>

#include "verify/judge/latitude.hpp"

namespace orc::verify {

/// Nothing unless the step calls a site.
std::optional<library::Effect> effect_at(const semantics::Configuration& configuration,
                                         semantics::NodeId node);

bool reports_error(const semantics::Node& node);
/// Whether the step is a publication of the whole program.
bool publishes_result(const semantics::Tree& tree, semantics::NodeId node);

/// What the step would add to the output. The configuration is not changed.
std::string text_shown_at(semantics::Configuration& configuration, semantics::NodeId node,
                          Latitude& latitude);

/// What the step would read from a real clock, if it reads one.
std::optional<std::int64_t> reading_at(semantics::Configuration& configuration, semantics::NodeId node);

}  // namespace orc::verify
