#pragma once

// The types that generated programs use. They owe nothing to the typechecker, which they serve to test.

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "verify/generate/choices.hpp"
#include "verify/generate/features.hpp"

namespace orc::verify {

/// Written `Integer` or `List[A]`. A single capital is an unknown. Besides Orc's own names there are
/// `Pair[A,B]`, `Fun[A,B]`, `Narrow[A]` for `{. a :: A .}` and `Wide[A,B]` for `{. a :: A, b :: B .}`.
struct Sort {
  std::string name;
  std::vector<Sort> parts;

  [[nodiscard]] bool is_unknown() const { return name.size() == 1; }
  bool operator==(const Sort& other) const { return name == other.name && parts == other.parts; }
};

using SortBindings = std::map<std::string, Sort>;

/// Takes a sort off the front of the text.
Sort read_sort(std::string_view& text);

/// Whether some choice of the unknowns makes `general` into `sort`. Adds that choice.
bool match_sort(const Sort& general, const Sort& sort, SortBindings& bindings);

/// Replaces the unknowns, and draws a sort for each that has none yet.
Sort instantiate_sort(const Sort& general, SortBindings& bindings, Choices& choices, Features features);

/// The sort with one part drawn anew.
Sort nearby_sort(Sort sort, Choices& choices, Features features);

/// In Orc's syntax.
std::string spell_sort(const Sort& sort);

}  // namespace orc::verify
