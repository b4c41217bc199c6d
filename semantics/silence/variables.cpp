#include "semantics/silence/variables.hpp"

#include <algorithm>
#include <map>

#include "core/origins.hpp"
#include "grammar/overloaded.hpp"
#include "semantics/transitions.hpp"

namespace orc::semantics {
namespace {

std::vector<core::Operand> needed_operands(const core::Term& term) {
  using Operands = std::vector<core::Operand>;
  return match(
      term.form, [](const core::Atom& t) { return Operands{t.operand}; },
      [](const core::Dot& t) { return Operands{t.target}; },
      [](const core::Conditional& t) { return Operands{t.test}; },
      [](const core::Clock& t) { return Operands{t.comparator}; },
      [](const core::Match& t) { return t.subjects; },
      [](const core::Call& t) {
        Operands operands = t.arguments;
        operands.push_back(t.target);
        return operands;
      },
      [](const auto&) { return Operands{}; });
}

bool binds_users_variable(const Node& node) {
  return node.is<PruneFrame>() && !node.from.in_prelude() &&
         core::binds_a_users_name(node.code<core::Pruning>());
}

Silence never_bound(Cause cause, const Node& frame) {
  const auto& code = frame.code<core::Pruning>();
  return {cause, code.right->span, code.variable->name};
}

}  // namespace

void UnboundVariables::note_starving(const Tree& term, NodeId node) {
  const auto has_halted = [&](const core::Operand& operand) {
    return halted_.contains(core::variable_of(operand));
  };
  if (std::ranges::none_of(needed_operands(*term[node].from.term), has_halted)) return;
  NodeId frame = term[node].parent;
  while (term[frame].is<SequenceFrame>()) frame = term[frame].parent;
  if (term[frame].is<PruneFrame>()) starved_frames_[frame] = term[frame].serial;
}

void UnboundVariables::note_halting(const Tree& term, NodeId frame, Silences& silences) {
  const Node& node = term[frame];
  const auto starved = starved_frames_.find(frame);
  const bool has_starved = starved != starved_frames_.end() && starved->second == node.serial;
  if (!has_starved && !binds_users_variable(node)) return;
  halted_.insert(node.code<core::Pruning>().variable);
  if (!has_starved) silences.count(never_bound(Cause::HaltedVariable, node));
}

void count_waiting_variables(const Configuration& last, Silences& silences) {
  const Tree& term = last.term;
  const bool is_running = can_move(last) || !last.timers.empty();
  std::vector<NodeId> owners(term.capacity(), no_node);  // The nearest frame that binds a user's variable.
  std::map<NodeId, bool> runs;
  term.walk(Tree::top, [&](NodeId id) {
    const Node& node = term[id];
    if (id != Tree::top) owners[id] = binds_users_variable(node) ? id : owners[node.parent];
    const auto* call = std::get_if<Pending>(&node.form);
    if (owners[id] == no_node || (call == nullptr && !node.axiom)) return;
    runs[owners[id]] |= is_running || call == nullptr || call->on == Pending::On::Outside;
  });
  for (const auto& [frame, is_under_way] : runs)
    silences.count(never_bound(is_under_way ? Cause::RunningVariable : Cause::BlockedVariable, term[frame]));
}

}  // namespace orc::semantics
