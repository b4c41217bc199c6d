// The states of lists and deques.

#include <deque>
#include <utility>

#include "library/error.hpp"
#include "library/host/collections/containers.hpp"
#include "library/host/registry.hpp"
#include "library/sites/arrays.hpp"

namespace orc::library {
namespace {

class Sequence final : public CopyableAs<Sequence, JavaList> {
 public:
  Sequence(std::span<const Value> items, ListRules rules)
      : items_(items.begin(), items.end()), rules_(rules) {
    for (const Value& item : items) check_item(item);
  }

  void describe(Describer& describer) const override {
    describe_stamp(describer);
    describer.number(static_cast<int>(rules_));
    describe_size(items_.size(), describer);
    for (const Value& item : items_) describer.value(item);
  }

  [[nodiscard]] Equality equality() const override {
    return rules_ == ListRules::Deque ? Equality::Identity : Equality::AsList;
  }
  [[nodiscard]] std::size_t size(const Store& /*store*/) const override { return items_.size(); }
  [[nodiscard]] Value at(std::size_t index, const Store& /*store*/) const override { return items_[index]; }

  void set(std::size_t index, const Value& item, Store& /*store*/) override {
    check_changeable();
    items_[index] = item;
  }
  void insert(std::size_t index, const Value& item, Store& /*store*/) override {
    check_changeable();
    check_item(item);
    items_.insert(items_.begin() + static_cast<std::ptrdiff_t>(index), item);
    restructured();
  }
  void erase(std::size_t index, Store& /*store*/) override {
    check_changeable();
    items_.erase(items_.begin() + static_cast<std::ptrdiff_t>(index));
    restructured();
  }

 private:
  void check_changeable() const {
    if (rules_ == ListRules::Unchangeable) throw SiteError("this list cannot be changed");
  }
  void check_item(const Value& item) const {
    if (rules_ == ListRules::Deque && item.is(Kind::Null)) throw SiteError("an ArrayDeque cannot hold null");
  }

  std::deque<Value> items_;
  ListRules rules_;
};

class ListOfArray final : public CopyableAs<ListOfArray, JavaList> {
 public:
  explicit ListOfArray(Value array) : array_(std::move(array)) {}

  void describe(Describer& describer) const override {
    describer.bytes("array");
    describe_stamp(describer);
    describer.value(array_);
  }

  [[nodiscard]] std::size_t size(const Store& store) const override {
    return elements_of(array_, store).size();
  }
  [[nodiscard]] Value at(std::size_t index, const Store& store) const override {
    return elements_of(array_, store)[index];
  }
  void set(std::size_t index, const Value& item, Store& store) override {
    set_element(array_, index, item, store);
  }
  void insert(std::size_t /*index*/, const Value& /*item*/, Store& /*store*/) override { refuse(); }
  void erase(std::size_t /*index*/, Store& /*store*/) override { refuse(); }

 private:
  static void refuse() { throw SiteError("a list that Arrays.asList made cannot change its size"); }

  Value array_;
};

class Sublist final : public CopyableAs<Sublist, JavaList> {
 public:
  Sublist(Value list, std::size_t from, std::size_t to, Value stamp)
      : list_(std::move(list)), seen_(std::move(stamp)), offset_(from), length_(to - from) {}

  void describe(Describer& describer) const override {
    describer.bytes("part");
    describer.value(list_);
    describer.value(seen_);
    describe_size(offset_, describer);
    describe_size(length_, describer);
  }

  [[nodiscard]] const Value* viewed() const override { return &list_; }
  [[nodiscard]] bool is_stale(const Store& store) const override { return !has_stamp(list_, seen_, store); }

  /// Every access checks its position against the size first.
  [[nodiscard]] std::size_t size(const Store& store) const override {
    if (is_stale(store)) throw SiteError("the list has been changed since this subList of it was made");
    return length_;
  }
  [[nodiscard]] Value at(std::size_t index, const Store& store) const override {
    return store.read<JavaList>(list_).at(offset_ + index, store);
  }
  void set(std::size_t index, const Value& item, Store& store) override {
    store.modify<JavaList>(list_).set(offset_ + index, item, store);
  }
  void insert(std::size_t index, const Value& item, Store& store) override {
    store.modify<JavaList>(list_).insert(offset_ + index, item, store);
    ++length_;
    seen_ = stamp(list_, store);
  }
  void erase(std::size_t index, Store& store) override {
    store.modify<JavaList>(list_).erase(offset_ + index, store);
    --length_;
    seen_ = stamp(list_, store);
  }

 private:
  Value list_;
  Value seen_;
  std::size_t offset_;
  std::size_t length_;
};

}  // namespace

Value make_java_list(const Class& type, std::span<const Value> items, ListRules rules, Store& store) {
  return store.add(type, std::make_shared<Sequence>(items, rules));
}

Value make_list_of_array(const Value& array, Store& store) {
  return store.add(java_list_class(), std::make_shared<ListOfArray>(array));
}

Value make_sublist(const Value& list, std::size_t from, std::size_t to, Store& store) {
  return store.add(java_list_class(),
                   std::make_shared<Sublist>(list, from, to, Container::stamp(list, store)));
}

void replace_items(const Value& list, std::span<const Value> items, Store& store) {
  auto& state = store.modify<JavaList>(list);
  for (std::size_t i = 0; i < items.size(); ++i) state.set(i, items[i], store);
}

}  // namespace orc::library
