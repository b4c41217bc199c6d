#pragma once

// Runs of the fast evaluator, in virtual time, against the explorer's state spaces.

#include <string>

#include "proptests/language/behaviour.hpp"

namespace orc::testing {

/// Holds if the program's runs, unseeded and under several seeds, are paths of its state space: with the same
/// output and errors in the same order, the same ending, and the same list of blocked calls.
Trial fast_runs_are_allowed(const std::string& text, const core::Options& options = short_prelude());

/// Likewise for the state space of another program, whose errors and blocked calls have other places.
Trial fast_runs_are_behaviours(const std::string& text, const std::string& other);

}  // namespace orc::testing
