#pragma once

// An Orc value as C++ sees it: a plain copy, which any thread may keep.

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

namespace orc::embed {

struct Value;
struct Field;

struct Signal {};
struct Null {};
/// An exact number that is no 64-bit integer, as Orc writes it: `2.50`, `18446744073709551616`.
struct Numeral {
  std::string text;
};
struct List {
  std::vector<Value> items;
};
/// Two items or more.
struct Tuple {
  std::vector<Value> items;
};
struct Record {
  std::vector<Field> fields;  ///< From Orc, they come sorted by key.
};
/// `None()` has no item and `Some(x)` has one.
struct Option {
  std::vector<Value> items;
};
/// What cannot leave Orc, such as a function or a channel, as it prints. It cannot be given back.
struct Opaque {
  std::string text;
};

struct Value {
  /// Strings are UTF-8. A `double` is an inexact number, and must be finite.
  using Form = std::variant<Signal, Null, bool, std::int64_t, double, Numeral, std::string, List, Tuple,
                            Record, Option, Opaque>;
  Form form;

  Value() = default;
  template <class T>
    requires(!std::same_as<std::remove_cvref_t<T>, Value> && std::constructible_from<Form, T>)
  Value(T&& content) : form(std::forward<T>(content)) {}

  template <class T>
  [[nodiscard]] bool is() const {
    return std::holds_alternative<T>(form);
  }
  /// Throws std::bad_variant_access if it is something else.
  template <class T>
  [[nodiscard]] const T& as() const {
    return std::get<T>(form);
  }
};

struct Field {
  std::string key;
  Value value;
};

}  // namespace orc::embed
