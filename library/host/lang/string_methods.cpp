// The methods of java.lang.String. Lengths and positions count UTF-16 units.

#include <unicode/locid.h>
#include <unicode/uchar.h>
#include <unicode/unistr.h>
#include <unicode/utf16.h>

#include <algorithm>
#include <optional>
#include <string>

#include "grammar/unicode.hpp"
#include "library/host/classes.hpp"
#include "library/host/lang/regex.hpp"
#include "library/host/objects.hpp"
#include "library/sites/arrays.hpp"
#include "library/sites/tables.hpp"
#include "library/values/text.hpp"

namespace orc::library {
namespace {

using Text = std::u16string_view;

constexpr std::string_view a_string = "a string";

Text own_text(Args a) {
  return characters_of(a.self());
}

int length_of(Text text) {
  return static_cast<int>(text.size());
}

std::size_t index_in_string(Args a) {
  return a.index(0, own_text(a).size(), a_string);
}

/// From the first argument to the second, or else to the end.
Text own_part(Args a) {
  const Text self = own_text(a);
  if (a.count() == 1) return self.substr(a.gap(0, self.size(), a_string));
  const auto [from, to] = a.range(0, self.size(), a_string);
  return self.substr(from, to - from);
}

int code_point_at(Args a) {
  const Text self = own_text(a);
  std::size_t place = index_in_string(a);
  UChar32 code_point = 0;
  U16_NEXT(self, place, self.size(), code_point);
  return code_point;
}

icu::UnicodeString unicode_string(Text text) {
  return {text.data(), static_cast<std::int32_t>(text.size())};
}

std::u16string units_of(const icu::UnicodeString& text) {
  return {text.getBuffer(), static_cast<std::size_t>(text.length())};
}

Value utf8_bytes(Args a) {
  std::vector<Value> bytes;
  for (const char byte : grammar::to_utf8(own_text(a)))
    bytes.push_back(Value::integer(static_cast<std::int8_t>(byte)));
  return make_array(a.store(), std::move(bytes), "byte");
}

void add_access_methods(Members& members) {
  members.pure({
      {"length() :: Integer", [](Args a) { return library::length_of(a.self()); }},
      {"isEmpty() :: Boolean", [](Args a) { return library::length_of(a.self()) == 0; }},
      {"substring(Integer) :: String; substring|subSequence(Integer, Integer) :: String",
       [](Args a) { return std::u16string(own_part(a)); }},
      {"charAt(Integer) :: Character", [](Args a) { return own_text(a)[index_in_string(a)]; }},
      {"codePointAt(Integer) :: Integer", code_point_at},
      {"codePointCount(Integer, Integer) :: Integer",
       [](Args a) { return unicode_string(own_part(a)).countChar32(); }},
      {"intern() :: String", [](Args a) { return a.self(); }},
  });
  members.allocating({
      {"toCharArray() :: Array[Character]",
       [](Args a) { return make_character_array(own_text(a), a.store()); }},
      {"getBytes() :: Array[Integer]", utf8_bytes},
  });
}

// Searching. What is sought is a string, a character or a code point.

int found_at(std::size_t place) {
  return place == Text::npos ? -1 : static_cast<int>(place);
}

std::optional<std::u16string> needle(Args a) {
  if (a[0].is(Kind::String)) return a.text(0);
  if (is_character(a[0])) return std::u16string(1, a.character(0));
  if (a.int32(0) < 0 || a.int32(0) > UCHAR_MAX_VALUE) return std::nullopt;
  return units_of(icu::UnicodeString(a.int32(0)));
}

int index_of_needle(Args a) {
  const Text self = own_text(a);
  const int from = a.count() > 1 ? std::clamp(a.int32(1), 0, length_of(self)) : 0;
  const auto text = needle(a);
  return text ? found_at(self.find(*text, static_cast<std::size_t>(from))) : -1;
}

int last_index_of_needle(Args a) {
  const Text self = own_text(a);
  const int from = a.count() > 1 ? a.int32(1) : length_of(self);
  const auto text = needle(a);
  return text && from >= 0 ? found_at(self.rfind(*text, static_cast<std::size_t>(from))) : -1;
}

bool has_prefix_at(Args a) {
  const Text self = own_text(a);
  const int offset = a.count() > 1 ? a.int32(1) : 0;
  return offset >= 0 && offset <= length_of(self) &&
         self.substr(static_cast<std::size_t>(offset)).starts_with(a.text(0));
}

Value split_string(Args a) {
  std::vector<Value> pieces;
  for (const Text piece : regex_split(own_text(a), a.text(0), a.count() > 1 ? a.int32(1) : 0))
    pieces.push_back(make_string(std::u16string(piece)));
  return make_array(a.store(), std::move(pieces));
}

void add_search_methods(Members& members) {
  members.pure({
      {"indexOf(String) :: Integer; indexOf(Character) :: Integer; indexOf(Integer) :: Integer;"
       "indexOf(String, Integer) :: Integer; indexOf(Character, Integer) :: Integer;"
       "indexOf(Integer, Integer) :: Integer",
       index_of_needle},
      {"lastIndexOf(String) :: Integer; lastIndexOf(Character) :: Integer; lastIndexOf(Integer) :: Integer;"
       "lastIndexOf(String, Integer) :: Integer; lastIndexOf(Character, Integer) :: Integer;"
       "lastIndexOf(Integer, Integer) :: Integer",
       last_index_of_needle},
      {"contains(String) :: Boolean", [](Args a) { return own_text(a).find(a.text(0)) != Text::npos; }},
      {"startsWith(String) :: Boolean; startsWith(String, Integer) :: Boolean", has_prefix_at},
      {"endsWith(String) :: Boolean", [](Args a) { return own_text(a).ends_with(a.text(0)); }},
      {"matches(String) :: Boolean", [](Args a) { return regex_matches(own_text(a), a.text(0)); }},
  });
  members.allocating(
      {{"split(String) :: Array[String]; split(String, Integer) :: Array[String]", split_string}});
}

// Comparing

/// The difference of the first units that differ, or else of the lengths.
int difference(Text self, Text other) {
  const auto [a, b] = std::mismatch(self.begin(), self.end(), other.begin(), other.end());
  return a != self.end() && b != other.end() ? *a - *b : length_of(self) - length_of(other);
}

/// Java ignores case character by character, so `ß` is not `ss`.
std::u16string without_case(Text text) {
  icu::UnicodeString folded;
  for (std::size_t place = 0; place < text.size();) {
    UChar32 code_point = 0;
    U16_NEXT(text, place, text.size(), code_point);
    folded.append(u_tolower(u_toupper(code_point)));
  }
  return units_of(folded);
}

int difference_ignoring_case(Text self, Text other) {
  return difference(without_case(self), without_case(other));
}

std::optional<Text> region_of(Text text, int from, int length) {
  if (from < 0 || length > length_of(text) - from) return std::nullopt;
  return length <= 0 ? Text() : text.substr(static_cast<std::size_t>(from), static_cast<std::size_t>(length));
}

/// Whether to ignore case is an optional first argument.
bool region_matches(Args a) {
  const std::size_t first = a.count() - 4;
  const int length = a.int32(first + 3);
  const auto own = region_of(own_text(a), a.int32(first), length);
  const auto other = region_of(a.text(first + 1), a.int32(first + 2), length);
  if (!own || !other) return false;
  return first > 0 && a.truth(0) ? difference_ignoring_case(*own, *other) == 0 : *own == *other;
}

void add_comparison_methods(Members& members) {
  members.pure({
      {"contentEquals(String) :: Boolean", [](Args a) { return own_text(a) == a.text(0); }},
      {"equalsIgnoreCase(String) :: Boolean",
       [](Args a) { return difference_ignoring_case(own_text(a), a.text(0)) == 0; }},
      {"compareTo(String) :: Integer", [](Args a) { return difference(own_text(a), a.text(0)); }},
      {"compareToIgnoreCase(String) :: Integer",
       [](Args a) { return difference_ignoring_case(own_text(a), a.text(0)); }},
      {"regionMatches(Integer, String, Integer, Integer) :: Boolean;"
       "regionMatches(Boolean, Integer, String, Integer, Integer) :: Boolean",
       region_matches},
  });
}

// Making new strings

bool is_control_or_blank(char16_t unit) {
  return unit <= u' ';
}
bool is_white_space(char16_t unit) {
  return u_isWhitespace(unit) != 0;
}

bool is_nothing(char16_t /*unit*/) {
  return false;
}

/// Drops the units at the start that pass one test, and those at the end that pass the other.
template <bool (*Leading)(char16_t), bool (*Trailing)(char16_t)>
std::u16string stripped(Args a) {
  Text self = own_text(a);
  while (!self.empty() && Leading(self.front())) self.remove_prefix(1);
  while (!self.empty() && Trailing(self.back())) self.remove_suffix(1);
  return std::u16string(self);
}

std::u16string repeated(Args a) {
  const Text self = own_text(a);
  const std::size_t length = self.size() * a.natural(0);
  check_string_length(length);
  std::u16string result;
  result.reserve(length);
  while (result.size() < length) result += self;
  return result;
}

/// An empty target stands before each unit and at the end.
std::u16string replaced(Text self, Text target, Text replacement) {
  std::u16string result;
  std::size_t copied = 0;
  const std::size_t step = std::max<std::size_t>(target.size(), 1);
  for (std::size_t place = self.find(target); place != Text::npos; place = self.find(target, place + step)) {
    result.append(self.substr(copied, place - copied)).append(replacement);
    check_string_length(result.size());
    copied = place + target.size();
  }
  return result.append(self.substr(copied));
}

std::u16string with_character_replaced(Args a) {
  std::u16string result(own_text(a));
  std::ranges::replace(result, a.character(0), a.character(1));
  return result;
}

void add_building_methods(Members& members) {
  members.pure({
      {"trim() :: String", stripped<is_control_or_blank, is_control_or_blank>},
      {"strip() :: String", stripped<is_white_space, is_white_space>},
      {"stripLeading() :: String", stripped<is_white_space, is_nothing>},
      {"stripTrailing() :: String", stripped<is_nothing, is_white_space>},
      {"isBlank() :: Boolean", [](Args a) { return std::ranges::all_of(own_text(a), is_white_space); }},
      {"toUpperCase() :: String",
       [](Args a) { return units_of(unicode_string(own_text(a)).toUpper(icu::Locale::getRoot())); }},
      {"toLowerCase() :: String",
       [](Args a) { return units_of(unicode_string(own_text(a)).toLower(icu::Locale::getRoot())); }},
      {"concat(String) :: String", [](Args a) { return concatenate(a.self(), a[0]); }},
      {"repeat(Integer) :: String", repeated},
      {"replace(String, String) :: String",
       [](Args a) { return replaced(own_text(a), a.text(0), a.text(1)); }},
      {"replace(Character, Character) :: String", with_character_replaced},
      {"replaceAll(String, String) :: String",
       [](Args a) { return regex_replace_all(own_text(a), a.text(0), a.text(1)); }},
      {"replaceFirst(String, String) :: String",
       [](Args a) { return regex_replace_first(own_text(a), a.text(0), a.text(1)); }},
  });
}

}  // namespace

const Class& string_class() {
  static const Class type = [] {
    Members members = object_members(Effect::Pure);
    add_access_methods(members);
    add_search_methods(members);
    add_comparison_methods(members);
    add_building_methods(members);
    return members.instances("String");
  }();
  return type;
}

}  // namespace orc::library
