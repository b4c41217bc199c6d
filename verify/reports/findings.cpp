#include "verify/reports/findings.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "semantics/report.hpp"
#include "verify/graphs/bisimulation.hpp"
#include "verify/graphs/traces.hpp"

namespace orc::verify {
namespace {

std::optional<Lts> small_automaton(const Lts& graph, Budget& budget) {
  constexpr std::size_t most_states_built = 5000;
  constexpr std::size_t most_edges_shown = 60;
  try {
    const std::optional<Lts> deterministic = untimed_automaton(graph, most_states_built, budget);
    if (!deterministic) return std::nullopt;
    Lts smallest = minimised(*deterministic, budget);
    // If runs show nothing but how they end, it would only repeat the outcomes.
    const auto shows = [](const Action& action) {
      return action.kind != Action::Kind::Tau && action.kind < Action::Kind::Diverge;
    };
    const bool says_more = std::ranges::any_of(deterministic->actions.all(), shows);
    return says_more && smallest.edge_count() <= most_edges_shown ? std::optional(std::move(smallest))
                                                                  : std::nullopt;
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

// Each is a whole run. When time is up, the outcomes that remain keep just their schedules.
void find_blocked_calls(const core::Program& program, std::vector<Outcome>& outcomes, Budget& budget) {
  try {
    for (Outcome& outcome : outcomes) {
      if (!outcome.is_blocked) continue;
      outcome.blocked_calls = semantics::blocked_calls(replay(program, outcome.witness));
      budget.check();
    }
  } catch (const LimitReached&) {
    return;
  }
}

}  // namespace

Findings analyse(const core::Program& program, const StateSpace& space, std::size_t most_outcomes,
                 Budget& budget) {
  constexpr std::size_t examples = 10;
  Findings findings{.cycles = find_cycles(space), .cutoffs = space.cutoffs};
  const bool are_infinite = findings.cycles.make_outcomes_infinite;
  findings.outcomes = find_outcomes(space, Order::Kept,
                                    are_infinite ? std::min(most_outcomes, examples) : most_outcomes, budget);
  if (findings.outcomes.cutoff) findings.cutoffs.insert(*findings.outcomes.cutoff);
  find_blocked_calls(program, findings.outcomes.found, budget);
  if (!findings.outcomes.are_all && !are_infinite) {
    Outcomes unordered = find_outcomes(space, Order::Ignored, most_outcomes, budget);
    if (unordered.are_all)
      find_blocked_calls(program, findings.multisets.emplace(std::move(unordered.found)), budget);
  }
  const bool leaves_more_to_say = findings.cycles.example || !findings.outcomes.are_all;
  if (leaves_more_to_say && !findings.multisets && space.is_complete())
    findings.automaton = small_automaton(space.graph, budget);
  return findings;
}

std::string explain(Cutoff cutoff, const Limits& limits) {
  switch (cutoff) {
    case Cutoff::States:
      return fmt::format("cut off at {} states; --max-states raises the limit", limits.states);
    case Cutoff::Memory:
      return fmt::format("cut off at {} MiB of memory; --max-memory raises the limit", limits.megabytes);
    case Cutoff::Time: return fmt::format("cut off after {} s; --timeout raises the limit", limits.seconds);
    case Cutoff::Draw:
      return fmt::format("cut off at a random draw from more than {} values; --max-draw raises the limit",
                         limits.draw);
    case Cutoff::OutsideCall: break;
  }
  return "cut off at a call of the outside world; --additional-includes gives a stand-in";
}

std::string_view name_of(Cutoff cutoff) {
  switch (cutoff) {
    case Cutoff::States: return "states";
    case Cutoff::Memory: return "memory";
    case Cutoff::Time: return "time";
    case Cutoff::Draw: return "draw";
    case Cutoff::OutsideCall: break;
  }
  return "outside-call";
}

}  // namespace orc::verify
