#include "typecheck/application.hpp"

#include <algorithm>
#include <charconv>

#include "typecheck/call_errors.hpp"
#include "typecheck/substitution.hpp"

namespace orc::typecheck {
namespace {

bool has_bot_argument(const Application& call) {
  return std::ranges::any_of(call.arguments, [](Type argument) { return argument->is(Kind::Bot); });
}

bool is_strict_callee(Type callee) {
  return callee->strict || callee->is(Kind::Tuple) || callee->special == Special::Let ||
         callee->special == Special::MakeTuple || callee->special == Special::MakeSite;
}

std::span<const Type> written_type_arguments(const Application& call) {
  return call.type_arguments ? *call.type_arguments : std::span<const Type>{};
}

bool needs_inference(Type function, const Application& call) {
  return function->is_polymorphic() && !call.type_arguments;
}

bool counts_agree(Type form, const Application& call, std::size_t arguments) {
  return form->is(Kind::Function) && form->parameters().size() == arguments &&
         (!call.type_arguments || call.type_arguments->size() == form->labels.size());
}

void require_type_argument_count(const Application& call, std::size_t wanted) {
  const std::size_t given = written_type_arguments(call).size();
  if (given != wanted) throw wrong_count(call, "type argument", wanted, given);
}

void require_argument_count(const Application& call, std::size_t wanted, std::size_t given) {
  if (given != wanted) throw wrong_count(call, "argument", wanted, given);
}

}  // namespace

Applied Applier::apply(Type callee, const Application& call) {
  if (callee->is(Kind::Bot)) return apply_bot();
  if (is_strict_callee(callee) && has_bot_argument(call)) return apply_strict();
  if (callee->is(Kind::Function)) {
    return needs_inference(callee, call) ? apply_inferring(callee, call) : apply_function(callee, call);
  }
  if (callee->is(Kind::Overloaded)) return apply_overloaded(callee, call);
  if (callee->is(Kind::Tuple)) return apply_tuple(callee, call);
  if (callee->is(Kind::Special)) return apply_special(callee, call);
  if (const auto field = unfold(types_, callee)->field("apply")) return apply_record(*field, call);
  if (const auto called_as = library_.call_of(callee)) return apply_object(*called_as, call);
  throw not_callable(call, callee);
}

// ────────────────── A-Bot
// Bot · [Ā](S̄) ⇒ Bot
Applied Applier::apply_bot() {
  use(Rule::ApplyBot);
  return {types_.bot()};
}

// F is strict    some Sᵢ is Bot
// ───────────────────────────── A-Strict
//       F · [Ā](S̄) ⇒ Bot
Applied Applier::apply_strict() {
  use(Rule::ApplyStrict);
  return {types_.bot()};
}

//             Sᵢ ≤ Tᵢ[Ā/X̄]
// ───────────────────────────────────── A-Function
// (lambda[X̄](T̄) :: R) · [Ā](S̄) ⇒ R[Ā/X̄]
Applied Applier::apply_function(Type function, const Application& call) {
  use(Rule::ApplyFunction);
  const Type instance = instance_for(function, call, call.arguments.size());
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    require_subtype(lattice_, call.arguments[i], instance->parts[i], call.argument_spans[i]);
  }
  return {instance->result()};
}

// Ā is the best solution of Sᵢ ≤ Tᵢ[Ā/X̄], and of R[Ā/X̄] ≤ E if E is expected
// ────────────────────────────────────────────────────────────────────────── A-Infer
//                     (lambda[X̄](T̄) :: R) · (S̄) ⇒ R[Ā/X̄]
Applied Applier::apply_inferring(Type function, const Application& call) {
  use(Rule::ApplyInfer);
  require_argument_count(call, function->parameters().size(), call.arguments.size());
  Inference inference = infer_type_arguments(lattice_, function, call.arguments, call.expected);
  if (auto* solution = std::get_if<Solution>(&inference)) return instantiated(function, std::move(*solution));
  throw failed_inference(lattice_, call, function, inference);
}

