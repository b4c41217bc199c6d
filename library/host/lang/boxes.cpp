// The static members of Integer, Long, Double and Boolean. Their instances are Orc's own values.

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <type_traits>

#include "library/host/objects.hpp"
#include "library/host/registry.hpp"
#include "library/numbers/number.hpp"

namespace orc::library {
namespace {

constexpr int least_radix = 2;
constexpr int greatest_radix = 36;

template <class Number>
int three_way(Number a, Number b) {
  return static_cast<int>(a > b) - static_cast<int>(a < b);
}

/// What Integer and Long share.
template <class Word>
struct Integral {
  using Unsigned = std::make_unsigned_t<Word>;

  static Word word(Args a, std::size_t i = 0) { return static_cast<Word>(a.int64(i)); }
  static Unsigned bits(Args a, std::size_t i = 0) { return static_cast<Unsigned>(a.int64(i)); }

  static std::string digits(auto n, int radix) {
    std::string text(std::numeric_limits<Unsigned>::digits + 1, ' ');
    const char* end = std::to_chars(text.data(), text.data() + text.size(), n, radix).ptr;
    return text.substr(0, static_cast<std::size_t>(end - text.data()));
  }

  static std::string text(Args a) {
    const int radix = a.count() > 1 ? a.int32(1) : 10;
    return digits(word(a), radix >= least_radix && radix <= greatest_radix ? radix : 10);
  }

  static Word read(std::string_view numeral, int radix) {
    if (numeral.starts_with('+') && !numeral.starts_with("+-")) numeral.remove_prefix(1);
    Word n = 0;
    const auto [end, fault] = std::from_chars(numeral.begin(), numeral.end(), n, radix);
    if (fault != std::errc{} || end != numeral.end())
      throw BadArgument(0, sizeof(Word) == sizeof(int) ? "the digits of an int" : "the digits of a long");
    return n;
  }

  static Word parse(Args a) {
    const int radix = a.count() > 1 ? a.int32(1) : 10;
    if (radix < least_radix || radix > greatest_radix) throw BadArgument(1, "a radix from 2 to 36");
    return read(a.utf8(0), radix);
  }

  /// After the sign, `0x` and `#` mean hexadecimal, and `0` octal.
  static Word decode(Args a) {
    std::string numeral = a.utf8(0);
    const std::size_t start = numeral.find_first_of("+-") == 0 ? 1 : 0;
    for (const std::string_view prefix : {"0x", "0X", "#"}) {
      const bool has_prefix = std::string_view(numeral).substr(start).starts_with(prefix);
      if (has_prefix && numeral.find_first_of("+-", start) == std::string::npos)
        return read(numeral.erase(start, prefix.size()), 16);
    }
    return read(numeral, numeral[start] == '0' ? 8 : 10);
  }

  static Word reverse(Args a) {
    Unsigned mirrored = 0;
    for (int i = 0; i < std::numeric_limits<Unsigned>::digits; ++i)
      mirrored = (mirrored << 1U) | ((bits(a) >> i) & 1U);
    return static_cast<Word>(mirrored);
  }

