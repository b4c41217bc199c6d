#include "library/dialects/renaming.hpp"

#include <algorithm>
#include <string>

#include "library/catalog.hpp"
#include "library/dialects/names.hpp"

namespace orc::library {

const Site& todays_site(std::string_view location) {
  return Catalog().find_site(location).value().as_site();
}

const Site& method_of(const Class& type, std::string_view name) {
  return *std::ranges::find(type.methods, name, &Site::name);
}

Site renamed(Site site, std::string_view name) {
  site.name = name;
  return site;
}

Class renamed(Class type, std::string_view name, std::initializer_list<std::string_view> kept) {
  type.name = name;
  for (Site& method : type.methods)
    for (const OldMember& member : old_members())
      if (method.name == member.today) method.name = member.name;
  if (kept.size() > 0)
    std::erase_if(type.methods,
                  [&](const Site& method) { return std::ranges::count(kept, method.name) == 0; });
  return type;
}

Site constructor_of(const Class& type, const Site& constructor) {
  Site site = renamed(constructor, type.name);
  for (std::string& text : site.types)
    text.replace(text.rfind(constructor.name), constructor.name.size(), type.name);
  site.body = [&type, make = constructor.body](Call& call) -> Response {
    return Publish{as_object_of(type, std::get<Publish>(make(call)).value)};
  };
  return site;
}

}  // namespace orc::library
