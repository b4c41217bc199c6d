#pragma once

// The grammar of generated programs. A *form* is Orc text with these holes:
//
//   ${A}            an expression of the sort A
//   ${A; x:B, p}    the same, with the variable $x of the sort B and the variables of $p in scope
//   $F{A}           an expression, which $F repeats
//   $p{A}           a pattern for the sort A, which $p repeats
//   $~p             what `>$p>` stands for, in combinators and patterns that test one level only
//   $x              a fresh name, the same throughout the form
//   @A              the sort A as an Orc type
//   `text`          an annotation, which is left out of a program without the feature Types
//   `text^other`    the same, with something else in its place

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "verify/generate/features.hpp"

namespace orc::verify {

enum class Trait : std::uint8_t {
  None,
  Leaf,      ///< Its holes have smaller sorts, so it can end a recursion.
  Clock,     ///< It starts a virtual clock.
  IllTyped,  ///< The typechecker may reject it, or it fails through a known hole.
};

struct Production {
  std::size_t weight;
  std::string_view sort;
  std::string_view form;
  Features needs;  ///< For its own text and its fixtures, but not for its holes or its sort.
  Trait trait = Trait::None;
  std::string_view derived;  ///< Of a pattern. In a pattern's form, $x is a variable of the pattern's sort.
};

/// The simplest come first. Each form is a primary expression, or a call of one.
std::span<const Production> expression_productions();
std::span<const Production> pattern_productions();

/// Expressions that only some older dialects have.
std::span<const Production> older_productions();

/// Small experiments, in each of which one rule decides what is seen. Other productions seldom meet so.
std::span<const Production> probe_productions();

/// A declaration that forms may rely on.
struct Fixture {
  std::string_view names;  ///< Separated by `|`.
  std::string_view text;   ///< It leaves one parenthesis open, for its scope.
};

/// Each needs only those before it.
std::span<const Fixture> fixtures();

}  // namespace orc::verify