// Fᵢ is the first with Fᵢ · [Ā](S̄) ⇒ R, and R ≤ E if E is expected
// ──────────────────────────────────────────────────────────────── A-Overloaded
//                    (F₁ & … & Fₙ) · [Ā](S̄) ⇒ R
Applied Applier::apply_overloaded(Type overloaded, const Application& call) {
  use(Rule::ApplyOverloaded);
  // If only the expected type stands in the way, the fault is best shown as a mismatch of the result.
  for (const Expected expected : {call.expected, Expected{}}) {
    for (const Type form : overloaded->parts) {
      auto applied = try_form(form, call, expected);
      if (applied && (!expected || lattice_.is_subtype(applied->result, *expected)))
        return *std::move(applied);
    }
  }
  throw no_form_fits(call, overloaded);
}

//          F · [Ā](S̄) ⇒ R
// ──────────────────────────────── A-Record
// {. apply :: F, … .} · [Ā](S̄) ⇒ R
Applied Applier::apply_record(Type apply_field, const Application& call) {
  use(Rule::ApplyRecord);
  return apply(apply_field, call);
}

// the class of T is called as an F    F · [Ā](S̄) ⇒ R
// ────────────────────────────────────────────────── A-Object
//                   T · [Ā](S̄) ⇒ R
Applied Applier::apply_object(Type called_as, const Application& call) {
  use(Rule::ApplyObject);
  return apply(called_as, call);
}

// S ≤ Integer    R is Tᵢ if S is Integer⟨i⟩ (Bot if there is none), or else T₀ ∨ … ∨ Tₙ
// ───────────────────────────────────────────────────────────────────────────────────── A-Tuple
//                                 (T₀, …, Tₙ) · (S) ⇒ R
Applied Applier::apply_tuple(Type tuple, const Application& call) {
  use(Rule::ApplyTuple);
  instance_for(types_.function({types_.integer()}, types_.top()), call, call.arguments.size());
  const Type index = call.arguments.front();
  require_subtype(lattice_, index, types_.integer(), call.argument_spans.front());
  if (!index->is(Kind::Literal)) return {lattice_.join(tuple->parts)};
  const std::string& numeral = index->name();
  std::size_t i = 0;
  const bool is_natural =
      std::from_chars(numeral.data(), numeral.data() + numeral.size(), i).ec == std::errc{};
  return {is_natural && i < tuple->parts.size() ? tuple->parts[i] : types_.bot()};
}

Applied Applier::apply_special(Type site, const Application& call) {
  switch (site->special) {
    case Special::Let: return apply_let(call);
    case Special::MakeTuple: return apply_make_tuple(call);
    case Special::MakeSite: return apply_make_site(call);
    case Special::Variadic: return apply_variadic(site, call);
    case Special::Extend:  // Only ever a form of `+`.
    case Special::Untyped: break;
  }
  throw untyped_site(call, site);
}

// ───────────────────── A-Let
// Let · (S̄) ⇒ bundle(S̄)
Applied Applier::apply_let(const Application& call) {
  use(Rule::ApplyLet);
  require_type_argument_count(call, 0);
  return {types_.bundle(call.arguments)};
}

// ──────────────────────────── A-MakeTuple
// TupleConstructor · (S̄) ⇒ (S̄)
Applied Applier::apply_make_tuple(const Application& call) {
  use(Rule::ApplyMakeTuple);
  require_type_argument_count(call, 0);
  return {types_.tuple(call.arguments)};
}

// F is a function type
// ──────────────────── A-MakeSite
//  MakeSite · (F) ⇒ F
Applied Applier::apply_make_site(const Application& call) {
  use(Rule::ApplyMakeSite);
  require_type_argument_count(call, 0);
  require_argument_count(call, 1, call.arguments.size());
  const Type function = call.arguments.front();
  if (function->is(Kind::Function)) return {function};
  throw TypeError(call.argument_spans.front(), "expected a function, found " + brief(function));
}

//             Sᵢ ≤ T
// ─────────────────────────────── A-Variadic
// (lambda(T, ...) :: R) · (S̄) ⇒ R
Applied Applier::apply_variadic(Type site, const Application& call) {
  use(Rule::ApplyVariadic);
  require_type_argument_count(call, 0);
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    require_subtype(lattice_, call.arguments[i], site->parts.front(), call.argument_spans[i]);
  }
  return {site->result()};
}

