#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "library/site.hpp"

namespace orc::library {

/// A member that is not a method: `a.length`.
struct Property {
  std::string name;
  std::string type;  ///< As in Site::types.
  std::function<Value(const Value& self)> get;
};

/// A kind of value that has members, and its type: `Channel`, `Semaphore`, `String`.
struct Class {
  std::string name;                          ///< Unique among classes.
  std::vector<std::string> type_parameters;  ///< All invariant.
  std::vector<std::string> supertypes;       ///< As in Site::types: `Iterable[A]`.
  bool structural = false;                   ///< Its type is just a name for the record of its members.
  bool nullable = false;                     ///< `null` belongs to its type, as it does to a host class.
  std::vector<Site> methods;
  std::vector<Property> properties;
  std::optional<Site> call;  ///< What calling the value itself does: `a(i)`.
  /// Gives the member for any other key: `d.k`.
  std::function<Value(const Value& self, std::string_view key)> any_member;
  /// How a value prints, if not as `<Name>`.
  std::function<std::string(const Value& self, const Store&)> text;
  bool shows_fields = false;  ///< An Instance prints as `Name(field, ...)`.
  bool by_contents = false;   ///< `=` compares the fields of an Instance, and not its identity.
};

/// The class that holds the members of a value, if there is one.
const Class* class_of(const Value& value);
/// Null if there is none.
const Site* find_method(const Class& type, std::string_view key);

}  // namespace orc::library
