#include "semantics/transitions.hpp"

#include "semantics/axioms.hpp"
#include "semantics/garbage.hpp"
#include "semantics/machine.hpp"
#include "semantics/rules/time.hpp"

namespace orc::semantics {

Configuration initial_configuration(const core::Program& program) {
  std::vector<Value> closures;
  closures.reserve(program.groups.size());
  for (const core::Group& group : program.groups) {
    closures.push_back(group.variable == nullptr ? make_closure(group, {}) : Value{});
  }
  Configuration configuration;
  configuration.dialect = program.dialect;
  configuration.prelude_closures = std::make_shared<const std::vector<Value>>(std::move(closures));
  Machine machine(configuration);
  machine.start_inside(Tree::top, *program.main, {});
  machine.finish();
  return configuration;
}

std::vector<NodeId> enabled_nodes(const Configuration& configuration) {
  if (rules::TimePass::premise(configuration)) return {Tree::top};
  std::vector<NodeId> nodes;
  nodes.reserve(configuration.agenda.size());
  static_cast<void>(configuration.agenda.find([&](NodeId node) {
    nodes.push_back(node);
    return false;
  }));
  return nodes;
}

bool can_move(const Configuration& configuration) {
  return !configuration.agenda.empty() || rules::TimePass::premise(configuration);
}

std::uint64_t choices_at(const Configuration& configuration, NodeId id) {
  const Node& node = configuration.term[id];
  if (node.axiom == Rule::ClockAdvance) return std::get<ClockFrame>(node.form).awaited.begin()->second.size();
  if (node.axiom != Rule::CallSite) return 1;
  const auto& call = std::get<Calling>(node.form);
  return library::range_of(call.target(), call.arguments(), configuration.store);
}

Step take(Configuration& configuration, Move move, Footprint* footprint) {
  // Before the step, so that the objects in its label can still be shown afterwards.
  if (is_collection_due(configuration)) collect_garbage(configuration);
  Machine machine(configuration, footprint);
  Step step = apply_axiom(machine, move.node, move.choice);
  step.abandoned = machine.finish();
  return step;
}

void advance_time(Configuration& configuration, std::int64_t now) {
  Machine machine(configuration);
  machine.advance_time(now);
  machine.finish();
}

void answer_from_outside(Configuration& configuration, CallId call, library::Answer answer) {
  Machine machine(configuration);
  machine.answer(call, std::move(answer));
  machine.finish();
}

}  // namespace orc::semantics
