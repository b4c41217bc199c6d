#include "verify/generate/sorts.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <span>

namespace orc::verify {
namespace {

struct SortEntry {
  std::string_view text;
  Features needs;
};

// Integer is the most likely, so that expressions often find variables of their sort. A drawn sort may be
// printed or compared, so it is unportable if implementations may differ in that.
// clang-format off
constexpr auto base_sorts = std::to_array<SortEntry>({
    {"Integer"}, {"Integer"}, {"Integer"}, {"Integer"}, {"Integer"}, {"Boolean"}, {"Signal"}, {"String"},
    {"Number", Feature::Unportable},
    {"Top", Feature::Unportable},
});
constexpr auto compound_sorts = std::to_array<SortEntry>({
    {"Pair[A,B]", Feature::Data},
    {"List[A]", Feature::Data},
    {"Option[A]", Feature::Datatypes},
    {"Box[A]", Feature::Datatypes},
    {"Narrow[A]", Feature::Records},
    {"Wide[A,B]", Feature::Records | Feature::Unportable},
    {"Fun[A,B]", Feature::Functions | Feature::Unportable},
    {"Ref[A]", Feature::State | Feature::Unportable},
});
// clang-format on

std::vector<std::string_view> sorts_within(Features features, std::span<const SortEntry> table) {
  std::vector<std::string_view> sorts;
  for (const SortEntry& entry : table) {
    if (features.has(entry.needs)) sorts.push_back(entry.text);
  }
  return sorts;
}

Sort random_sort(Choices& choices, Features features, int depth = 2) {
  const std::vector<std::string_view> bases = sorts_within(features, base_sorts);
  const std::vector<std::string_view> compounds = sorts_within(features, compound_sorts);
  const bool is_compound = depth > 0 && !compounds.empty() && choices.one_in(4);
  std::string_view text = choices.one_of(is_compound ? compounds : bases);
  Sort sort = read_sort(text);
  for (Sort& part : sort.parts) part = random_sort(choices, features, depth - 1);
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

Sort instantiate_sort(const Sort& general, SortBindings& bindings, Choices& choices, Features features) {
  if (general.is_unknown()) {
    if (!bindings.contains(general.name)) bindings.emplace(general.name, random_sort(choices, features));
    return bindings.at(general.name);
  }
  Sort sort{general.name, {}};
  for (const Sort& part : general.parts)
    sort.parts.push_back(instantiate_sort(part, bindings, choices, features));
  return sort;
}

Sort nearby_sort(Sort sort, Choices& choices, Features features) {
  if (sort.parts.empty() || choices.one_in(4)) return random_sort(choices, features);
  Sort& part = sort.parts[choices.below(sort.parts.size())];
  part = nearby_sort(part, choices, features);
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
