#include "verify/states/contents.hpp"

#include <algorithm>
#include <unordered_set>

#include "core/traversal.hpp"
#include "library/class.hpp"

namespace orc::verify {
namespace {

using namespace semantics;

bool can_read_time(const Value& constant) {
  const auto reads_time = [](const library::Site& site) { return site.effect == library::Effect::ReadsTime; };
  const library::Site* site = library::site_of(constant);
  const library::Class* type = constant.is(Kind::Instance) ? library::class_of(constant) : nullptr;
  return (site != nullptr && reads_time(*site)) ||
         (type != nullptr && std::ranges::any_of(type->methods, reads_time));
}

/// Each variable that the code mentions, in a fixed order.
std::vector<const core::Variable*> mentions_in(const core::Term& code) {
  std::vector<const core::Variable*> variables;
  std::unordered_set<const void*> seen;
  const auto mention = [&](const core::Variable* variable) {
    if (variable != nullptr && seen.insert(variable).second) variables.push_back(variable);
  };
  for (std::vector<const core::Term*> unvisited{&code}; !unvisited.empty();) {
    const core::Term& term = *unvisited.back();
    unvisited.pop_back();
    if (!seen.insert(&term).second) continue;
    core::for_each_operand(term, [&](const core::Operand& operand) { mention(core::variable_of(operand)); });
    core::for_each_subterm(term, [&](const core::Term& part) { unvisited.push_back(&part); });
    if (const auto* definitions = std::get_if<core::Definitions>(&term.form)) {
      std::ranges::for_each(definitions->group->free_variables, mention);
    }
  }
  return variables;
}

void describe_optional(const std::optional<Value>& value, library::Describer& describer) {
  describer.number(value ? 1 : 0);
  if (value) describer.value(*value);
}

void describe_pending(const Pending& pending, std::int64_t now, library::Describer& describer) {
  describer.number(2 * static_cast<int>(pending.on) + static_cast<int>(pending.quiescent));
  if (pending.on == Pending::On::Site) describer.value(pending.call.target());
  if (pending.on == Pending::On::Timer) describer.number(pending.deadline - now);
  if (pending.on == Pending::On::VirtualTime) describer.value(pending.call.arguments().front());
}

}  // namespace

Contents::Contents(const core::Program& program) : live_(program.terms.size()) {
  for (const core::Term& term : program.terms) {
    core::for_each_operand(term, [&](const core::Operand& operand) {
      const auto* constant = std::get_if<Value>(&operand);
      time_matters_ = time_matters_ || (constant != nullptr && can_read_time(*constant));
    });
  }
}

void Contents::describe(const Configuration& configuration, const Node& node, library::Describer& describer) {
  describer.number(static_cast<std::int64_t>(node.form.index()));
  const std::span<const Value> operands = operands_of(node.form);
  if (node.is<Calling>()) describer.number(std::ssize(operands));
  if (node.is<Selecting>()) describer.bytes(node.code<core::Dot>().key);
  if (const Environment* environment = environment_of(node.form)) {
    describer.number(node.from.term->id);
    for (const core::Variable* variable : live_variables(*node.from.term, *environment))
      describer.value(*environment->find(variable));
  }
  for (const Value& operand : operands) describer.value(operand);
  match(
      node.form, [&](const Pending& f) { describe_pending(f, configuration.now, describer); },
      [&](const Answered& f) { describe_optional(f.value, describer); },
      [&](const Failing& f) { describer.bytes(f.message); },
      [&](const PruneFrame& f) { describer.value(Value::future(f.variable)); },
      [&](const ClockFrame& f) {
        describer.value(f.awaited.key_comp().comparator);
        describe_optional(f.time, describer);
      },
      [](const auto& /*form with nothing more*/) {});
}

// No variable is bound in two places, so those that the environment has are the free ones.
const Contents::Variables& Contents::live_variables(const core::Term& term, const Environment& environment) {
  std::optional<Variables>& live = live_[term.id];
  if (live) return *live;
  live = mentions_in(*match(
      term.form, [](const core::Sequential& t) { return t.right; },
      [](const core::Otherwise& t) { return t.right; }, [&](const auto& /*leaf*/) { return &term; }));
  std::erase_if(*live, [&](const core::Variable* variable) { return environment.find(variable) == nullptr; });
  return *live;
}

}  // namespace orc::verify
