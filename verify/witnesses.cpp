// From a path of the graph to a schedule.
//
// A decision counts the racing steps of the first configuration that the search found for a state. Another
// way to that state may give its branches in another order, and then the same step has another number.

#include <algorithm>
#include <set>
#include <stdexcept>

#include "verify/explore.hpp"
#include "verify/states/search_record.hpp"
#include "verify/states/stepper.hpp"

namespace orc::verify {
namespace {

using namespace semantics;

/// Looks depth first for a run that shows what each edge shows, and that ends as the path does.
class Retracing {
 public:
  /// Commuting steps that go round in a cycle may be left at another point of it, so not every run
  /// can `keep_to_shapes`. Where one can, the shapes lead almost straight to it.
  Retracing(const StateSpace& space, const std::vector<EdgeId>& edges, bool keep_to_shapes)
      : space_(space), record_(*space.record), edges_(edges), keep_to_shapes_(keep_to_shapes) {}

  std::optional<std::vector<Decision>> run() && {
    here_ = record_.start;
    for (std::size_t first_attempt = 0; taken_.size() < edges_.size();) {
      if (advance(std::exchange(first_attempt, 0))) continue;
      if (taken_.empty()) return std::nullopt;
      dead_ends_.emplace(taken_.size(), record_.encoder.encode(here_));
      first_attempt = attempts_.back() + 1;
      attempts_.pop_back();
      taken_.pop_back();
      here_ = record_.start;
      for (const Decision& decision : taken_) stepper_.repeat(here_, decision);
    }
    return std::move(taken_);
  }

 private:
  bool advance(std::size_t first_attempt) {
    const std::vector<NodeId> racing = record_.races.racing(here_);
    const std::vector<Decision> candidates = candidates_among(racing);
    for (std::size_t attempt = first_attempt; attempt < candidates.size(); ++attempt) {
      Decision decision = candidates[attempt];
      next_ = here_;
      if (decision.race) {
        const Step step = take(next_, {racing[*decision.race], decision.choice});
        if (action_of(step.label, next_) != space_.graph.action_of(edges_[taken_.size()])) continue;
      }
      const Stepper::Settling settling = stepper_.settle(next_);
      if (!settling.is_settled || !decision.race) decision.commuting_steps = settling.steps;
      if (!can_stand_for_target()) continue;
      std::swap(here_, next_);
      taken_.push_back(decision);
      attempts_.push_back(attempt);
      return true;
    }
    return false;
  }

  // A draw has the same value in both runs, but a clock may hold its calls in another order.
  [[nodiscard]] std::vector<Decision> candidates_among(const std::vector<NodeId>& racing) const {
    const Decision& recorded = space_.decisions[space_.graph[edges_[taken_.size()]].decision];
    if (!recorded.race) return {Decision{}};
    std::vector<Decision> candidates;
    for (std::uint64_t i = 0; i < racing.size(); ++i) {
      const std::uint64_t race = (*recorded.race + i) % racing.size();
      const std::uint64_t choices = choices_at(here_, racing[race]);
      if (here_.term[racing[race]].axiom == Rule::ClockAdvance) {
        for (std::uint64_t choice = 0; choice < choices; ++choice) candidates.push_back({race, choice});
      } else if (recorded.choice < choices) {
        candidates.push_back({race, recorded.choice});
      }
    }
    return candidates;
  }

  bool can_stand_for_target() {
    const StateId target = space_.graph[edges_[taken_.size()]].target;
    const std::string encoding(record_.encoder.encode(next_));
    if (keep_to_shapes_ && record_.encoder.shape() != record_.shapes[target]) return false;
    for (const EdgeId edge : space_.graph.edges_from(target)) {
      const Action::Kind kind = space_.graph.action_of(edge).kind;
      if (kind == Action::Kind::Halt && !next_.has_halted()) return false;
      if (kind == Action::Kind::Block && (next_.has_halted() || can_move(next_))) return false;
    }
    return !dead_ends_.contains({taken_.size() + 1, encoding});
  }

  const StateSpace& space_;
  SearchRecord& record_;
  const std::vector<EdgeId>& edges_;
  bool keep_to_shapes_;
  Budget unlimited_ = Budget::unlimited();
  Stepper stepper_{record_.races, record_.encoder, unlimited_};
  Configuration here_;
  Configuration next_;
  std::vector<Decision> taken_;
  std::vector<std::size_t> attempts_;  ///< Which candidate each decision was.
  std::set<std::pair<std::size_t, std::string>> dead_ends_;
};

std::vector<EdgeId> edges_along(const Lts& graph, std::span<const std::uint32_t> path) {
  std::vector<EdgeId> edges;
  for (const std::uint32_t decision : path) {
    if (decision == no_decision) continue;
    const auto choices = graph.edges_from(edges.empty() ? graph.initial : graph[edges.back()].target);
    edges.push_back(*std::ranges::find(choices, decision, [&](EdgeId edge) { return graph[edge].decision; }));
  }
  return edges;
}

std::vector<Decision> decisions_for(const StateSpace& space, const std::vector<EdgeId>& edges) {
  if (std::ranges::all_of(edges, [&](EdgeId edge) -> bool { return space.record->discovers[edge]; })) {
    std::vector<Decision> recorded;
    recorded.reserve(edges.size());
    for (const EdgeId edge : edges) recorded.push_back(space.decisions[space.graph[edge].decision]);
    return recorded;
  }
  for (const bool keep_to_shapes : {true, false}) {
    if (auto found = Retracing(space, edges, keep_to_shapes).run()) return std::move(*found);
  }
  throw std::logic_error("no run follows a path of the state space");
}

}  // namespace

Schedule StateSpace::schedule_of(std::span<const std::uint32_t> path) const {
  Schedule schedule{.reduced = reduced};
  if (opening) schedule.decisions.push_back(*opening);
  for (const Decision& decision : decisions_for(*this, edges_along(graph, path)))
    schedule.decisions.push_back(decision);
  return schedule;
}

}  // namespace orc::verify
