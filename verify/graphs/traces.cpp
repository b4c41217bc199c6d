#include "verify/graphs/traces.hpp"

#include <algorithm>
#include <boost/container_hash/hash.hpp>
#include <boost/unordered/unordered_flat_set.hpp>
#include <deque>
#include <set>
#include <tuple>

#include "verify/interner.hpp"

namespace orc::verify {
namespace {

/// A state, and how many milliseconds are left of the delay that leads to it.
using Moment = std::pair<StateId, std::int64_t>;

/// Where a program can be after some trace.
struct Whereabouts {
  std::vector<Moment> moments;  ///< Sorted.
  bool is_partial = false;      ///< A run may have left what was explored.
};

class Follower {
 public:
  Follower(const Lts& lts, bool is_timed, Budget& budget) : lts_(lts), is_timed_(is_timed), budget_(budget) {}

  /// Adds all that can be reached without showing anything.
  Whereabouts closure(const std::vector<Moment>& seeds, bool is_partial) {
    Whereabouts where{{}, is_partial};
    boost::unordered_flat_set<Moment> seen;
    const auto reach = [&](Moment moment) {
      if (seen.insert(moment).second) where.moments.push_back(moment);
    };
    std::ranges::for_each(seeds, reach);
    for (std::size_t next = 0; next != where.moments.size(); budget_.spend()) {
      const auto [state, wait] = where.moments[next++];
      if (wait > 0) continue;
      for (const EdgeId edge : lts_.edges_from(state)) {
        const Action& action = lts_.action_of(edge);
        where.is_partial = where.is_partial || action.kind == Action::Kind::Unknown;
        if (is_silent(action)) reach({lts_[edge].target, is_timed_ ? action.milliseconds : 0});
      }
    }
    std::ranges::sort(where.moments);
    return where;
  }

  /// For each action but a delay that can show next, where it leads.
  [[nodiscard]] std::map<Action, std::vector<Moment>> moves(const Whereabouts& where) const {
    std::map<Action, std::vector<Moment>> moves;
    for (const auto& [state, wait] : where.moments) {
      if (wait > 0) continue;
      for (const EdgeId edge : lts_.edges_from(state)) {
        if (!is_silent(lts_.action_of(edge))) moves[lts_.action_of(edge)].emplace_back(lts_[edge].target, 0);
      }
    }
    return moves;
  }

 private:
  static bool is_silent(const Action& action) {
    return action.kind == Action::Kind::Tau || action.kind == Action::Kind::Delay;
  }

