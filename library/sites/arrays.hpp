#pragma once

// The contents of arrays, for the host classes that take them.

#include <cstddef>
#include <string_view>
#include <vector>

#include "library/store.hpp"

namespace orc::library {

/// An array of `char`.
Value make_character_array(std::u16string_view units, Store& store);

const std::vector<Value>& elements_of(const Value& array, const Store& store);

/// As `make_array` takes it.
std::string_view element_type_of(const Value& array, const Store& store);
/// What the elements of a new array of that type are.
Value default_element(std::string_view element_type);

/// Converts the value to the type of the elements, or throws SiteError. The caller checks the index.
void set_element(const Value& array, std::size_t index, const Value& value, Store& store);

}  // namespace orc::library
