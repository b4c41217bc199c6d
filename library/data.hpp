#pragma once

// Building, taking apart, comparing and printing values. Nothing here recurses on the depth of a value.

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "grammar/literal.hpp"
#include "library/value.hpp"

namespace orc::library {

class Store;

/// Nothing if a numeral's exponent is out of range.
std::optional<Value> literal_value(const grammar::Literal& literal);

Value make_string(std::u16string characters);
Value make_string(std::string_view utf8);
/// The reference lasts until the next `concatenate`.
const std::u16string& characters_of(const Value& string);
std::size_t length_of(const Value& string);
/// Of two strings. Adding to one end of a string again and again costs only what is added.
Value concatenate(const Value& front, const Value& back);

/// The parts of a Cons are its head and its tail; those of a Tuple are its items.
Value make_cons(Value head, Value tail);
Value make_list(std::span<const Value> items);
Value make_tuple(std::span<const Value> items);
std::vector<Value> items_of(const Value& list);

/// The last of equal keys wins. The parts of a Record are its values, in the order of its sorted keys.
Value make_record(std::vector<std::pair<std::string, Value>> fields);
std::span<const std::string> keys_of(const Value& record);
const Value* find_field(const Value& record, std::string_view key);
/// The fields of both records; those of `right` win.
Value extend_record(const Value& left, const Value& right);

/// Sorted and distinct. Records share them.
using RecordKeys = std::shared_ptr<const std::vector<std::string>>;

/// The keys of a record expression, sorted once for all the records that it makes.
class RecordShape {
 public:
  /// In source order. The last of equal keys wins.
  explicit RecordShape(std::span<const std::string> keys);
  /// From one value for each key, in source order.
  [[nodiscard]] Value make(std::span<const Value> values) const;

 private:
  RecordKeys keys_;
  std::vector<std::size_t> sources_;  ///< For each sorted key, its place in the source.
};

/// A constructor as its declaration gives it. It must outlive the values made with it.
struct ConstructorShape {
  std::string name;
  std::size_t arity = 0;
};

/// The record of `apply` and `unapply` for a fresh tag.
Value make_constructor(const ConstructorShape& shape);

/// Whether a value is the record of a constructor: one from `make_constructor`, or `Some` or `None`.
bool is_constructor(const Value& value);

/// The slots of `value`, if that constructor made it.
std::optional<std::span<const Value>> slots_of(const Value& value, const Value& constructor);

/// The function that a class, a method or another result of `MakeSite` runs. Null for any other value.
const Value* function_behind(const Value& value);

/// Orc's `=`.
bool equal(const Value& a, const Value& b);

/// In Orc's literal syntax, as a publication prints. The text never depends on a handle or an address.
std::string write(const Value& value, const Store& store);

/// As `write`, but cut off with `…` beyond about `limit` bytes, at a cost that the limit bounds.
std::string write_briefly(const Value& value, const Store& store, std::size_t limit = 60);

/// For messages: `an integer`, `a list`, `a Channel`.
std::string describe_kind(const Value& value);

/// For messages: `an integer (1)`, `a string ("a")`, `null`, `a Channel`.
std::string describe_value(const Value& value, const Store& store);

/// For the labels of a trace: `Rwait`, `+`, `get`, `Node`.
std::string callee_name(const Value& callee, const Store& store);

}  // namespace orc::library
