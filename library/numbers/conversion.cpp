// Numbers to and from text, doubles and machine words.

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <numbers>
#include <string>

#include "library/error.hpp"
#include "library/numbers/exact.hpp"
#include "library/numbers/number.hpp"

namespace orc::library {
namespace {

constexpr std::int64_t greatest_scale = std::numeric_limits<std::int32_t>::max();
constexpr double bits_per_digit = std::numbers::ln10 / std::numbers::ln2;

std::string digits_of(const BigInt& n, int radix = 10) {
  std::string digits(mpz_sizeinbase(n.backend().data(), radix) + 2, '\0');
  mpz_get_str(digits.data(), radix, n.backend().data());
  digits.resize(digits.find('\0'));
  return digits;
}

template <class Word>
std::optional<Word> parse_word(std::string_view digits) {
  if (digits.starts_with('+')) digits.remove_prefix(1);
  Word word = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), word).ec != std::errc{})
    return std::nullopt;
  return word;
}

std::optional<Exact> parse_exact(std::string_view numeral) {
  Exact x;
  const std::size_t marker = numeral.find_first_of("eE");
  if (marker != std::string_view::npos) {
    const auto exponent = parse_word<std::int32_t>(numeral.substr(marker + 1));
    if (!exponent) return std::nullopt;
    x.scale = -std::int64_t{*exponent};
  }
  std::string digits(numeral.substr(0, marker));
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    x.scale += static_cast<std::int64_t>(digits.size() - point);
  }
  if (std::abs(x.scale) > greatest_scale || static_cast<double>(digits.size()) * bits_per_digit > most_bits)
    return std::nullopt;
  mpz_set_str(x.unscaled.backend().data(), digits.c_str(), 10);
  return x;
}

/// The digits with `places` of them after the point, padded with zeros on the left.
std::string with_point(std::string digits, std::size_t places) {
  if (places == 0) return digits;
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  return digits.insert(digits.size() - places, 1, '.');
}

std::string write_binary64(double x) {
  const bool plain = x == 0 || (std::abs(x) >= 1e-3 && std::abs(x) < 1e7);
  std::array<char, 40> buffer{};
  const auto format = plain ? std::chars_format::fixed : std::chars_format::scientific;
  const std::string shortest(buffer.data(),
                             std::to_chars(buffer.data(), buffer.data() + buffer.size(), x, format).ptr);
  const std::size_t marker = shortest.find('e');
  std::string text = shortest.substr(0, marker);
  if (text.find('.') == std::string::npos) text += ".0";
  return plain ? text : text + "E" + std::to_string(std::stoi(shortest.substr(marker + 1)));
}

std::string write_exact(const Exact& x, std::size_t limit) {
  // The digits beyond the limit are dropped before the conversion, which is the costly part.
  const std::int64_t wanted = static_cast<std::int64_t>(std::min<std::size_t>(limit, most_bits)) + 2;
  const std::int64_t dropped = std::max<std::int64_t>(0, magnitude_of(x) + x.scale - wanted);
  std::string digits = digits_of(abs(x.unscaled) / shifted(1, dropped));
  const std::int64_t places = x.scale - dropped;
  const std::int64_t exponent = static_cast<std::int64_t>(digits.size()) - 1 - places;
  const std::string sign = x.unscaled.sign() < 0 ? "-" : "";
  constexpr std::int64_t least_plain_exponent = -6;
  if (x.scale >= 0 && exponent >= least_plain_exponent)
    return sign + with_point(std::move(digits), static_cast<std::size_t>(std::max<std::int64_t>(places, 0)));
  return sign + with_point(digits, digits.size() - 1) + (exponent < 0 ? "E" : "E+") +
         std::to_string(exponent);
}

}  // namespace

void check_bits(double bits) {
  if (bits > most_bits) throw SiteError("the number would be too large: the limit is 40 million digits");
}

BigInt shifted(BigInt n, std::int64_t places) {
  if (places == 0 || n.is_zero()) return n;
  check_bits(static_cast<double>(bits_of(n)) + static_cast<double>(places) * bits_per_digit);
  return std::move(n) * pow(BigInt(10), static_cast<unsigned>(places));
}

