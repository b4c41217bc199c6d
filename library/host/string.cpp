// The methods of java.lang.String. Lengths and positions count UTF-16 units.

#include <unicode/locid.h>
#include <unicode/uchar.h>
#include <unicode/unistr.h>
#include <unicode/utf16.h>

#include <algorithm>
#include <string>

#include "grammar/unicode.hpp"
#include "library/host/classes.hpp"
#include "library/host/method.hpp"
#include "library/host/objects.hpp"
#include "library/host/regex.hpp"
#include "library/values/text.hpp"

namespace orc::library {
namespace {

int length_of(Text self) {
  return static_cast<int>(self.size());
}

std::size_t index_in(Text self, int index) {
  return checked_index(Value::integer(index), self.size(), "a string");
}

Text substring(Text self, int from, int to) {
  if (from < 0 || from > to || to > length_of(self))
    throw SiteError("a string of length " + std::to_string(self.size()) + " has no range from " +
                    std::to_string(from) + " to " + std::to_string(to));
  return self.substr(static_cast<std::size_t>(from), static_cast<std::size_t>(to - from));
}

int code_point_at(Text self, int index) {
  std::size_t place = index_in(self, index);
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

std::vector<std::int8_t> utf8_bytes(Text self) {
  const std::string bytes = grammar::to_utf8(self);
  return {bytes.begin(), bytes.end()};
}

std::vector<Site> access_methods() {
  return {
      pure_method("length", length_of),
      pure_method(
          "substring", [](Text self, int from) { return substring(self, from, length_of(self)); }, substring),
      pure_method("subSequence", substring),
      pure_method("isEmpty", [](Text self) { return self.empty(); }),
      pure_method("charAt", [](Text self, int index) { return self[index_in(self, index)]; }),
      pure_method("codePointAt", code_point_at),
      pure_method("codePointCount",
                  [](Text self, int from, int to) {
                    return unicode_string(substring(self, from, to)).countChar32();
                  }),
      pure_method("toString", [](Text self) { return self; }),
      pure_method("intern", [](Text self) { return self; }),
      host_method("toCharArray", Effect::Allocates,
                  [](Text self) { return std::vector<char16_t>(self.begin(), self.end()); }),
      host_method("getBytes", Effect::Allocates, utf8_bytes),
  };
}

// Searching. What is sought is a string, a character or a code point.

int found_at(std::size_t place) {
  return place == Text::npos ? -1 : static_cast<int>(place);
}

std::optional<Text> needle(Text text) {
  return text;
}
std::optional<std::u16string> needle(char16_t unit) {
  return std::u16string(1, unit);
}
std::optional<std::u16string> needle(int code_point) {
  if (code_point < 0 || code_point > UCHAR_MAX_VALUE) return std::nullopt;
  return units_of(icu::UnicodeString(code_point));
}

template <class Sought>
int index_from(Text self, Sought sought, int from) {
  const auto text = needle(sought);
  return text ? found_at(self.find(*text, static_cast<std::size_t>(std::clamp(from, 0, length_of(self)))))
              : -1;
}

template <class Sought>
int last_index_from(Text self, Sought sought, int from) {
  const auto text = needle(sought);
  return text && from >= 0 ? found_at(self.rfind(*text, static_cast<std::size_t>(from))) : -1;
}

template <class Sought>
int index_of(Text self, Sought sought) {
  return index_from(self, sought, 0);
}

template <class Sought>
int last_index_of(Text self, Sought sought) {
  return last_index_from(self, sought, length_of(self));
}

bool starts_with_at(Text self, Text prefix, int offset) {
  return offset >= 0 && offset <= length_of(self) &&
         self.substr(static_cast<std::size_t>(offset)).starts_with(prefix);
}

std::vector<Site> search_methods() {
  return {
      pure_method("indexOf", index_of<Text>, index_of<char16_t>, index_of<int>, index_from<Text>,
                  index_from<char16_t>, index_from<int>),
      pure_method("lastIndexOf", last_index_of<Text>, last_index_of<char16_t>, last_index_of<int>,
                  last_index_from<Text>, last_index_from<char16_t>, last_index_from<int>),
      pure_method("contains", [](Text self, Text part) { return self.find(part) != Text::npos; }),
      pure_method(
          "startsWith", [](Text self, Text prefix) { return self.starts_with(prefix); }, starts_with_at),
      pure_method("endsWith", [](Text self, Text suffix) { return self.ends_with(suffix); }),
      pure_method("matches", regex_matches),
      host_method(
          "split", Effect::Allocates, [](Text self, Text pattern) { return regex_split(self, pattern, 0); },
          regex_split),
  };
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

bool region_matches(Text self, bool ignore_case, int from, Text other, int other_from, int length) {
  const auto holds = [length](Text text, int start) {
    return start >= 0 && length <= length_of(text) - start;
  };
  if (!holds(self, from) || !holds(other, other_from)) return false;
  if (length <= 0) return true;
  const Text a = substring(self, from, from + length);
  const Text b = substring(other, other_from, other_from + length);
  return ignore_case ? difference_ignoring_case(a, b) == 0 : a == b;
}

std::vector<Site> comparison_methods() {
  return {
      pure_method("equals",
                  [](const AnyValue& self, const AnyValue& other) { return equal(self.value, other.value); }),
      pure_method("contentEquals", [](Text self, Text other) { return self == other; }),
      pure_method("equalsIgnoreCase",
                  [](Text self, Text other) { return difference_ignoring_case(self, other) == 0; }),
      pure_method("compareTo", difference),
      pure_method("compareToIgnoreCase", difference_ignoring_case),
      pure_method(
          "regionMatches",
          [](Text self, int from, Text other, int other_from, int length) {
            return region_matches(self, false, from, other, other_from, length);
          },
          region_matches),
      pure_method("hashCode", [](const AnyValue& self) { return hash_of_data(self.value); }),
  };
}

// Making new strings

bool is_control_or_blank(char16_t unit) {
  return unit <= u' ';
}
bool is_white_space(char16_t unit) {
  return u_isWhitespace(unit) != 0;
}

template <bool (*Dropped)(char16_t)>
Text without_leading(Text self) {
  while (!self.empty() && Dropped(self.front())) self.remove_prefix(1);
  return self;
}

template <bool (*Dropped)(char16_t)>
Text without_trailing(Text self) {
  while (!self.empty() && Dropped(self.back())) self.remove_suffix(1);
  return self;
}

template <bool (*Dropped)(char16_t)>
Text without_outer(Text self) {
  return without_leading<Dropped>(without_trailing<Dropped>(self));
}

std::u16string concatenated(Text self, Text other) {
  check_string_length(self.size() + other.size());
  return std::u16string(self).append(other);
}

std::u16string repeated(Text self, int count) {
  if (count < 0) throw BadArgument(0, "an integer that is not negative");
  const std::size_t length = self.size() * static_cast<std::size_t>(count);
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

std::vector<Site> building_methods() {
  return {
      pure_method("trim", without_outer<is_control_or_blank>),
      pure_method("strip", without_outer<is_white_space>),
      pure_method("stripLeading", without_leading<is_white_space>),
      pure_method("stripTrailing", without_trailing<is_white_space>),
      pure_method("isBlank", [](Text self) { return without_leading<is_white_space>(self).empty(); }),
      pure_method("toUpperCase",
                  [](Text self) { return units_of(unicode_string(self).toUpper(icu::Locale::getRoot())); }),
      pure_method("toLowerCase",
                  [](Text self) { return units_of(unicode_string(self).toLower(icu::Locale::getRoot())); }),
      pure_method("concat", concatenated),
      pure_method("repeat", repeated),
      pure_method("replace", replaced,
                  [](Text self, char16_t from, char16_t to) { return replaced(self, {&from, 1}, {&to, 1}); }),
      pure_method("replaceAll", regex_replace_all),
      pure_method("replaceFirst", regex_replace_first),
  };
}

}  // namespace

const Class& string_class() {
  static const Class type{
      .name = "String",
      .nullable = true,
      .methods = joined({access_methods, search_methods, comparison_methods, building_methods})};
  return type;
}

}  // namespace orc::library
