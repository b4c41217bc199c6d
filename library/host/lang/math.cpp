// java.lang.Math. An integer is taken as an `int` if it fits one, and else as a `long`.

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <utility>

#include "library/host/members.hpp"
#include "library/host/registry.hpp"
#include "library/numbers/number.hpp"

namespace orc::library {
namespace {

bool takes_ints(Args a) {
  for (std::size_t i = 0; i < a.count(); ++i)
    if (a.int64(i) != a.int32(i)) return false;
  return true;
}

/// Wraps an exact result around, as the overload that takes these arguments would.
std::int64_t wrapped(Args a, const Value& exact) {
  return takes_ints(a) ? static_cast<std::int32_t>(low_bits(exact)) : low_bits(exact);
}

Value long_argument(Args a, std::size_t i) {
  return Value::integer(a.int64(i));
}

template <Value (*Operation)(const Value&, const Value&)>
Value exactly(Args a) {
  Value exact = Operation(long_argument(a, 0), long_argument(a, 1));
  if (!equal(exact, Value::integer(wrapped(a, exact))))
    throw SiteError(takes_ints(a) ? "the result does not fit an int" : "the result does not fit a long");
  return exact;
}

int to_int_exactly(Args a) {
  if (!takes_ints(a)) throw BadArgument(0, "an integer that fits an int");
  return a.int32(0);
}

Value floor_modulus(Args a) {
  const Value divisor = long_argument(a, 1);
  const Value rest = remainder(long_argument(a, 0), divisor);
  return sign_of(rest) * sign_of(divisor) < 0 ? add(rest, divisor) : rest;
}

std::int64_t floor_quotient(Args a) {
  return wrapped(a, divide(subtract(long_argument(a, 0), floor_modulus(a)), long_argument(a, 1)));
}

std::int64_t absolute_value(Args a) {
  return a.int64(0) < 0 ? wrapped(a, negate(long_argument(a, 0))) : a.int64(0);
}

/// Halves go up, and what is out of range goes to the nearest `long`.
std::int64_t rounded(Args a) {
  using Limits = std::numeric_limits<std::int64_t>;
  const double x = a.real(0);
  if (x >= static_cast<double>(Limits::max())) return Limits::max();
  if (x <= static_cast<double>(Limits::min())) return Limits::min();
  const double below = std::floor(x);
  return static_cast<std::int64_t>(below) + (x - below >= 0.5 ? 1 : 0);
}

/// The C library's `cbrt` can miss even the root of a perfect cube.
double cube_root(Args a) {
  return static_cast<double>(std::cbrt(static_cast<long double>(a.real(0))));
}

constexpr double half_turn = 180;
constexpr int random_bits = std::numeric_limits<double>::digits;

Members real_functions() {
  return Members().pure({
      {"sqrt(Number) :: Number", [](Args a) { return std::sqrt(a.real(0)); }},
      {"cbrt(Number) :: Number", cube_root},
      {"pow(Number, Number) :: Number", [](Args a) { return std::pow(a.real(0), a.real(1)); }},
      {"hypot(Number, Number) :: Number", [](Args a) { return std::hypot(a.real(0), a.real(1)); }},
      {"exp(Number) :: Number", [](Args a) { return std::exp(a.real(0)); }},
      {"expm1(Number) :: Number", [](Args a) { return std::expm1(a.real(0)); }},
      {"log(Number) :: Number", [](Args a) { return std::log(a.real(0)); }},
      {"log10(Number) :: Number", [](Args a) { return std::log10(a.real(0)); }},
      {"log1p(Number) :: Number", [](Args a) { return std::log1p(a.real(0)); }},
      {"sin(Number) :: Number", [](Args a) { return std::sin(a.real(0)); }},
      {"cos(Number) :: Number", [](Args a) { return std::cos(a.real(0)); }},
      {"tan(Number) :: Number", [](Args a) { return std::tan(a.real(0)); }},
      {"asin(Number) :: Number", [](Args a) { return std::asin(a.real(0)); }},
      {"acos(Number) :: Number", [](Args a) { return std::acos(a.real(0)); }},
      {"atan(Number) :: Number", [](Args a) { return std::atan(a.real(0)); }},
      {"atan2(Number, Number) :: Number", [](Args a) { return std::atan2(a.real(0), a.real(1)); }},
      {"sinh(Number) :: Number", [](Args a) { return std::sinh(a.real(0)); }},
      {"cosh(Number) :: Number", [](Args a) { return std::cosh(a.real(0)); }},
      {"tanh(Number) :: Number", [](Args a) { return std::tanh(a.real(0)); }},
      {"toRadians(Number) :: Number", [](Args a) { return a.real(0) * (std::numbers::pi / half_turn); }},
      {"toDegrees(Number) :: Number", [](Args a) { return a.real(0) * (half_turn / std::numbers::pi); }},
      {"floor(Number) :: Number", [](Args a) { return std::floor(a.real(0)); }},
      {"ceil(Number) :: Number", [](Args a) { return std::ceil(a.real(0)); }},
      {"rint(Number) :: Number", [](Args a) { return std::nearbyint(a.real(0)); }},
      {"round(Number) :: Integer", rounded},
      {"signum(Number) :: Number", [](Args a) { return a.real(0) == 0 ? 0 : std::copysign(1.0, a.real(0)); }},
      {"copySign(Number, Number) :: Number", [](Args a) { return std::copysign(a.real(0), a.real(1)); }},
      {"IEEEremainder(Number, Number) :: Number",
       [](Args a) { return std::remainder(a.real(0), a.real(1)); }},
  });
}

}  // namespace

const Class& math_proxy() {
  static const Class type =
      real_functions()
          .pure({
              {"abs(Integer) :: Integer", absolute_value},
              {"abs(Number) :: Number", [](Args a) { return std::abs(a.real(0)); }},
              {"max(Integer, Integer) :: Integer", [](Args a) { return std::max(a.int64(0), a.int64(1)); }},
              {"max(Number, Number) :: Number", [](Args a) { return std::max(a.real(0), a.real(1)); }},
              {"min(Integer, Integer) :: Integer", [](Args a) { return std::min(a.int64(0), a.int64(1)); }},
              {"min(Number, Number) :: Number", [](Args a) { return std::min(a.real(0), a.real(1)); }},
              {"floorDiv(Integer, Integer) :: Integer", floor_quotient},
              {"floorMod(Integer, Integer) :: Integer", floor_modulus},
              {"addExact(Integer, Integer) :: Integer", exactly<add>},
              {"subtractExact(Integer, Integer) :: Integer", exactly<subtract>},
              {"multiplyExact(Integer, Integer) :: Integer", exactly<multiply>},
              {"toIntExact(Integer) :: Integer", to_int_exactly},
          })
          .with(Effect::Random,
                {{"random() :: Number",
                  [](Args a) { return std::ldexp(static_cast<double>(a.call().draw), -random_bits); },
                  [](const Value&, std::span<const Value>, const Store&) {
                    return std::uint64_t{1} << random_bits;
                  }}})
          .number("PI", "3.141592653589793")
          .number("E", "2.718281828459045")
          .proxy("Math");
  return type;
}

}  // namespace orc::library
