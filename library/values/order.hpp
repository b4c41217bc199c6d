#pragma once

#include <compare>

#include "library/store.hpp"
#include "library/value.hpp"

namespace orc::library {

/// The order of `<:`, on two numbers, strings, Booleans or characters. Throws SiteError on any other pair.
std::strong_ordering compare(const Value& a, const Value& b, const Store& store);

}  // namespace orc::library
