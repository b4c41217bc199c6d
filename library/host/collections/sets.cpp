// Set, HashSet, LinkedHashSet, SortedSet and TreeSet.

#include <algorithm>

#include "library/host/collections/collection.hpp"
#include "library/host/objects.hpp"
#include "library/host/registry.hpp"

namespace orc::library {
namespace {

Members set_members() {
  return collection_members().stateful({{"remove(Top) :: Boolean", remove_item}});
}

Value table_of_set(const Value& set, const Store& store) {
  return *store.read<Collection>(set).viewed();
}
Value own_table(Args a) {
  return table_of_set(a.self(), a.store());
}
ItemOrder order_of_set(const Value& set, const Store& store) {
  return {store.read<SortedTable>(table_of_set(set, store)).is_descending()};
}

template <bool Forward, bool Inclusive>
Value nearest_member(Args a) {
  return key_or_null(
      a.store().read<SortedTable>(own_table(a)).nearest({a[0], Inclusive}, Forward, a.store()));
}

template <Value (*Range)(const Value&, Args)>
Value part_of_set(Args a) {
  return make_view_like(a.self(), Range(own_table(a), a), a.store());
}

Value descending_set(Args a) {
  return make_view_like(a.self(), make_table_range(own_table(a), {}, {}, true, a.store()), a.store());
}

Members sorted_set_members() {
  return set_members().stateful({
      {"first() :: E", [](Args a) { return end_of_table(own_table(a), true, a.store()).key; }},
      {"last() :: E", [](Args a) { return end_of_table(own_table(a), false, a.store()).key; }},
      {"pollFirst() :: E", [](Args a) { return key_or_null(poll_table(own_table(a), true, a.store())); }},
      {"pollLast() :: E", [](Args a) { return key_or_null(poll_table(own_table(a), false, a.store())); }},
      {"lower(E) :: E", nearest_member<false, false>},
      {"floor(E) :: E", nearest_member<false, true>},
      {"ceiling(E) :: E", nearest_member<true, true>},
      {"higher(E) :: E", nearest_member<true, false>},
      {"headSet(E) :: SortedSet[E]; headSet(E, Boolean) :: SortedSet[E]", part_of_set<head_range>},
      {"tailSet(E) :: SortedSet[E]; tailSet(E, Boolean) :: SortedSet[E]", part_of_set<tail_range>},
      {"subSet(E, E) :: SortedSet[E]; subSet(E, Boolean, E, Boolean) :: SortedSet[E]",
       part_of_set<sub_range>},
      {"descendingSet() :: SortedSet[E]", descending_set},
      {"descendingIterator() :: Iterator[E]",
       [](Args a) { return make_iterator(descending_set(a), a.store()); }},
      {"comparator() :: Comparator", [](Args a) { return comparator_of(order_of_set(a.self(), a.store())); }},
  });
}

Value new_hash_set(const HashLayout& layout, Store& store) {
  const Class& type = layout.in_order_of_insertion ? linked_hash_set_class() : hash_set_class();
  return make_table_view(type, make_hash_table(hash_map_class(), layout, store), TablePart::Members, store);
}

template <bool Linked>
Value empty_hash_set(Args a) {
  return new_hash_set(layout_argument(a, Linked), a.store());
}

/// Of the argument, or else of the receiver.
template <bool Linked>
Value copied_hash_set(Args a) {
  const std::vector<Value> items = items_in(a.count() > 0 ? a[0] : a.self(), a.store());
  HashLayout layout{.in_order_of_insertion = Linked};
  const auto needed = static_cast<std::size_t>(static_cast<float>(items.size()) / layout.load_factor) + 1;
  layout.capacity = a.count() > 0 || items.empty() ? std::max(needed, layout.capacity) : needed;
  Value set = new_hash_set(layout, a.store());
  add_items(set, items, a.store());
  return set;
}

Value new_tree_set(ItemOrder order, Store& store) {
  return make_table_view(tree_set_class(), make_tree_table(tree_map_class(), order, store),
                         TablePart::Members, store);
}

Value copied_tree_set(Args a) {
  const Value& source = a.count() > 0 ? a[0] : a.self();
  Value set =
      new_tree_set(is_a(source, "SortedSet") ? order_of_set(source, a.store()) : ItemOrder{}, a.store());
  add_items(set, items_in(source, a.store()), a.store());
  return set;
}

}  // namespace

const Class& set_class() {
  static const Class type = set_members().instances("Set[E] <: Collection[E]", java_text);
  return type;
}

const Class& hash_set_class() {
  static const Class type = set_members()
                                .stateful({{"clone() :: HashSet[E]", copied_hash_set<false>}})
                                .instances("HashSet[E] <: Set[E]", java_text);
  return type;
}

const Class& hash_set_proxy() {
  static const Class type =
      Members()
          .allocating({{"[E]() :: HashSet[E]; [E](Integer) :: HashSet[E]; [E](Integer, Number) :: HashSet[E]",
                        empty_hash_set<false>}})
          .stateful({{"[E](Collection[E]) :: HashSet[E]", copied_hash_set<false>}})
          .proxy("HashSet");
  return type;
}

const Class& linked_hash_set_class() {
  static const Class type = set_members()
                                .stateful({{"clone() :: LinkedHashSet[E]", copied_hash_set<true>}})
                                .instances("LinkedHashSet[E] <: HashSet[E]", java_text);
  return type;
}

const Class& linked_hash_set_proxy() {
  static const Class type = Members()
                                .allocating({{"[E]() :: LinkedHashSet[E]; [E](Integer) :: LinkedHashSet[E];"
                                              "[E](Integer, Number) :: LinkedHashSet[E]",
                                              empty_hash_set<true>}})
                                .stateful({{"[E](Collection[E]) :: LinkedHashSet[E]", copied_hash_set<true>}})
                                .proxy("LinkedHashSet");
  return type;
}

const Class& sorted_set_class() {
  static const Class type = sorted_set_members().instances("SortedSet[E] <: Set[E]", java_text);
  return type;
}

const Class& tree_set_class() {
  static const Class type = sorted_set_members()
                                .stateful({{"clone() :: TreeSet[E]", copied_tree_set}})
                                .instances("TreeSet[E] <: SortedSet[E]", java_text);
  return type;
}

const Class& tree_set_proxy() {
  static const Class type =
      Members()
          .allocating({
              {"[E]() :: TreeSet[E]", [](Args a) { return new_tree_set({}, a.store()); }},
              {"[E](Comparator) :: TreeSet[E]",
               [](Args a) { return new_tree_set(order_of(a[0]), a.store()); }},
          })
          .stateful({{"[E](Collection[E]) :: TreeSet[E]", copied_tree_set}})
          .proxy("TreeSet");
  return type;
}

}  // namespace orc::library
