// A binary heap that sifts as Java's does, since printing and iteration show its layout.

#include <algorithm>
#include <utility>

#include "library/host/collections/collection.hpp"
#include "library/host/objects.hpp"
#include "library/host/registry.hpp"

namespace orc::library {
namespace {

class Heap final : public CopyableAs<Heap, Collection> {
 public:
  Heap(std::vector<Value> items, ItemOrder order) : items_(std::move(items)), before_(order) {
    for (const Value& item : items_) check_item(item);
    for (std::size_t i = items_.size() / 2; i > 0; --i) sift_down(i - 1);
  }

  void describe(Describer& describer) const override {
    describe_stamp(describer);
    describer.number(before_.descending ? 1 : 0);
    describe_size(items_.size(), describer);
    for (const Value& item : items_) describer.value(item);
  }

  [[nodiscard]] ItemOrder order() const { return before_; }
  [[nodiscard]] Equality equality() const override { return Equality::Identity; }
  [[nodiscard]] std::size_t size(const Store& /*store*/) const override { return items_.size(); }
  [[nodiscard]] std::vector<Value> items(const Store& /*store*/) const override { return items_; }
  /// `null` if there is none.
  [[nodiscard]] Value least() const { return items_.empty() ? Value::null() : items_.front(); }

  bool add(const Value& item, Store& /*store*/) override {
    check_item(item);
    items_.push_back(item);
    sift_up(items_.size() - 1);
    restructured();
    return true;
  }

  bool remove(const Value& item, Store& /*store*/) override {
    const auto found = std::ranges::find_if(items_, [&](const Value& held) { return equal(item, held); });
    if (found == items_.end()) return false;
    const auto index = static_cast<std::size_t>(found - items_.begin());
    *found = items_.back();
    items_.pop_back();
    if (index < items_.size() && sift_down(index) == index) sift_up(index);
    restructured();
    return true;
  }

  void clear(Store& /*store*/) override {
    items_.clear();
    restructured();
  }

 private:
  /// Throws before anything changes, unless the item has an order with the others.
  void check_item(const Value& item) const { before_(item, items_.empty() ? item : items_.front()); }

  void sift_up(std::size_t index) {
    for (; index > 0 && before_(items_[index], items_[(index - 1) / 2]); index = (index - 1) / 2)
      std::swap(items_[index], items_[(index - 1) / 2]);
  }

  std::size_t sift_down(std::size_t index) {
    for (std::size_t child = 2 * index + 1; child < items_.size(); child = 2 * index + 1) {
      if (child + 1 < items_.size() && before_(items_[child + 1], items_[child])) ++child;
      if (!before_(items_[child], items_[index])) break;
      std::swap(items_[index], items_[child]);
      index = child;
    }
    return index;
  }

  std::vector<Value> items_;
  ItemOrder before_;
};

Value least_in_heap(Args a) {
  Value least = a.state<Heap>().least();
  if (least.is(Kind::Null)) throw SiteError("the PriorityQueue is empty");
  return least;
}

Value taken_from_heap(Args a, Value item) {
  if (!item.is(Kind::Null)) a.change<Heap>().remove(item, a.store());
  return item;
}

Value empty_heap(Args a) {
  const bool has_capacity = a.count() > 0 && !a[0].is(Kind::Null) && !a[0].is(Kind::Instance);
  if (has_capacity && a.int32(0) < 1) throw BadArgument(0, "a positive integer");
  const ItemOrder order = a.count() > (has_capacity ? 1U : 0U) ? order_of(a.last()) : ItemOrder{};
  return a.store().add(priority_queue_class(), std::make_shared<Heap>(std::vector<Value>{}, order));
}

/// A queue or a sorted set passes on its order.
Value copied_heap(Args a) {
  Store& store = a.store();
  ItemOrder order;
  if (const auto* heap = as_a<Heap>(a[0], store)) order = heap->order();
  if (is_a(a[0], "SortedSet"))
    order.descending = store.read<SortedTable>(*store.read<Collection>(a[0]).viewed()).is_descending();
  return store.add(priority_queue_class(), std::make_shared<Heap>(items_in(a[0], store), order));
}

}  // namespace

const Class& priority_queue_class() {
  static const Class type =
      collection_members()
          .stateful({
              {"offer(E) :: Boolean", [](Args a) { return a.change<Heap>().add(a[0], a.store()); }},
              {"peek() :: E", [](Args a) { return a.state<Heap>().least(); }},
              {"element() :: E", least_in_heap},
              {"poll() :: E", [](Args a) { return taken_from_heap(a, a.state<Heap>().least()); }},
              {"remove() :: E", [](Args a) { return taken_from_heap(a, least_in_heap(a)); }},
              {"remove(Top) :: Boolean", remove_item},
              {"comparator() :: Comparator", [](Args a) { return comparator_of(a.state<Heap>().order()); }},
          })
          .instances("PriorityQueue[E] <: Queue[E]", java_text);
  return type;
}

const Class& priority_queue_proxy() {
  static const Class type =
      Members()
          .allocating({{"[E]() :: PriorityQueue[E]; [E](Integer) :: PriorityQueue[E];"
                        "[E](Comparator) :: PriorityQueue[E]; [E](Integer, Comparator) :: PriorityQueue[E]",
                        empty_heap}})
          .stateful({{"[E](Collection[E]) :: PriorityQueue[E]", copied_heap}})
          .proxy("PriorityQueue");
  return type;
}

}  // namespace orc::library
