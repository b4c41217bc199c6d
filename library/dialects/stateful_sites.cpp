// Buffers, cells, semaphores and collections, with the members that each of the older libraries gave them.

#include "library/dialects/parts.hpp"
#include "library/dialects/renaming.hpp"
#include "library/host/collections/containers.hpp"
#include "library/host/registry.hpp"
#include "library/sites/define.hpp"
#include "library/values/boxes.hpp"

namespace orc::library {
namespace {

/// No `get` succeeds after it.
Site abrupt_close() {
  const Class& channel = channel_class();
  return stateful_site(
      "close", "lambda() :: Signal",
      [drain = method_of(channel, "getAll").body, close = method_of(channel, "closeD").body](Call& call) {
        drain(call);
        return close(call);
      });
}

Value old_dictionary_field(const Value& dictionary, std::string_view key) {
  const Value field = dictionary_class().any_member(dictionary, key);
  static const Class fields = renamed(*class_of(field), class_of(field)->name);
  return make_instance(fields, field.parts()[0], field.parts()[1]);
}

Response new_old_set(Call& call) {
  Store& store = call.engine.store();
  const Value table = make_hash_table(hash_map_class(), {}, store);
  return Publish{make_table_view(hash_set_class(), table, TablePart::Members, store)};
}

Response new_old_map(Call& call) {
  return Publish{make_hash_table(hash_map_class(), {}, call.engine.store())};
}

}  // namespace

const StatefulClasses& classes_of_2008() {
  static const StatefulClasses classes{
      .buffer = renamed(channel_class(), "Buffer", {"get", "put"}),
      .cell = renamed(cell_class(), "Cell", {"read", "write"}),
      .ref = renamed(ref_class(), "Ref", {"read", "write"}),
      .semaphore = renamed(semaphore_class(), "Semaphore", {"acquire", "release"})};
  return classes;
}

const StatefulClasses& classes_of_094() {
  static const StatefulClasses classes = [] {
    StatefulClasses made = classes_of_2008();
    made.buffer = renamed(channel_class(), "Buffer", {"get", "getnb", "put"});
    made.buffer.methods.push_back(abrupt_close());
    return made;
  }();
  return classes;
}

const StatefulClasses& classes_of_098() {
  static const StatefulClasses classes = [] {
    StatefulClasses made{.buffer = renamed(channel_class(), "Buffer"),
                         .cell = renamed(cell_class(), "Cell"),
                         .ref = renamed(ref_class(), "Ref"),
                         .semaphore = renamed(semaphore_class(), "Semaphore")};
    made.cell.supertypes = {"Ref[A]"};
    return made;
  }();
  return classes;
}

void add_stateful_sites(OldLibrary& library, const StatefulClasses& classes) {
  const auto add = [&](std::string_view location, const Class& type, std::string_view todays_location = {}) {
    const Site& constructor = todays_site(todays_location.empty() ? location : todays_location);
    library.sites.push_back({location, constructor_of(type, constructor)});
    library.classes.push_back(&type);
  };
  static const Class bounded_buffer = renamed(bounded_channel_class(), "BoundedBuffer");
  static const Class dictionary{.name = "Dictionary", .any_member = old_dictionary_field};
  add("orc.lib.state.Buffer", classes.buffer, "orc.lib.state.Channel");
  add("orc.lib.state.BoundedBuffer", bounded_buffer, "orc.lib.state.BoundedChannel");
  add("orc.lib.state.Cell", classes.cell);
  add("orc.lib.state.Ref", classes.ref);
  add("orc.lib.state.Semaphore", classes.semaphore);
  add("orc.lib.state.Dictionary", dictionary);
  library.sites.push_back(
      {"orc.lib.state.Set", typed_site("Set", Effect::Allocates, {"lambda[A]() :: Set[A]"}, new_old_set)});
  library.sites.push_back({"orc.lib.state.Map", typed_site("Map", Effect::Allocates,
                                                           {"lambda[K, V]() :: Map[K, V]"}, new_old_map)});
}

}  // namespace orc::library
