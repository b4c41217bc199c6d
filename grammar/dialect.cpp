#include "grammar/dialect.hpp"

#include <algorithm>
#include <array>

namespace orc::grammar {
namespace {

constexpr Dialect orc_2_1{.name = "2.1", .prelude = "prelude.inc"};

constexpr Dialect orc_0_9_8{
    .name = "0.9.8",
    .prelude = "dialects/0.9.8.inc",
    .semantics = {.calls_before_responses = true,
                  .timers_hold_clocks = true,
                  .idle_clocks_are_quiescent = true},
};

constexpr Dialect orc_0_9_4{
    .name = "0.9.4",
    .prelude = "dialects/0.9.4.inc",
    .semantics = {.calls_before_responses = true,
                  .timers_hold_clocks = true,
                  .queued_calls_hold_clocks = true},
};

constexpr Dialect orc_2008{
    .name = "2008",
    .prelude = "dialects/2008.inc",
    .semantics = {.calls_before_responses = true},
};

constexpr std::array all_dialects{orc_2_1, orc_0_9_8, orc_0_9_4, orc_2008};

}  // namespace

std::span<const Dialect> dialects() {
  return all_dialects;
}

const Dialect& default_dialect() {
  return all_dialects.front();
}

const Dialect* find_dialect(std::string_view name) {
  const auto* found = std::ranges::find(all_dialects, name, &Dialect::name);
  return found == all_dialects.end() ? nullptr : found;
}

}  // namespace orc::grammar
