// Map, HashMap, LinkedHashMap, SortedMap and TreeMap.

#include <algorithm>

#include "library/host/collections/collection.hpp"
#include "library/host/objects.hpp"
#include "library/host/registry.hpp"

namespace orc::library {
namespace {

/// What the map has for the first argument, or null.
const Value* look_up(Args a) {
  return a.state<Table>().find(a[0], a.store());
}

Value value_or(Args a, const Value& otherwise) {
  const Value* value = look_up(a);
  return value != nullptr ? *value : otherwise;
}
Value value_or_null(Args a) {
  return value_or(a, Value::null());
}

/// Binds the first argument to the last, and gives the old value.
Value put_binding(Args a) {
  Value old = value_or_null(a);
  a.change<Table>().put(a[0], a.last(), a.store());
  return old;
}

Value put_if_absent(Args a) {
  const Value old = value_or_null(a);
  return old.is(Kind::Null) ? put_binding(a) : old;
}

Value remove_binding(Args a) {
  Value old = value_or_null(a);
  a.change<Table>().erase(a[0], a.store());
  return old;
}

/// Acts only if the first argument is bound to the second.
template <Value (*Action)(Args)>
bool if_bound_to(Args a) {
  const Value* value = look_up(a);
  const bool matches = value != nullptr && java_equals(*value, a[1], a.store());
  if (matches) Action(a);
  return matches;
}

bool contains_value(Args a) {
  return std::ranges::any_of(a.state<Table>().bindings(a.store()), [&](const Binding& binding) {
    return java_equals(a[0], binding.value, a.store());
  });
}

void put_all(const Value& target, const Value& source, Store& store) {
  const std::vector<Binding> bindings = store.read<Table>(source).bindings(store);
  auto& table = store.modify<Table>(target);
  table.expect(bindings.size());
  for (const Binding& binding : bindings) table.put(binding.key, binding.value, store);
}

template <const Class& (*Type)(), TablePart Part>
Value view_of_map(Args a) {
  return make_table_view(Type(), a.self(), Part, a.store());
}

/// All but `keySet`.
Members map_members() {
  return object_members(Effect::Stateful)
      .stateful({
          {"size() :: Integer", [](Args a) { return a.state<Table>().size(a.store()); }},
          {"isEmpty() :: Boolean", [](Args a) { return a.state<Table>().size(a.store()) == 0; }},
          {"containsKey(Top) :: Boolean", [](Args a) { return look_up(a) != nullptr; }},
          {"containsValue(Top) :: Boolean", contains_value},
          {"get(Top) :: V", value_or_null},
          {"getOrDefault(Top, V) :: V", [](Args a) { return value_or(a, a[1]); }},
          {"put(K, V) :: V", put_binding},
          {"putIfAbsent(K, V) :: V", put_if_absent},
          {"putAll(Map[K, V]) :: Signal", [](Args a) { put_all(a.self(), a[0], a.store()); }},
          {"replace(K, V) :: V",
           [](Args a) { return look_up(a) != nullptr ? put_binding(a) : Value::null(); }},
          {"replace(K, V, V) :: Boolean", if_bound_to<put_binding>},
          {"remove(Top) :: V", remove_binding},
          {"remove(Top, Top) :: Boolean", if_bound_to<remove_binding>},
          {"clear() :: Signal", [](Args a) { a.change<Table>().clear(a.store()); }},
      })
      .allocating({
          {"values() :: Collection[V]", view_of_map<collection_class, TablePart::Values>},
          {"entrySet() :: Set[MapEntry[K, V]]", view_of_map<set_class, TablePart::Entries>},
      });
}

Members unsorted_map_members() {
  return map_members().allocating({{"keySet() :: Set[K]", view_of_map<set_class, TablePart::Keys>}});
}

Value entry_or_null(const std::optional<Binding>& binding) {
  return binding ? make_entry(Value::null(), *binding) : Value::null();
}

/// From the argument if there is one, or else from an end.
template <Value (*Show)(const std::optional<Binding>&), bool Forward, bool Inclusive = true>
Value nearest_binding(Args a) {
  const Limit start = a.count() > 0 ? Limit{a[0], Inclusive} : Limit{};
  return Show(a.state<SortedTable>().nearest(start, Forward, a.store()));
}

Value descending_map(Args a) {
  return make_table_range(a.self(), {}, {}, true, a.store());
}

Members sorted_map_members() {
  return map_members()
      .allocating({{"keySet() :: Set[K]; navigableKeySet() :: SortedSet[K]",
                    view_of_map<sorted_set_class, TablePart::Keys>}})
      .stateful({
          {"firstKey() :: K", [](Args a) { return end_of_table(a.self(), true, a.store()).key; }},
          {"lastKey() :: K", [](Args a) { return end_of_table(a.self(), false, a.store()).key; }},
          {"lowerKey(K) :: K", nearest_binding<key_or_null, false, false>},
          {"floorKey(K) :: K", nearest_binding<key_or_null, false>},
          {"ceilingKey(K) :: K", nearest_binding<key_or_null, true>},
          {"higherKey(K) :: K", nearest_binding<key_or_null, true, false>},
          {"lowerEntry(K) :: MapEntry[K, V]", nearest_binding<entry_or_null, false, false>},
          {"floorEntry(K) :: MapEntry[K, V]; lastEntry() :: MapEntry[K, V]",
           nearest_binding<entry_or_null, false>},
          {"ceilingEntry(K) :: MapEntry[K, V]; firstEntry() :: MapEntry[K, V]",
           nearest_binding<entry_or_null, true>},
          {"higherEntry(K) :: MapEntry[K, V]", nearest_binding<entry_or_null, true, false>},
          {"pollFirstEntry() :: MapEntry[K, V]",
           [](Args a) { return entry_or_null(poll_table(a.self(), true, a.store())); }},
          {"pollLastEntry() :: MapEntry[K, V]",
           [](Args a) { return entry_or_null(poll_table(a.self(), false, a.store())); }},
          {"headMap(K) :: SortedMap[K, V]; headMap(K, Boolean) :: SortedMap[K, V]",
           [](Args a) { return head_range(a.self(), a); }},
          {"tailMap(K) :: SortedMap[K, V]; tailMap(K, Boolean) :: SortedMap[K, V]",
           [](Args a) { return tail_range(a.self(), a); }},
          {"subMap(K, K) :: SortedMap[K, V]; subMap(K, Boolean, K, Boolean) :: SortedMap[K, V]",
           [](Args a) { return sub_range(a.self(), a); }},
          {"descendingMap() :: SortedMap[K, V]", descending_map},
          {"descendingKeySet() :: SortedSet[K]",
           [](Args a) {
             return make_table_view(sorted_set_class(), descending_map(a), TablePart::Keys, a.store());
           }},
          {"comparator() :: Comparator",
           [](Args a) { return comparator_of({a.state<SortedTable>().is_descending()}); }},
      });
}

template <bool Linked>
Value empty_hash_map(Args a) {
  return make_hash_table(Linked ? linked_hash_map_class() : hash_map_class(), layout_argument(a, Linked),
                         a.store());
}

/// Of the argument, or else of the receiver. The copy is only as large as its keys need.
template <bool Linked>
Value copied_hash_map(Args a) {
  const Value& source = a.count() > 0 ? a[0] : a.self();
  HashLayout layout{.in_order_of_insertion = Linked};
  if (a.store().read<Table>(source).size(a.store()) > 0) layout.capacity = 1;
  Value map = make_hash_table(Linked ? linked_hash_map_class() : hash_map_class(), layout, a.store());
  put_all(map, source, a.store());
  return map;
}

Value empty_tree_map(Args a) {
  return make_tree_table(tree_map_class(), a.count() > 0 ? order_of(a[0]) : ItemOrder{}, a.store());
}

Value copied_tree_map(Args a) {
  const Value& source = a.count() > 0 ? a[0] : a.self();
  const auto* sorted = as_a<SortedTable>(source, a.store());
  Value map = make_tree_table(tree_map_class(), {sorted != nullptr && sorted->is_descending()}, a.store());
  put_all(map, source, a.store());
  return map;
}

}  // namespace

const Class& map_class() {
  static const Class type = unsorted_map_members().instances("Map[K, V] <: Object");
  return type;
}

const Class& hash_map_class() {
  static const Class type = unsorted_map_members()
                                .stateful({{"clone() :: HashMap[K, V]", copied_hash_map<false>}})
                                .instances("HashMap[K, V] <: Map[K, V]", java_text);
  return type;
}

const Class& hash_map_proxy() {
  static const Class type = Members()
                                .allocating({{"[K, V]() :: HashMap[K, V]; [K, V](Integer) :: HashMap[K, V];"
                                              "[K, V](Integer, Number) :: HashMap[K, V]",
                                              empty_hash_map<false>}})
                                .stateful({{"[K, V](Map[K, V]) :: HashMap[K, V]", copied_hash_map<false>}})
                                .proxy("HashMap");
  return type;
}

const Class& linked_hash_map_class() {
  static const Class type = unsorted_map_members()
                                .stateful({{"clone() :: LinkedHashMap[K, V]", copied_hash_map<true>}})
                                .instances("LinkedHashMap[K, V] <: HashMap[K, V]", java_text);
  return type;
}

const Class& linked_hash_map_proxy() {
  static const Class type =
      Members()
          .allocating({{"[K, V]() :: LinkedHashMap[K, V]; [K, V](Integer) :: LinkedHashMap[K, V];"
                        "[K, V](Integer, Number) :: LinkedHashMap[K, V]",
                        empty_hash_map<true>}})
          .stateful({{"[K, V](Map[K, V]) :: LinkedHashMap[K, V]", copied_hash_map<true>}})
          .proxy("LinkedHashMap");
  return type;
}

const Class& sorted_map_class() {
  static const Class type = sorted_map_members().instances("SortedMap[K, V] <: Map[K, V]", java_text);
  return type;
}

const Class& tree_map_class() {
  static const Class type = sorted_map_members()
                                .stateful({{"clone() :: TreeMap[K, V]", copied_tree_map}})
                                .instances("TreeMap[K, V] <: SortedMap[K, V]", java_text);
  return type;
}

const Class& tree_map_proxy() {
  static const Class type =
      Members()
          .allocating({{"[K, V]() :: TreeMap[K, V]; [K, V](Comparator) :: TreeMap[K, V]", empty_tree_map}})
          .stateful({{"[K, V](Map[K, V]) :: TreeMap[K, V]", copied_tree_map}})
          .proxy("TreeMap");
  return type;
}

}  // namespace orc::library
