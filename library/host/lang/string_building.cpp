// The constructors and static methods of String, and StringBuilder.

#include <unicode/unistr.h>

#include <algorithm>
#include <utility>

#include "library/host/classes.hpp"
#include "library/host/collections/containers.hpp"
#include "library/host/lang/format.hpp"
#include "library/host/objects.hpp"
#include "library/host/registry.hpp"
#include "library/numbers/number.hpp"
#include "library/sites/arrays.hpp"
#include "library/values/text.hpp"
#include "library/values/wtf8.hpp"

namespace orc::library {
namespace {

/// The characters of an array, or of its part that an offset and a count after it give.
std::u16string characters_in_array(Args a, std::size_t i) {
  std::span<const Value> elements = elements_of(a[i], a.store());
  if (a.count() > i + 1) {
    elements = elements.subspan(a.gap(i + 1, elements.size(), "an array"));
    if (a.natural(i + 2) > elements.size()) throw BadArgument(i + 2, "a count that fits the array");
    elements = elements.first(a.natural(i + 2));
  }
  if (!std::ranges::all_of(elements, is_character)) throw BadArgument(i, "an array of characters");
  std::u16string text(elements.size(), u' ');
  std::ranges::transform(elements, text.begin(), code_unit_of);
  return text;
}

std::u16string string_of_array(Args a) {
  if (element_type_of(a[0], a.store()) != "byte" || a.count() > 1) return characters_in_array(a, 0);
  std::string bytes;
  for (const Value& byte : elements_of(a[0], a.store())) bytes += static_cast<char>(low_bits(byte));
  const icu::UnicodeString text = icu::UnicodeString::fromUTF8(bytes);
  return {text.getBuffer(), static_cast<std::size_t>(text.length())};
}

/// As `String.valueOf`: an array of `char` is the string that it spells.
std::u16string string_argument_of_any(Args a, std::size_t i) {
  const bool spells = is_a(a[i], "Array") && element_type_of(a[i], a.store()) == "char";
  return spells ? characters_in_array(a, i) : java_string(a[i], a.store());
}

/// The arguments after the first, or the elements of the one array that stands for them.
std::span<const Value> variable_arguments(Args a) {
  if (a.count() == 2 && is_a(a[1], "Array")) return elements_of(a[1], a.store());
  return a.call().arguments.subspan(1);
}

std::u16string joined_strings(Args a, std::span<const Value> items) {
  std::u16string text;
  for (const Value& item : items) {
    if (&item != items.data()) text += a.text(0);
    check_string_length(text.append(java_string(item, a.store())).size());
  }
  return text;
}

std::u16string formatted(Args a) {
  return java_format(a.utf8(0), variable_arguments(a), a.store());
}

// StringBuilder

struct Builder final : CopyableObject<Builder> {
  explicit Builder(std::u16string initial) : text(std::move(initial)) {}
  void describe(Describer& describer) const override {
    describer.bytes({reinterpret_cast<const char*>(text.data()), text.size() * sizeof(char16_t)});
  }
  std::u16string text;
};

constexpr std::string_view a_builder = "a StringBuilder";

const std::u16string& built(Args a) {
  return a.state<Builder>().text;
}
std::size_t index_in_builder(Args a) {
  return a.index(0, built(a).size(), a_builder);
}

/// Replaces `count` characters, or as many as there are, and gives the builder.
Value splice(Args a, std::size_t from, std::size_t count, std::u16string_view replacement) {
  check_string_length(built(a).size() + replacement.size());
  a.change<Builder>().text.replace(from, count, replacement);
  return a.self();
}

Value append_text(Args a, std::u16string_view text) {
  return splice(a, built(a).size(), 0, text);
}

Value append_part(Args a) {
  const auto [from, to] = a.range(1, a.text(0).size(), "a string");
  return append_text(a, a.text(0).substr(from, to - from));
}

Value insert_text(Args a) {
  return splice(a, a.gap(0, built(a).size(), a_builder), 0, string_argument_of_any(a, 1));
}

Value replace_part(Args a) {
  const std::size_t from = a.gap(0, built(a).size(), a_builder);
  if (a.natural(1) < from) throw BadArgument(1, "an end that is not before the start");
  return splice(a, from, a.natural(1) - from, a.count() > 2 ? a.text(2) : u"");
}

/// A surrogate pair keeps its order.
Value reverse_text(Args a) {
  std::u16string& text = a.change<Builder>().text;
  std::ranges::reverse(text);
  for (std::size_t i = 0; i + 1 < text.size(); ++i) {
    if (!U16_IS_TRAIL(text[i]) || !U16_IS_LEAD(text[i + 1])) continue;
    std::swap(text[i], text[i + 1]);
    ++i;
  }
  return a.self();
}

void set_length(Args a) {
  check_string_length(a.natural(0));
  a.change<Builder>().text.resize(a.natural(0));
}

/// Calls a method of the string that has been built so far.
Response as_string(Args a, std::string_view method) {
  Call call = a.call();
  return invoke(std::get<Publish>(member(make_string(built(a)), method)).value, call);
}

std::string text_of_builder(const Value& self, const Store& store) {
  return to_wtf8(store.read<Builder>(self).text);
}

Value make_builder(std::u16string text, Store& store) {
  return store.add(string_builder_class(), std::make_shared<Builder>(std::move(text)));
}

Value empty_builder(Args a) {
  if (a.count() > 0) static_cast<void>(a.natural(0));
  return make_builder({}, a.store());
}

}  // namespace

const Class& string_proxy() {
  static const Class type =
      Members()
          .pure({
              {"() :: String", [](Args) { return std::string(); }},
              {"(String) :: String", [](Args a) { return a[0]; }},
              {"join(String, String) :: String; join(String, String, String) :: String;"
               "join(String, String, String, String) :: String; join(String, String, String, String, String) "
               ":: String",
               [](Args a) { return joined_strings(a, variable_arguments(a)); }},
          })
          .stateful({
              {"(StringBuilder) :: String", [](Args a) { return a.store().read<Builder>(a[0]).text; }},
              {"(Array[Character]) :: String; (Array[Integer]) :: String;"
               "(Array[Character], Integer, Integer) :: String",
               string_of_array},
              {"valueOf(Array[Character]) :: String", [](Args a) { return string_argument_of_any(a, 0); }},
              {"copyValueOf(Array[Character]) :: String; valueOf|copyValueOf(Array[Character], Integer, "
               "Integer) :: String",
               [](Args a) { return characters_in_array(a, 0); }},
              {"join(String, Array[String]) :: String",
               [](Args a) { return joined_strings(a, variable_arguments(a)); }},
              {"join(String, Collection[String]) :: String",
               [](Args a) { return joined_strings(a, items_in(a[1], a.store())); }},
              {"format(String, Array[Top]) :: String", formatted},
          })
          .showing({
              {"valueOf(Top) :: String", [](Args a) { return java_string(a[0], a.store()); }},
              {"format(String) :: String; format(String, Top) :: String; format(String, Top, Top) :: String;"
               "format(String, Top, Top, Top) :: String; format(String, Top, Top, Top, Top) :: String;"
               "format(String, Top, Top, Top, Top, Top) :: String; format(String, Top, Top, Top, Top, Top, "
               "Top) :: String",
               formatted},
          })
          .proxy("String");
  return type;
}

const Class& string_builder_class() {
  static const Class type =
      Members()
          .stateful({
              {"append(Top) :: StringBuilder",
               [](Args a) { return append_text(a, string_argument_of_any(a, 0)); }},
              {"append(String, Integer, Integer) :: StringBuilder", append_part},
              {"append(Array[Character], Integer, Integer) :: StringBuilder",
               [](Args a) { return append_text(a, characters_in_array(a, 0)); }},
              {"insert(Integer, Top) :: StringBuilder", insert_text},
              {"delete(Integer, Integer) :: StringBuilder; replace(Integer, Integer, String) :: "
               "StringBuilder",
               replace_part},
              {"deleteCharAt(Integer) :: StringBuilder",
               [](Args a) { return splice(a, index_in_builder(a), 1, {}); }},
              {"setCharAt(Integer, Character) :: Signal",
               [](Args a) { a.change<Builder>().text[index_in_builder(a)] = a.character(1); }},
              {"reverse() :: StringBuilder", reverse_text},
              {"setLength(Integer) :: Signal", set_length},
              {"length() :: Integer", [](Args a) { return built(a).size(); }},
              {"isEmpty() :: Boolean", [](Args a) { return built(a).empty(); }},
              {"charAt(Integer) :: Character", [](Args a) { return built(a)[index_in_builder(a)]; }},
              {"codePointAt(Integer) :: Integer", [](Args a) { return as_string(a, "codePointAt"); }},
              {"indexOf(String) :: Integer; indexOf(String, Integer) :: Integer",
               [](Args a) { return as_string(a, "indexOf"); }},
              {"lastIndexOf(String) :: Integer; lastIndexOf(String, Integer) :: Integer",
               [](Args a) { return as_string(a, "lastIndexOf"); }},
              {"substring(Integer) :: String; substring|subSequence(Integer, Integer) :: String",
               [](Args a) { return as_string(a, "substring"); }},
              {"toString() :: String", [](Args a) { return built(a); }},
          })
          .pure({
              {"equals(Top) :: Boolean", [](Args a) { return equal(a.self(), a[0]); }},
              {"hashCode() :: Integer", [](Args a) { return hash_of_data(a.self()); }},
              {"ensureCapacity(Integer) :: Signal; trimToSize() :: Signal", [](Args) {}},
          })
          .instances("StringBuilder <: Object", text_of_builder);
  return type;
}

const Class& string_builder_proxy() {
  static const Class type =
      Members()
          .allocating({
              {"() :: StringBuilder; (Integer) :: StringBuilder", empty_builder},
              {"(String) :: StringBuilder", [](Args a) { return make_builder(a.text(0), a.store()); }},
          })
          .stateful({{"(StringBuilder) :: StringBuilder",
                      [](Args a) { return make_builder(a.store().read<Builder>(a[0]).text, a.store()); }}})
          .proxy("StringBuilder");
  return type;
}

}  // namespace orc::library
