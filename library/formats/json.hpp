#pragma once

// JSON text and the values that it stands for. Both directions throw SiteError.

#include <string>

#include "library/store.hpp"
#include "library/value.hpp"

namespace orc::library {

/// A number without a point or an exponent becomes an integer, and any other an exact decimal.
Value read_json(const Value& string);

/// In UTF-8, without blanks.
std::string write_json(const Value& value, const Store& store);

}  // namespace orc::library
