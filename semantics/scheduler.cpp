#include "semantics/scheduler.hpp"

namespace orc::semantics {

Move DeterministicScheduler::choose(const Configuration& configuration) {
  if (configuration.agenda.empty()) return {Tree::top};
  const NodeId node = configuration.agenda.slot(0);
  const bool is_draw = configuration.term[node].axiom == Rule::CallSite;
  return {node, is_draw ? dice_.below(choices_at(configuration, node)) : 0};
}

Move RandomScheduler::choose(const Configuration& configuration) {
  if (configuration.agenda.empty()) return {Tree::top};
  NodeId node = no_node;
  while (node == no_node) node = configuration.agenda.slot(dice_.below(configuration.agenda.slot_count()));
  return {node, dice_.below(choices_at(configuration, node))};
}

}  // namespace orc::semantics
