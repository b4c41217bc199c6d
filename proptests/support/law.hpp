#pragma once

#include <rapidcheck.h>

#include <cstdlib>
#include <string>

namespace orc::testing {

/// Checks a property from a fixed seed. Whatever RC_PARAMS sets takes precedence.
template <class Property>
bool law_holds(const Property& property) {
  // RapidCheck reads the variable once, and takes the last value of a key.
  const char* given = std::getenv("RC_PARAMS");
  const std::string parameters = std::string("seed=1 max_success=1000 ") + (given == nullptr ? "" : given);
  setenv("RC_PARAMS", parameters.c_str(), 1);
  return rc::check(property);
}

}  // namespace orc::testing
