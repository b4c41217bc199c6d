#include "verify/outcomes.hpp"

#include <algorithm>
#include <array>
#include <boost/container_hash/hash.hpp>
#include <boost/unordered/unordered_flat_map.hpp>
#include <boost/unordered/unordered_flat_set.hpp>
#include <queue>
#include <tuple>

#include "verify/graphs/paths.hpp"

namespace orc::verify {
namespace {

/// Numbers outputs, so that equal ones meet however they were cut into writes. 0 is the empty one.
class Outputs {
 public:
  explicit Outputs(Order order) : order_(order) { multisets_.add({}); }

  std::uint32_t append(std::uint32_t output, const std::string& text) {
    if (order_ == Order::Ignored) return text.empty() ? output : insert(output, text);
    for (const char byte : text) {
      const auto [entry, is_new] =
          longer_.try_emplace(Extension{output, byte}, static_cast<std::uint32_t>(prefixes_.size()));
      if (is_new) prefixes_.emplace_back(output, byte);
      output = entry->second;
    }
    return output;
  }

  [[nodiscard]] std::string text_of(std::uint32_t output) const {
    std::string text;
    if (order_ == Order::Kept) {
      for (; output != 0; output = prefixes_[output].first) text += prefixes_[output].second;
      return {text.rbegin(), text.rend()};
    }
    std::vector<std::string> writes;
    for (const auto& [write, count] : multisets_[output]) writes.insert(writes.end(), count, writes_[write]);
    std::ranges::sort(writes);
    for (const std::string& write : writes) text += write;
    return text;
  }

 private:
  using Extension = std::pair<std::uint32_t, char>;
  using Multiset = std::map<std::uint32_t, std::uint32_t>;

  std::uint32_t insert(std::uint32_t output, const std::string& text) {
    Multiset multiset = multisets_[output];
    ++multiset[writes_.add(text)];
    return multisets_.add(multiset);
  }

  Order order_;
  std::vector<Extension> prefixes_{{0, '\0'}};
  boost::unordered_flat_map<Extension, std::uint32_t> longer_;
  Numbering<std::string> writes_;
  Numbering<Multiset> multisets_;
};

/// A* over states paired with what a run has shown so far. Its estimate is the exact distance to an end,
/// so it walks straight to each outcome, in the order of their shortest runs.
class OutcomeSearch {
 public:
  OutcomeSearch(const StateSpace& space, Order order, bool blocked_only)
      : space_(space),
        graph_(space.graph),
        outputs_(order),
        blocked_only_(blocked_only),
        distances_(distances_to(graph_, [this](EdgeId edge) { return is_end(edge); })) {
    offer({graph_.initial, 0, 0}, 0, {0, no_decision});
  }

  std::optional<Outcome> next(Budget& budget) {
    while (!open_.empty()) {
      const Candidate best = open_.top();
      open_.pop();
      budget.spend();
      if (!closed_.insert(best.point).second) continue;
      trail_.push_back(best.link);
      if (std::optional<Outcome> outcome = expand(best)) return outcome;
    }
    return std::nullopt;
  }

 private:
  using Point = std::array<std::uint32_t, 3>;  ///< A state, an output, and the number of errors.
  struct Link {
    std::uint32_t previous;
    std::uint32_t decision;
  };
  struct Candidate {
    std::uint32_t length;  ///< Of the whole run.
    std::uint32_t remaining;
    Point point;
    Link link;
    // The queue gives its greatest.
    bool operator<(const Candidate& other) const {
      return std::tie(other.length, other.remaining, other.point) < std::tie(length, remaining, point);
    }
  };

  [[nodiscard]] bool is_end(EdgeId edge) const {
    const Action::Kind kind = graph_.action_of(edge).kind;
    return kind == Action::Kind::Block || (kind == Action::Kind::Halt && !blocked_only_);
  }

  void offer(Point point, std::uint32_t steps, Link link) {
    const std::uint32_t remaining = distances_[point[0]];
    if (remaining != unreachable && !closed_.contains(point))
      open_.push({steps + remaining, remaining, point, link});
  }

  std::optional<Outcome> expand(const Candidate& candidate) {
    const auto [state, output, errors] = candidate.point;
    const auto here = static_cast<std::uint32_t>(trail_.size() - 1);
    for (const EdgeId edge : graph_.edges_from(state)) {
      const Action& action = graph_.action_of(edge);
      const bool is_blocked = action.kind == Action::Kind::Block;
      if (is_end(edge) && reported_.insert({output, errors, is_blocked ? 1U : 0U}).second) {
        return Outcome{outputs_.text_of(output), errors, is_blocked, schedule_to(here)};
      }
      if (distances_[graph_[edge].target] == unreachable) continue;
      offer({graph_[edge].target, outputs_.append(output, action.text),
             errors + (action.kind == Action::Kind::Error ? 1 : 0)},
            candidate.length - candidate.remaining + 1, {here, graph_[edge].decision});
    }
    return std::nullopt;
  }

  [[nodiscard]] semantics::Schedule schedule_to(std::uint32_t at) const {
    std::vector<std::uint32_t> path;
    for (; at != 0; at = trail_[at].previous) path.push_back(trail_[at].decision);
    std::ranges::reverse(path);
    return space_.schedule_of(path);
  }

  const StateSpace& space_;
  const Lts& graph_;
  Outputs outputs_;
  bool blocked_only_;
  std::vector<std::uint32_t> distances_;
  std::priority_queue<Candidate> open_;
  boost::unordered_flat_set<Point> closed_;
  boost::unordered_flat_set<Point> reported_;
  std::vector<Link> trail_;
};

void collect_outcomes(OutcomeSearch search, std::size_t most, Budget& budget, Outcomes& outcomes) {
  try {
    while (std::optional<Outcome> outcome = search.next(budget)) {
      outcomes.are_all = outcomes.found.size() < most;
      if (!outcomes.are_all) return;
      outcomes.found.push_back(std::move(*outcome));
      budget.check();
    }
  } catch (const LimitReached& limit) {
    outcomes.are_all = false;
    outcomes.cutoff = limit.cutoff;
  }
}

}  // namespace

Outcomes find_outcomes(const StateSpace& space, Order order, std::size_t most, Budget& budget) {
  Outcomes outcomes;
  collect_outcomes({space, order, false}, most, budget, outcomes);
  if (!outcomes.are_all && std::ranges::none_of(outcomes.found, &Outcome::is_blocked)) {
    // The first outcome costs no more than its own run, so it needs no limit.
    Budget unlimited = Budget::unlimited();
    if (std::optional<Outcome> deadlock = OutcomeSearch(space, order, true).next(unlimited)) {
      if (!outcomes.found.empty()) outcomes.found.pop_back();
      outcomes.found.push_back(std::move(*deadlock));
    }
  }
  std::ranges::sort(outcomes.found, {}, [](const Outcome& o) {
    return std::tuple(o.is_blocked, o.errors, o.output.size(), std::string_view(o.output));
  });
  return outcomes;
}

bool can_block(const StateSpace& space) {
  return std::ranges::any_of(space.graph.actions.all(),
                             [](const Action& action) { return action.kind == Action::Kind::Block; });
}

semantics::Configuration replay(const core::Program& program, const semantics::Schedule& witness) {
  semantics::Configuration configuration = semantics::initial_configuration(program);
  semantics::RecordedScheduler scheduler(program, witness);
  while (semantics::can_move(configuration)) semantics::take(configuration, scheduler.choose(configuration));
  return configuration;
}

}  // namespace orc::verify
