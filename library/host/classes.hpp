#pragma once

// The members that strings, numbers, Booleans and characters have in Java.

#include "library/class.hpp"
#include "library/value.hpp"

namespace orc::library {

const Class& string_class();
const Class& number_class();
const Class& integer_class();
const Class& boolean_class();
const Class& character_class();

/// One UTF-16 unit, as `charAt` gives it. It is equal to no string.
Value make_character(char16_t unit);
bool is_character(const Value& value);
char16_t code_unit_of(const Value& character);

}  // namespace orc::library
