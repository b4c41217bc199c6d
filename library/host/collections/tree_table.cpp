// Tables in the order of their keys, and the views of their ranges.

#include <iterator>
#include <map>
#include <utility>

#include "library/data.hpp"
#include "library/error.hpp"
#include "library/host/collections/containers.hpp"
#include "library/host/registry.hpp"

namespace orc::library {
namespace {

class TreeTable final : public CopyableAs<TreeTable, SortedTable> {
 public:
  explicit TreeTable(ItemOrder order) : tree_(order) {}

  void describe(Describer& describer) const override {
    describe_stamp(describer);
    describer.number(is_descending() ? 1 : 0);
    describe_size(tree_.size(), describer);
    for (const auto& [key, value] : tree_) {
      describer.value(key);
      describer.value(value);
    }
  }

  [[nodiscard]] bool is_descending() const override { return tree_.key_comp().descending; }
  [[nodiscard]] std::size_t size(const Store& /*store*/) const override { return tree_.size(); }

  [[nodiscard]] std::vector<Binding> bindings(const Store& /*store*/) const override {
    std::vector<Binding> all;
    all.reserve(tree_.size());
    for (const auto& [key, value] : tree_) all.push_back({key, value});
    return all;
  }

  [[nodiscard]] const Value* find(const Value& key, const Store& /*store*/) const override {
    const auto found = tree_.find(key);
    return found == tree_.end() ? nullptr : &found->second;
  }

  [[nodiscard]] std::optional<Binding> nearest(const Limit& start, bool forward,
                                               const Store& /*store*/) const override {
    auto place = forward ? tree_.begin() : tree_.end();
    if (start.key)
      place = forward == start.inclusive ? tree_.lower_bound(*start.key) : tree_.upper_bound(*start.key);
    if (place == (forward ? tree_.end() : tree_.begin())) return std::nullopt;
    if (!forward) --place;
    return Binding{place->first, place->second};
  }

  void put(const Value& key, const Value& value, Store& /*store*/) override {
    // Even the first key must be of a kind that has an order.
    if (tree_.empty()) tree_.key_comp()(key, key);
    if (tree_.insert_or_assign(key, value).second) restructured();
  }

  void erase(const Value& key, Store& /*store*/) override {
    if (tree_.erase(key) > 0) restructured();
  }

  void clear(Store& /*store*/) override {
    tree_.clear();
    restructured();
  }

 private:
  std::map<Value, Value, ItemOrder> tree_;
};

class TableRange final : public CopyableAs<TableRange, SortedTable> {
 public:
  TableRange(Value table, ItemOrder order, Limit low, Limit high, bool reversed)
      : table_(std::move(table)),
        before_(order),
        low_(std::move(low)),
        high_(std::move(high)),
        reversed_(reversed) {}

  void describe(Describer& describer) const override {
    describer.bytes(reversed_ ? "reversed range" : "range");
    describer.value(table_);
    for (const Limit* limit : {&low_, &high_}) {
      describer.value(limit->key.value_or(Value::null()));
      describer.number(limit->inclusive ? 1 : 0);
    }
  }

  [[nodiscard]] const Value* viewed() const override { return &table_; }
  [[nodiscard]] bool is_descending() const override { return before_.descending != reversed_; }
  [[nodiscard]] std::size_t size(const Store& store) const override { return bindings(store).size(); }

  [[nodiscard]] bool admits(const Value& key, bool closed) const override {
    return !is_below(key, closed) && !is_above(key, closed);
  }

  /// A range of a range is a range of the whole table, so that views never pile up.
  [[nodiscard]] TableRange narrowed(Limit low, Limit high, bool reversed) const {
    if (reversed_) std::swap(low, high);
    return {table_, before_, low.key ? low : low_, high.key ? high : high_, reversed != reversed_};
  }

  [[nodiscard]] std::vector<Binding> bindings(const Store& store) const override {
    std::vector<Binding> all;
    for (auto next = nearest({}, true, store); next; next = nearest({next->key, false}, true, store))
      all.push_back(*next);
    return all;
  }

  [[nodiscard]] const Value* find(const Value& key, const Store& store) const override {
    return admits(key, false) ? whole(store).find(key, store) : nullptr;
  }

  [[nodiscard]] std::optional<Binding> nearest(const Limit& start, bool forward,
                                               const Store& store) const override {
    const bool upward = forward != reversed_;
    const bool starts_outside = !start.key || (upward ? is_below(*start.key) : is_above(*start.key));
    const Limit& edge = upward ? low_ : high_;
    auto found = whole(store).nearest(starts_outside ? edge : start, upward, store);
    return found && admits(found->key, false) ? found : std::nullopt;
  }

  void put(const Value& key, const Value& value, Store& store) override {
    if (!admits(key, false))
      throw SiteError(describe_value(key, store) + " is outside the range of this view");
    store.modify<Table>(table_).put(key, value, store);
  }

  void erase(const Value& key, Store& store) override {
    if (admits(key, false)) store.modify<Table>(table_).erase(key, store);
  }

  void clear(Store& store) override {
    for (const Binding& binding : bindings(store)) erase(binding.key, store);
  }

 private:
  [[nodiscard]] const SortedTable& whole(const Store& store) const { return store.read<SortedTable>(table_); }

  [[nodiscard]] bool is_below(const Value& key, bool closed = false) const {
    return low_.key && (low_.inclusive || closed ? before_(key, *low_.key) : !before_(*low_.key, key));
  }
  [[nodiscard]] bool is_above(const Value& key, bool closed = false) const {
    return high_.key && (high_.inclusive || closed ? before_(*high_.key, key) : !before_(key, *high_.key));
  }

  Value table_;
  ItemOrder before_;  ///< Of the whole table.
  Limit low_;
  Limit high_;
  bool reversed_;
};

}  // namespace

Value make_tree_table(const Class& type, ItemOrder order, Store& store) {
  return store.add(type, std::make_shared<TreeTable>(order));
}

Value make_table_range(const Value& table, const Limit& low, const Limit& high, bool reversed, Store& store) {
  const auto& whole = store.read<SortedTable>(table);
  const ItemOrder before{whole.is_descending()};
  for (const Limit* limit : {&low, &high}) {
    if (!limit->key) continue;
    before(*limit->key, *limit->key);
    if (!whole.admits(*limit->key, !limit->inclusive))
      throw SiteError(describe_value(*limit->key, store) + " is outside the range of this view");
  }
  if (low.key && high.key && before(*high.key, *low.key)) throw SiteError("the range ends before it starts");
  const auto* outer = as_a<TableRange>(table, store);
  return store.add(
      sorted_map_class(),
      std::make_shared<TableRange>(outer != nullptr ? outer->narrowed(low, high, reversed)
                                                    : TableRange(table, before, low, high, reversed)));
}

}  // namespace orc::library
