// The Java members of numbers, Booleans and characters.

#include <algorithm>
#include <cmath>
#include <limits>

#include "grammar/unicode.hpp"
#include "library/host/classes.hpp"
#include "library/host/method.hpp"
#include "library/host/objects.hpp"
#include "library/values/boxes.hpp"
#include "library/values/text.hpp"
#include "library/values/wtf8.hpp"

namespace orc::library {
namespace {

bool equals(const AnyValue& self, const AnyValue& other) {
  return equal(self.value, other.value);
}

int hash_of_scalar(const AnyValue& self) {
  return hash_of_data(self.value);
}

std::vector<Site> object_methods() {
  return {
      pure_site("toString", {"lambda() :: String"},
                [](Call& call) -> Response {
                  return Publish{make_string(written(call.self, call.engine.store()))};
                }),
      pure_method("equals", equals),
      pure_method("hashCode", hash_of_scalar),
  };
}

/// Java narrows an exact number to its low bits, but a double to the nearest `int` or `long` first.
template <class Word>
Word narrowed(const AnyNumber& self) {
  if (self.value.is(Kind::Binary64)) {
    using Limits = std::numeric_limits<std::common_type_t<Word, std::int32_t>>;
    const double x = self.value.as_binary64();
    if (x >= static_cast<double>(Limits::max())) return static_cast<Word>(Limits::max());
    if (x <= static_cast<double>(Limits::min())) return static_cast<Word>(Limits::min());
  }
  return static_cast<Word>(low_bits(self.value));
}

int compare_to(const AnyNumber& self, const AnyNumber& other) {
  const std::strong_ordering order = compare_numbers(self.value, other.value);
  return static_cast<int>(order > 0) - static_cast<int>(order < 0);
}

std::vector<Site> conversion_methods() {
  return {
      pure_method("byteValue", narrowed<std::int8_t>),
      pure_method("shortValue", narrowed<std::int16_t>),
      pure_method("intValue", narrowed<std::int32_t>),
      pure_method("longValue", narrowed<std::int64_t>),
      pure_method("floatValue", [](float self) { return self; }),
      pure_method("doubleValue", [](double self) { return self; }),
      pure_method("compareTo", compare_to),
      pure_method("signum", [](const AnyNumber& self) { return sign_of(self.value); }),
  };
}

template <class Kept>
Kept lesser(const Kept& a, const Kept& b) {
  return compare_numbers(a.value, b.value) <= 0 ? a : b;
}

template <class Kept>
Kept greater(const Kept& a, const Kept& b) {
  return compare_numbers(a.value, b.value) >= 0 ? a : b;
}

/// The methods whose result is an integer if their operands are.
template <class Kept>
std::vector<Site> closed_methods() {
  return {
      pure_method("abs",
                  [](const Kept& self) { return sign_of(self.value) < 0 ? Kept{negate(self.value)} : self; }),
      pure_method("negate", [](const Kept& self) { return Kept{negate(self.value)}; }),
      pure_method("min", lesser<Kept>, lesser<AnyNumber>),
      pure_method("max", greater<Kept>, greater<AnyNumber>),
      pure_method("pow", [](const Kept& self, int n) { return Kept{power(self.value, Value::integer(n))}; }),
  };
}

AnyInteger modulo(const AnyInteger& self, const AnyInteger& modulus) {
  if (sign_of(modulus.value) <= 0) throw BadArgument(0, "a positive integer");
  const Value rest = remainder(self.value, modulus.value);
  return {sign_of(rest) < 0 ? add(rest, modulus.value) : rest};
}

bool has_bit(const AnyInteger& self, int bit) {
  if (bit < 0) throw BadArgument(0, "an integer that is not negative");
  return test_bit(self.value, static_cast<std::uint32_t>(bit));
}

/// Java takes a radix that it does not know to be ten.
std::string in_radix(const AnyInteger& self, int radix) {
  return digits_in_radix(self.value, radix >= 2 && radix <= 36 ? radix : 10);
}

std::vector<Site> integer_methods() {
  return {
      pure_method(
          "toString", [](const AnyInteger& self) { return in_radix(self, 10); }, in_radix),
      pure_method("equals", equals),
      pure_method("hashCode", hash_of_scalar),
      pure_method("gcd",
                  [](const AnyInteger& a, const AnyInteger& b) {
                    return AnyInteger{greatest_common_divisor(a.value, b.value)};
                  }),
      pure_method("mod", modulo),
      pure_method("bitLength", [](const AnyInteger& self) { return bit_length(self.value); }),
      pure_method("testBit", has_bit),
  };
}

std::vector<Site> boolean_methods() {
  return {
      pure_method("booleanValue", [](bool self) { return self; }),
      pure_method("compareTo",
                  [](bool self, bool other) { return static_cast<int>(self) - static_cast<int>(other); }),
  };
}

std::vector<Site> character_methods() {
  return {
      pure_method("toString", [](char16_t self) { return std::u16string(1, self); }),
      pure_method("equals", equals),
      pure_method("hashCode", hash_of_scalar),
      pure_method("charValue", [](char16_t self) { return self; }),
      pure_method("compareTo", [](char16_t self, char16_t other) { return self - other; }),
  };
}

std::string character_text(const Value& self, const Store& /*store*/) {
  return to_wtf8(std::u16string(1, code_unit_of(self)));
}

}  // namespace

const Class& number_class() {
  static const Class type{.name = "Number",
                          .methods = joined({object_methods, conversion_methods, closed_methods<AnyNumber>})};
  return type;
}

const Class& integer_class() {
  static const Class type{
      .name = "Integer",
      .supertypes = {"Number"},
      .methods = joined({integer_methods, conversion_methods, closed_methods<AnyInteger>})};
  return type;
}

const Class& boolean_class() {
  static const Class type{
      .name = "Boolean", .nullable = true, .methods = joined({object_methods, boolean_methods})};
  return type;
}

const Class& character_class() {
  static const Class type{.name = "Character",
                          .supertypes = {"Object"},
                          .nullable = true,
                          .methods = character_methods(),
                          .text = character_text,
                          .by_contents = true};
  return type;
}

Value make_character(char16_t unit) {
  return make_instance(character_class(), Value::integer(unit));
}

bool is_character(const Value& value) {
  return is_instance(value, character_class());
}

char16_t code_unit_of(const Value& character) {
  return static_cast<char16_t>(character.parts()[0].as_small_integer());
}

}  // namespace orc::library
