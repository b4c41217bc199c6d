#pragma once

// Tells what the user wrote from what the translation made up, for reports in terms of the source.

#include <map>
#include <tuple>

#include "core/calculus.hpp"

namespace orc::core {

/// A span, in a form that compares.
using Extent = std::tuple<const grammar::Source*, std::uint32_t, std::uint32_t>;
inline Extent extent_of(grammar::Span span) {
  return {span.source, span.begin, span.end};
}

/// The `stop` that is all of a term but for its declarations. Null if there is none.
const Term* sole_stop(const Term& term);

/// Whether this is the `;` in which a clause tries its extractors.
bool tries_a_clause(const Term& otherwise);

/// Whether this is the `>> stop` that drops the values of the goal of a class.
bool silences_a_class(const Term& sequential);

/// Whether the user gave the variable a name.
bool binds_a_users_name(const Pruning& pruning);

/// Finds the `stop` that follows the last clause of each function.
class ClauseEnds {
 public:
  explicit ClauseEnds(const Program& program);

  /// The function that has no clause left if it comes to `stop`. Null for any other `stop`.
  [[nodiscard]] const Definition* ended_by(const Term& stop) const;

 private:
  std::map<Extent, const Definition*> by_span_;
};

}  // namespace orc::core
