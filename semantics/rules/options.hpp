#pragma once

// All that the options of a dialect change in the relation.

#include "grammar/dialect.hpp"
#include "semantics/configuration.hpp"

namespace orc::semantics {

inline bool is_call(Rule axiom) {
  return axiom == Rule::CallSite || axiom == Rule::CallFunction || axiom == Rule::CallRecord ||
         axiom == Rule::Member;
}

inline bool is_response(Rule axiom) {
  return axiom == Rule::Respond || axiom == Rule::RespondHalt || axiom == Rule::Publish;
}

// Under calls_before_responses, the whole program F takes only the steps that this allows:
//
//   F ─l→ F'      the step is no response, or no call is enabled in F
//  ───────────────────────────────────────────────────────────────────
//                             F ─l→ F'
//
// Otherwise a rank only orders the steps. Only calls of functions make the term grow, so always taking the
// first step is fair if those come last; and a loop does not run ahead of the arguments it has yet to
// compute.
inline Agenda::Rank rank_of(Rule axiom, const grammar::SemanticOptions& options) {
  using Rank = Agenda::Rank;
  if (!options.calls_before_responses) return axiom == Rule::CallFunction ? Rank::Second : Rank::First;
  if (is_call(axiom)) return Rank::First;
  return is_response(axiom) ? Rank::Deferred : Rank::Second;
}

/// Whether a node lets the nearest clock around it advance.
inline bool is_quiescent(const Node& node, const grammar::SemanticOptions& options) {
  if (node.axiom) return false;
  if (const auto* clock = std::get_if<ClockFrame>(&node.form))
    return options.idle_clocks_are_quiescent && clock->restless == 0 && clock->awaited.empty();
  const auto* call = std::get_if<Pending>(&node.form);
  if (call == nullptr) return true;
  if (call->on == Pending::On::Timer && options.timers_hold_clocks) return false;
  if (call->on == Pending::On::Site && options.queued_calls_hold_clocks) return false;
  return call->quiescent;
}

}  // namespace orc::semantics
