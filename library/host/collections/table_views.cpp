// The keys, values and entries of a table as collections. As in Java, a set is the keys of a hidden table.

#include <utility>

#include "library/host/collections/containers.hpp"
#include "library/host/objects.hpp"
#include "library/host/registry.hpp"
#include "library/values/boxes.hpp"

namespace orc::library {
namespace {

/// The parts of an entry are its table, its key, and the value that it had when it was made.
Value key_of_entry(const Value& entry) {
  return entry.parts()[1];
}

/// Its places are entries.
class TableView final : public CopyableAs<TableView, Collection> {
 public:
  TableView(Value table, TablePart part) : table_(std::move(table)), part_(part) {}

  void describe(Describer& describer) const override {
    describer.number(static_cast<int>(part_));
    describer.value(table_);
  }

  [[nodiscard]] TablePart part() const { return part_; }
  [[nodiscard]] const Value* viewed() const override { return &table_; }
  [[nodiscard]] std::size_t size(const Store& store) const override { return table(store).size(store); }
  [[nodiscard]] Equality equality() const override {
    return part_ == TablePart::Values ? Equality::Identity : Equality::AsSet;
  }

  [[nodiscard]] std::vector<Value> items(const Store& store) const override {
    std::vector<Value> all;
    for (const Binding& binding : table(store).bindings(store)) {
      all.push_back(part_ == TablePart::Entries  ? make_entry(table_, binding)
                    : part_ == TablePart::Values ? binding.value
                                                 : binding.key);
    }
    return all;
  }

  [[nodiscard]] std::vector<Value> places(const Store& store) const override {
    return TableView(table_, TablePart::Entries).items(store);
  }

  [[nodiscard]] Value item_in(const Value& place, const Store& store) const override {
    if (part_ == TablePart::Entries) return place;
    return part_ == TablePart::Values ? binding_of(place, store).value : key_of_entry(place);
  }

  [[nodiscard]] bool contains(const Value& item, const Store& store) const override {
    return key_of(item, store).has_value();
  }

  bool add(const Value& item, Store& store) override {
    if (part_ != TablePart::Members) throw SiteError("nothing can be added to a view of a map");
    if (contains(item, store)) return false;
    store.modify<Table>(table_).put(item, Value::signal(), store);
    return true;
  }

  bool remove(const Value& item, Store& store) override {
    const std::optional<Value> key = key_of(item, store);
    if (key) store.modify<Table>(table_).erase(*key, store);
    return key.has_value();
  }

  void remove_place(const Value& place, Store& store) override {
    store.modify<Table>(table_).erase(key_of_entry(place), store);
  }

  void clear(Store& store) override { store.modify<Table>(table_).clear(store); }

 private:
  [[nodiscard]] const Table& table(const Store& store) const { return store.read<Table>(table_); }

  /// The key of the first binding that this view shows as `item`.
  [[nodiscard]] std::optional<Value> key_of(const Value& item, const Store& store) const {
    if (part_ == TablePart::Values) {
      for (const Binding& binding : table(store).bindings(store))
        if (java_equals(item, binding.value, store)) return binding.key;
    } else if (part_ != TablePart::Entries) {
      if (table(store).find(item, store) != nullptr) return item;
    } else if (is_entry(item)) {
      const Binding sought = binding_of(item, store);
      const Value* held = table(store).find(sought.key, store);
      if (held != nullptr && java_equals(sought.value, *held, store)) return sought.key;
    }
    return std::nullopt;
  }

  Value table_;
  TablePart part_;
};

Value set_entry_value(Args a) {
  const Value& table = a.self().parts()[0];
  if (table.is(Kind::Null)) throw SiteError("this entry is a snapshot, and cannot be changed");
  const Binding old = binding_of(a.self(), a.store());
  if (a.store().read<Table>(table).find(old.key, a.store()) == nullptr)
    throw SiteError("this entry is no longer in its map");
  a.store().modify<Table>(table).put(old.key, a[0], a.store());
  return old.value;
}

}  // namespace

Value make_table_view(const Class& type, const Value& table, TablePart part, Store& store) {
  return store.add(type, std::make_shared<TableView>(table, part));
}

Value make_view_like(const Value& view, const Value& table, Store& store) {
  return make_table_view(sorted_set_class(), table, store.read<TableView>(view).part(), store);
}

Value make_entry(const Value& table, const Binding& binding) {
  return make_instance(map_entry_class(), table, binding.key, binding.value);
}

bool is_entry(const Value& value) {
  return value.is(Kind::Instance) && is_instance(value, map_entry_class());
}

Binding binding_of(const Value& entry, const Store& store) {
  const std::span<const Value> parts = entry.parts();
  Binding original{parts[1], parts[2]};
  if (parts[0].is(Kind::Null)) return original;
  const auto& table = store.read<Table>(parts[0]);
  if (!shows_state(original.key)) {
    const Value* present = table.find(original.key, store);
    return present != nullptr ? Binding{original.key, *present} : original;
  }
  // The hash of a mutable key may have changed, or may even rest on this entry.
  for (const Binding& binding : table.bindings(store))
    if (binding.key.identical(original.key)) return binding;
  return original;
}

const Class& map_entry_class() {
  static const Class type =
      object_members(Effect::Stateful)
          .pure({{"getKey() :: K", [](Args a) { return key_of_entry(a.self()); }}})
          .stateful({
              {"getValue() :: V", [](Args a) { return binding_of(a.self(), a.store()).value; }},
              {"setValue(V) :: V", set_entry_value},
          })
          .values("MapEntry[K, V] <: Object", java_text);
  return type;
}

}  // namespace orc::library
