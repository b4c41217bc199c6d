#include "verify/explore.hpp"

#include <algorithm>

#include "grammar/overloaded.hpp"
#include "semantics/garbage.hpp"
#include "semantics/report.hpp"
#include "verify/states/frontier.hpp"
#include "verify/states/search_record.hpp"
#include "verify/states/stepper.hpp"

namespace orc::verify {
namespace {

using namespace semantics;

class Search {
 public:
  Search(const core::Program& program, const ExploreOptions& options, Budget& budget)
      : program_(program),
        options_(options),
        budget_(budget),
        record_(std::make_shared<SearchRecord>(program, options.reduce)) {}

  StateSpace run() && {
    space_.reduced = options_.reduce;
    space_.record = record_;
    try {
      begin();
      while (frontier_.size() > 0) expand_next();
    } catch (const LimitReached& limit) {
      abandon(limit.cutoff);
    }
    return std::move(space_);
  }

 private:
  void begin() {
    next_ = initial_configuration(program_);
    const Stepper::Settling settling = stepper_.settle(next_);
    if (!settling.is_settled) space_.opening = Decision{.commuting_steps = settling.steps};
    record_->start = next_;
    state_of_next(no_decision);
  }

  void expand_next() {
    if (Configuration* configuration = frontier_.pop()) expand(*configuration);
    finish_state();
    constexpr StateId states_between_reports = 256;
    if (options_.progress && space_.graph.state_count() % states_between_reports == 0)
      options_.progress(space_.states, frontier_.size());
  }

  void expand(Configuration& configuration) {
    // Garbage would be copied with each successor, so collecting pays much sooner than in a run.
    constexpr std::size_t work_worth_an_item = 32;
    if (growth_since_collection(configuration) * work_worth_an_item > configuration.work_of_collection) {
      collect_garbage(configuration);
    } else {
      configuration.term.shrink();
    }
    if (!can_move(configuration))
      return add_end(configuration.has_halted() ? Action::Kind::Halt : Action::Kind::Block);

    const std::vector<NodeId> racing = races_.racing(configuration);
    for (std::uint64_t race = 0; race < racing.size(); ++race) {
      const std::uint64_t choices = choices_to_follow(configuration, racing[race]);
      for (std::uint64_t choice = 0; choice < choices; ++choice)
        follow(configuration, racing[race], {race, choice});
    }
    if (races_.first_commuting(configuration) != no_node) {
      next_ = configuration;
      add_edge_to_next({}, {});
    }
  }

  // Of a draw that is too wide, a few values are tried, so that there is something to show.
  std::uint64_t choices_to_follow(const Configuration& configuration, NodeId node) {
    constexpr std::uint64_t sample = 3;
    const std::uint64_t choices = choices_at(configuration, node);
    if (choices == 1 || choices <= budget_.limits().draw || configuration.term[node].axiom != Rule::CallSite)
      return choices;
    cut_off_here(Cutoff::Draw);
    return std::min(choices, sample);
  }

  void follow(const Configuration& configuration, NodeId node, Decision decision) {
    next_ = configuration;
    const Step step = take(next_, {node, decision.choice});
    if (options_.observer) options_.observer(step, next_);
    if (const auto* call = std::get_if<SiteCall>(&step.label); call != nullptr && call->outside) {
      if (!space_.stand_in_advice) space_.stand_in_advice = stand_in_advice(step, next_);
      return cut_off_here(Cutoff::OutsideCall);
    }
    add_edge_to_next(action_of(step.label, next_), decision);
  }

  void add_edge_to_next(const Action& action, Decision decision) {
    const Stepper::Settling settling = stepper_.settle(next_);
    if (!settling.is_settled || !decision.race) decision.commuting_steps = settling.steps;
    const std::uint32_t number = space_.decisions.add(decision);
    if (add_edge({state_of_next(number), space_.graph.actions.add(action), number})) ++space_.transitions;
  }

  StateId state_of_next(std::uint32_t decision) {
    const std::string_view encoding = encoder_.encode(next_);
    budget_.spend(encoder_.work());
    if (space_.states >= budget_.limits().states && !visited_.contains(encoding))
      throw LimitReached(Cutoff::States);
    const auto [state, is_new] = visited_.intern(encoding);
    if (is_new) {
      ++space_.states;
      record_->shapes.push_back(encoder_.shape());
      frontier_.push(next_, decision);
    }
    return state;
  }

  // Symmetric processes give the same edge many times.
  bool add_edge(Edge edge) {
    const auto is_same = [&](const Edge& other) {
      return other.target == edge.target && other.action == edge.action;
    };
    if (std::ranges::any_of(edges_, is_same)) return false;
    edges_.push_back(edge);
    return true;
  }

  // The state after the end has an empty encoding, which no configuration has.
  void add_end(Action::Kind kind) {
    const auto [end, is_new] = visited_.intern({});
    if (is_new) {
      record_->shapes.push_back(0);
      frontier_.push_end();
    }
    end_ = end;
    add_edge({end, space_.graph.actions.add({kind})});
  }

  void cut_off_here(Cutoff cutoff) {
    space_.cutoffs.insert(cutoff);
    add_end(Action::Kind::Unknown);
  }

  void finish_state() {
    for (const Edge& edge : edges_) {
      space_.graph.add_edge(edge);
      record_->discovers.push_back(edge.target > last_discovered_);
      last_discovered_ = std::max(last_discovered_, edge.target);
    }
    edges_.clear();
    space_.graph.finish_state();
  }

  void abandon(Cutoff cutoff) {
    if (visited_.size() == 0) visited_.intern("the initial state, which was never reached");
    for (; space_.graph.state_count() < visited_.size(); finish_state()) {
      if (space_.graph.state_count() != end_) cut_off_here(cutoff);
    }
  }

  const core::Program& program_;
  const ExploreOptions& options_;
  Budget& budget_;
  std::shared_ptr<SearchRecord> record_;
  const Races& races_ = record_->races;
  Encoder& encoder_ = record_->encoder;
  Stepper stepper_{races_, encoder_, budget_};
  StateSpace space_;
  Interner visited_;
  Frontier frontier_{[this](Configuration& configuration, std::uint32_t decision) {
    stepper_.repeat(configuration, space_.decisions[decision]);
  }};
  std::optional<StateId> end_;
  StateId last_discovered_ = 0;
  Configuration next_;       ///< Assigning to it reuses its memory.
  std::vector<Edge> edges_;  ///< Of the state being expanded.
};

}  // namespace

Action action_of(const Label& label, const Configuration& after) {
  return match(
      label, [&](const Publication&) { return Action{Action::Kind::Publish, output_of(label, after)}; },
      [](const SiteCall& call) {
        return call.printed.empty() ? Action{} : Action{Action::Kind::Print, call.printed};
      },
      [](const RuntimeError&) { return Action{Action::Kind::Error}; },
      [](Delay delay) { return Action{Action::Kind::Delay, {}, delay.milliseconds}; },
      [](const auto& /*unobservable*/) { return Action{}; });
}

StateSpace explore(const core::Program& program, const ExploreOptions& options, Budget& budget) {
  return Search(program, options, budget).run();
}

}  // namespace orc::verify
