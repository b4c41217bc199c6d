#pragma once

// Exact numbers on GMP. This header is slow to compile, and stays within this folder.

#include <boost/multiprecision/gmp.hpp>
#include <cstdint>
#include <utility>

#include "library/value.hpp"

namespace orc::library {

using BigInt = boost::multiprecision::number<boost::multiprecision::gmp_int, boost::multiprecision::et_off>;

/// unscaled × 10^-scale.
struct Exact {
  BigInt unscaled;
  std::int64_t scale = 0;
};

/// A BigInteger, whose scale is 0, or a Decimal.
struct ExactBox final : Box {
  explicit ExactBox(Exact value) : exact(std::move(value)) {}
  Exact exact;
};

/// GMP aborts when it runs out of memory, so a result is refused well before that.
constexpr std::int64_t most_bits = std::int64_t{1} << 27;
void check_bits(double bits);

Value make_integer(BigInt n);
Value make_decimal(Exact x);
/// Refuses what is not finite, and hides -0.
Value make_binary64(double x);

/// An integer gets the scale 0, and a binary64 is read back from its printed form.
Exact exact_of(const Value& number);

inline std::int64_t bits_of(const BigInt& n) {
  return static_cast<std::int64_t>(mpz_sizeinbase(n.backend().data(), 2));
}

/// The number of digits before the point, or one more; below 0 if zeros follow the point. Not for zero.
inline std::int64_t magnitude_of(const Exact& x) {
  return static_cast<std::int64_t>(mpz_sizeinbase(x.unscaled.backend().data(), 10)) - x.scale;
}

/// n × 10^places, for places ≥ 0.
BigInt shifted(BigInt n, std::int64_t places);

}  // namespace orc::library
