#pragma once

// The sites and classes in which the older libraries differ from today's.

#include <optional>
#include <string_view>
#include <vector>

#include "library/class.hpp"
#include "library/dialects/names.hpp"
#include "library/sites/tables.hpp"

namespace orc::library {

/// For the key of a host's method that may give an array: the site that makes that an array of the edition.
std::optional<Value> array_adapter(std::string_view key, Editions edition);

/// What one of the older libraries has at a location, or under a name, in the place of today's.
struct OldLibrary {
  Exports sites;
  std::vector<const Class*> classes;
};
const OldLibrary& old_library(Editions edition);

/// Where the site is now that the older libraries also had at `location`; else that.
std::string_view present_location(std::string_view location);

}  // namespace orc::library
