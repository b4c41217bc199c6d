#pragma once

// Orc's numbers: exact integers, exact decimals, and the finite binary64 numbers that stand in where no
// decimal is exact. Every operand must be a number. What has no result, or too large a one, throws SiteError.

#include <compare>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "library/describe.hpp"
#include "library/value.hpp"

namespace orc::library {

inline bool is_integer(const Value& value) {
  return value.is(Kind::SmallInteger) || value.is(Kind::BigInteger);
}
inline bool is_number(const Value& value) {
  return is_integer(value) || value.is(Kind::Decimal) || value.is(Kind::Binary64);
}

Value add(const Value& a, const Value& b);
Value subtract(const Value& a, const Value& b);
Value multiply(const Value& a, const Value& b);
Value divide(const Value& a, const Value& b);
Value remainder(const Value& a, const Value& b);
Value power(const Value& base, const Value& exponent);
Value negate(const Value& number);
Value floor(const Value& number);
Value ceiling(const Value& number);

std::strong_ordering compare_numbers(const Value& a, const Value& b);
int sign_of(const Value& number);

/// The value of `3`, `3.0` or `3e0`; nothing if it has a fraction or does not fit.
std::optional<std::int64_t> whole_value(const Value& number);

/// The least significant bits of the integer part, as Java narrows.
std::int64_t low_bits(const Value& number);

/// Infinite if the number is out of range.
double nearest_double(const Value& number);

/// A double as a host method returns it: the decimal that it prints as.
Value decimal_of_double(double x);

// On integers only.
Value greatest_common_divisor(const Value& a, const Value& b);
std::int64_t bit_length(const Value& integer);
bool test_bit(const Value& integer, std::uint32_t bit);
std::string digits_in_radix(const Value& integer, int radix);

/// A well-formed numeral, perhaps after `-`. Nothing if it is out of range.
std::optional<Value> parse_numeral(std::string_view numeral);

/// If the text is longer than `limit`, only its first `limit` bytes and that fact are right.
std::string write_number(const Value& number, std::size_t limit);

/// `describe_head` for a BigInteger or a Decimal.
void describe_exact(const Value& number, Describer& describer);

}  // namespace orc::library
