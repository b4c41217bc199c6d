#pragma once

// How the boxed values other than numbers and strings lie in memory.

#include <array>
#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "library/class.hpp"
#include "library/data.hpp"
#include "library/value.hpp"

namespace orc::library {

/// A cons, or a short tuple or tagged value, in one allocation.
template <std::size_t Size>
struct FixedBox final : Box {
  template <class... Values>
  explicit FixedBox(Values&&... items) : values{std::forward<Values>(items)...} {}
  std::span<Value> parts() override { return values; }
  std::array<Value, Size> values;
};

struct VectorBox final : Box {
  explicit VectorBox(std::vector<Value> items) : values(std::move(items)) {}
  std::span<Value> parts() override { return values; }
  std::vector<Value> values;
};

struct RecordBox : Box {
  explicit RecordBox(RecordKeys its_keys) : keys(std::move(its_keys)) {}
  std::span<Value> parts() final { return values; }
  RecordKeys keys;
  std::span<Value> values;  ///< They lie in the derived box.
};

struct MethodBox final : Box {
  MethodBox(const Site& method, Value self) : site(&method), receiver(std::move(self)) {}
  std::span<Value> parts() override { return {&receiver, 1}; }
  const Site* site;
  Value receiver;
};

struct InstanceBox : Box {
  explicit InstanceBox(const Class& its_class) : type(&its_class) {}
  /// With the parts, this says all there is to say about the instance.
  [[nodiscard]] virtual const void* symbol() const { return type; }
  const Class* type;
};

template <std::size_t Size>
struct FieldsBox final : InstanceBox {
  template <class... Values>
  explicit FieldsBox(const Class& its_class, Values&&... values)
      : InstanceBox(its_class), fields{std::forward<Values>(values)...} {}
  std::span<Value> parts() override { return fields; }
  std::array<Value, Size> fields;
};

inline Value make_method(const Site& site, const Value& receiver) {
  return Value::boxed<MethodBox>(Kind::Method, site, receiver);
}

/// The fields are the parts of the instance.
template <class... Values>
Value make_instance(const Class& type, Values&&... fields) {
  return Value::boxed<FieldsBox<sizeof...(Values)>>(Kind::Instance, type, std::forward<Values>(fields)...);
}

inline bool is_instance(const Value& value, const Class& type) {
  return value.is(Kind::Instance) && value.as<InstanceBox>().type == &type;
}

/// A Cons, Tuple or Tagged whose parts are `first` and then `rest`.
Value make_compound(Kind kind, const Value& first, std::span<const Value> rest);

/// What `Let` gives: `signal`, the one value, or a tuple.
Value condense(std::span<const Value> values);

inline bool is_list(const Value& value) {
  return value.is(Kind::Nil) || value.is(Kind::Cons);
}

}  // namespace orc::library
