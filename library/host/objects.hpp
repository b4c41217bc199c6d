#pragma once

// What Java's `toString`, `equals` and `hashCode` make of any value.

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "library/host/members.hpp"

namespace orc::library {

/// In WTF-8. Strings are bare, also inside host collections. It throws nothing, so it can be a Class::text.
std::string java_text(const Value& value, const Store& store);
/// `[a, b]`.
std::string java_text_of_items(std::span<const Value> items, const Store& store);
/// `java_text` as the characters of a string.
std::u16string java_string(const Value& value, const Store& store);

/// Orc's `=`, except that host lists, sets, maps and entries compare by their contents.
bool java_equals(const Value& a, const Value& b, const Store& store);

/// Agrees with `java_equals`. All values that compare by identity have one hash, so that no order of
/// iteration depends on where an object lies.
std::int32_t java_hash(const Value& value, const Store& store);
std::int32_t java_hash_of_items(std::span<const Value> items, const Store& store);
/// For a value that is not a host collection.
std::int32_t hash_of_data(const Value& value);
std::int32_t hash_of_long(std::int64_t n);

/// `toString`, `equals` and `hashCode`, with the effect that they have on this class of object.
Members object_members(Effect effect);

}  // namespace orc::library
