#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>
#include <limits>
#include <type_traits>

#include "library/error.hpp"
#include "library/numbers/exact.hpp"
#include "library/numbers/number.hpp"

namespace orc::library {
namespace {

/// Operands are promoted to the first of these that either of them has.
enum class Promotion : std::uint8_t { Decimal, Binary64, Integer };

Promotion promotion_of(const Value& a, const Value& b) {
  if (a.is(Kind::Decimal) || b.is(Kind::Decimal)) return Promotion::Decimal;
  return a.is(Kind::Binary64) || b.is(Kind::Binary64) ? Promotion::Binary64 : Promotion::Integer;
}

bool both_small(const Value& a, const Value& b) {
  return a.is(Kind::SmallInteger) && b.is(Kind::SmallInteger);
}

bool both_integers(const Value& a, const Value& b) {
  return is_integer(a) && is_integer(b);
}

/// An integer as GMP reads it, with nothing copied or allocated.
class IntegerView {
 public:
  explicit IntegerView(const Value& integer) {
    static_assert(sizeof(mp_limb_t) == sizeof(std::int64_t));
    if (integer.is_boxed()) {
      view_ = *integer.as<ExactBox>().exact.unscaled.backend().data();
      return;
    }
    const std::int64_t n = integer.as_small_integer();
    limb_ = n < 0 ? -static_cast<mp_limb_t>(n) : static_cast<mp_limb_t>(n);
    mpz_roinit_n(&view_, &limb_, n < 0 ? -1 : 1);
  }
  IntegerView(const IntegerView&) = delete;
  IntegerView& operator=(const IntegerView&) = delete;
  ~IntegerView() = default;

  [[nodiscard]] mpz_srcptr get() const { return &view_; }
  [[nodiscard]] std::size_t bits() const { return mpz_sizeinbase(&view_, 2); }

