#pragma once

// The sites and classes in which the older libraries differ from today's.

#include <optional>
#include <string_view>
#include <vector>

#include "library/class.hpp"
#include "library/dialects/names.hpp"
#include "library/sites/tables.hpp"

namespace orc::library {

/// What one of the older libraries has at a location, or under a name, in the place of today's.
struct OldLibrary {
  Exports sites;
  std::vector<const Class*> classes;
  Site array_adapter;  ///< Given a host's method, it gives one whose arrays are those of this library.
};

/// Null for a dialect with today's library.
const OldLibrary* old_library(const grammar::Dialect& dialect);

/// The dialect's `array_adapter`, if it has one and the key is that of a host's method that may give an
/// array.
std::optional<Value> array_adapter(std::string_view key, const grammar::Dialect& dialect);

/// Where the site is now that the older libraries also had at `location`; else that.
std::string_view present_location(std::string_view location);

}  // namespace orc::library
