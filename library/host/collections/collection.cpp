#include "library/host/collections/collection.hpp"

#include <algorithm>

#include "library/host/objects.hpp"
#include "library/host/registry.hpp"
#include "library/sites/arrays.hpp"
#include "library/sites/tables.hpp"

namespace orc::library {
namespace {

bool contains_all(Args a) {
  return std::ranges::all_of(items_in(a[0], a.store()), [&](const Value& item) {
    return a.state<Collection>().contains(item, a.store());
  });
}

/// Removes the items that the argument holds, or else those that it lacks.
bool remove_where(Args a, bool held) {
  Store& store = a.store();
  const auto is_doomed = [&](const Value& item) {
    return store.read<Collection>(a[0]).contains(item, store) == held;
  };
  const std::vector<Value> items = items_in(a.self(), store);
  std::vector<std::size_t> doomed;
  for (std::size_t i = items.size(); i > 0; --i)
    if (is_doomed(items[i - 1])) doomed.push_back(i - 1);
  if (as_a<JavaList>(a.self(), store) != nullptr) {
    for (const std::size_t index : doomed) a.change<JavaList>().erase(index, store);
  } else {
    const std::vector<Value> places = a.state<Collection>().places(store);
    for (const std::size_t index : doomed) a.change<Collection>().remove_place(places[index], store);
  }
  return !doomed.empty();
}

/// Fills the given array if the items fit it.
Value into_array(Args a) {
  std::vector<Value> items = items_in(a.self(), a.store());
  const std::size_t room = elements_of(a[0], a.store()).size();
  if (items.size() > room) return make_array(a.store(), std::move(items));
  if (items.size() < room) items.push_back(Value::null());
  for (std::size_t i = 0; i < items.size(); ++i) set_element(a[0], i, items[i], a.store());
  return a[0];
}

}  // namespace

bool remove_item(Args a) {
  return a.change<Collection>().remove(a[0], a.store());
}

bool add_items(const Value& collection, std::span<const Value> items, Store& store) {
  bool changed = false;
  for (const Value& item : items) changed = store.modify<Collection>(collection).add(item, store) || changed;
  return changed;
}

Members collection_members() {
  return object_members(Effect::Stateful)
      .stateful({
          {"size() :: Integer", [](Args a) { return a.state<Collection>().size(a.store()); }},
          {"isEmpty() :: Boolean", [](Args a) { return a.state<Collection>().size(a.store()) == 0; }},
          {"contains(Top) :: Boolean",
           [](Args a) { return a.state<Collection>().contains(a[0], a.store()); }},
          {"containsAll[T](Collection[T]) :: Boolean", contains_all},
          {"add(E) :: Boolean", [](Args a) { return a.change<Collection>().add(a[0], a.store()); }},
          {"addAll(Collection[E]) :: Boolean",
           [](Args a) { return add_items(a.self(), items_in(a[0], a.store()), a.store()); }},
          {"removeAll[T](Collection[T]) :: Boolean", [](Args a) { return remove_where(a, true); }},
          {"retainAll[T](Collection[T]) :: Boolean", [](Args a) { return remove_where(a, false); }},
          {"clear() :: Signal", [](Args a) { a.change<Collection>().clear(a.store()); }},
          {"iterator() :: Iterator[E]", [](Args a) { return make_iterator(a.self(), a.store()); }},
          {"toArray() :: Array[E]",
           [](Args a) { return make_array(a.store(), items_in(a.self(), a.store())); }},
          {"toArray(Array[E]) :: Array[E]", into_array},
      });
}

const Class& collection_class() {
  static const Class type = collection_members()
                                .stateful({{"remove(Top) :: Boolean", remove_item}})
                                .instances("Collection[E] <: Iterable[E]", java_text);
  return type;
}

HashLayout layout_argument(Args a, bool in_order_of_insertion) {
  HashLayout layout{.in_order_of_insertion = in_order_of_insertion};
  if (a.count() > 0) layout.capacity = a.natural(0);
  if (a.count() > 1) layout.load_factor = static_cast<float>(a.real(1));
  if (layout.load_factor <= 0) throw BadArgument(1, "a positive number");
  return layout;
}

Value head_range(const Value& table, Args a) {
  return make_table_range(table, {}, {a[0], a.count() > 1 && a.truth(1)}, false, a.store());
}

Value tail_range(const Value& table, Args a) {
  return make_table_range(table, {a[0], a.count() == 1 || a.truth(1)}, {}, false, a.store());
}

Value sub_range(const Value& table, Args a) {
  if (a.count() == 2) return make_table_range(table, {a[0], true}, {a[1], false}, false, a.store());
  return make_table_range(table, {a[0], a.truth(1)}, {a[2], a.truth(3)}, false, a.store());
}

Binding end_of_table(const Value& table, bool first, const Store& store) {
  if (auto binding = store.read<SortedTable>(table).nearest({}, first, store)) return *binding;
  throw SiteError(std::string("an empty collection has no ") + (first ? "first" : "last") + " item");
}

std::optional<Binding> poll_table(const Value& table, bool first, Store& store) {
  auto binding = store.read<SortedTable>(table).nearest({}, first, store);
  if (binding) store.modify<Table>(table).erase(binding->key, store);
  return binding;
}

Value key_or_null(const std::optional<Binding>& binding) {
  return binding ? binding->key : Value::null();
}

Value comparator_of(ItemOrder order) {
  return order.descending ? make_comparator(order) : Value::null();
}

}  // namespace orc::library
