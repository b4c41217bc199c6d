#pragma once

// Whole behaviours of small programs.

#include <string>

#include "proptests/language/property.hpp"
#include "spec-tests/support/compiled.hpp"
#include "verify/equivalence.hpp"

namespace orc::testing {

/// Only the parts of the prelude that generated programs use, because reading it is most of a trial's work.
inline core::Options short_prelude() {
  return {.additional_includes = {"prelude/core.inc", "prelude/state.inc", "prelude/time.inc",
                                  "proptests/language/sites.inc"},
          .prelude = false};
}

/// Small enough that no trial takes long. It does not depend on the speed of the machine.
inline verify::Budget small_budget(std::uint64_t states = 2000) {
  constexpr std::uint64_t patience = 600;
  return verify::Budget({.states = states, .seconds = patience});
}

/// Holds if they are weakly bisimilar.
Trial bisimilar(const verify::StateSpace& first, const verify::StateSpace& second);
Trial bisimilar(const std::string& first, const std::string& second);

/// Whether a trace tells two programs apart.
bool differ_in_traces(const std::string& first, const std::string& second);

}  // namespace orc::testing
