#pragma once

// How values pass to and from the C++ functions that stand for Java's methods.

#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "library/data.hpp"
#include "library/error.hpp"
#include "library/host/classes.hpp"
#include "library/numbers/number.hpp"
#include "library/sites/tables.hpp"

namespace orc::library {

/// For a C++ type: its Orc `type`; as a parameter, its `noun`, what it `accepts`, and `from_value`;
/// as a result, `to_value`.
template <class Host>
struct Conversion;

template <>
struct Conversion<bool> {
  static constexpr std::string_view type = "Boolean", noun = "a Boolean";
  static bool accepts(const Value& value) { return value.is(Kind::Boolean); }
  static bool from_value(const Value& value, Store& /*store*/) { return value.as_boolean(); }
  static Value to_value(bool truth, Store& /*store*/) { return Value::boolean(truth); }
};

/// `byte`, `short`, `int` and `long` take the least significant bits of an integer.
template <std::signed_integral Word>
struct Conversion<Word> {
  static constexpr std::string_view type = "Integer", noun = "an integer";
  static bool accepts(const Value& value) { return is_integer(value); }
  static Word from_value(const Value& value, Store& /*store*/) { return static_cast<Word>(low_bits(value)); }
  static Value to_value(Word n, Store& /*store*/) { return Value::integer(n); }
};

template <std::floating_point Real>
struct Conversion<Real> {
  static constexpr std::string_view type = "Number", noun = "a number";
  static bool accepts(const Value& value) { return is_number(value); }
  static Real from_value(const Value& value, Store& /*store*/) {
    return static_cast<Real>(nearest_double(value));
  }
  static Value to_value(Real x, Store& /*store*/) { return decimal_of_double(x); }
};

template <>
struct Conversion<char16_t> {
  static constexpr std::string_view type = "Character", noun = "a character";
  static bool accepts(const Value& value) { return is_character(value); }
  static char16_t from_value(const Value& value, Store& /*store*/) { return code_unit_of(value); }
  static Value to_value(char16_t unit, Store& /*store*/) { return make_character(unit); }
};

/// A string as a parameter, or a result that is a piece of one.
using Text = std::u16string_view;

template <>
struct Conversion<Text> {
  static constexpr std::string_view type = "String", noun = "a string";
  static bool accepts(const Value& value) { return value.is(Kind::String); }
  static Text from_value(const Value& value, Store& /*store*/) { return characters_of(value); }
  static Value to_value(Text text, Store& /*store*/) { return make_string(std::u16string(text)); }
};

template <>
struct Conversion<std::u16string> {
  static constexpr std::string_view type = "String";
  static Value to_value(std::u16string text, Store& /*store*/) { return make_string(std::move(text)); }
};

/// A string as a result, in UTF-8.
template <>
struct Conversion<std::string> {
  static constexpr std::string_view type = "String";
  static Value to_value(std::string_view utf8, Store& /*store*/) { return make_string(utf8); }
};

/// Any value, an integer of any size and a number of any kind pass as they are.
struct AnyValue {
  static constexpr std::string_view type = "Top", noun = "a value";
  static bool accepts(const Value& /*value*/) { return true; }
  Value value;
};
struct AnyInteger {
  static constexpr std::string_view type = "Integer", noun = "an integer";
  static bool accepts(const Value& candidate) { return is_integer(candidate); }
  Value value;
};
struct AnyNumber {
  static constexpr std::string_view type = "Number", noun = "a number";
  static bool accepts(const Value& candidate) { return is_number(candidate); }
  Value value;
};

template <class Wrapper>
  requires std::same_as<decltype(Wrapper::value), Value>
struct Conversion<Wrapper> {
  static constexpr std::string_view type = Wrapper::type, noun = Wrapper::noun;
  static bool accepts(const Value& value) { return Wrapper::accepts(value); }
  static Wrapper from_value(const Value& value, Store& /*store*/) { return {value}; }
  static Value to_value(Wrapper wrapper, Store& /*store*/) { return std::move(wrapper.value); }
};

/// A result that becomes a new array.
template <class Element>
struct Conversion<std::vector<Element>> {
  static constexpr bool is_char = std::same_as<Element, char16_t>;
  static constexpr bool is_byte = std::same_as<Element, std::int8_t>;
  static_assert(is_char || is_byte || std::same_as<Element, Text>);
  static constexpr std::string_view type = is_char   ? "Array[Character]"
                                           : is_byte ? "Array[Integer]"
                                                     : "Array[String]";

  static Value to_value(const std::vector<Element>& elements, Store& store) {
    std::vector<Value> values;
    values.reserve(elements.size());
    for (const Element& element : elements) values.push_back(Conversion<Element>::to_value(element, store));
    return make_array(store, std::move(values), is_char ? "char" : is_byte ? "byte" : "");
  }
};

}  // namespace orc::library
