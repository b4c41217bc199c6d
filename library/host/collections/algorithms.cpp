// The static methods of Arrays and Collections.

#include <algorithm>
#include <numeric>
#include <utility>

#include "library/host/collections/collection.hpp"
#include "library/host/objects.hpp"
#include "library/host/registry.hpp"
#include "library/host/util/random.hpp"
#include "library/sites/arrays.hpp"
#include "library/sites/tables.hpp"

namespace orc::library {
namespace {

using Items = std::vector<Value>;

constexpr std::size_t most_copies = 100'000'000;

std::size_t checked_length(std::int64_t length) {
  if (std::cmp_greater(length, most_copies))
    throw SiteError("the length must be from 0 to " + std::to_string(most_copies));
  if (length < 0) throw SiteError("the length must not be negative");
  return static_cast<std::size_t>(length);
}

/// The Comparator at `index`, if the call has that many arguments.
ItemOrder optional_order(Args a, std::size_t index) {
  return a.count() > index ? order_of(a[index]) : ItemOrder{};
}

/// Probes as Java does, and so finds the same one of several equal items.
template <class ItemAt>
int binary_search(std::size_t size, ItemAt item_at, const Value& sought, ItemOrder before) {
  int low = 0;
  int high = static_cast<int>(size) - 1;
  while (low <= high) {
    const int middle = std::midpoint(low, high);
    const Value item = item_at(static_cast<std::size_t>(middle));
    if (before(item, sought)) {
      low = middle + 1;
    } else if (before(sought, item)) {
      high = middle - 1;
    } else {
      return middle;
    }
  }
  return -low - 1;
}

// Arrays

const Items& given_array(Args a, std::size_t index = 0) {
  return elements_of(a[index], a.store());
}

/// Arguments 1 and 2 in a call that has at least three, or else the whole array.
Args::Range range_of_array(Args a) {
  const std::size_t length = given_array(a).size();
  return a.count() > 2 ? a.range(1, length, "an array") : Args::Range{0, length};
}

void sort_array(Args a) {
  const auto [from, to] = range_of_array(a);
  const auto part = std::span(given_array(a)).subspan(from, to - from);
  Items items(part.begin(), part.end());
  sort_items(items, optional_order(a, a.count() > 2 ? 3 : 1));
  for (std::size_t i = from; i < to; ++i) set_element(a[0], i, items[i - from], a.store());
}

void fill_array(Args a) {
  const auto [from, to] = range_of_array(a);
  for (std::size_t i = from; i < to; ++i) set_element(a[0], i, a.last(), a.store());
}

Value padded_copy(Args a, std::size_t from, std::int64_t length) {
  const std::string_view type = element_type_of(a[0], a.store());
  Items copy(checked_length(length), default_element(type));
  const auto rest = std::span(given_array(a)).subspan(from);
  std::ranges::copy(rest.first(std::min(rest.size(), copy.size())), copy.begin());
  return make_array(a.store(), std::move(copy), type);
}

Value copy_of_range(Args a) {
  return padded_copy(a, a.gap(1, given_array(a).size(), "an array"), std::int64_t{a.int32(2)} - a.int32(1));
}

bool equal_arrays(Args a) {
  return std::ranges::equal(given_array(a), given_array(a, 1),
                            [&](const Value& x, const Value& y) { return java_equals(x, y, a.store()); });
}

int search_array(Args a) {
  const Items& items = given_array(a);
  return binary_search(items.size(), [&](std::size_t i) { return items[i]; }, a[1], optional_order(a, 2));
}

// Collections

/// Rearranges a copy of the items of the first argument, and writes it back.
template <void (*Rearrange)(Items&, Args)>
void rearrange_list(Args a) {
  Items items = items_in(a[0], a.store());
  Rearrange(items, a);
  replace_items(a[0], items, a.store());
}

void sorted(Items& items, Args a) {
  sort_items(items, optional_order(a, 1));
}
void reversed(Items& items, Args /*a*/) {
  std::ranges::reverse(items);
}
void filled(Items& items, Args a) {
  std::ranges::fill(items, a[1]);
}
void rotated(Items& items, Args a) {
  const auto size = std::ssize(items);
  if (size > 0) std::rotate(items.begin(), items.end() - (a.int32(1) % size + size) % size, items.end());
}
void shuffled(Items& items, Args a) {
  shuffle_items(items, a.count() > 1 ? a[1] : Value::null(), a.call().draw, a.store());
}

std::uint64_t shuffle_draws(const Value& /*self*/, std::span<const Value> arguments, const Store& store) {
  const auto& list = store.read<JavaList>(arguments[0]);
  if (list.is_stale(store)) return 1;
  return shuffle_range(list.size(store), arguments.size() > 1 ? arguments[1] : Value::null(), store);
}

void swap_in_list(Args a) {
  Store& store = a.store();
  auto& list = store.modify<JavaList>(a[0]);
  const std::size_t i = a.index(1, list.size(store), "a list");
  const std::size_t j = a.index(2, list.size(store), "a list");
  const Value first = list.at(i, store);
  list.set(i, list.at(j, store), store);
  list.set(j, first, store);
}

void copy_into_list(Args a) {
  const Items items = items_in(a[1], a.store());
  if (items.size() > a.store().read<JavaList>(a[0]).size(a.store()))
    throw SiteError("the source does not fit the list into which it is copied");
  replace_items(a[0], items, a.store());
}

bool replace_in_list(Args a) {
  Items items = items_in(a[0], a.store());
  const auto is_old = [&](const Value& item) { return java_equals(a[1], item, a.store()); };
  if (std::ranges::none_of(items, is_old)) return false;
  std::ranges::replace_if(items, is_old, a[2]);
  replace_items(a[0], items, a.store());
  return true;
}

template <bool Greatest>
Value extreme_item(Args a) {
  const Items items = items_in(a[0], a.store());
  if (items.empty()) throw BadArgument(0, "a collection that is not empty");
  return *std::ranges::min_element(items, ItemOrder{optional_order(a, 1).descending != Greatest});
}

std::int64_t frequency(Args a) {
  return std::ranges::count_if(items_in(a[0], a.store()),
                               [&](const Value& item) { return java_equals(a[1], item, a.store()); });
}

bool disjoint(Args a) {
  return std::ranges::none_of(items_in(a[1], a.store()), [&](const Value& item) {
    return a.store().read<Collection>(a[0]).contains(item, a.store());
  });
}

int search_list(Args a) {
  const auto& list = a.store().read<JavaList>(a[0]);
  const auto item_at = [&](std::size_t i) { return list.at(i, a.store()); };
  return binary_search(list.size(a.store()), item_at, a[1], optional_order(a, 2));
}

Value unchangeable_list(std::span<const Value> items, Store& store) {
  return make_java_list(java_list_class(), items, ListRules::Unchangeable, store);
}

Members collections_members() {
  return Members().stateful({
      {"sort[T](JavaList[T]) :: Signal; sort[T](JavaList[T], Comparator) :: Signal", rearrange_list<sorted>},
      {"reverse[T](JavaList[T]) :: Signal", rearrange_list<reversed>},
      {"fill[T](JavaList[T], T) :: Signal", rearrange_list<filled>},
      {"rotate[T](JavaList[T], Integer) :: Signal", rearrange_list<rotated>},
      {"swap[T](JavaList[T], Integer, Integer) :: Signal", swap_in_list},
      {"copy[T](JavaList[T], JavaList[T]) :: Signal", copy_into_list},
      {"replaceAll[T](JavaList[T], T, T) :: Boolean", replace_in_list},
      {"min[T](Collection[T]) :: T; min[T](Collection[T], Comparator) :: T", extreme_item<false>},
      {"max[T](Collection[T]) :: T; max[T](Collection[T], Comparator) :: T", extreme_item<true>},
      {"frequency[T](Collection[T], Top) :: Integer", frequency},
      {"disjoint[S, T](Collection[S], Collection[T]) :: Boolean", disjoint},
      {"binarySearch[T](JavaList[T], T) :: Integer; binarySearch[T](JavaList[T], T, Comparator) :: Integer",
       search_list},
      {"addAll[T](Collection[T], Array[T]) :: Boolean",
       [](Args a) { return add_items(a[0], Items(given_array(a, 1)), a.store()); }},
  });
}

}  // namespace

const Class& arrays_proxy() {
  static const Class type =
      Members()
          .allocating({{"asList[T](Array[T]) :: JavaList[T]",
                        [](Args a) { return make_list_of_array(a[0], a.store()); }}})
          .stateful({
              {"sort[T](Array[T]) :: Signal; sort[T](Array[T], Comparator) :: Signal;"
               "sort[T](Array[T], Integer, Integer) :: Signal;"
               "sort[T](Array[T], Integer, Integer, Comparator) :: Signal",
               sort_array},
              {"fill[T](Array[T], T) :: Signal; fill[T](Array[T], Integer, Integer, T) :: Signal",
               fill_array},
              {"copyOf[T](Array[T], Integer) :: Array[T]",
               [](Args a) { return padded_copy(a, 0, a.int32(1)); }},
              {"copyOfRange[T](Array[T], Integer, Integer) :: Array[T]", copy_of_range},
              {"binarySearch[T](Array[T], T) :: Integer; binarySearch[T](Array[T], T, Comparator) :: Integer",
               search_array},
              {"equals[T](Array[T], Array[T]) :: Boolean", equal_arrays},
              {"hashCode[T](Array[T]) :: Integer",
               [](Args a) { return java_hash_of_items(given_array(a), a.store()); }},
              {"toString[T](Array[T]) :: String",
               [](Args a) { return java_text_of_items(given_array(a), a.store()); }},
          })
          .proxy("Arrays");
  return type;
}

const Class& collections_proxy() {
  static const Class type =
      collections_members()
          .with(Effect::Random,
                {{"shuffle[T](JavaList[T]) :: Signal; shuffle[T](JavaList[T], Random) :: Signal",
                  rearrange_list<shuffled>, shuffle_draws}})
          .allocating({
              {"emptyList[T]() :: JavaList[T]; singletonList[T](T) :: JavaList[T]",
               [](Args a) { return unchangeable_list(a.call().arguments, a.store()); }},
              {"nCopies[T](Integer, T) :: JavaList[T]",
               [](Args a) { return unchangeable_list(Items(checked_length(a.int32(0)), a[1]), a.store()); }},
          })
          .pure({{"reverseOrder() :: Comparator; reverseOrder[T]() :: Comparator;"
                  "reverseOrder(Comparator) :: Comparator",
                  [](Args a) { return make_comparator({!optional_order(a, 0).descending}); }}})
          .proxy("Collections");
  return type;
}

}  // namespace orc::library