// S and T are record types    R has the fields of T, and the others of S; it is Bot if S or T is
// ────────────────────────────────────────────────────────────────────────────────────────────── A-Extend
//                                     extension · (S, T) ⇒ R
std::optional<Applied> Applier::apply_extend(const Application& call) {
  if (call.arguments.size() != 2 || !written_type_arguments(call).empty()) return std::nullopt;
  const Type left = unfold(types_, call.arguments[0]);
  const Type right = unfold(types_, call.arguments[1]);
  const auto is_operand = [](Type type) { return type->is(Kind::Record) || type->is(Kind::Bot); };
  if (!is_operand(left) || !is_operand(right)) return std::nullopt;
  use(Rule::ApplyExtend);
  if (has_bot_argument(call)) return Applied{types_.bot()};
  Fields fields = right->fields();
  fields.merge(left->fields());
  return Applied{types_.record(fields)};
}

Applied Applier::instantiated(Type function, Solution solution) {
  const Type result = substitute(types_, function->result(), solution.type_arguments);
  return {result, function, std::move(solution)};
}

/// As `apply` on one form of an overloaded site, but with no complaint.
std::optional<Applied> Applier::try_form(Type form, const Application& call, Expected expected) {
  if (form->special == Special::Extend) return apply_extend(call);
  if (!counts_agree(form, call, call.arguments.size())) return std::nullopt;
  if (needs_inference(form, call)) {
    Inference inference = infer_type_arguments(lattice_, form, call.arguments, expected);
    auto* solution = std::get_if<Solution>(&inference);
    return solution == nullptr ? std::nullopt : std::optional(instantiated(form, std::move(*solution)));
  }
  const Type instance = instantiate(types_, form, written_type_arguments(call));
  const auto fits = [&](Type argument, Type parameter) { return lattice_.is_subtype(argument, parameter); };
  if (!std::ranges::equal(call.arguments, instance->parameters(), fits)) return std::nullopt;
  return Applied{instance->result()};
}

Type Applier::instance_for(Type function, const Application& call, std::size_t arguments) {
  require_type_argument_count(call, function->labels.size());
  require_argument_count(call, function->parameters().size(), arguments);
  return instantiate(types_, function, written_type_arguments(call));
}

std::optional<Type> Applier::sole_instance_for(Type callee, const Application& call, std::size_t arguments) {
  if (const auto field = callee->field("apply")) return sole_instance_for(*field, call, arguments);
  if (const auto called_as = library_.call_of(callee)) return sole_instance_for(*called_as, call, arguments);
  std::vector<Type> forms = callee->is(Kind::Overloaded) ? callee->parts : std::vector{callee};
  std::erase_if(forms, [&](Type form) { return !counts_agree(form, call, arguments); });
  if (forms.size() != 1) return std::nullopt;
  return instance_for(forms.front(), call, arguments);
}

Type Applier::member(Type receiver, const grammar::Name& key) {
  if (receiver->is(Kind::Bot)) return member_bot();
  if (const auto field = member_field(receiver, key.text)) return *field;
  if (const auto member = member_class(receiver, key.text)) return *member;
  throw no_such_member(key, receiver, library_.member_names(receiver));
}

// ───────────── M-Bot
// Bot . k ⇒ Bot
Type Applier::member_bot() {
  use(Rule::MemberBot);
  return types_.bot();
}

// ─────────────────────── M-Field
// {. k :: T, … .} . k ⇒ T
std::optional<Type> Applier::member_field(Type receiver, const std::string& key) {
  const auto field = receiver->field(key);
  if (field) use(Rule::MemberField);
  return field;
}

// the class C[X̄] declares or inherits k :: T
// ────────────────────────────────────────── M-Class
//             C[Ā] . k ⇒ T[Ā/X̄]
std::optional<Type> Applier::member_class(Type receiver, const std::string& key) {
  const auto member = library_.member_of(receiver, key);
  if (member) use(Rule::MemberClass);
  return member;
}

}  // namespace orc::typecheck