  const Lts& lts_;
  bool is_timed_;
  Budget& budget_;
};

void append_whereabouts(std::string& bytes, const Whereabouts& where) {
  append_number(bytes, 2 * where.moments.size() + (where.is_partial ? 1 : 0));
  for (const auto& [state, wait] : where.moments) {
    append_number(bytes, state);
    append_number(bytes, wait);
  }
}

using Both = std::array<Whereabouts, 2>;
using JointMoves = std::map<Action, std::array<std::vector<Moment>, 2>>;

// Time passes up to the first moment at which a delay of either program ends.
JointMoves joint_moves(const Follower& follower, const Both& both) {
  JointMoves joint;
  std::int64_t shortest = INT64_MAX;
  for (std::size_t side = 0; side < 2; ++side) {
    for (auto& [action, targets] : follower.moves(both.at(side))) joint[action].at(side) = std::move(targets);
    for (const auto& [state, wait] : both.at(side).moments)
      shortest = wait > 0 ? std::min(shortest, wait) : shortest;
  }
  for (std::size_t side = 0; side < 2; ++side) {
    for (const auto& [state, wait] : both.at(side).moments) {
      if (wait > 0) joint[{Action::Kind::Delay, {}, shortest}].at(side).emplace_back(state, wait - shortest);
    }
  }
  joint.erase({Action::Kind::Unknown});
  return joint;
}

}  // namespace

std::optional<SurplusTrace> find_surplus_trace(const Lts& lts, std::array<StateId, 2> roots, bool either_way,
                                               Budget& budget) {
  Follower follower(lts, true, budget);
  Interner seen;
  std::deque<Both> queue;
  std::vector<std::pair<std::uint32_t, Action>> arrivals;
  const auto reach = [&](Both both, std::uint32_t from, const Action& action) {
    std::string key;
    for (const Whereabouts& where : both) append_whereabouts(key, where);
    if (!seen.intern(key).is_new) return;
    queue.push_back(std::move(both));
    arrivals.emplace_back(from, action);
  };
  reach({follower.closure({{roots[0], 0}}, false), follower.closure({{roots[1], 0}}, false)}, 0, {});
  for (std::uint32_t current = 0; !queue.empty(); ++current, queue.pop_front()) {
    const Both& both = queue.front();
    for (const auto& [action, targets] : joint_moves(follower, both)) {
      if (!targets[0].empty() && !targets[1].empty()) {
        reach({follower.closure(targets[0], both[0].is_partial),
               follower.closure(targets[1], both[1].is_partial)},
              current, action);
        continue;
      }
      const std::size_t side = targets[0].empty() ? 1 : 0;
      if (both.at(1 - side).is_partial || (side == 1 && !either_way)) continue;
      SurplusTrace surplus{side, {action}};
      for (std::uint32_t at = current; at != 0; at = arrivals[at].first)
        surplus.trace.push_back(arrivals[at].second);
      std::ranges::reverse(surplus.trace);
      return surplus;
    }
  }
  return std::nullopt;
}

std::vector<std::uint32_t> decisions_along(const Lts& lts, StateId root, const std::vector<Action>& trace,
                                           Budget& budget) {
  struct Visit {
    std::size_t shown;
    Moment moment;
    std::size_t previous;
    std::uint32_t decision;
  };
  std::vector<Visit> visits{{0, {root, 0}, 0, no_decision}};
  boost::unordered_flat_set<std::pair<std::size_t, Moment>> seen;
  std::size_t at = 0;
  const auto reach = [&](std::size_t shown, Moment moment, std::uint32_t decision) {
    if (seen.emplace(shown, moment).second) visits.push_back({shown, moment, at, decision});
  };
  for (; visits[at].shown < trace.size(); ++at, budget.spend()) {
    const std::size_t shown = visits[at].shown;
    const auto [state, wait] = visits[at].moment;
    const Action& wanted = trace[shown];
    if (wait > 0) {
      if (wanted.kind == Action::Kind::Delay && wanted.milliseconds <= wait)
        reach(shown + 1, {state, wait - wanted.milliseconds}, no_decision);
      continue;
    }
    for (const EdgeId edge : lts.edges_from(state)) {
      const Action& action = lts.action_of(edge);
      const bool shows = action.kind != Action::Kind::Tau && action.kind != Action::Kind::Delay;
      if (!shows || action == wanted)
        reach(shown + (shows ? 1 : 0), {lts[edge].target, action.milliseconds}, lts[edge].decision);
    }
  }
  std::vector<std::uint32_t> decisions;
  for (; at != 0; at = visits[at].previous) decisions.push_back(visits[at].decision);
  std::ranges::reverse(decisions);
  return decisions;
}

std::optional<Lts> untimed_automaton(const Lts& lts, std::size_t most, Budget& budget) {
  Follower follower(lts, false, budget);
  Interner seen;
  std::deque<Whereabouts> queue;
  const auto state_for = [&](const std::vector<Moment>& seeds) {
    Whereabouts where = follower.closure(seeds, false);
    std::string key;
    append_whereabouts(key, where);
    const auto [state, is_new] = seen.intern(key);
    if (is_new) queue.push_back(std::move(where));
    return state;
  };
  Lts automaton;
  for (state_for({{lts.initial, 0}}); !queue.empty(); queue.pop_front()) {
    if (seen.size() > most) return std::nullopt;
    for (const auto& [action, targets] : follower.moves(queue.front()))
      automaton.add_edge({state_for(targets), automaton.actions.add(action)});
    automaton.finish_state();
  }
  return automaton;
}

}  // namespace orc::verify
