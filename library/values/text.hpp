#pragma once

// Values as the strings of a program. These throw SiteError rather than make too long a string.

#include <cstddef>
#include <functional>
#include <string>

#include "library/store.hpp"
#include "library/value.hpp"

namespace orc::library {

constexpr std::size_t longest_string = 250'000'000;

void check_string_length(std::size_t length);

/// What `Write` gives.
std::u16string written(const Value& value, const Store& store);

/// As `written`, but every string is bare, at any depth.
std::u16string unquoted(const Value& value, const Store& store);

/// As `write`, but in WTF-8, and the caller prints the mutable objects, which may hold themselves.
using ObjectText = std::function<std::string(const Value& object)>;
std::string written_with(const ObjectText& object_text, const Value& value, const Store& store);

/// What `Print` shows, in UTF-8: as `Write`, except that a string is bare.
std::string displayed(const Value& value, const Store& store);

/// What `Read` gives.
Value read_value(const Value& string, const Store& store);

}  // namespace orc::library
