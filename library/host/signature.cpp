#include "library/host/signature.hpp"

#include <array>

#include "library/host/classes.hpp"
#include "library/host/registry.hpp"
#include "library/numbers/number.hpp"

namespace orc::library {
namespace {

struct BaseType {
  std::string_view name;
  std::string_view noun;
  bool (*test)(const Value&);
};

constexpr std::array<BaseType, 7> base_parameters{{
    {"Top", "a value", [](const Value&) { return true; }},
    {"Integer", "an integer", is_integer},
    {"Number", "a number", is_number},
    {"String", "a string", [](const Value& value) { return value.is(Kind::String); }},
    {"Boolean", "a Boolean", [](const Value& value) { return value.is(Kind::Boolean); }},
    {"Character", "a character", is_character},
    // To Java, a null comparator is the natural order.
    {"Comparator", "a Comparator",
     [](const Value& value) { return value.is(Kind::Null) || is_a(value, "Comparator"); }},
}};

std::string_view without_blanks(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  while (text.ends_with(' ')) text.remove_suffix(1);
  return text;
}

}  // namespace

std::vector<std::string_view> split_outside_brackets(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  std::size_t start = 0;
  int depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '[' || text[i] == '(') ++depth;
    if (text[i] == ']' || text[i] == ')') --depth;
    if (text[i] != separator || depth > 0) continue;
    pieces.push_back(without_blanks(text.substr(start, i - start)));
    start = i + 1;
  }
  pieces.push_back(without_blanks(text.substr(start)));
  return pieces;
}

std::string_view head_of_type(std::string_view type) {
  return type.substr(0, type.find('['));
}

ParameterCheck::ParameterCheck(std::string_view type) : name_(head_of_type(type)) {
  const bool is_type_parameter = name_.size() == 1;
  for (const BaseType& base : base_parameters) {
    if (base.name != (is_type_parameter ? "Top" : name_)) continue;
    test_ = base.test;
    noun_ = base.noun;
  }
}

bool ParameterCheck::accepts(const Value& value) const {
  return test_ != nullptr ? test_(value) : is_a(value, name_);
}

std::string ParameterCheck::noun() const {
  if (test_ != nullptr) return std::string(noun_);
  return (name_.find_first_of("AEIO") == 0 ? "an " : "a ") + std::string(name_);
}

std::vector<Signature> read_signatures(std::string_view signatures) {
  std::vector<Signature> all;
  for (const std::string_view text : split_outside_brackets(signatures, ';')) {
    const std::size_t names_end = text.find_first_of("[(");
    const std::size_t open = text.find('(') + 1;
    const std::string_view listed = text.substr(open, text.find(')') - open);
    std::vector<ParameterCheck> parameters;
    if (!listed.empty())
      for (const std::string_view type : split_outside_brackets(listed, ',')) parameters.emplace_back(type);
    for (const std::string_view name : split_outside_brackets(text.substr(0, names_end), '|'))
      all.push_back({name, text.substr(names_end), parameters});
  }
  return all;
}

}  // namespace orc::library
