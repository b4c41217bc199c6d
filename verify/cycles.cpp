#include <algorithm>

#include "verify/graphs/paths.hpp"
#include "verify/outcomes.hpp"

namespace orc::verify {
namespace {

/// The run whose cycle goes through the last edge of `way`.
EndlessRun endless_run(const StateSpace& space, std::vector<EdgeId> way) {
  const Lts& graph = space.graph;
  const std::size_t start_of_cycle = way.size() - 1;
  const StateId start = graph.source_of(way.back());
  if (graph[way.back()].target != start) {
    const auto back = shortest_path(graph, graph[way.back()].target,
                                    [&](EdgeId edge) { return graph[edge].target == start; });
    way.insert(way.end(), back.begin(), back.end());
  }
  EndlessRun run;
  std::vector<std::uint32_t> decisions;
  for (const EdgeId edge : way) {
    if (graph[edge].action != tau)
      (decisions.size() < start_of_cycle ? run.before : run.cycle).push_back(graph.action_of(edge));
    decisions.push_back(graph[edge].decision);
  }
  run.witness = space.schedule_of(decisions);
  return run;
}

}  // namespace

Cycles find_cycles(const StateSpace& space) {
  const Lts& graph = space.graph;
  const Components components = strong_components(graph, [](EdgeId) { return true; });
  const auto is_on_cycle = [&](EdgeId edge) {
    return components.of[graph.source_of(edge)] == components.of[graph[edge].target];
  };
  std::vector<EdgeId> way = shortest_path(graph, graph.initial, is_on_cycle);
  if (way.empty()) return {};

  Cycles cycles{endless_run(space, std::move(way))};
  const auto ends = [&](EdgeId edge) { return graph.action_of(edge).kind >= Action::Kind::Halt; };
  const auto may_end = distances_to(graph, ends);
  const auto does_end = distances_to(
      graph, [&](EdgeId edge) { return ends(edge) && graph.action_of(edge).kind != Action::Kind::Unknown; });
  for (const StateId state : graph.states()) {
    cycles.can_trap = cycles.can_trap || (may_end[state] == unreachable && !graph.edges_from(state).empty());
    for (const EdgeId edge : graph.edges_from(state)) {
      const Action& action = graph.action_of(edge);
      const bool counts = !action.text.empty() || action.kind == Action::Kind::Error;
      if (counts && does_end[state] != unreachable && is_on_cycle(edge)) cycles.make_outcomes_infinite = true;
    }
  }
  return cycles;
}

}  // namespace orc::verify
