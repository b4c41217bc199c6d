#include "verify/generate/sorts.hpp"

#include <algorithm>
#include <array>
#include <cctype>

namespace orc::verify {
namespace {

// Integer is the most likely, so that expressions often find variables of their sort.
constexpr auto base_sorts = std::to_array<std::string_view>(
    {"Integer", "Integer", "Integer", "Integer", "Integer", "Boolean", "Signal", "String", "Number", "Top"});
constexpr auto compound_sorts = std::to_array<std::string_view>(
    {"Pair[A,B]", "List[A]", "Option[A]", "Box[A]", "Narrow[A]", "Wide[A,B]", "Fun[A,B]", "Ref[A]"});

Sort random_sort(Choices& choices, int depth = 2) {
  std::string_view text =
      depth > 0 && choices.one_in(4) ? choices.one_of(compound_sorts) : choices.one_of(base_sorts);
  Sort sort = read_sort(text);
  for (Sort& part : sort.parts) part = random_sort(choices, depth - 1);
  return sort;
}

}  // namespace

Sort read_sort(std::string_view& text) {
  Sort sort;
  for (; !text.empty() && std::isalpha(text.front()) != 0; text.remove_prefix(1)) sort.name += text.front();
  if (!text.starts_with('[')) return sort;
  while (!text.starts_with(']')) {
    text.remove_prefix(1);
    sort.parts.push_back(read_sort(text));
  }
  text.remove_prefix(1);
  return sort;
}

bool match_sort(const Sort& general, const Sort& sort, SortBindings& bindings) {
  if (general.is_unknown()) return bindings.try_emplace(general.name, sort).first->second == sort;
  const auto matches = [&](const Sort& a, const Sort& b) { return match_sort(a, b, bindings); };
  return general.name == sort.name && std::ranges::equal(general.parts, sort.parts, matches);
}

Sort instantiate_sort(const Sort& general, SortBindings& bindings, Choices& choices) {
  if (general.is_unknown()) {
    if (!bindings.contains(general.name)) bindings.emplace(general.name, random_sort(choices));
    return bindings.at(general.name);
  }
  Sort sort{general.name, {}};
  for (const Sort& part : general.parts) sort.parts.push_back(instantiate_sort(part, bindings, choices));
  return sort;
}

Sort nearby_sort(Sort sort, Choices& choices) {
  if (sort.parts.empty() || choices.one_in(4)) return random_sort(choices);
  Sort& part = sort.parts[choices.below(sort.parts.size())];
  part = nearby_sort(part, choices);
  return sort;
}

std::string spell_sort(const Sort& sort) {
  if (sort.parts.empty()) return sort.name;
  const std::string first = spell_sort(sort.parts.front());
  if (sort.name == "Narrow") return "{. a :: " + first + " .}";
  if (sort.parts.size() == 1) return sort.name + "[" + first + "]";
  const std::string second = spell_sort(sort.parts.back());
  if (sort.name == "Wide") return "{. a :: " + first + ", b :: " + second + " .}";
  if (sort.name == "Fun") return "(lambda(" + first + ") :: " + second + ")";
  return "(" + first + ", " + second + ")";
}

}  // namespace orc::verify
