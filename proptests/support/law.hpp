#pragma once

#include <rapidcheck.h>

#include <cstdlib>
#include <string>

namespace orc::testing {

/// Checks a property from a fixed seed. Whatever RC_PARAMS sets takes precedence.
/// The first call fixes the number of trials for the whole process.
template <class Property>
bool law_holds(const Property& property, int trials = 1000) {
  // RapidCheck reads the variable once, and takes the last value of a key.
  const char* given = std::getenv("RC_PARAMS");
  const std::string parameters =
      "seed=1 max_success=" + std::to_string(trials) + " " + (given == nullptr ? "" : given);
  setenv("RC_PARAMS", parameters.c_str(), 1);
  return rc::check(property);
}

}  // namespace orc::testing
