#include "semantics/urgency.hpp"

#include <algorithm>
#include <utility>

#include "core/traversal.hpp"
#include "library/site.hpp"

namespace orc::semantics {
namespace {

/// Whether calling a constant, or a field of it, may act.
bool is_actor(const library::Value& constant) {
  if (constant.is(library::Kind::Record)) return !library::is_constructor(constant);
  const library::Site* site = library::site_of(constant);
  return site != nullptr && site->effect != library::Effect::Pure;
}

/// Such a call acts only in a program where a method can change the object.
bool may_read_objects(const library::Value& constant) {
  const library::Site* site = library::site_of(constant);
  return site != nullptr && site->effect_on;
}

const core::Term& body_of(const core::FunctionName& function) {
  return *function.group->definitions[function.index].body;
}

}  // namespace

Urgency::Urgency(const core::Program& program)
    : acts_(program.terms.size()), is_patient_(program.terms.size()) {
  // While nothing is known to act, only calls that may go on for ever make a term impatient.
  for (const core::Term& term : program.terms) note_function_values(term);
  find_patient_terms(program);
  const bool may_spin = std::ranges::find(is_patient_, false) != is_patient_.end();
  is_patient_.assign(program.terms.size(), false);
  acts_.assign(program.terms.size(), may_spin);
  if (may_spin) return;
  minds_actors_ = true;
  find_actors(program);
  find_patient_terms(program);
}

void Urgency::note_function_values(const core::Term& term) {
  const auto* call = std::get_if<core::Call>(&term.form);
  core::for_each_operand(term, [&](const core::Operand& operand) {
    const auto* function = std::get_if<core::FunctionName>(&operand);
    if (function != nullptr && (call == nullptr || &operand != &call->target))
      function_values_.insert(&function->group->definitions[function->index]);
  });
}

// A variable that the translation made up is used once, by the form inside the prunings around it.
bool Urgency::may_act_on_variable(const core::Pruning& pruning) const {
  if (!pruning.variable->name.empty()) return may_act(*pruning.left);
  const core::Term* form = pruning.left;
  while (const auto* inner = std::get_if<core::Pruning>(&form->form)) form = inner->left;
  return std::holds_alternative<core::Call>(form->form) && may_act(*form);
}

bool Urgency::names_actor(const core::Operand& operand) const {
  return match(
      operand,
      [&](const library::Value& constant) {
        return is_actor(constant) || (some_value_acts_ && may_read_objects(constant));
      },
      [&](const core::FunctionName& function) { return may_act(body_of(function)); },
      [&](const core::Variable*) { return some_value_acts_; });
}

// A member may be a method. A clock acts too, because it sees whether the calls around it have been made.
void Urgency::find_actors(const core::Program& program) {
  for (bool changed = true; std::exchange(changed, false);) {
    for (const core::Term& term : program.terms) {
      const auto* call = std::get_if<core::Call>(&term.form);
      bool acts =
          std::holds_alternative<core::Clock>(term.form) || (call != nullptr && names_actor(call->target));
      core::for_each_subterm(term, [&](const core::Term& part) { acts = acts || may_act(part); });
      if (acts && !may_act(term)) acts_[term.id] = changed = true;

      bool gives_actor = std::holds_alternative<core::Dot>(term.form);
      core::for_each_operand(term, [&](const core::Operand& operand) {
        gives_actor = gives_actor || ((call == nullptr || &operand != &call->target) && names_actor(operand));
      });
      if (gives_actor && !some_value_acts_) some_value_acts_ = changed = true;
    }
  }
}

// The least solution, so that a function that calls itself at once is not patient.
void Urgency::find_patient_terms(const core::Program& program) {
  for (bool changed = true; std::exchange(changed, false);) {
    for (const core::Term& term : program.terms) {
      if (!is_patient_[term.id] && is_patient(term)) is_patient_[term.id] = changed = true;
    }
  }
}

bool Urgency::is_patient(const core::Term& term) const {
  const auto patient = [&](const core::Term* part) -> bool { return is_patient_[part->id]; };
  return match(
      term.form,
      [&](const core::Call& t) {
        const auto* function = std::get_if<core::FunctionName>(&t.target);
        if (function != nullptr) return patient(&body_of(*function));
        if (minds_actors_) return !names_actor(t.target);
        return std::holds_alternative<library::Value>(t.target) ||
               std::ranges::all_of(function_values_, [&](const core::Definition* value) {
                 return value->parameters.size() != t.arguments.size() || patient(value->body);
               });
      },
      [&](const core::Parallel& t) { return patient(t.left) && patient(t.right); },
      [&](const core::Pruning& t) { return patient(t.left) && patient(t.right); },
      [&](const core::Sequential& t) { return patient(t.left); },
      [&](const core::Otherwise& t) { return patient(t.left); },
      [&](const core::Definitions& t) { return patient(t.scope); },
      [&](const core::Datatype& t) { return patient(t.scope); },
      [](const auto& /*waits for a step*/) { return true; });
}

}  // namespace orc::semantics
