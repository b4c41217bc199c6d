#include "verify/reports/findings.hpp"

#include <fmt/core.h>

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
    return smallest.edge_count() <= most_edges_shown ? std::optional(std::move(smallest)) : std::nullopt;
  } catch (const LimitReached&) {
    return std::nullopt;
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
  for (const Outcome& outcome : findings.outcomes.found) {
    findings.blocked_calls.push_back(outcome.is_blocked
                                         ? semantics::blocked_calls(replay(program, outcome.witness))
                                         : std::vector<grammar::Diagnostic>{});
  }
  if (!findings.outcomes.are_all && !are_infinite) {
    Outcomes unordered = find_outcomes(space, Order::Ignored, most_outcomes, budget);
    if (unordered.are_all) findings.multisets = std::move(unordered.found);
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
