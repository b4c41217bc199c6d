#include "verify/equivalence.hpp"

#include "verify/graphs/bisimulation.hpp"
#include "verify/graphs/granularity.hpp"
#include "verify/graphs/traces.hpp"

namespace orc::verify {
namespace {

/// The states of `second` follow those of `first`.
Lts disjoint_union(const Lts& first, const Lts& second) {
  Lts both = first;
  for (const StateId state : second.states()) {
    for (const EdgeId edge : second.edges_from(state)) {
      both.add_edge({first.state_count() + second[edge].target, both.actions.add(second.action_of(edge)),
                     second[edge].decision});
    }
    both.finish_state();
  }
  return both;
}

/// Joins neighbouring pieces of text or of time again.
std::vector<Action> joined(const std::vector<Action>& pieces) {
  std::vector<Action> trace;
  for (const Action& piece : pieces) {
    const bool continues = !trace.empty() && trace.back().kind == piece.kind &&
                           (piece.kind == Action::Kind::Delay ||
                            (piece.kind == Action::Kind::Print && !trace.back().text.ends_with('\n')));
    if (!continues) trace.push_back({piece.kind});
    trace.back().text += piece.text;
    trace.back().milliseconds += piece.milliseconds;
  }
  return trace;
}

}  // namespace

Comparison compare(const StateSpace& first, const StateSpace& second, Relation relation, Budget& budget) {
  using Verdict = Comparison::Verdict;
  try {
    const Lts both = with_text_aligned(disjoint_union(first.graph, second.graph), budget);
    const std::array<StateId, 2> roots{first.graph.initial, first.graph.state_count() + second.graph.initial};
    if (const auto surplus = find_surplus_trace(both, roots, relation != Relation::Inclusion, budget)) {
      const StateSpace& owner = surplus->side == 0 ? first : second;
      const auto path = decisions_along(both, roots.at(surplus->side), surplus->trace, budget);
      return {Verdict::Different, DistinguishingRun{static_cast<Side>(surplus->side), joined(surplus->trace),
                                                    owner.schedule_of(path)}};
    }
    if (!first.is_complete() || !second.is_complete()) return {Verdict::Undecided};
    if (relation != Relation::Bisimilarity) return {Verdict::Related};
    Comparison comparison;
    for (const auto& [side, action] : find_losing_game(with_time_aligned(both, budget), roots, budget)) {
      comparison.verdict = Verdict::Different;
      comparison.game.push_back({static_cast<Side>(side), action});
    }
    return comparison;
  } catch (const LimitReached& limit) {
    return {.verdict = Verdict::Undecided, .cutoff = limit.cutoff};
  }
}

}  // namespace orc::verify