  static Members members() {
    return Members().pure({
        {"(Integer) :: Integer; valueOf(Integer) :: Integer", [](Args a) { return word(a); }},
        {"(String) :: Integer; valueOf(String) :: Integer; valueOf(String, Integer) :: Integer", parse},
        {"decode(String) :: Integer", decode},
        {"toString(Integer) :: String; toString(Integer, Integer) :: String", text},
        {"toBinaryString(Integer) :: String", [](Args a) { return digits(bits(a), 2); }},
        {"toOctalString(Integer) :: String", [](Args a) { return digits(bits(a), 8); }},
        {"toHexString(Integer) :: String", [](Args a) { return digits(bits(a), 16); }},
        {"toUnsignedString(Integer) :: String", [](Args a) { return digits(bits(a), 10); }},
        {"compare(Integer, Integer) :: Integer", [](Args a) { return three_way(word(a), word(a, 1)); }},
        {"signum(Integer) :: Integer", [](Args a) { return three_way(word(a), Word{0}); }},
        {"max(Integer, Integer) :: Integer", [](Args a) { return std::max(word(a), word(a, 1)); }},
        {"min(Integer, Integer) :: Integer", [](Args a) { return std::min(word(a), word(a, 1)); }},
        {"sum(Integer, Integer) :: Integer", [](Args a) { return static_cast<Word>(bits(a) + bits(a, 1)); }},
        {"hashCode(Integer) :: Integer",
         [](Args a) { return hash_of_long(static_cast<std::int64_t>(bits(a))); }},
        {"bitCount(Integer) :: Integer", [](Args a) { return std::popcount(bits(a)); }},
        {"numberOfLeadingZeros(Integer) :: Integer", [](Args a) { return std::countl_zero(bits(a)); }},
        {"numberOfTrailingZeros(Integer) :: Integer", [](Args a) { return std::countr_zero(bits(a)); }},
        {"highestOneBit(Integer) :: Integer",
         [](Args a) { return static_cast<Word>(std::bit_floor(bits(a))); }},
        {"lowestOneBit(Integer) :: Integer",
         [](Args a) { return static_cast<Word>(bits(a) & (~bits(a) + 1)); }},
        {"rotateLeft(Integer, Integer) :: Integer",
         [](Args a) { return static_cast<Word>(std::rotl(bits(a), a.int32(1))); }},
        {"rotateRight(Integer, Integer) :: Integer",
         [](Args a) { return static_cast<Word>(std::rotr(bits(a), a.int32(1))); }},
        {"reverse(Integer) :: Integer", reverse},
    });
  }
};

/// Java allows blanks around the numeral, a plus sign, and the suffix of a literal.
double parse_double(Args a) {
  const std::string text = a.utf8(0);
  std::string_view numeral = text;
  const auto is_blank = [](char byte) { return static_cast<unsigned char>(byte) <= ' '; };
  while (!numeral.empty() && is_blank(numeral.front())) numeral.remove_prefix(1);
  while (!numeral.empty() && is_blank(numeral.back())) numeral.remove_suffix(1);
  if (numeral.starts_with('+') && !numeral.starts_with("+-")) numeral.remove_prefix(1);
  if (!numeral.empty() && numeral.find_first_of("dDfF") == numeral.size() - 1) numeral.remove_suffix(1);
  double x = 0;
  const auto [end, fault] = std::from_chars(numeral.begin(), numeral.end(), x);
  if (fault == std::errc::invalid_argument || end != numeral.end())
    throw BadArgument(0, "the text of a number");
  // Only `strtod` tells an overflow from an underflow.
  return fault == std::errc{} ? x : std::strtod(std::string(numeral).c_str(), nullptr);
}

std::string text_of_double(Args a) {
  const double x = a.real(0);
  if (std::isinf(x)) return x > 0 ? "Infinity" : "-Infinity";
  return java_text(Value::binary64(x), a.store());
}

bool parse_boolean(Args a) {
  constexpr char16_t case_bit = 0x20;
  const auto same_letter = [](char16_t given, char16_t wanted) { return (given | case_bit) == wanted; };
  return std::ranges::equal(a.text(0), std::u16string_view(u"true"), same_letter);
}

}  // namespace

const Class& integer_proxy() {
  using Int = Integral<std::int32_t>;
  static const Class type =
      Int::members()
          .pure({{"parseInt(String) :: Integer; parseInt(String, Integer) :: Integer", Int::parse}})
          .number("MAX_VALUE", "2147483647")
          .number("MIN_VALUE", "-2147483648")
          .number("SIZE", "32")
          .number("BYTES", "4")
          .proxy("Integer");
  return type;
}

const Class& long_proxy() {
  using Long = Integral<std::int64_t>;
  static const Class type =
      Long::members()
          .pure({{"parseLong(String) :: Integer; parseLong(String, Integer) :: Integer", Long::parse}})
          .number("MAX_VALUE", "9223372036854775807")
          .number("MIN_VALUE", "-9223372036854775808")
          .number("SIZE", "64")
          .number("BYTES", "8")
          .proxy("Long");
  return type;
}

const Class& double_proxy() {
  static const Class type =
      Members()
          .pure({
              {"(Number) :: Number; valueOf(Number) :: Number", [](Args a) { return a.real(0); }},
              {"(String) :: Number; valueOf|parseDouble(String) :: Number", parse_double},
              {"toString(Number) :: String", text_of_double},
              {"compare(Number, Number) :: Integer", [](Args a) { return three_way(a.real(0), a.real(1)); }},
              {"max(Number, Number) :: Number", [](Args a) { return std::max(a.real(0), a.real(1)); }},
              {"min(Number, Number) :: Number", [](Args a) { return std::min(a.real(0), a.real(1)); }},
              {"sum(Number, Number) :: Number", [](Args a) { return a.real(0) + a.real(1); }},
              {"isNaN(Number) :: Boolean", [](Args a) { return std::isnan(a.real(0)); }},
              {"isInfinite(Number) :: Boolean", [](Args a) { return std::isinf(a.real(0)); }},
              {"isFinite(Number) :: Boolean", [](Args a) { return std::isfinite(a.real(0)); }},
              {"hashCode(Number) :: Integer",
               [](Args a) { return hash_of_long(std::bit_cast<std::int64_t>(a.real(0))); }},
              {"doubleToLongBits(Number) :: Integer",
               [](Args a) { return std::bit_cast<std::int64_t>(a.real(0)); }},
              {"longBitsToDouble(Integer) :: Number",
               [](Args a) { return std::bit_cast<double>(a.int64(0)); }},
          })
          .number("MAX_VALUE", "1.7976931348623157e308")
          .number("MIN_VALUE", "4.9e-324")
          .number("MIN_NORMAL", "2.2250738585072014e-308")
          .number("SIZE", "64")
          .number("BYTES", "8")
          .proxy("Double");
  return type;
}

const Class& boolean_proxy() {
  static const Class type =
      Members()
          .pure({
              {"(Boolean) :: Boolean; valueOf(Boolean) :: Boolean", [](Args a) { return a[0]; }},
              {"(String) :: Boolean; valueOf|parseBoolean(String) :: Boolean", parse_boolean},
              {"toString(Boolean) :: String", [](Args a) { return java_text(a[0], a.store()); }},
              {"hashCode(Boolean) :: Integer", [](Args a) { return hash_of_data(a[0]); }},
              {"compare(Boolean, Boolean) :: Integer",
               [](Args a) { return three_way(a.truth(0), a.truth(1)); }},
              {"logicalAnd(Boolean, Boolean) :: Boolean", [](Args a) { return a.truth(0) && a.truth(1); }},
              {"logicalOr(Boolean, Boolean) :: Boolean", [](Args a) { return a.truth(0) || a.truth(1); }},
              {"logicalXor(Boolean, Boolean) :: Boolean", [](Args a) { return a.truth(0) != a.truth(1); }},
          })
          .constant("TRUE", "Boolean", [] { return Value::boolean(true); })
          .constant("FALSE", "Boolean", [] { return Value::boolean(false); })
          .proxy("Boolean");
  return type;
}

}  // namespace orc::library
