#pragma once

// What users see of a step or a configuration, in the same words in every tool.

#include <string>
#include <vector>

#include "grammar/diagnostic.hpp"
#include "library/inspection.hpp"
#include "semantics/transitions.hpp"

namespace orc::semantics {

/// What a step writes to standard output. `after` is the configuration that it led to.
std::string output_of(const Label& label, const Configuration& after);

/// The place in the user's program, also for a step inside the prelude.
grammar::Span span_of(const Provenance& provenance);

/// The step must be labelled with an error.
grammar::Diagnostic error_of(const Step& step);

/// For putting the objects of a configuration into words. It refers to the configuration.
library::StateView state_view(const Configuration& configuration);

/// One note for each place at which calls are pending, in the order of the source.
std::vector<grammar::Diagnostic> blocked_calls(const Configuration& configuration);

/// For a step that called the outside world, in a tool that does not: says how to stand in for the site.
grammar::Diagnostic stand_in_advice(const Step& step, const Configuration& after);

}  // namespace orc::semantics
