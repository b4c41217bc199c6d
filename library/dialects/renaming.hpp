#pragma once

// The older libraries are made from today's sites and classes, under other names.

#include <initializer_list>
#include <string_view>

#include "library/class.hpp"

namespace orc::library {

const Site& todays_site(std::string_view location);
const Site& method_of(const Class& type, std::string_view name);

Site renamed(Site site, std::string_view name);

/// With the old names for its methods, and only those that are `kept`, if any are named.
Class renamed(Class type, std::string_view name, std::initializer_list<std::string_view> kept = {});

/// The same state with other members.
inline Value as_object_of(const Class& type, const Value& object) {
  return Value::object(type, object.handle());
}

/// Makes what `constructor` does, as an object of `type`, whose name it takes.
Site constructor_of(const Class& type, const Site& constructor);

}  // namespace orc::library
