#pragma once

// A dialect is data. Nothing outside dialect.cpp knows one by its name, and every default is that of Orc 2.1.

#include <span>
#include <string_view>

#include "grammar/source.hpp"

namespace orc::grammar {

/// The switches of the one grammar.
struct SyntaxOptions {
  // Words and symbols
  bool has_stop = true;
  bool has_signal = true;
  bool null_is_stop = false;
  bool empty_tuple_is_signal = false;
  bool has_decimals = true;
  bool has_hash = true;
  bool primes_in_names = true;
  bool operators_as_names = true;  ///< `(+)`

  // Operators
  bool angles_compare = false;  ///< The operators are named `<` and `>`, and `<:` and `:>` also spell them.
  bool has_reversed_greater = false;  ///< `>:`
  bool comparisons_chain = false;
  bool tight_conjunction = false;  ///< `&&` binds tighter than `||`.
  bool has_power = true;
  bool power_groups_left = false;
  bool has_reference_operators = true;  ///< `?` and `:=`
  bool calls_any_primary = true;        ///< Otherwise a chain of calls and dots starts with a name.
  bool line_breaks_end_calls = false;   ///< A `(`, `[` or `-` that starts a line continues nothing.

  // Conditionals
  bool has_conditionals = true;
  bool if_is_a_name = false;  ///< Unless a `then` answers it.
  /// A conditional is an operand of the combinators, its test holds none, and its `else` is optional.
  bool short_conditionals = false;
  bool tight_branches = false;  ///< A branch takes in no combinator but `>p>`.

  // Patterns and declarations
  bool has_publish_patterns = false;
  bool has_records = true;
  bool has_guards = true;
  bool has_class_definitions = true;
  bool has_currying = false;
  bool bare_parameters = false;  ///< `def f = e` and `def f[p, q] = e`
  bool bare_addresses = false;   ///< `site X = a.b.C`, in place of `import`

  // Types
  bool has_types = true;
  bool tight_ascription = false;  ///< `e :: T` binds tighter than the combinators.
  bool optional_result_types = false;
};

/// The switches of the one typechecker.
struct TypingOptions {
  bool signals_are_top = false;  ///< There is no `Signal`, and `()` is a name for `Top`.
  bool record_types = true;
  /// A host class, and a site that no type describes, are `Bot`: nothing about them is checked.
  bool untyped_is_bot = false;
};

/// The switches of the translation into the calculus.
struct TranslationOptions {
  bool unmatched_calls_are_errors = false;    ///< A call that no clause matches reports one before it halts.
  bool list_patterns_take_iterables = false;  ///< They also take apart arrays and host Iterables.
};

/// The options of the one transition relation, which both engines keep.
struct SemanticOptions {
  /// No response is handled and no value is published while some call is ready to be made.
  bool calls_before_responses = false;
  /// A pending real timer is not quiescent.
  bool timers_hold_clocks = false;
  /// Nor is a call in the queue of a site.
  bool queued_calls_hold_clocks = false;
  /// An inner clock is quiescent while all in it is, and no time is awaited on it.
  bool idle_clocks_are_quiescent = false;
};

/// What the judge must know of how values are shown.
struct TextOptions {
  bool has_free_digits = false;   ///< The manual leaves the digits of a decimal open.
  bool has_bare_strings = false;  ///< Printing puts no quotes around the strings within a value.
};

struct Dialect {
  std::string_view name;     ///< As `--dialect` takes it.
  std::string_view prelude;  ///< A bundled file. All of those are written in Orc 2.1.
  SyntaxOptions syntax;
  TypingOptions typing;
  TranslationOptions translation;
  SemanticOptions semantics;
  TextOptions text;
};

/// From the newest, which is the default.
std::span<const Dialect> dialects();
/// Null if there is none.
const Dialect* find_dialect(std::string_view name);

}  // namespace orc::grammar
