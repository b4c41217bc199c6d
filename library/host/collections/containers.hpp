#pragma once

// The states of Java's collections and maps, as the tables of members see them.

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "library/class.hpp"
#include "library/store.hpp"

namespace orc::library {

/// What `equals` compares.
enum class Equality : std::uint8_t { Identity, AsList, AsSet, AsMap };

class Container : public Object {
 public:
  [[nodiscard]] virtual std::size_t size(const Store& store) const = 0;
  [[nodiscard]] virtual Equality equality() const = 0;
  /// The container that holds the items, if this one is a view.
  [[nodiscard]] virtual const Value* viewed() const { return nullptr; }
  virtual void clear(Store& store) = 0;

  /// A mark of the present structure, by which iterators fail fast. A count of changes, as in Java, would
  /// tell apart states that behave alike.
  static Value stamp(const Value& container, Store& store);
  static bool has_stamp(const Value& container, const Value& stamp, const Store& store);

 protected:
  /// An item has come or gone.
  void restructured() { stamp_ = Value::null(); }
  void describe_stamp(Describer& describer) const { describer.value(stamp_); }

 private:
  Value stamp_ = Value::null();
};

template <class State, class Base>
class CopyableAs : public Base {
 public:
  [[nodiscard]] std::shared_ptr<Object> clone() const override {
    return std::make_shared<State>(static_cast<const State&>(*this));
  }

 private:
  CopyableAs() = default;
  friend State;
};

class Collection : public Container {
 public:
  /// In the order of iteration.
  [[nodiscard]] virtual std::vector<Value> items(const Store& store) const = 0;
  [[nodiscard]] virtual bool contains(const Value& item, const Store& store) const;
  /// These say whether anything changed.
  virtual bool add(const Value& item, Store& store) = 0;
  virtual bool remove(const Value& item, Store& store) = 0;

  /// A place tells an item from those that equal it, so that an iterator can remove the right one.
  [[nodiscard]] virtual std::vector<Value> places(const Store& store) const { return items(store); }
  [[nodiscard]] virtual Value item_in(const Value& place, const Store& /*store*/) const { return place; }
  virtual void remove_place(const Value& place, Store& store) { remove(place, store); }
};

/// A collection with positions: a list or a deque. The callers check the positions.
class JavaList : public Collection {
 public:
  [[nodiscard]] virtual Value at(std::size_t index, const Store& store) const = 0;
  virtual void set(std::size_t index, const Value& item, Store& store) = 0;
  virtual void insert(std::size_t index, const Value& item, Store& store) = 0;
  virtual void erase(std::size_t index, Store& store) = 0;
  /// Whether it is a part of a list that has been restructured since.
  [[nodiscard]] virtual bool is_stale(const Store& /*store*/) const { return false; }

  /// -1 if it is not there.
  [[nodiscard]] int index_of(const Value& item, const Store& store) const;
  [[nodiscard]] int last_index_of(const Value& item, const Store& store) const;
  /// Erases at an index that a search gave, unless that is -1.
  bool erase_found(int index, Store& store);

  [[nodiscard]] Equality equality() const override { return Equality::AsList; }
  [[nodiscard]] std::vector<Value> items(const Store& store) const override;
  [[nodiscard]] bool contains(const Value& item, const Store& store) const override;
  bool add(const Value& item, Store& store) override;
  bool remove(const Value& item, Store& store) override;
  void clear(Store& store) override;
};

struct Binding {
  Value key;
  Value value;
};

class Table : public Container {
 public:
  [[nodiscard]] Equality equality() const override { return Equality::AsMap; }
  /// In the order of iteration.
  [[nodiscard]] virtual std::vector<Binding> bindings(const Store& store) const = 0;
  [[nodiscard]] virtual const Value* find(const Value& key, const Store& store) const = 0;
  virtual void put(const Value& key, const Value& value, Store& store) = 0;
  virtual void erase(const Value& key, Store& store) = 0;
  /// Makes room as Java does before it puts many keys at once.
  virtual void expect(std::size_t /*count*/) {}
};

/// One end of a range of keys.
struct Limit {
  std::optional<Value> key;  ///< Nothing if the range is open there.
  bool inclusive = true;
};

class SortedTable : public Table {
 public:
  [[nodiscard]] virtual bool is_descending() const = 0;
  /// The first binding that is met on the way from `start` to the last key, or else to the first.
  [[nodiscard]] virtual std::optional<Binding> nearest(const Limit& start, bool forward,
                                                       const Store& store) const = 0;
  /// Whether a key lies in the range of this table, or with `closed` on its edge.
  [[nodiscard]] virtual bool admits(const Value& /*key*/, bool /*closed*/) const { return true; }
};

/// Null unless the value is an object of that kind.
template <class State>
const State* as_a(const Value& value, const Store& store) {
  return value.is(Kind::Object) ? dynamic_cast<const State*>(&store.read<Object>(value)) : nullptr;
}
bool is_container(const Value& value, const Store& store);
Equality equality_of(const Value& value, const Store& store);
std::vector<Value> items_in(const Value& collection, const Store& store);
void describe_size(std::size_t size, Describer& describer);

/// The order of a Comparator is that of `<:`, or its reverse.
struct ItemOrder {
  bool descending = false;
  /// Throws SiteError if the two have no order.
  bool operator()(const Value& a, const Value& b) const;
};
/// Of a Comparator, or of `null`.
ItemOrder order_of(const Value& comparator);
Value make_comparator(ItemOrder order);
void sort_items(std::vector<Value>& items, ItemOrder order);

// sequences.cpp

enum class ListRules : std::uint8_t { Plain, Deque, Unchangeable };
Value make_java_list(const Class& type, std::span<const Value> items, ListRules rules, Store& store);
/// Views, through which the array or the list can be changed.
Value make_list_of_array(const Value& array, Store& store);
Value make_sublist(const Value& list, std::size_t from, std::size_t to, Store& store);
/// Puts as many items in the places of those that the list has.
void replace_items(const Value& list, std::span<const Value> items, Store& store);

// hash_table.cpp and tree_table.cpp

struct HashLayout {
  std::size_t capacity = 16;
  float load_factor = 0.75F;
  bool in_order_of_insertion = false;
};
Value make_hash_table(const Class& type, const HashLayout& layout, Store& store);
Value make_tree_table(const Class& type, ItemOrder order, Store& store);
/// A view of the keys between two limits, which are in the order of `table`.
Value make_table_range(const Value& table, const Limit& low, const Limit& high, bool reversed, Store& store);

// table_views.cpp

enum class TablePart : std::uint8_t {
  Members,  ///< The keys of a table that exists only to hold a set. Only this view can be added to.
  Keys,
  Values,
  Entries,
};
Value make_table_view(const Class& type, const Value& table, TablePart part, Store& store);
/// The same part of another table.
Value make_view_like(const Value& view, const Value& table, Store& store);

/// A `Map.Entry`. It follows its table as long as the key is there; `table` is `null` for a snapshot.
Value make_entry(const Value& table, const Binding& binding);
bool is_entry(const Value& value);
Binding binding_of(const Value& entry, const Store& store);

// iterators.cpp

/// Of any Iterable.
Value make_iterator(const Value& iterable, Store& store);
Value make_list_iterator(const Value& list, std::size_t start, Store& store);
Value make_descending_iterator(const Value& list, Store& store);

}  // namespace orc::library
