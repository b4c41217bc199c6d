// The Java members of numbers, Booleans and characters.

#include <limits>
#include <type_traits>

#include "library/host/classes.hpp"
#include "library/host/objects.hpp"
#include "library/numbers/number.hpp"
#include "library/values/boxes.hpp"
#include "library/values/wtf8.hpp"

namespace orc::library {
namespace {

/// Java narrows an exact number to its low bits, but a double to the nearest `int` or `long` first.
template <class Word>
std::int64_t narrowed(Args a) {
  if (a.self().is(Kind::Binary64)) {
    using Limits = std::numeric_limits<std::common_type_t<Word, std::int32_t>>;
    const double x = a.self().as_binary64();
    if (x >= static_cast<double>(Limits::max())) return static_cast<Word>(Limits::max());
    if (x <= static_cast<double>(Limits::min())) return static_cast<Word>(Limits::min());
  }
  return static_cast<Word>(low_bits(a.self()));
}

int order_of_numbers(Args a) {
  const std::strong_ordering order = compare_numbers(a.self(), a[0]);
  return static_cast<int>(order > 0) - static_cast<int>(order < 0);
}

Members number_members() {
  return object_members(Effect::Pure)
      .pure({
          {"byteValue() :: Integer", narrowed<std::int8_t>},
          {"shortValue() :: Integer", narrowed<std::int16_t>},
          {"intValue() :: Integer", narrowed<std::int32_t>},
          {"longValue() :: Integer", narrowed<std::int64_t>},
          {"floatValue() :: Number",
           [](Args a) -> double { return static_cast<float>(nearest_double(a.self())); }},
          {"doubleValue() :: Number", [](Args a) { return nearest_double(a.self()); }},
          {"compareTo(Number) :: Integer", order_of_numbers},
          {"signum() :: Integer", [](Args a) { return sign_of(a.self()); }},
      });
}

// These give an integer if their operands are integers, so Integer has narrower types for them than Number.

Value own_negation(Args a) {
  return negate(a.self());
}
Value own_magnitude(Args a) {
  return sign_of(a.self()) < 0 ? negate(a.self()) : a.self();
}
Value own_power(Args a) {
  return power(a.self(), Value::integer(a.int32(0)));
}
Value lesser_number(Args a) {
  return order_of_numbers(a) <= 0 ? a.self() : a[0];
}
Value greater_number(Args a) {
  return order_of_numbers(a) >= 0 ? a.self() : a[0];
}

Value modulo(Args a) {
  if (sign_of(a[0]) <= 0) throw BadArgument(0, "a positive integer");
  const Value rest = remainder(a.self(), a[0]);
  return sign_of(rest) < 0 ? add(rest, a[0]) : rest;
}

bool has_bit(Args a) {
  return test_bit(a.self(), static_cast<std::uint32_t>(a.natural(0)));
}

/// Java takes a radix that it does not know to be ten.
std::string in_radix(Args a) {
  const int radix = a.int32(0);
  return digits_in_radix(a.self(), radix >= 2 && radix <= 36 ? radix : 10);
}

/// `null` is no number.
Class without_null(Class type) {
  type.nullable = false;
  return type;
}

std::string character_text(const Value& self, const Store& /*store*/) {
  return to_wtf8(std::u16string(1, code_unit_of(self)));
}

}  // namespace

const Class& number_class() {
  static const Class type = without_null(number_members()
                                             .pure({
                                                 {"abs() :: Number", own_magnitude},
                                                 {"negate() :: Number", own_negation},
                                                 {"pow(Integer) :: Number", own_power},
                                                 {"min(Number) :: Number", lesser_number},
                                                 {"max(Number) :: Number", greater_number},
                                             })
                                             .instances("Number"));
  return type;
}

const Class& integer_class() {
  static const Class type = without_null(
      number_members()
          .pure({
              {"abs() :: Integer", own_magnitude},
              {"negate() :: Integer", own_negation},
              {"pow(Integer) :: Integer", own_power},
              {"min(Integer) :: Integer; min(Number) :: Number", lesser_number},
              {"max(Integer) :: Integer; max(Number) :: Number", greater_number},
              {"gcd(Integer) :: Integer", [](Args a) { return greatest_common_divisor(a.self(), a[0]); }},
              {"mod(Integer) :: Integer", modulo},
              {"bitLength() :: Integer", [](Args a) { return bit_length(a.self()); }},
              {"testBit(Integer) :: Boolean", has_bit},
              {"toString(Integer) :: String", in_radix},
          })
          .instances("Integer <: Number"));
  return type;
}

const Class& boolean_class() {
  static const Class type =
      object_members(Effect::Pure)
          .pure({
              {"booleanValue() :: Boolean", [](Args a) { return a.self(); }},
              {"compareTo(Boolean) :: Integer",
               [](Args a) { return static_cast<int>(a.self().as_boolean()) - static_cast<int>(a.truth(0)); }},
          })
          .instances("Boolean");
  return type;
}

const Class& character_class() {
  static const Class type = object_members(Effect::Pure)
                                .pure({
                                    {"charValue() :: Character", [](Args a) { return a.self(); }},
                                    {"compareTo(Character) :: Integer",
                                     [](Args a) { return code_unit_of(a.self()) - a.character(0); }},
                                })
                                .values("Character <: Object", character_text);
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
