// The rules for calls: which arguments are checked, and which synthesized.

#include <unordered_set>

#include "typecheck/call_errors.hpp"
#include "typecheck/checker.hpp"

namespace orc::typecheck {
namespace {

std::string_view name_of_callee(const grammar::Expression& target) {
  if (const auto* variable = std::get_if<grammar::Variable>(&target.form)) return variable->name.text;
  if (const auto* dot = std::get_if<grammar::Dot>(&target.form)) return dot->key.text;
  return {};
}

/// Null unless the pattern is just a variable.
core::Binder variable_of(const grammar::Pattern* pattern) {
  const auto* variable = pattern == nullptr ? nullptr : std::get_if<grammar::VariablePattern>(&pattern->form);
  return variable == nullptr ? nullptr : &variable->name;
}

/// Null unless the expression is just a variable.
core::Binder variable_of(const Context& context, const grammar::Expression& expression) {
  const auto* variable = std::get_if<grammar::Variable>(&expression.form);
  return variable == nullptr ? nullptr : context.binder_of(variable->name);
}

/// Whether checking `expression` is no more than T-Subsume.
bool ignores_expected_type(const grammar::Expression& expression) {
  const auto& form = expression.form;
  return std::holds_alternative<grammar::Literal>(form) || std::holds_alternative<grammar::Variable>(form) ||
         std::holds_alternative<grammar::Tuple>(form) || std::holds_alternative<grammar::List>(form) ||
         std::holds_alternative<grammar::Record>(form) || std::holds_alternative<grammar::Dot>(form) ||
         std::holds_alternative<grammar::Ascription>(form);
}

}  // namespace

Type Checker::call(const grammar::Call& call, Span span, Expected expected) {
  const Type callee = synthesize(*call.target);
  Application application{.span = span, .callee_name = name_of_callee(*call.target), .expected = expected};
  if (call.type_arguments) application.type_arguments = context_.read(*call.type_arguments);
  const bool is_plain = callee->is(Kind::Function) && !callee->strict;
  if (is_plain && (call.type_arguments || !callee->is_polymorphic()))
    return call_checked(call, callee, application);
  return call_synthesized(call, callee, application);
}

// f ⇒ lambda[X̄](T̄) :: R    eᵢ ⇐ Tᵢ[Ā/X̄]
// ───────────────────────────────────── T-Call-Checked
//           f[Ā](ē) ⇒ R[Ā/X̄]
Type Checker::call_checked(const grammar::Call& call, Type function, const Application& application) {
  use(Rule::CallChecked);
  const Type instance = applier_.instance_for(function, application, call.arguments.size());
  for (std::size_t i = 0; i < call.arguments.size(); ++i) check(*argument_at(call, i), instance->parts[i]);
  return instance->result();
}

// f ⇒ F    eᵢ ⇒ Sᵢ    F · [Ā](S̄) ⇒ R
// ────────────────────────────────── T-Call-Synthesized
//            f[Ā](ē) ⇒ R
Type Checker::call_synthesized(const grammar::Call& call, Type callee, Application& application) {
  use(Rule::CallSynthesized);
  // Explicit type arguments leave nothing to infer, so they can give a lambda its parameter types.
  const auto instance = call.type_arguments
                            ? applier_.sole_instance_for(callee, application, call.arguments.size())
                            : std::nullopt;
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    const Expression& argument = *argument_at(call, i);
    const bool is_guided = instance && needs_parameter_types(argument);
    application.arguments.push_back(is_guided ? type_of(argument, (*instance)->parts[i])
                                              : synthesize(argument));
    application.argument_spans.push_back(call.arguments[i].span);
  }
  place_ = application.span;
  const bool is_observed = observations_ && !call.type_arguments;
  if (is_observed) observations_->calls.insert_or_assign(&call, UnannotatedCall{callee, application});
  Applied applied = applier_.apply(callee, application);
  if (is_observed) observations_->calls.at(&call).applied = applied;
  if (!application.span.bundled()) warn_of_guesses(application, applied, diagnostics_);
  if (applied.inferred_for)
    typing_.inferred_type_arguments[&call] = std::move(applied.solution.type_arguments);
  return applied.result;
}

// x occurs once    f(…, e, …) ⇔ T
// ─────────────────────────────── T-Val-Argument
//   val x = e # f(…, x, …) ⇔ T
//
// Other vals may stand in between, if they too are operands of the call.
void Checker::postpone_arguments(std::span<const Binding> bindings, const Expression& body) {
  const auto* call = std::get_if<grammar::Call>(&body.form);
  if (call == nullptr || bindings.empty()) return;
  std::unordered_set<core::Binder> arguments;
  for (const Expression& argument : call->arguments) arguments.insert(variable_of(context_, argument));
  for (auto binding = bindings.rbegin(); binding != bindings.rend(); ++binding) {
    const core::Binder x = variable_of(binding->pattern);
    if (x == nullptr || (!arguments.contains(x) && x != variable_of(context_, *call->target))) return;
    if (arguments.contains(x) && !ignores_expected_type(*binding->value) && context_.occurs_once(x)) {
      use(Rule::ValArgument);
      postponed_.emplace(x, binding->value);
    }
  }
}

bool Checker::is_postponed(const Binding& binding) const {
  return postponed_.contains(variable_of(binding.pattern));
}

/// The argument as it is written, or the postponed value for which it stands.
const grammar::Expression* Checker::argument_at(const grammar::Call& call, std::size_t position) {
  const Expression& written = call.arguments[position];
  if (postponed_.empty()) return &written;
  const auto value = postponed_.extract(variable_of(context_, written));
  return value ? value.mapped() : &written;
}

/// The type of the scope of `bindings`. If it fails, the postponed values still get their errors reported.
Type Checker::body_of(std::span<const Binding> bindings, const Expression& body, Expected expected) {
  std::optional<Type> type;
  if (attempt([&] { type = type_of(body, expected); })) return *type;
  for (const Binding& binding : bindings) {
    if (postponed_.erase(variable_of(binding.pattern)) > 0 && !needs_parameter_types(*binding.value)) {
      attempt([&] { synthesize(*binding.value); });
    }
  }
  throw AlreadyReported{};
}

}  // namespace orc::typecheck
