#pragma once

// The types of the library's sites and classes, read from their Orc syntax when a program first needs them.

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <unordered_map>

#include "library/catalog.hpp"
#include "typecheck/annotations.hpp"

namespace orc::typecheck {

/// Its functions throw TypeError, without a place, if the library describes a type wrongly.
class LibraryTypes {
 public:
  LibraryTypes(Types& types, const library::Catalog& catalog);

  /// The type of what `import site` binds.
  Type type_of(const library::Value& imported);
  /// What `name` means in the type of a site.
  std::optional<TypeOperator> type_named(std::string_view name);
  const Family& family_of(const library::Class& host);

  // These look at the class of `type`, if it has one, and then at those of its supertypes.
  std::optional<Type> member_of(Type type, const std::string& key);
  /// The type as which a value of `type` is called.
  std::optional<Type> call_of(Type type);
  std::set<std::string> member_names(Type type);

 private:
  /// The key of a member, or nothing for the call of the value itself.
  using Selector = std::optional<std::string>;

  Type type_of_site(const library::Site& site);
  Type read(const std::string& text, const library::Class* owner);
  std::vector<Type> read_all(const std::vector<std::string>& texts, const library::Class* owner);
  Type one_of(std::vector<Type> alternatives, const std::string& name);
  void describe(Family& family, const library::Class& host);
  const library::Class* class_of(Type type) const;
  std::optional<Type> select(Type type, const Selector& selector);
  std::optional<Type> declared_member(const library::Class& host, const Selector& selector);

  Types& types_;
  const library::Catalog& catalog_;
  std::unordered_map<const library::Site*, Type> sites_;
  std::unordered_map<const library::Class*, const Family*> families_;
  std::unordered_map<const Family*, const library::Class*> classes_;
  std::map<std::pair<const library::Class*, Selector>, std::optional<Type>> members_;
};

}  // namespace orc::typecheck
