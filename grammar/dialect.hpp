#pragma once

// A dialect is data. Nothing outside dialect.cpp knows one by its name, and every default is that of Orc 2.1.

#include <span>
#include <string_view>

#include "grammar/source.hpp"

namespace orc::grammar {

/// The switches of the one grammar.
struct SyntaxOptions {};

/// The switches of the one typechecker.
struct TypingOptions {};

/// The switches of the translation into the calculus.
struct TranslationOptions {};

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

struct Dialect {
  std::string_view name;     ///< As `--dialect` takes it.
  std::string_view prelude;  ///< A bundled file. All of those are written in Orc 2.1.
  SyntaxOptions syntax;
  TypingOptions typing;
  TranslationOptions translation;
  SemanticOptions semantics;
};

/// From the newest, which is the default.
std::span<const Dialect> dialects();
/// Null if there is none.
const Dialect* find_dialect(std::string_view name);

}  // namespace orc::grammar