 private:
  mp_limb_t limb_ = 0;
  std::remove_pointer_t<mpz_ptr> view_{};
};

Value integer_result(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), const Value& a, const Value& b) {
  BigInt result;
  operation(result.backend().data(), IntegerView(a).get(), IntegerView(b).get());
  return make_integer(std::move(result));
}

double binary64_operand(const Value& number) {
  return make_binary64(nearest_double(number)).as_binary64();
}

/// For operands that are not both integers.
template <class OnDoubles>
Value promoted(const Value& a, const Value& b, Exact (*on_exact)(Exact, Exact), OnDoubles on_doubles) {
  if (promotion_of(a, b) == Promotion::Decimal) return make_decimal(on_exact(exact_of(a), exact_of(b)));
  return make_binary64(on_doubles(binary64_operand(a), binary64_operand(b)));
}

/// Gives both the greater of their scales.
void align(Exact& a, Exact& b) {
  if (a.scale == b.scale) return;
  Exact& coarse = a.scale < b.scale ? a : b;
  const std::int64_t scale = std::max(a.scale, b.scale);
  coarse = {shifted(std::move(coarse.unscaled), scale - coarse.scale), scale};
}

/// Far-apart magnitudes decide without aligning, which could take more memory than there is.
int compare_sizes(Exact a, Exact b) {
  if (a.unscaled.is_zero() || b.unscaled.is_zero())
    return std::abs(a.unscaled.sign()) - std::abs(b.unscaled.sign());
  const std::int64_t gap = magnitude_of(a) - magnitude_of(b);
  if (std::abs(gap) > 1) return gap > 0 ? 1 : -1;
  align(a, b);
  const int order = mpz_cmpabs(a.unscaled.backend().data(), b.unscaled.backend().data());
  return std::clamp(order, -1, 1);
}

/// Divides out the factor as often as it goes, and says how often.
std::int64_t remove_factor(BigInt& n, int factor) {
  const BigInt divisor = factor;
  return static_cast<std::int64_t>(
      mpz_remove(n.backend().data(), n.backend().data(), divisor.backend().data()));
}

Exact exact_sum(Exact a, Exact b) {
  align(a, b);
  a.unscaled += b.unscaled;
  return a;
}

Exact exact_difference(Exact a, Exact b) {
  b.unscaled.backend().negate();
  return exact_sum(std::move(a), std::move(b));
}

Exact exact_product(Exact a, Exact b) {
  check_bits(static_cast<double>(bits_of(a.unscaled) + bits_of(b.unscaled) - 1));
  return {std::move(a.unscaled) * std::move(b.unscaled), a.scale + b.scale};
}

/// If the quotient terminates, it has the least scale from a.scale - b.scale up that holds it.
std::optional<Exact> terminating_quotient(const Exact& a, const Exact& b) {
  const BigInt common = gcd(a.unscaled, b.unscaled);
  const BigInt denominator = b.unscaled / common;
  BigInt rest = abs(denominator);
  const std::int64_t twos = remove_factor(rest, 2);
  const std::int64_t places = std::max(twos, remove_factor(rest, 5));
  if (rest != 1) return std::nullopt;
  return Exact{shifted(a.unscaled / common, places) / denominator, a.scale - b.scale + places};
}

/// a - q × b, where the truncated quotient q is scaled like any other.
Exact exact_remainder(Exact a, Exact b) {
  if (compare_sizes(a, b) < 0) return a;
  Exact dividend = a;
  Exact divisor = b;
  align(dividend, divisor);
  Exact quotient{dividend.unscaled / divisor.unscaled};
  if (const std::int64_t spare_places = b.scale - a.scale; spare_places > 0) {
    const std::int64_t zeros = remove_factor(quotient.unscaled, 10);
    const std::int64_t dropped = std::min(zeros, spare_places);
    quotient = {shifted(std::move(quotient.unscaled), zeros - dropped), -dropped};
  }
  return exact_difference(std::move(a), exact_product(std::move(quotient), std::move(b)));
}

Exact exact_power(const Exact& base, std::int64_t exponent) {
  if (!base.unscaled.is_zero()) {
    long twos = 0;
    const double fraction = mpz_get_d_2exp(&twos, base.unscaled.backend().data());
    check_bits((std::log2(std::abs(fraction)) + static_cast<double>(twos)) * static_cast<double>(exponent));
  }
  return {pow(base.unscaled, static_cast<unsigned>(exponent)), base.scale * exponent};
}

Value integer_power(const Value& base, const Value& exponent) {
  if (base.identical(Value::integer(1))) return base;
  if (sign_of(exponent) < 0)
    throw SiteError(
        "an integer has no negative power among the integers; write the base with a point, as in 2.0");
  if (sign_of(base) == 0 && sign_of(exponent) > 0) return base;
  constexpr std::int64_t greatest = std::numeric_limits<std::int32_t>::max();
  if (!exponent.is(Kind::SmallInteger) || exponent.as_small_integer() > greatest)
    throw SiteError("the exponent is too large: the limit is " + std::to_string(greatest));
  return make_integer(exact_power(exact_of(base), exponent.as_small_integer()).unscaled);
}

void check_divisor(const Value& divisor) {
  if (sign_of(divisor) == 0) throw SiteError("division by zero");
}

/// Dividing by -1 is left out, as it can overflow.
bool divides_as_words(const Value& a, const Value& b) {
  return both_small(a, b) && b.as_small_integer() != -1;
}

/// Its logarithm, if it is a positive power of two that fits a word. Dividing by one is only a shift.
std::optional<mp_bitcnt_t> binary_exponent(const Value& integer) {
  if (!integer.is(Kind::SmallInteger) || integer.as_small_integer() <= 0) return std::nullopt;
  const auto n = static_cast<std::uint64_t>(integer.as_small_integer());
  if (!std::has_single_bit(n)) return std::nullopt;
  return std::countr_zero(n);
}

Value integer_quotient(const Value& a, const Value& b) {
  const std::optional<mp_bitcnt_t> shift = binary_exponent(b);
  if (!shift) return integer_result(mpz_tdiv_q, a, b);
  BigInt quotient;
  mpz_tdiv_q_2exp(quotient.backend().data(), IntegerView(a).get(), *shift);
  return make_integer(std::move(quotient));
}

/// What a word leaves over is a word, and needs no memory.
Value integer_remainder(const Value& a, const Value& b) {
  if (!b.is(Kind::SmallInteger) || b.as_small_integer() < 0) return integer_result(mpz_tdiv_r, a, b);
  const IntegerView dividend(a);
  const auto divisor = static_cast<std::uint64_t>(b.as_small_integer());
  const std::uint64_t size = std::has_single_bit(divisor) ? mpz_get_ui(dividend.get()) & (divisor - 1)
                                                          : mpz_tdiv_ui(dividend.get(), divisor);
  return Value::integer(mpz_sgn(dividend.get()) * static_cast<std::int64_t>(size));
}

}  // namespace

Value add(const Value& a, const Value& b) {
  std::int64_t sum = 0;
  if (both_small(a, b) && !__builtin_add_overflow(a.as_small_integer(), b.as_small_integer(), &sum))
    return Value::integer(sum);
  if (both_integers(a, b)) return integer_result(mpz_add, a, b);
  return promoted(a, b, exact_sum, std::plus{});
}

Value subtract(const Value& a, const Value& b) {
  std::int64_t difference = 0;
  if (both_small(a, b) && !__builtin_sub_overflow(a.as_small_integer(), b.as_small_integer(), &difference))
    return Value::integer(difference);
  if (both_integers(a, b)) return integer_result(mpz_sub, a, b);
  return promoted(a, b, exact_difference, std::minus{});
}

