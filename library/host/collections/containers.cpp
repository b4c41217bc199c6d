#include "library/host/collections/containers.hpp"

#include <algorithm>

#include "library/host/objects.hpp"
#include "library/host/registry.hpp"
#include "library/values/boxes.hpp"
#include "library/values/order.hpp"

namespace orc::library {
namespace {

Value holder_of_items(Value container, const Store& store) {
  while (const Value* viewed = store.read<Container>(container).viewed()) container = *viewed;
  return container;
}

int compare_by(Args a) {
  const ItemOrder before = order_of(a.self());
  return static_cast<int>(before(a[1], a[0])) - static_cast<int>(before(a[0], a[1]));
}

}  // namespace

Value Container::stamp(const Value& container, Store& store) {
  static const Class stamps{.name = "Stamp"};
  const Value holder = holder_of_items(container, store);
  if (store.read<Container>(holder).stamp_.is(Kind::Null))
    store.modify<Container>(holder).stamp_ = make_instance(stamps);
  return store.read<Container>(holder).stamp_;
}

bool Container::has_stamp(const Value& container, const Value& stamp, const Store& store) {
  return store.read<Container>(holder_of_items(container, store)).stamp_.identical(stamp);
}

bool Collection::contains(const Value& item, const Store& store) const {
  return std::ranges::any_of(items(store), [&](const Value& held) { return java_equals(item, held, store); });
}

int JavaList::index_of(const Value& item, const Store& store) const {
  const std::size_t count = size(store);
  for (std::size_t i = 0; i < count; ++i)
    if (java_equals(item, at(i, store), store)) return static_cast<int>(i);
  return -1;
}

int JavaList::last_index_of(const Value& item, const Store& store) const {
  for (std::size_t i = size(store); i > 0; --i)
    if (java_equals(item, at(i - 1, store), store)) return static_cast<int>(i - 1);
  return -1;
}

bool JavaList::erase_found(int index, Store& store) {
  if (index >= 0) erase(static_cast<std::size_t>(index), store);
  return index >= 0;
}

std::vector<Value> JavaList::items(const Store& store) const {
  std::vector<Value> all(size(store));
  for (std::size_t i = 0; i < all.size(); ++i) all[i] = at(i, store);
  return all;
}

bool JavaList::contains(const Value& item, const Store& store) const {
  return index_of(item, store) >= 0;
}

bool JavaList::add(const Value& item, Store& store) {
  insert(size(store), item, store);
  return true;
}

bool JavaList::remove(const Value& item, Store& store) {
  return erase_found(index_of(item, store), store);
}

void JavaList::clear(Store& store) {
  for (std::size_t i = size(store); i > 0; --i) erase(i - 1, store);
}

bool is_container(const Value& value, const Store& store) {
  return as_a<Container>(value, store) != nullptr;
}

Equality equality_of(const Value& value, const Store& store) {
  const auto* container = as_a<Container>(value, store);
  return container != nullptr ? container->equality() : Equality::Identity;
}

std::vector<Value> items_in(const Value& collection, const Store& store) {
  return store.read<Collection>(collection).items(store);
}

void describe_size(std::size_t size, Describer& describer) {
  describer.number(static_cast<std::int64_t>(size));
}

bool ItemOrder::operator()(const Value& a, const Value& b) const {
  const std::strong_ordering order = compare(a, b, Store{});
  return descending ? order > 0 : order < 0;
}

ItemOrder order_of(const Value& comparator) {
  return {!comparator.is(Kind::Null) && comparator.parts()[0].as_boolean()};
}

Value make_comparator(ItemOrder order) {
  return make_instance(comparator_class(), Value::boolean(order.descending));
}

void sort_items(std::vector<Value>& items, ItemOrder order) {
  std::ranges::stable_sort(items, order);
}

const Class& comparator_class() {
  static const Class type =
      object_members(Effect::Pure)
          .pure({
              {"compare(Top, Top) :: Integer", compare_by},
              {"reversed() :: Comparator",
               [](Args a) { return make_comparator({!order_of(a.self()).descending}); }},
          })
          .values("Comparator <: Object");
  return type;
}

const Class& comparator_proxy() {
  static const Class type = Members()
                                .pure({
                                    {"naturalOrder() :: Comparator; naturalOrder[T]() :: Comparator",
                                     [](Args) { return make_comparator({.descending = false}); }},
                                    {"reverseOrder() :: Comparator; reverseOrder[T]() :: Comparator",
                                     [](Args) { return make_comparator({.descending = true}); }},
                                })
                                .proxy("Comparator");
  return type;
}

}  // namespace orc::library
