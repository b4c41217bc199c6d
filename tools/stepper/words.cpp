#include "tools/stepper/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

#include "tools/trimmed.hpp"
#include "tools/whole_number.hpp"

namespace orc::stepper {
namespace {

constexpr std::string_view blanks = " \t";

[[noreturn]] void refuse_word(std::string_view expected, std::string_view found) {
  throw BadCommand(
      fmt::format("expected {}{}", expected, found.empty() ? "" : fmt::format(", not `{}`", found)));
}

}  // namespace

Words::Words(std::string_view line) : rest_(tools::trimmed(line)) {}

std::string_view Words::word() {
  const std::string_view first = rest_.substr(0, rest_.find_first_of(blanks));
  rest_ = tools::trimmed(rest_.substr(first.size()));
  return first;
}

std::size_t Words::one_of(std::span<const std::string_view> names, std::string_view what) {
  const std::string_view typed = word();
  std::vector<std::string_view> candidates;
  for (const std::string_view name : names) {
    if (!typed.empty() && name.starts_with(typed)) candidates.push_back(name);
  }
  if (candidates.empty()) refuse_word(what, typed);
  if (candidates.size() > 1)
    throw BadCommand(fmt::format("`{}` could be `{}`", typed, fmt::join(candidates, "` or `")));
  return std::ranges::find(names, candidates.front()) - names.begin();
}

std::uint64_t Words::number(std::string_view what, std::uint64_t least, std::uint64_t most) {
  const std::string_view typed = word();
  const std::optional<std::uint64_t> value = tools::parse_whole_number(typed);
  if (value && *value >= least && *value <= most) return *value;
  const bool is_bounded = most != std::numeric_limits<std::uint64_t>::max();
  refuse_word(fmt::format("{} from {} {}", what, least, is_bounded ? fmt::format("to {}", most) : "up"),
              typed);
}

std::optional<std::uint64_t> Words::last_number(std::string_view what, std::uint64_t most) {
  if (empty()) return std::nullopt;
  const std::uint64_t value = number(what, 1, most);
  expect_end();
  return value;
}

std::string_view Words::rest() {
  return std::exchange(rest_, {});
}

void Words::expect_end() const {
  if (!empty()) refuse_word("the end of the command", rest_);
}

}  // namespace orc::stepper
