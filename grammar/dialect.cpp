#include "grammar/dialect.hpp"

#include <algorithm>
#include <array>

namespace orc::grammar {
namespace {

constexpr Dialect orc_2_1{.name = "2.1", .prelude = "prelude.inc"};

constexpr Dialect orc_0_9_8{
    .name = "0.9.8",
    .prelude = "dialects/0.9.8.inc",
    .syntax = {.empty_tuple_is_signal = true,
               .has_hash = false,
               .angles_compare = true,
               .tight_conjunction = true,
               .power_groups_left = true,
               .line_breaks_end_calls = true,
               .if_is_a_name = true,
               .short_conditionals = true,
               .has_records = false,
               .has_guards = false,
               .has_class_definitions = false,
               .has_currying = true,
               .bare_addresses = true,
               .tight_ascription = true,
               .optional_result_types = true},
    .typing = {.signals_are_top = true, .record_types = false, .untyped_is_bot = true},
    .translation = {.unmatched_calls_are_errors = true, .list_patterns_take_iterables = true},
    .semantics = {.calls_before_responses = true,
                  .timers_hold_clocks = true,
                  .idle_clocks_are_quiescent = true},
    .text = {.has_free_digits = true, .has_bare_strings = true},
};

constexpr Dialect orc_0_9_4{
    .name = "0.9.4",
    .prelude = "dialects/0.9.4.inc",
    .syntax = {.null_is_stop = true,
               .empty_tuple_is_signal = true,
               .has_hash = false,
               .primes_in_names = false,
               .angles_compare = true,
               .tight_conjunction = true,
               .power_groups_left = true,
               .has_reference_operators = false,
               .line_breaks_end_calls = true,
               .if_is_a_name = true,
               .short_conditionals = true,
               .tight_branches = true,
               .has_publish_patterns = true,
               .has_records = false,
               .has_guards = false,
               .has_class_definitions = false,
               .has_currying = true,
               .bare_addresses = true,
               .has_types = false},
    .translation = {.list_patterns_take_iterables = true},
    .semantics = {.calls_before_responses = true,
                  .timers_hold_clocks = true,
                  .queued_calls_hold_clocks = true},
    .text = {.has_free_digits = true, .has_bare_strings = true},
};

constexpr Dialect orc_2008{
    .name = "2008",
    .prelude = "dialects/2008.inc",
    .syntax = {.has_stop = false,
               .has_signal = false,
               .null_is_stop = true,
               .empty_tuple_is_signal = true,
               .has_decimals = false,
               .has_hash = false,
               .primes_in_names = false,
               .operators_as_names = false,
               .angles_compare = true,
               .has_reversed_greater = true,
               .comparisons_chain = true,
               .tight_conjunction = true,
               .has_power = false,
               .has_reference_operators = false,
               .calls_any_primary = false,
               .has_conditionals = false,
               .if_is_a_name = true,
               .has_publish_patterns = true,
               .has_records = false,
               .has_guards = false,
               .has_class_definitions = false,
               .bare_parameters = true,
               .bare_addresses = true,
               .has_types = false},
    .semantics = {.calls_before_responses = true},
    .text = {.has_free_digits = true, .has_bare_strings = true},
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
