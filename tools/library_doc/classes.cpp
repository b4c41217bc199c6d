// The members of classes.

#include <algorithm>
#include <map>
#include <string_view>
#include <utility>

#include "tools/library_doc/sections.hpp"

namespace orc::library_doc {
namespace {

using library::Class;
using Classes = std::map<std::string, const Class*>;

/// By name, with the overloads of a method together. A call of the value itself is `(…)`.
std::map<std::string, Texts> members_of(const Class& type) {
  std::map<std::string, Texts> members;
  if (type.call) members["(…)"] = type.call->types;
  for (const library::Site& method : type.methods) {
    Texts& types = members[method.name];
    for (const std::string& form : method.types)
      if (std::ranges::count(types, form) == 0) types.push_back(form);
  }
  for (const library::Property& property : type.properties) members[property.name].push_back(property.type);
  return members;
}

std::string member_table(const std::string& heading, const Class& type) {
  std::vector<Texts> rows;
  for (const auto& [name, types] : members_of(type)) rows.push_back({code(name), type_cell(types)});
  return table({heading, "type"}, rows);
}

std::string type_name(const Class& type) {
  return code(type.name +
              (type.type_parameters.empty() ? "" : "[" + joined(type.type_parameters, ", ") + "]"));
}

std::string inheritance(const Class& type) {
  if (type.supertypes.empty()) return {};
  Texts names(type.supertypes.size());
  std::ranges::transform(type.supertypes, names.begin(), code);
  return "\nIt has the members of " + joined(names, " and ") + " too.\n";
}

std::string types_in(const Class& type) {
  std::string text = joined(type.supertypes, " ");
  for (const auto& member : members_of(type)) text += " " + joined(member.second, " ");
  return text;
}

/// Adds the classes that some types name, and those that their members lead to.
void gather_classes(std::string_view types, const library::Catalog& catalog, Classes& found) {
  while (!types.empty()) {
    const std::string_view word = types.substr(0, types.find_first_of(" ,()[]{}"));
    types.remove_prefix(std::min(word.size() + 1, types.size()));
    const Class* type = word.empty() ? nullptr : catalog.class_named(word);
    if (type != nullptr && found.emplace(word, type).second) gather_classes(types_in(*type), catalog, found);
  }
}

}  // namespace

std::string class_sections(const library::Catalog& catalog, const Mentions& mentions) {
  Classes others;
  gather_classes(joined(mentions.types, " "), catalog, others);

  Texts locations = catalog.class_locations();
  std::ranges::sort(locations);
  std::set<const Class*> shown;
  std::string hosts;
  for (const std::string& location : locations) {
    const std::optional<library::HostClass> host = catalog.find_class(location);
    if (!host) continue;
    const Class& instances = *host->instance_class;
    shown.insert(&instances);
    gather_classes(types_in(*host->proxy_class) + " " + types_in(instances), catalog, others);
    hosts += "\n### " + location + "\n\nThe type of an instance is " + type_name(instances) + ".\n" +
             inheritance(instances) + member_table("constructor or static member", *host->proxy_class) +
             member_table("member", instances);
  }

  std::string text =
      "\n## Members of values\n\n`(…)` stands for a call of the value itself. A type that is also that of a "
      "host class is listed there.\n";
  for (const auto& [name, type] : others) {
    const std::string members = inheritance(*type) + member_table("member", *type);
    if (!shown.contains(type) && !members.empty()) text += "\n### " + type_name(*type) + "\n" + members;
  }
  if (hosts.empty()) return text;
  return text + "\n## Host classes\n\n`import class NAME = \"LOCATION\"` gives one of these a name.\n" +
         hosts;
}

}  // namespace orc::library_doc
