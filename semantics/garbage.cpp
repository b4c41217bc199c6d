#include "semantics/garbage.hpp"

#include "library/reachability.hpp"

namespace orc::semantics {
namespace {

void mark(const Node& node, library::Reachability& reached) {
  for (const Value& operand : operands_of(node.form)) reached.mark(operand);
  if (const Environment* environment = environment_of(node.form)) reached.mark(environment->as_value());
  if (const auto* pending = std::get_if<Pending>(&node.form)) {
    for (const Value& operand : pending->call.operands) reached.mark(operand);
  } else if (const auto* answered = std::get_if<Answered>(&node.form)) {
    reached.mark(answered->value.value_or(Value{}));
  } else if (const auto* frame = std::get_if<PruneFrame>(&node.form)) {
    reached.mark(Value::future(frame->variable));
  } else if (const auto* clock = std::get_if<ClockFrame>(&node.form)) {
    reached.mark(clock->awaited.key_comp().comparator);
    reached.mark(clock->time.value_or(Value{}));
  }
}

struct Reached {
  std::vector<bool> futures;
  std::vector<bool> objects;
  std::size_t work = 0;
};

Reached reach_from_term(const Configuration& configuration, library::Reachability::Observer on_object = {}) {
  std::vector<bool> futures(configuration.futures.capacity());
  library::Reachability reached(
      configuration.store,
      [&](const Value& future) {
        if (is_halted(future) || futures[future.as_future()]) return;
        futures[future.as_future()] = true;
        reached.mark(configuration.futures[future.as_future()].value);
      },
      std::move(on_object));
  configuration.term.walk(Tree::top, [&](NodeId id) { mark(configuration.term[id], reached); });
  return {std::move(futures), reached.objects(), reached.work()};
}

}  // namespace

std::vector<Value> reachable_objects(const Configuration& configuration) {
  std::vector<Value> objects;
  reach_from_term(configuration, [&](const Value& object) { objects.push_back(object); });
  return objects;
}

void collect_garbage(Configuration& configuration) {
  const Reached reached = reach_from_term(configuration);
  Tree& term = configuration.term;
  configuration.futures.sweep(reached.futures, [&](NodeRef node) { return term.holds(node); });
  configuration.store.sweep(reached.objects);
  term.shrink();
  configuration.objects_at_collection = configuration.store.size();
  // Sweeping counts for only a part of its cost, or each round would allow more garbage than the last.
  const std::size_t swept =
      term.capacity() + configuration.futures.capacity() + configuration.store.capacity();
  configuration.work_of_collection = reached.work + swept / 8;
}

}  // namespace orc::semantics
