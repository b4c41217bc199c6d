#pragma once

// Between the engine's values, which belong to its thread, and the plain copies of the installed API.
// Both throw SiteError, whose text names what could not be converted.

#include "library/store.hpp"
#include "library/value.hpp"
#include "orc/value.hpp"

namespace orc::world {

embed::Value exported(const library::Value& value, const library::Store& store);
library::Value imported(const embed::Value& value);

}  // namespace orc::world
