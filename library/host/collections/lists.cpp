// List, ArrayList, LinkedList, Stack, Queue, Deque and ArrayDeque.

#include <algorithm>

#include "library/host/collections/collection.hpp"
#include "library/host/objects.hpp"
#include "library/host/registry.hpp"

namespace orc::library {
namespace {

const JavaList& list_of(Args a) {
  return a.state<JavaList>();
}
std::size_t list_size(Args a) {
  return list_of(a).size(a.store());
}
std::size_t list_index(Args a) {
  return a.index(0, list_size(a), "a list");
}
std::size_t list_gap(Args a) {
  return a.gap(0, list_size(a), "a list");
}

Value take_at(Args a, std::size_t index) {
  Value item = list_of(a).at(index, a.store());
  a.change<JavaList>().erase(index, a.store());
  return item;
}

Value replace_at(Args a) {
  const std::size_t index = list_index(a);
  Value old = list_of(a).at(index, a.store());
  a.change<JavaList>().set(index, a[1], a.store());
  return old;
}

bool insert_all(Args a) {
  std::size_t index = list_gap(a);
  const std::vector<Value> items = items_in(a[1], a.store());
  for (const Value& item : items) a.change<JavaList>().insert(index++, item, a.store());
  return !items.empty();
}

Value sublist(Args a) {
  const auto [from, to] = a.range(0, list_size(a), "a list");
  return make_sublist(a.self(), from, to, a.store());
}

void sort_list(Args a) {
  std::vector<Value> items = items_in(a.self(), a.store());
  sort_items(items, order_of(a[0]));
  replace_items(a.self(), items, a.store());
}

Members list_members() {
  return collection_members().stateful({
      {"get(Integer) :: E", [](Args a) { return list_of(a).at(list_index(a), a.store()); }},
      {"set(Integer, E) :: E", replace_at},
      {"add(Integer, E) :: Signal",
       [](Args a) { a.change<JavaList>().insert(list_gap(a), a[1], a.store()); }},
      {"addAll(Integer, Collection[E]) :: Boolean", insert_all},
      {"remove(Integer) :: E", [](Args a) { return take_at(a, list_index(a)); }},
      {"remove(Top) :: Boolean", remove_item},
      {"indexOf(Top) :: Integer", [](Args a) { return list_of(a).index_of(a[0], a.store()); }},
      {"lastIndexOf(Top) :: Integer", [](Args a) { return list_of(a).last_index_of(a[0], a.store()); }},
      {"subList(Integer, Integer) :: JavaList[E]", sublist},
      {"sort(Comparator) :: Signal", sort_list},
      {"listIterator() :: ListIterator[E]; listIterator(Integer) :: ListIterator[E]",
       [](Args a) { return make_list_iterator(a.self(), a.count() == 0 ? 0 : list_gap(a), a.store()); }},
  });
}

// The ends of a deque

std::size_t end_index(Args a, bool first) {
  if (list_size(a) == 0) throw SiteError("the " + class_of(a.self())->name + " is empty");
  return first ? 0 : list_size(a) - 1;
}

template <bool First>
Value get_end(Args a) {
  return list_of(a).at(end_index(a, First), a.store());
}
template <bool First>
Value remove_end(Args a) {
  return take_at(a, end_index(a, First));
}
template <Value (*Access)(Args)>
Value or_null(Args a) {
  return list_size(a) == 0 ? Value::null() : Access(a);
}
template <bool First>
bool offer_end(Args a) {
  a.change<JavaList>().insert(First ? 0 : list_size(a), a[0], a.store());
  return true;
}

Members& add_queue_members(Members& members) {
  return members.stateful({
      {"offer(E) :: Boolean", offer_end<false>},
      {"element() :: E", get_end<true>},
      {"peek() :: E", or_null<get_end<true>>},
      {"remove() :: E", remove_end<true>},
      {"poll() :: E", or_null<remove_end<true>>},
  });
}

Members with_deque_members(Members members) {
  return add_queue_members(members).stateful({
      {"addFirst|push(E) :: Signal", [](Args a) { offer_end<true>(a); }},
      {"addLast(E) :: Signal", [](Args a) { offer_end<false>(a); }},
      {"offerFirst(E) :: Boolean", offer_end<true>},
      {"offerLast(E) :: Boolean", offer_end<false>},
      {"getFirst() :: E", get_end<true>},
      {"getLast() :: E", get_end<false>},
      {"peekFirst() :: E", or_null<get_end<true>>},
      {"peekLast() :: E", or_null<get_end<false>>},
      {"removeFirst|pop() :: E", remove_end<true>},
      {"removeLast() :: E", remove_end<false>},
      {"pollFirst() :: E", or_null<remove_end<true>>},
      {"pollLast() :: E", or_null<remove_end<false>>},
      {"removeFirstOccurrence(Top) :: Boolean", remove_item},
      {"removeLastOccurrence(Top) :: Boolean",
       [](Args a) {
         const int index = list_of(a).last_index_of(a[0], a.store());
         return a.change<JavaList>().erase_found(index, a.store());
       }},
      {"descendingIterator() :: Iterator[E]",
       [](Args a) { return make_descending_iterator(a.self(), a.store()); }},
  });
}

Members deque_members() {
  return with_deque_members(collection_members().stateful({{"remove(Top) :: Boolean", remove_item}}));
}

Value push_on_stack(Args a) {
  offer_end<false>(a);
  return a[0];
}

int depth_in_stack(Args a) {
  const int index = list_of(a).last_index_of(a[0], a.store());
  return index < 0 ? -1 : static_cast<int>(list_size(a)) - index;
}

// Construction

/// A capacity is checked, and has no other effect.
template <const Class& (*Type)(), ListRules Rules = ListRules::Plain>
Value empty_list(Args a) {
  if (a.count() > 0 && Rules == ListRules::Plain) static_cast<void>(a.natural(0));
  return make_java_list(Type(), {}, Rules, a.store());
}

/// Of the argument, or else of the receiver.
template <const Class& (*Type)(), ListRules Rules = ListRules::Plain>
Value copied_list(Args a) {
  return make_java_list(Type(), items_in(a.count() > 0 ? a[0] : a.self(), a.store()), Rules, a.store());
}

Value constant_list(std::span<const Value> items, Store& store) {
  if (std::ranges::any_of(items, [](const Value& item) { return item.is(Kind::Null); }))
    throw SiteError("this kind of list cannot hold null");
  return make_java_list(java_list_class(), items, ListRules::Unchangeable, store);
}

}  // namespace

const Class& java_list_class() {
  static const Class type = list_members().instances("JavaList[E] <: Collection[E]", java_text);
  return type;
}

const Class& java_list_proxy() {
  static const Class type =
      Members()
          .allocating({{"of[E]() :: JavaList[E]; of[E](E) :: JavaList[E]; of[E](E, E) :: JavaList[E];"
                        "of[E](E, E, E) :: JavaList[E]; of[E](E, E, E, E) :: JavaList[E];"
                        "of[E](E, E, E, E, E) :: JavaList[E]; of[E](E, E, E, E, E, E) :: JavaList[E]",
                        [](Args a) { return constant_list(a.call().arguments, a.store()); }}})
          .stateful({{"copyOf[E](Collection[E]) :: JavaList[E]",
                      [](Args a) { return constant_list(items_in(a[0], a.store()), a.store()); }}})
          .proxy("List");
  return type;
}

const Class& array_list_class() {
  static const Class type =
      list_members()
          .stateful({{"clone() :: ArrayList[E]", copied_list<array_list_class>}})
          .pure({{"ensureCapacity(Integer) :: Signal; trimToSize() :: Signal", [](Args) {}}})
          .instances("ArrayList[E] <: JavaList[E]", java_text);
  return type;
}

const Class& array_list_proxy() {
  static const Class type =
      Members()
          .allocating({{"[E]() :: ArrayList[E]; [E](Integer) :: ArrayList[E]", empty_list<array_list_class>}})
          .stateful({{"[E](Collection[E]) :: ArrayList[E]", copied_list<array_list_class>}})
          .proxy("ArrayList");
  return type;
}

const Class& linked_list_class() {
  static const Class type = with_deque_members(list_members())
                                .stateful({{"clone() :: LinkedList[E]", copied_list<linked_list_class>}})
                                .instances("LinkedList[E] <: JavaList[E] & Deque[E]", java_text);
  return type;
}

const Class& linked_list_proxy() {
  static const Class type =
      Members()
          .allocating({{"[E]() :: LinkedList[E]", empty_list<linked_list_class>}})
          .stateful({{"[E](Collection[E]) :: LinkedList[E]", copied_list<linked_list_class>}})
          .proxy("LinkedList");
  return type;
}

const Class& stack_class() {
  static const Class type = list_members()
                                .stateful({
                                    {"push(E) :: E", push_on_stack},
                                    {"pop() :: E", remove_end<false>},
                                    {"peek() :: E", get_end<false>},
                                    {"empty() :: Boolean", [](Args a) { return list_size(a) == 0; }},
                                    {"search(Top) :: Integer", depth_in_stack},
                                })
                                .instances("Stack[E] <: JavaList[E]", java_text);
  return type;
}

const Class& stack_proxy() {
  static const Class type =
      Members().allocating({{"[E]() :: Stack[E]", empty_list<stack_class>}}).proxy("Stack");
  return type;
}

const Class& queue_class() {
  static const Class type =
      add_queue_members(collection_members().stateful({{"remove(Top) :: Boolean", remove_item}}))
          .instances("Queue[E] <: Collection[E]");
  return type;
}

const Class& deque_class() {
  static const Class type = deque_members().instances("Deque[E] <: Queue[E]");
  return type;
}

const Class& array_deque_class() {
  static const Class type =
      deque_members()
          .stateful({{"clone() :: ArrayDeque[E]", copied_list<array_deque_class, ListRules::Deque>}})
          .instances("ArrayDeque[E] <: Deque[E]", java_text);
  return type;
}

const Class& array_deque_proxy() {
  static const Class type = Members()
                                .allocating({{"[E]() :: ArrayDeque[E]; [E](Integer) :: ArrayDeque[E]",
                                              empty_list<array_deque_class, ListRules::Deque>}})
                                .stateful({{"[E](Collection[E]) :: ArrayDeque[E]",
                                            copied_list<array_deque_class, ListRules::Deque>}})
                                .proxy("ArrayDeque");
  return type;
}

}  // namespace orc::library
