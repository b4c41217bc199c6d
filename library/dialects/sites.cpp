#include "library/dialects/sites.hpp"

#include <array>
#include <utility>

#include "library/dialects/renaming.hpp"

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

template <Editions Edition>
const OldLibrary& library_of_edition() {
  static const OldLibrary library = [] {
    OldLibrary made;
    add_plain_sites(made);
    add_stateful_sites(made, Edition);
    add_arrays(made, Edition);
    return made;
  }();
  return library;
}

}  // namespace

const OldLibrary& old_library(Editions edition) {
  if (edition == in_2008) return library_of_edition<in_2008>();
  return edition == in_094 ? library_of_edition<in_094>() : library_of_edition<in_098>();
}

std::string_view present_location(std::string_view location) {
  for (const auto& [former, present] : former_locations)
    if (former == location) return present;
  return location;
}

}  // namespace orc::library
