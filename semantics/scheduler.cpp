#include "semantics/scheduler.hpp"

namespace orc::semantics {

std::uint64_t Dice::below(std::uint64_t bound) {
  if (bound <= 1) return 0;
  // Throwing away the lowest 2^64 mod bound numbers leaves as many for each remainder.
  const std::uint64_t surplus = (0 - bound) % bound;
  std::uint64_t number = engine_();
  while (number < surplus) number = engine_();
  return number % bound;
}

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
