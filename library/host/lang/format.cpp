#include "library/host/lang/format.hpp"

#include <algorithm>
#include <optional>

#include "grammar/unicode.hpp"
#include "library/host/classes.hpp"
#include "library/host/objects.hpp"
#include "library/numbers/number.hpp"
#include "library/values/text.hpp"

namespace orc::library {
namespace {

/// `%[position$][flags][width][.precision]conversion`
struct Directive {
  std::optional<std::size_t> position;
  std::string_view flags;
  std::size_t width = 0;
  std::optional<std::size_t> precision;
  char conversion = 0;

  [[nodiscard]] bool has(char flag) const { return flags.find(flag) != std::string_view::npos; }
};

std::string_view take_run(std::string_view& rest, std::string_view allowed) {
  const std::string_view run = rest.substr(0, rest.find_first_not_of(allowed));
  rest.remove_prefix(run.size());
  return run;
}

constexpr std::string_view decimal_digits = "0123456789";

std::size_t take_count(std::string_view& rest) {
  constexpr std::size_t most_digits = 6;
  const std::string_view digits = take_run(rest, decimal_digits);
  if (digits.size() > most_digits) throw SiteError("a width or a precision in the format is too large");
  return digits.empty() ? 0 : std::stoul(std::string(digits));
}

Directive take_directive(std::string_view& rest) {
  Directive directive;
  if (const std::size_t end = rest.find_first_not_of(decimal_digits); end < rest.size() && rest[end] == '$') {
    directive.position = take_count(rest) - 1;
    rest.remove_prefix(1);
  }
  directive.flags = take_run(rest, "-+ 0,");
  directive.width = take_count(rest);
  if (rest.starts_with('.')) {
    rest.remove_prefix(1);
    directive.precision = take_count(rest);
  }
  if (rest.find_first_of("bcdefnosxEX%") != 0)
    throw SiteError("after % a format needs one of the conversions b c d e E f n o s x X %");
  directive.conversion = rest.front();
  rest.remove_prefix(1);
  return directive;
}

Value power_of_ten(std::int64_t exponent) {
  if (auto power = parse_numeral("1e" + std::to_string(exponent))) return *power;
  throw SiteError("the number is too large or too small to format");
}

/// The digits of `magnitude` times a power of ten, rounded half up.
std::string scaled_digits(const Value& magnitude, std::int64_t exponent) {
  return digits_in_radix(
      floor(add(multiply(magnitude, power_of_ten(exponent)), parse_numeral("0.5").value())), 10);
}

std::string with_fraction_digits(std::string digits, std::size_t places) {
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  return places == 0 ? digits : digits.insert(digits.size() - places, ".");
}

std::string in_scientific_form(const Value& magnitude, std::size_t places) {
  std::int64_t exponent = std::ssize(digits_in_radix(floor(magnitude), 10)) - 1;
  for (const int step : {4096, 64, 1})
    while (sign_of(magnitude) > 0 && compare_numbers(magnitude, power_of_ten(exponent - step + 1)) < 0)
      exponent -= step;
  std::string digits = scaled_digits(magnitude, static_cast<std::int64_t>(places) - exponent);
  if (digits.size() > places + 1) {
    digits.pop_back();
    ++exponent;
  }
  const std::string power = std::to_string(std::abs(exponent));
  return with_fraction_digits(digits, places) + (exponent < 0 ? "e-" : "e+") + (power.size() < 2 ? "0" : "") +
         power;
}

std::string unsigned_text(const Directive& directive, const Value& magnitude) {
  constexpr std::size_t usual_places = 6;
  const std::size_t places = directive.precision.value_or(usual_places);
  const char conversion = directive.conversion;
  if (conversion == 'e' || conversion == 'E') return in_scientific_form(magnitude, places);
  if (conversion == 'f')
    return with_fraction_digits(scaled_digits(magnitude, static_cast<std::int64_t>(places)), places);
  return digits_in_radix(magnitude, conversion == 'd' ? 10 : conversion == 'o' ? 8 : 16);
}

std::string number_text(const Directive& directive, const Value& number) {
  const bool negative = sign_of(number) < 0;
  const std::string sign = negative ? "-" : directive.has('+') ? "+" : directive.has(' ') ? " " : "";
  std::string text = unsigned_text(directive, negative ? negate(number) : number);
  if (directive.has(','))
    for (std::size_t end = std::min(text.find('.'), text.size()); end > 3; end -= 3)
      text.insert(end - 3, ",");
  if (directive.has('0') && sign.size() + text.size() < directive.width)
    text.insert(0, directive.width - sign.size() - text.size(), '0');
  if (directive.conversion == 'X' || directive.conversion == 'E')
    std::ranges::transform(text, text.begin(),
                           [](char digit) { return digit >= 'a' ? digit - 'a' + 'A' : digit; });
  return sign + text;
}

std::u16string converted(const Directive& directive, const Value& value, const Store& store) {
  const char conversion = directive.conversion;
  if (conversion == 'b')
    return (value.is(Kind::Boolean) ? value.as_boolean() : !value.is(Kind::Null)) ? u"true" : u"false";
  if (conversion == 's' || value.is(Kind::Null) || (conversion == 'c' && is_character(value)))
    return java_string(value, store).substr(0, directive.precision.value_or(std::u16string::npos));
  const bool takes_fractions = conversion == 'f' || conversion == 'e' || conversion == 'E';
  if (conversion == 'c' || !(takes_fractions ? is_number(value) : is_integer(value)))
    throw SiteError(std::string("%") + conversion + " cannot format " + describe_value(value, store));
  return grammar::to_utf16(number_text(directive, value));
}

}  // namespace

std::u16string java_format(std::string_view pattern, std::span<const Value> values, const Store& store) {
  std::u16string result;
  std::size_t next = 0;
  for (std::size_t mark = 0; (mark = pattern.find('%')) != std::string_view::npos;) {
    result += grammar::to_utf16(pattern.substr(0, mark));
    pattern.remove_prefix(mark + 1);
    const Directive directive = take_directive(pattern);
    std::u16string piece = directive.conversion == 'n' ? u"\n" : u"%";
    if (directive.conversion != 'n' && directive.conversion != '%') {
      const std::size_t position = directive.position ? *directive.position : next++;
      if (position >= values.size()) throw SiteError("the format needs more values than it was given");
      piece = converted(directive, values[position], store);
    }
    if (piece.size() < directive.width)
      piece.insert(directive.has('-') ? piece.size() : 0, directive.width - piece.size(), u' ');
    check_string_length(result.append(piece).size());
  }
  return result + grammar::to_utf16(pattern);
}

}  // namespace orc::library