Value multiply(const Value& a, const Value& b) {
  std::int64_t product = 0;
  if (both_small(a, b) && !__builtin_mul_overflow(a.as_small_integer(), b.as_small_integer(), &product))
    return Value::integer(product);
  if (!both_integers(a, b)) return promoted(a, b, exact_product, std::multiplies{});
  check_bits(static_cast<double>(IntegerView(a).bits() + IntegerView(b).bits() - 1));
  return integer_result(mpz_mul, a, b);
}

Value divide(const Value& a, const Value& b) {
  check_divisor(b);
  if (divides_as_words(a, b)) return Value::integer(a.as_small_integer() / b.as_small_integer());
  const Promotion promotion = promotion_of(a, b);
  if (promotion == Promotion::Integer) return integer_quotient(a, b);
  if (promotion == Promotion::Decimal)
    if (auto quotient = terminating_quotient(exact_of(a), exact_of(b)))
      return make_decimal(*std::move(quotient));
  return make_binary64(binary64_operand(a) / binary64_operand(b));
}

Value remainder(const Value& a, const Value& b) {
  check_divisor(b);
  if (divides_as_words(a, b)) return Value::integer(a.as_small_integer() % b.as_small_integer());
  if (promotion_of(a, b) == Promotion::Integer) return integer_remainder(a, b);
  return promoted(a, b, exact_remainder, [](double x, double y) { return std::fmod(x, y); });
}

Value power(const Value& base, const Value& exponent) {
  if (sign_of(base) == 0 && sign_of(exponent) < 0)
    throw SiteError("division by zero: 0 has no negative power");
  const Promotion promotion = promotion_of(base, exponent);
  if (promotion == Promotion::Integer) return integer_power(base, exponent);
  if (promotion == Promotion::Decimal) {
    constexpr std::int64_t greatest_exact = 999'999'999;
    const std::optional<std::int64_t> n = whole_value(exponent);
    if (n && *n >= 0 && *n <= greatest_exact) return make_decimal(exact_power(exact_of(base), *n));
  }
  const double result = std::pow(binary64_operand(base), binary64_operand(exponent));
  if (std::isnan(result)) throw SiteError("a negative number has no root or other fractional power");
  return make_binary64(result);
}

Value negate(const Value& number) {
  return multiply(number, Value::integer(-1));
}

Value floor(const Value& number) {
  if (is_integer(number)) return number;
  if (number.is(Kind::Binary64)) return make_integer(BigInt(std::floor(number.as_binary64())));
  Exact x = exact_of(number);
  if (x.scale <= 0) return make_integer(shifted(std::move(x.unscaled), -x.scale));
  if (magnitude_of(x) <= 0) return Value::integer(x.unscaled.sign() < 0 ? -1 : 0);
  const BigInt unit = shifted(1, x.scale);
  mpz_fdiv_q(x.unscaled.backend().data(), x.unscaled.backend().data(), unit.backend().data());
  return make_integer(std::move(x.unscaled));
}

Value ceiling(const Value& number) {
  return negate(floor(negate(number)));
}

std::strong_ordering compare_numbers(const Value& a, const Value& b) {
  if (both_small(a, b)) return a.as_small_integer() <=> b.as_small_integer();
  if (both_integers(a, b)) return mpz_cmp(IntegerView(a).get(), IntegerView(b).get()) <=> 0;
  if (promotion_of(a, b) == Promotion::Binary64) {
    const double x = nearest_double(a);
    const double y = nearest_double(b);
    return static_cast<int>(x > y) <=> static_cast<int>(x < y);
  }
  if (sign_of(a) != sign_of(b)) return sign_of(a) <=> sign_of(b);
  return sign_of(a) * compare_sizes(exact_of(a), exact_of(b)) <=> 0;
}

int sign_of(const Value& number) {
  if (number.is_boxed()) return number.as<ExactBox>().exact.unscaled.sign();
  const double x =
      number.is(Kind::Binary64) ? number.as_binary64() : static_cast<double>(number.as_small_integer());
  return static_cast<int>(x > 0) - static_cast<int>(x < 0);
}

Value greatest_common_divisor(const Value& a, const Value& b) {
  return integer_result(mpz_gcd, a, b);
}

std::int64_t bit_length(const Value& integer) {
  BigInt n = exact_of(integer).unscaled;
  if (n.sign() < 0) n = -n - 1;
  return n.is_zero() ? 0 : bits_of(n);
}

bool test_bit(const Value& integer, std::uint32_t bit) {
  return mpz_tstbit(IntegerView(integer).get(), bit) != 0;
}

}  // namespace orc::library
