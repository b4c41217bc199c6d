#include "core/suggestion.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "grammar/unicode.hpp"

namespace orc::core {
namespace {

/// Comparing two names takes quadratic time, so a longer one gets no suggestion.
constexpr std::size_t longest_misspelling = 200;

/// A wrong case costs half of any other slip.
constexpr std::size_t slip = 2;

char16_t lower_case(char16_t c) {
  return c >= u'A' && c <= u'Z' ? static_cast<char16_t>(c - u'A' + u'a') : c;
}

std::size_t replacement_cost(char16_t a, char16_t b) {
  if (a == b) return 0;
  return lower_case(a) == lower_case(b) ? slip / 2 : slip;
}

/// The cost of turning `a` into `b` by inserting, deleting, replacing and swapping neighbours.
std::size_t edit_distance(std::u16string_view a, std::u16string_view b) {
  std::vector<std::size_t> older(b.size() + 1);
  std::vector<std::size_t> previous(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  for (std::size_t j = 0; j <= b.size(); ++j) row[j] = j * slip;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    older.swap(previous);
    previous.swap(row);
    row[0] = i * slip;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min(
          {previous[j] + slip, row[j - 1] + slip, previous[j - 1] + replacement_cost(a[i - 1], b[j - 1])});
      const bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
      if (swapped) row[j] = std::min(row[j], older[j - 2] + slip);
    }
  }
  return row.back();
}

}  // namespace

std::optional<std::string_view> nearest_name(std::string_view name,
                                             std::span<const std::string_view> candidates) {
  if (name.size() > longest_misspelling) return std::nullopt;
  const std::u16string written = grammar::to_utf16(name);
  const std::size_t allowed_slips = (written.size() + 2) / 3;
  // A name that has to be replaced entirely is no misspelling.
  std::size_t least = std::min(allowed_slips * slip + 1, written.size() * slip);
  std::optional<std::string_view> nearest;
  for (const std::string_view candidate : candidates) {
    const std::u16string meant = grammar::to_utf16(candidate);
    if (meant.size() > written.size() + allowed_slips) continue;
    const std::size_t distance = edit_distance(written, meant);
    if (distance < least) {
      least = distance;
      nearest = candidate;
    }
  }
  return nearest;
}

}  // namespace orc::core
