#include "verify/judge/runs.hpp"

#include <algorithm>

#include "semantics/trace/derivation.hpp"
#include "verify/judge/previews.hpp"

namespace orc::verify {
namespace {

using namespace semantics;

/// Collects the rules that a run uses.
class RuleLog {
 public:
  explicit RuleLog(const core::Program& program) : proofs_(program.terms.size()) {}

  // A proof costs as much as the term is large. So only the first few steps of each piece of code get one,
  // and in a huge term only as many as the other steps have paid for.
  void note(const Configuration& before, NodeId node) {
    constexpr std::uint8_t most_proofs = 16;
    const Node& redex = before.term[node];
    rules_.insert(redex.axiom.value_or(Rule::TimePass));
    ++credit_;
    if (redex.from.term == nullptr || proofs_[redex.from.term->id] == most_proofs || credit_ < 0) return;
    ++proofs_[redex.from.term->id];
    for (const Inference& inference : derive(before, node)) {
      rules_.insert(inference.rule);
      credit_ -= std::ssize(inference.source);
    }
  }

  Verdict verdict(std::optional<Schedule> witness) && {
    return {.finding = Verdict::Finding::Allowed, .witness = std::move(witness), .rules = std::move(rules_)};
  }

 private:
  std::vector<std::uint8_t> proofs_;
  std::int64_t credit_ = 1'000'000;  ///< In nodes that a proof may mention.
  std::set<Rule> rules_;
};

/// How many silent steps to wait. A search is slow on a large term, so there a single run deserves more.
std::uint64_t patience_with(const Configuration& configuration) {
  constexpr std::uint64_t steps_for_a_node = 1000;
  return std::clamp<std::uint64_t>(steps_for_a_node * configuration.term.size(), 200'000, 3'000'000);
}

}  // namespace

std::optional<Step> begin_turn(Configuration& configuration, const Turn& turn, NodeId node) {
  if (turn.time) advance_time(configuration, *turn.time);
  if (!turn.decision.race) return std::nullopt;
  Step step = take(configuration, {node, turn.decision.choice});
  if (turn.answer) std::get<Answered>(configuration.term[node].form).value = turn.answer;
  return step;
}

Verdict allowed_by(const core::Program& program, std::span<const Turn> turns) {
  const Races races(program, true);
  RuleLog log(program);
  std::optional<Schedule> witness = Schedule{};
  Configuration configuration = initial_configuration(program);
  for (const Turn& turn : turns) {
    const Decision& decision = turn.decision;
    const NodeId node = decision.race ? races.racing(configuration).at(*decision.race) : no_node;
    if (decision.race) log.note(configuration, node);
    if (turn.time || turn.answer) witness.reset();
    if (witness && decision != Decision{}) witness->decisions.push_back(decision);
    begin_turn(configuration, turn, node);
    for (std::uint64_t steps = 0; steps != decision.commuting_steps; ++steps) {
      const NodeId commuting = races.first_commuting(configuration);
      if (commuting == no_node) break;
      log.note(configuration, commuting);
      take(configuration, {commuting});
    }
  }
  return std::move(log).verdict(std::move(witness));
}

std::optional<Verdict> allowed_by_default(const core::Program& program, const Observed& observed,
                                          bool loose_time, Budget& budget) {
  RuleLog log(program);
  Latitude latitude(program);
  DeterministicScheduler scheduler;
  Configuration configuration = initial_configuration(program);
  Positions positions{0};
  std::optional<Schedule> witness = Schedule{.reduced = false};
  for (std::uint64_t errors = 0, silence = 0, patience = 0;
       !observed.accepts(configuration, positions, errors);) {
    patience = std::max(patience, patience_with(configuration));
    if (loose_time && witness && silence == patience) {
      witness.reset();
      silence = 0;
    }
    if (positions.empty() || !can_move(configuration) || ++silence > patience) return std::nullopt;
    constexpr std::uint64_t steps_between_timers = 10'000;
    if (!witness && silence % steps_between_timers == 0 && !configuration.timers.empty())
      advance_time(configuration, configuration.timers.begin()->first);
    const Move move = scheduler.choose(configuration);
    if (effect_at(configuration, move.node) == library::Effect::Outside) return std::nullopt;
    if (const std::string shown = text_shown_at(configuration, move.node, latitude); !shown.empty()) {
      if (!observed.has_end_among(positions)) silence = 0;
      positions = observed.after(positions, shown, latitude);
    }
    if (reports_error(configuration.term[move.node])) ++errors;
    log.note(configuration, move.node);
    latitude.note_step(take(configuration, move), configuration, move.node);
    budget.spend();
  }
  return std::move(log).verdict(std::move(witness));
}

}  // namespace orc::verify