Value make_integer(BigInt n) {
  static_assert(sizeof(long) == sizeof(std::int64_t));
  if (mpz_fits_slong_p(n.backend().data()) != 0) return Value::integer(mpz_get_si(n.backend().data()));
  return Value::boxed<ExactBox>(Kind::BigInteger, Exact{std::move(n)});
}

Value make_decimal(Exact x) {
  if (std::abs(x.scale) > greatest_scale)
    throw SiteError("the exponent of the result is out of range: the limit is " +
                    std::to_string(greatest_scale));
  return Value::boxed<ExactBox>(Kind::Decimal, std::move(x));
}

Value make_binary64(double x) {
  if (!std::isfinite(x))
    throw SiteError("the number is out of range: inexact arithmetic is limited to about 1.8E308");
  return Value::binary64(x == 0 ? 0.0 : x);
}

Exact exact_of(const Value& number) {
  if (number.is(Kind::SmallInteger)) return {BigInt(number.as_small_integer())};
  if (number.is(Kind::Binary64)) return *parse_exact(write_binary64(number.as_binary64()));
  return number.as<ExactBox>().exact;
}

Value decimal_of_double(double x) {
  return make_decimal(exact_of(make_binary64(x)));
}

double nearest_double(const Value& number) {
  if (number.is(Kind::Binary64)) return number.as_binary64();
  if (number.is(Kind::SmallInteger)) return static_cast<double>(number.as_small_integer());
  const Exact& x = number.as<ExactBox>().exact;
  if (!x.unscaled.is_zero() && magnitude_of(x) > std::numeric_limits<double>::max_exponent10 + 2)
    return x.unscaled.sign() * std::numeric_limits<double>::infinity();
  // GMP truncates where `strtod` rounds. The text has no point, so the locale does not matter.
  return std::strtod((digits_of(x.unscaled) + "e" + std::to_string(-x.scale)).c_str(), nullptr);
}

std::optional<std::int64_t> whole_value(const Value& number) {
  if (number.is(Kind::SmallInteger)) return number.as_small_integer();
  if (std::abs(nearest_double(number)) > 0x1p63) return std::nullopt;
  const Value whole = floor(number);
  if (!whole.is(Kind::SmallInteger) || compare_numbers(whole, number) != 0) return std::nullopt;
  return whole.as_small_integer();
}

std::int64_t low_bits(const Value& number) {
  if (number.is(Kind::SmallInteger)) return number.as_small_integer();
  const int sign = sign_of(number);
  const std::uint64_t size =
      mpz_get_ui(exact_of(sign < 0 ? ceiling(number) : floor(number)).unscaled.backend().data());
  return static_cast<std::int64_t>(sign < 0 ? -size : size);
}

std::string digits_in_radix(const Value& integer, int radix) {
  return digits_of(exact_of(integer).unscaled, radix);
}

std::optional<Value> parse_numeral(std::string_view numeral) {
  const bool integer = numeral.find_first_of(".eE") == std::string_view::npos;
  if (integer)
    if (const auto word = parse_word<std::int64_t>(numeral)) return Value::integer(*word);
  std::optional<Exact> x = parse_exact(numeral);
  if (!x) return std::nullopt;
  return integer ? make_integer(std::move(x->unscaled)) : make_decimal(*std::move(x));
}

std::string write_number(const Value& number, std::size_t limit) {
  if (number.is(Kind::SmallInteger)) return std::to_string(number.as_small_integer());
  if (number.is(Kind::Binary64)) return write_binary64(number.as_binary64());
  return write_exact(number.as<ExactBox>().exact, limit);
}

void describe_exact(const Value& number, Describer& describer) {
  const Exact& x = number.as<ExactBox>().exact;
  const mpz_srcptr n = x.unscaled.backend().data();
  describer.number(x.scale);
  describer.number(x.unscaled.sign());
  describer.bytes({reinterpret_cast<const char*>(mpz_limbs_read(n)), mpz_size(n) * sizeof(mp_limb_t)});
}

}  // namespace orc::library
