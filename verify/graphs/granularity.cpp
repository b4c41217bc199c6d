#include "verify/graphs/granularity.hpp"

#include <algorithm>
#include <limits>
#include <queue>
#include <set>

#include "grammar/unicode.hpp"
#include "verify/graphs/paths.hpp"

namespace orc::verify {
namespace {

/// Replaces each edge by a chain of the actions that `pieces_of` gives.
template <class Pieces>
Lts cut_edges(const Lts& lts, Budget& budget, Pieces pieces_of) {
  EdgeList cut = blank_copy(lts);
  for (const StateId state : lts.states()) {
    for (const EdgeId edge : lts.edges_from(state)) {
      const std::vector<Action> pieces = pieces_of(edge);
      budget.spend(pieces.size());
      StateId source = state;
      for (std::size_t i = 0; i < pieces.size(); ++i) {
        const StateId target = i + 1 == pieces.size() ? lts[edge].target : cut.state_count++;
        cut.edges.push_back(
            {source, {target, cut.actions.add(pieces[i]), i == 0 ? lts[edge].decision : no_decision}});
        source = target;
      }
    }
  }
  return std::move(cut).build();
}

constexpr std::int64_t never = std::numeric_limits<std::int64_t>::max();

/// For each state, the least time before it can show something, or lose the power to let time pass.
std::vector<std::int64_t> quiet_times(const Lts& lts) {
  const auto shown = distances_to(lts, [&](EdgeId edge) { return lts[edge].action != tau; });
  using Entry = std::pair<std::int64_t, StateId>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  for (const StateId state : lts.states()) {
    const auto shows_now = [&](EdgeId edge) {
      return lts[edge].action != tau && lts.action_of(edge).kind != Action::Kind::Delay;
    };
    if (shown[state] == unreachable || std::ranges::any_of(lts.edges_from(state), shows_now))
      queue.emplace(0, state);
  }
  const Lts backwards = reversed(lts);
  std::vector<std::int64_t> times(lts.state_count(), never);
  while (!queue.empty()) {
    const auto [time, state] = queue.top();
    queue.pop();
    if (times[state] != never) continue;
    times[state] = time;
    for (const EdgeId edge : backwards.edges_from(state))
      queue.emplace(time + backwards.action_of(edge).milliseconds, backwards[edge].target);
  }
  return times;
}

}  // namespace

Lts with_text_aligned(const Lts& lts, Budget& budget) {
  const bool whole_lines = std::ranges::all_of(
      lts.actions.all(), [](const Action& a) { return a.text.empty() || a.text.ends_with('\n'); });
  return cut_edges(lts, budget, [&](EdgeId edge) {
    const Action& action = lts.action_of(edge);
    if (action.kind != Action::Kind::Print) return std::vector{action};
    std::vector<Action> pieces;
    for (const char byte : action.text) {
      const bool starts_character = !grammar::continues_character(byte);
      if (pieces.empty() || (whole_lines ? pieces.back().text.ends_with('\n') : starts_character))
        pieces.push_back({Action::Kind::Print});
      pieces.back().text += byte;
    }
    return pieces;
  });
}

// Bisimilar states have the same quiet time, and a delay counts it down. So a moment inside a delay can
// only match a state if it has that state's quiet time, and those are the only cuts that are needed.
Lts with_time_aligned(const Lts& lts, Budget& budget) {
  const std::vector<std::int64_t> quiet = quiet_times(lts);
  const std::set<std::int64_t> levels(quiet.begin(), quiet.end());
  return cut_edges(lts, budget, [&](EdgeId edge) {
    const Action& action = lts.action_of(edge);
    if (action.kind != Action::Kind::Delay) return std::vector{action};
    const std::int64_t last = quiet[lts[edge].target];
    if (last == never) return std::vector<Action>{{Action::Kind::Delay, {}, never}};
    std::vector<Action> pieces;
    for (auto level = levels.find(last + action.milliseconds); *level != last; --level) {
      pieces.push_back({Action::Kind::Delay, {}, *level - *std::prev(level)});
    }
    return pieces;
  });
}

}  // namespace orc::verify
