#include "semantics/races.hpp"

#include <algorithm>

#include "core/traversal.hpp"
#include "grammar/dialect.hpp"
#include "semantics/consumer.hpp"

namespace orc::semantics {
namespace {

/// Which terms may start a virtual clock, themselves or in a function that they call.
std::vector<bool> find_clock_starters(const core::Program& program) {
  std::vector<bool> starts(program.terms.size());
  bool some_value_does = false;  // Then so may any call through a variable.
  const auto names_starter = [&](const core::Operand& operand) {
    const auto* function = std::get_if<core::FunctionName>(&operand);
    return function != nullptr && starts[function->group->definitions[function->index].body->id];
  };
  for (bool changed = true; std::exchange(changed, false);) {
    for (const core::Term& term : program.terms) {
      const auto* call = std::get_if<core::Call>(&term.form);
      bool does = std::holds_alternative<core::Clock>(term.form);
      core::for_each_subterm(term, [&](const core::Term& part) { does = does || starts[part.id]; });
      core::for_each_operand(term, [&](const core::Operand& operand) {
        if (call != nullptr && &operand == &call->target) {
          does = names_starter(operand) ||
                 (some_value_does && std::holds_alternative<const core::Variable*>(operand));
        } else if (names_starter(operand) && !some_value_does) {
          some_value_does = changed = true;
        }
      });
      if (does && !starts[term.id]) starts[term.id] = changed = true;
    }
  }
  return starts;
}

/// Whether a publication by another branch could kill this node. When in doubt, it could.
bool may_be_killed(const Tree& tree, NodeId id) {
  constexpr int frames_worth_a_look = 64;
  bool has_company = false;
  for (int i = 0; i < frames_worth_a_look; ++i) {
    has_company = has_company || tree[id].previous != no_node || tree[id].next != no_node;
    id = tree[id].parent;
    if (id == Tree::top) return false;
    if (has_company && tree[id].is<PruneFrame>()) return true;
  }
  return true;
}

bool site_call_commutes(const Tree& tree, NodeId id) {
  using library::Effect;
  const auto& call = std::get<Calling>(tree[id].form);
  switch (library::effect_of(call.target(), call.arguments())) {
    // No kind of time can pass while the call is enabled.
    case Effect::Timed:
    case Effect::ReadsTime:
    case Effect::Pure:
    case Effect::Allocates: return true;
    // The execution outlives a kill, so it matters whether the call comes first.
    case Effect::Executes: return !may_be_killed(tree, id);
    case Effect::Stateful:
    case Effect::Prints:
    case Effect::Random:
    case Effect::Outside: break;
  }
  return false;
}

}  // namespace

Races::Races(const core::Program& program, bool reduce)
    : reduce_(reduce), may_start_clock_(find_clock_starters(program)) {
  if (program.dialect->semantics.calls_before_responses) urgency_.emplace(program);
}

NodeId Races::first_commuting(const Configuration& configuration) const {
  return reduce_ ? configuration.agenda.find([&](NodeId id) { return commutes(configuration, id); })
                 : no_node;
}

std::vector<NodeId> Races::racing(const Configuration& configuration) const {
  std::vector<NodeId> nodes = enabled_nodes(configuration);
  if (reduce_)
    std::erase_if(nodes, [&](NodeId id) { return id != Tree::top && commutes(configuration, id); });
  return nodes;
}

bool Races::commutes(const Configuration& configuration, NodeId id) const {
  const Rule axiom = *configuration.term[id].axiom;
  if (urgency_ && may_release_call(configuration, id)) return false;
  if (axiom == Rule::CallSite) return site_call_commutes(configuration.term, id);
  if (axiom == Rule::Publish) return publication_commutes(configuration, id);
  if (axiom == Rule::PruneHalt) return settling_commutes(configuration.term[id]);
  constexpr std::array local_and_silent{
      Rule::Respond,      Rule::Member,        Rule::CallFunction,  Rule::IfTrue,    Rule::IfFalse,
      Rule::MatchSucceed, Rule::MatchFail,     Rule::RespondHalt,   Rule::Starve,    Rule::CallRecord,
      Rule::GuardHalt,    Rule::OtherwiseHalt, Rule::ProtectedHalt, Rule::ClockStart};
  return std::ranges::find(local_and_silent, axiom) != local_and_silent.end();
}

bool Races::publication_commutes(const Configuration& configuration, NodeId id) const {
  const Tree& tree = configuration.term;
  const Node& consumer = tree[consumer_of(tree, id)];
  if (consumer.is<PruneFrame>()) return is_only_branch(tree, id) && settling_commutes(consumer);
  if (const auto* protection = std::get_if<ProtectedFrame>(&consumer.form)) {
    return is_only_branch(tree, id) || configuration.pending(protection->caller) == nullptr;
  }
  return consumer.is<SequenceFrame>();
}

/// Whether a step that could be put off makes a call ready that would hold up the responses, and show it.
bool Races::may_release_call(const Configuration& configuration, NodeId id) const {
  const Tree& tree = configuration.term;
  const Rule axiom = *tree[id].axiom;
  const Node& node = tree[axiom == Rule::Publish ? consumer_of(tree, id) : id];
  const auto either = [&](const core::Term* first, const core::Term* second) {
    return urgency_->may_act_at_once(*first) || urgency_->may_act_at_once(*second);
  };
  if (node.is<SequenceFrame>()) return urgency_->may_act_at_once(*node.code<core::Sequential>().right);
  if (node.is<OtherwiseFrame>()) return urgency_->may_act_at_once(*node.code<core::Otherwise>().right);
  if (node.is<StartingClock>()) return urgency_->may_act_at_once(*node.code<core::Clock>().scope);
  if (node.is<Testing>())
    return either(node.code<core::Conditional>().consequent, node.code<core::Conditional>().alternative);
  if (node.is<Matching>()) return either(node.code<core::Match>().success, node.code<core::Match>().failure);
  return node.is<PruneFrame>() && urgency_->may_act_on_variable(node.code<core::Pruning>());
}

// Waiting for a variable is quiescent, so settling it races with any clock that its scope starts.
bool Races::settling_commutes(const Node& pruning) const {
  return !may_start_clock_[pruning.code<core::Pruning>().left->id];
}

}  // namespace orc::semantics
