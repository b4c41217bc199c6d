// The static members of Character. Most take a character or a code point.

#include <unicode/uchar.h>

#include "grammar/unicode.hpp"
#include "library/host/classes.hpp"
#include "library/host/members.hpp"
#include "library/host/registry.hpp"
#include "library/sites/arrays.hpp"

namespace orc::library {
namespace {

constexpr int highest_radix = 36;

UChar32 code_point_argument(Args a) {
  return is_character(a[0]) ? a.character(0) : a.int32(0);
}

template <UBool (*Test)(UChar32)>
bool has_property(Args a) {
  return Test(code_point_argument(a)) != 0;
}

template <UChar32 (*Change)(UChar32)>
Value in_other_case(Args a) {
  const UChar32 changed = Change(code_point_argument(a));
  return is_character(a[0]) ? make_character(static_cast<char16_t>(changed)) : Value::integer(changed);
}

int digit_value(Args a) {
  const int radix = a.int32(1);
  return radix < 2 || radix > highest_radix
             ? -1
             : u_digit(code_point_argument(a), static_cast<std::int8_t>(radix));
}

char16_t digit_character(Args a) {
  const int radix = a.int32(1);
  if (radix < 2 || radix > highest_radix || a.int32(0) < 0) return 0;
  return static_cast<char16_t>(u_forDigit(a.int32(0), static_cast<std::int8_t>(radix)));
}

/// -1 if it has none, and -2 if that is not a natural number.
int numeric_value(Args a) {
  if (const int digit = u_digit(code_point_argument(a), highest_radix); digit >= 0) return digit;
  const double value = u_getNumericValue(code_point_argument(a));
  if (value == U_NO_NUMERIC_VALUE) return -1;
  return value >= 0 && value <= INT32_MAX && value == static_cast<int>(value) ? static_cast<int>(value) : -2;
}

std::u16string string_of_code_point(Args a) {
  const UChar32 code_point = code_point_argument(a);
  if (code_point < 0 || code_point > UCHAR_MAX_VALUE) throw BadArgument(0, "a code point");
  std::u16string text;
  grammar::append(text, static_cast<char32_t>(code_point));
  return text;
}

Value units_of_code_point(Args a) {
  return make_character_array(string_of_code_point(a), a.store());
}

}  // namespace

const Class& character_proxy() {
  static const Class type =
      Members()
          .pure({
              {"(Character) :: Character; valueOf(Character) :: Character", [](Args a) { return a[0]; }},
              {"isDigit(Character) :: Boolean; isDigit(Integer) :: Boolean", has_property<u_isdigit>},
              {"isLetter(Character) :: Boolean; isLetter(Integer) :: Boolean", has_property<u_isalpha>},
              {"isLetterOrDigit(Character) :: Boolean; isLetterOrDigit(Integer) :: Boolean",
               has_property<u_isalnum>},
              {"isAlphabetic(Character) :: Boolean; isAlphabetic(Integer) :: Boolean",
               has_property<u_isUAlphabetic>},
              {"isUpperCase(Character) :: Boolean; isUpperCase(Integer) :: Boolean",
               has_property<u_isUUppercase>},
              {"isLowerCase(Character) :: Boolean; isLowerCase(Integer) :: Boolean",
               has_property<u_isULowercase>},
              {"isWhitespace(Character) :: Boolean; isWhitespace(Integer) :: Boolean",
               has_property<u_isWhitespace>},
              {"isSpaceChar(Character) :: Boolean; isSpaceChar(Integer) :: Boolean",
               has_property<u_isJavaSpaceChar>},
              {"isISOControl(Character) :: Boolean; isISOControl(Integer) :: Boolean",
               has_property<u_isISOControl>},
              {"toUpperCase(Character) :: Character; toUpperCase(Integer) :: Integer",
               in_other_case<u_toupper>},
              {"toLowerCase(Character) :: Character; toLowerCase(Integer) :: Integer",
               in_other_case<u_tolower>},
              {"digit(Character, Integer) :: Integer; digit(Integer, Integer) :: Integer", digit_value},
              {"forDigit(Integer, Integer) :: Character", digit_character},
              {"getNumericValue(Character) :: Integer; getNumericValue(Integer) :: Integer", numeric_value},
              {"toString(Character) :: String; toString(Integer) :: String", string_of_code_point},
              {"compare(Character, Character) :: Integer",
               [](Args a) { return a.character(0) - a.character(1); }},
              {"hashCode(Character) :: Integer", code_point_argument},
          })
          .allocating({{"toChars(Integer) :: Array[Character]", units_of_code_point}})
          .number("MIN_RADIX", "2")
          .number("MAX_RADIX", "36")
          .constant("MIN_VALUE", "Character", [] { return make_character(0); })
          .constant("MAX_VALUE", "Character", [] { return make_character(u'\xFFFF'); })
          .proxy("Character");
  return type;
}

}  // namespace orc::library
