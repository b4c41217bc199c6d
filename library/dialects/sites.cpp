#include "library/dialects/sites.hpp"

#include <array>
#include <map>
#include <utility>

#include "library/dialects/parts.hpp"

namespace orc::library {
namespace {

constexpr auto former_locations = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"orc.runtime.sites.core.Let", "orc.lib.builtin.Let"},
    {"orc.runtime.sites.core.If", "orc.lib.builtin.Ift"},
    {"orc.runtime.sites.core.Error", "orc.lib.util.Error"},
    {"orc.runtime.sites.core.Equal", "orc.lib.builtin.Eq"},
    {"orc.runtime.sites.core.Not", "orc.lib.bool.Not"},
    {"orc.runtime.sites.core.Cons", "orc.lib.builtin.structured.ConsConstructor"},
    {"orc.runtime.sites.core.Some", "orc.lib.builtin.structured.SomeSite"},
    {"orc.runtime.sites.core.None", "orc.lib.builtin.structured.NoneSite"},
    {"orc.lib.bool.If", "orc.lib.builtin.Ift"},
    {"orc.lib.comp.Equal", "orc.lib.builtin.Eq"},
    {"orc.lib.data.Record", "orc.lib.state.Record"},
    {"orc.lib.state.Array", "orc.lib.state.JavaArray"},
    {"orc.lib.util.JavaArray", "orc.lib.state.JavaArray"},
    {"orc.lib.util.Thread", "orc.lib.util.ThreadSite"},
    {"orc.lib.time.Rtimer", "orc.lib.time.Rwait"},
});

/// The classes in which the older libraries differ from each other.
struct EditionClasses {
  Editions edition;
  const StatefulClasses& (*stateful)();
  const Class& (*array)();
};

constexpr auto edition_classes = std::to_array<EditionClasses>({
    {in_2008, classes_of_2008, plain_array_class},
    {in_094, classes_of_094, plain_array_class},
    {in_098, classes_of_098, callable_array_class},
});

}  // namespace

const OldLibrary* old_library(const grammar::Dialect& dialect) {
  const Editions edition = edition_of(dialect);
  if (edition == 0) return nullptr;
  static const auto libraries = [] {
    std::map<Editions, OldLibrary> made;
    for (const EditionClasses& classes : edition_classes) {
      OldLibrary& library = made[classes.edition];
      add_plain_sites(library);
      add_stateful_sites(library, classes.stateful());
      add_arrays(library, classes.array());
    }
    return made;
  }();
  return &libraries.at(edition);
}

std::string_view present_location(std::string_view location) {
  for (const auto& [former, present] : former_locations)
    if (former == location) return present;
  return location;
}

}  // namespace orc::library
