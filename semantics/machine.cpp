#include "semantics/machine.hpp"

#include "grammar/overloaded.hpp"
#include "semantics/axioms.hpp"
#include "semantics/rules/options.hpp"

namespace orc::semantics {

NodeId Machine::add(Place place, Form form, Provenance from) {
  const NodeId id = configuration_.term.insert(place, std::move(form), from);
  touch(id);
  if (footprint_ != nullptr) footprint_->started.push_back(touched_.back());
  return id;
}

void Machine::become(NodeId node, Form form) {
  configuration_.term[node].form = std::move(form);
  set_axiom(node, std::nullopt);
  touch(node);
  if (footprint_ != nullptr) footprint_->changed.push_back(touched_.back());
}

void Machine::remove(NodeId node) {
  const Tree& term = configuration_.term;
  touch(term[node].parent);
  for (NodeId id = node;;) {
    while (!term[id].is_empty()) id = term[id].first_child;
    const NodeId parent = term[id].parent;
    erase(id);
    if (id == node) return;
    id = parent;
  }
}

void Machine::erase(NodeId id) {
  const Node& node = configuration_.term[id];
  if (const auto* pending = std::get_if<Pending>(&node.form)) {
    forget(*pending, node.clock);
    if (pending->on == Pending::On::Outside) abandoned_.push_back(pending->id);
  }
  set_axiom(id, std::nullopt);
  set_restless(id, false);
  configuration_.term.erase(id);
}

// A site is not told that a call is over, but time no longer waits for it.
void Machine::forget(const Pending& pending, NodeId frame) {
  if (pending.on == Pending::On::Timer) configuration_.timers.erase({pending.deadline, pending.id});
  if (pending.on != Pending::On::VirtualTime) return;
  auto& awaited = clock(frame).awaited;
  const auto calls = awaited.find(pending.call.arguments().front());
  if (calls == awaited.end()) return;
  std::erase(calls->second, pending.id);
  if (calls->second.empty()) awaited.erase(calls);
}

void Machine::dissolve(NodeId frame) {
  configuration_.term.lift_children(frame);
  remove(frame);
}

void Machine::substitute(FutureId variable, Value value) {
  const std::size_t before = touched_.size();
  configuration_.futures.settle(variable, std::move(value), touched_);
  if (footprint_ == nullptr) return;
  footprint_->changed.insert(footprint_->changed.end(),
                             touched_.begin() + static_cast<std::ptrdiff_t>(before), touched_.end());
}

ClockFrame& Machine::clock(NodeId frame) {
  touch(frame);
  return std::get<ClockFrame>(configuration_.term[frame].form);
}

void Machine::advance_time(std::int64_t now) {
  configuration_.now = now;
  auto& timers = configuration_.timers;
  while (!timers.empty() && timers.begin()->first <= now) answer(timers.begin()->second, library::Publish{});
}

void Machine::answer(CallId call, library::Answer answer) {
  const Pending* pending = configuration_.pending(call);
  if (pending == nullptr) return;
  const NodeId node = node_of(call);
  forget(*pending, (*this)[node].clock);
  match(
      answer, [&](library::Publish& p) { become(node, Answered{call, std::move(p.value)}); },
      [&](library::Halt) { become(node, Answered{call, std::nullopt}); },
      [&](library::Fail& f) { become(node, Failing{std::move(f.message)}); });
}

std::vector<CallId> Machine::finish() {
  // Examining a node can touch more, so the end moves.
  for (std::size_t next = 0; next != touched_.size();) {
    const NodeRef node = touched_[next++];
    if (!configuration_.term.holds(node)) continue;
    // A call is woken once for each of its operands that is the settled variable.
    const bool is_repeat = next < touched_.size() && touched_[next].id == node.id &&
                           touched_[next].serial == node.serial && (*this)[node.id].is<Calling>();
    if (!is_repeat) examine(node.id);
  }
  touched_.clear();
  return std::move(abandoned_);
}

void Machine::examine(NodeId id) {
  Node& node = configuration_.term[id];
  // stop >x> G and a clock around stop are stop, and so is a protected stop that owes no answer.
  const auto* protection = std::get_if<ProtectedFrame>(&node.form);
  const bool is_inert = node.is<SequenceFrame>() || node.is<ClockFrame>() ||
                        (protection != nullptr && !is_waiting(protection->caller));
  if (node.is_empty() && is_inert) {
    remove(id);
    return;
  }
  const std::span<Value> operands = operands_of(node.form);
  for (Value& operand : operands) {
    if (is_unsettled(operand)) operand = configuration_.futures.resolve(operand);
  }
  set_axiom(id, applicable_axiom(configuration_, node));
  if (!node.axiom && !operands.empty() && !std::exchange(node.subscribed, true)) {
    for (const Value& operand : operands)
      configuration_.futures.subscribe(operand, configuration_.term.ref(id));
  }
  set_restless(id, !is_quiescent(node, configuration_.dialect->semantics));
}

void Machine::set_axiom(NodeId id, std::optional<Rule> axiom) {
  const std::optional<Rule> before = std::exchange(configuration_.term[id].axiom, axiom);
  if (before == axiom) return;
  if (before) configuration_.agenda.remove(id);
  if (axiom) configuration_.agenda.add(id, rank_of(*axiom, configuration_.dialect->semantics));
}

void Machine::set_restless(NodeId id, bool restless) {
  Node& node = configuration_.term[id];
  if (node.clock == no_node || std::exchange(node.restless, restless) == restless) return;
  std::uint32_t& count = clock(node.clock).restless;
  count = restless ? count + 1 : count - 1;
}

}  // namespace orc::semantics
