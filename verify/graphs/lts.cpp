#include "verify/graphs/lts.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "library/data.hpp"
#include "library/store.hpp"

namespace orc::verify {

std::string print_action(const Action& action) {
  using Kind = Action::Kind;
  switch (action.kind) {
    case Kind::Tau: return "τ";
    case Kind::Print: return "print " + library::write(library::make_string(action.text), {});
    case Kind::Publish: return "!" + action.text.substr(0, action.text.size() - 1);
    case Kind::Error: return "error";
    case Kind::Delay: return fmt::format("+{}ms", action.milliseconds);
    case Kind::Diverge: return "τ for ever";
    case Kind::Halt: return "halted";
    case Kind::Block: return "blocked";
    case Kind::Unknown: break;
  }
  return "unexplored";
}

StateId Lts::source_of(EdgeId edge) const {
  return static_cast<StateId>(std::ranges::upper_bound(first_edges_, edge) - first_edges_.begin() - 1);
}

Lts EdgeList::build() && {
  const auto key = [](const std::pair<StateId, Edge>& edge) {
    return std::tie(edge.first, edge.second.action, edge.second.target);
  };
  std::ranges::stable_sort(edges, {}, key);
  edges.erase(std::ranges::unique(edges, {}, key).begin(), edges.end());
  Lts lts;
  lts.actions = std::move(actions);
  lts.initial = initial;
  for (auto next = edges.begin(); lts.state_count() < state_count; lts.finish_state()) {
    for (; next != edges.end() && next->first == lts.state_count(); ++next) lts.add_edge(next->second);
  }
  return lts;
}

EdgeList blank_copy(const Lts& lts) {
  return {lts.actions, lts.state_count(), lts.initial};
}

// A counting sort, which needs far less memory than an EdgeList.
Lts reversed(const Lts& lts) {
  std::vector<EdgeId> ends(lts.state_count());
  for (EdgeId edge = 0; edge < lts.edge_count(); ++edge) ++ends[lts[edge].target];
  for (EdgeId total = 0; EdgeId & end : ends) total += std::exchange(end, total);
  std::vector<EdgeId> by_target(lts.edge_count());
  for (EdgeId edge = 0; edge < lts.edge_count(); ++edge) by_target[ends[lts[edge].target]++] = edge;
  Lts result;
  result.actions = lts.actions;
  for (const EdgeId end : ends) {
    while (result.edge_count() < end) {
      const EdgeId edge = by_target[result.edge_count()];
      result.add_edge({lts.source_of(edge), lts[edge].action, edge});
    }
    result.finish_state();
  }
  return result;
}

Lts reachable_part(const Lts& lts) {
  constexpr StateId unnumbered = UINT32_MAX;
  std::vector<StateId> numbers(lts.state_count(), unnumbered);
  std::vector<StateId> order{lts.initial};
  numbers[lts.initial] = 0;
  Lts result;
  result.actions = lts.actions;
  for (; result.state_count() < order.size(); result.finish_state()) {
    for (const EdgeId id : lts.edges_from(order[result.state_count()])) {
      Edge edge = lts[id];
      if (numbers[edge.target] == unnumbered) {
        numbers[edge.target] = static_cast<StateId>(order.size());
        order.push_back(edge.target);
      }
      edge.target = numbers[edge.target];
      result.add_edge(edge);
    }
  }
  return result;
}

}  // namespace orc::verify
