// The rules for expressions, but for calls and lambdas.

#include <algorithm>

#include "grammar/overloaded.hpp"
#include "typecheck/checker.hpp"
#include "typecheck/patterns.hpp"

namespace orc::typecheck {

Type Checker::type_of(const Expression& expression, Expected expected) {
  const Span span = place_ = expression.span;
  const Type found = match(
      expression.form, [&](const grammar::Stop&) { return stop(); },
      [&](const grammar::Literal& e) { return literal(e); },
      [&](const grammar::Variable& e) { return variable(e); },
      [&](const grammar::Tuple& e) { return tuple(e); }, [&](const grammar::List& e) { return list(e); },
      [&](const grammar::Record& e) { return record(e); },
      [&](const grammar::Call& e) { return call(e, span, expected); },
      [&](const grammar::Dot& e) { return dot(e); },
      [&](const grammar::Parallel& e) { return parallel(e, expected); },
      [&](const grammar::Sequential& e) { return sequence(e, expected); },
      [&](const grammar::Pruning& e) { return prune(e, expected); },
      [&](const grammar::Otherwise& e) { return otherwise(e, expected); },
      [&](const grammar::Conditional& e) { return conditional(e, expected); },
      [&](const grammar::Lambda& e) { return lambda(e, span, expected); },
      [&](const grammar::Ascription& e) { return e.trusted ? override_type(e) : ascribe(e); },
      [&](const grammar::Block& e) { return block(e, expected); });
  if (observations_) observations_->types.insert_or_assign(&expression, found);
  if (expected) subsume(found, *expected, span);
  return found;
}

std::vector<Type> Checker::synthesize(std::span<const Expression> expressions) {
  std::vector<Type> all;
  for (const Expression& expression : expressions) all.push_back(synthesize(expression));
  return all;
}

void Checker::check(const Expression& expression, Type expected) {
  attempt([&] { type_of(expression, expected); });
}

// e ⇒ S    S ≤ T
// ────────────── T-Subsume
//     e ⇐ T
void Checker::subsume(Type found, Type expected, Span span) {
  use(Rule::Subsume);
  require_subtype(lattice_, found, expected, span);
}

// ────────── T-Stop
// stop ⇒ Bot
Type Checker::stop() {
  use(Rule::Stop);
  return types_.bot();
}

// ───────────────── T-Literal
// c ⇒ the type of c
Type Checker::literal(const grammar::Literal& literal) {
  use(Rule::Literal);
  return type_of_literal(types_, literal);
}

// ──────── T-Variable
// x ⇒ Γ(x)
Type Checker::variable(const grammar::Variable& variable) {
  use(Rule::Variable);
  return context_.type_of(variable.name);
}

//                   eᵢ ⇒ Tᵢ
// ──────────────────────────────────────────── T-Tuple
// (e₁, …, eₙ) ⇒ (T₁, …, Tₙ), or Bot if a Tᵢ is
Type Checker::tuple(const grammar::Tuple& tuple) {
  use(Rule::Tuple);
  std::vector<Type> items = synthesize(tuple.items);
  return std::ranges::count(items, types_.bot()) > 0 ? types_.bot() : types_.tuple(std::move(items));
}

//             eᵢ ⇒ Tᵢ
// ─────────────────────────────── T-List
// [e₁, …, eₙ] ⇒ List[T₁ ∨ … ∨ Tₙ]
Type Checker::list(const grammar::List& list) {
  use(Rule::List);
  return types_.list(lattice_.join(synthesize(list.items)));
}

//                      eᵢ ⇒ Tᵢ
// ───────────────────────────────────────────────── T-Record
// {. kᵢ = eᵢ .} ⇒ {. kᵢ :: Tᵢ .}, or Bot if a Tᵢ is
Type Checker::record(const grammar::Record& record) {
  use(Rule::Record);
  Fields fields;
  bool silent = false;
  for (const auto& [key, item] : record.fields) {
    const Type type = synthesize(*item);
    silent |= type->is(Kind::Bot);
    fields.insert_or_assign(key.text, type);
  }
  return silent ? types_.bot() : types_.record(fields);
}

// e ⇒ T    T . k ⇒ U
// ────────────────── T-Dot
//      e.k ⇒ U
Type Checker::dot(const grammar::Dot& dot) {
  use(Rule::Dot);
  // A member that the prelude declares has the type that its function gives.
  if (resolution_.binders.contains(&dot.key)) return context_.type_of(dot.key)->result();
  return applier_.member(synthesize(*dot.target), dot.key);
}

/// Checks both against the expected type, or joins what both synthesize.
Type Checker::branches(const Expression& left, const Expression& right, Expected expected) {
  if (expected) {
    check(left, *expected);
    check(right, *expected);
    return *expected;
  }
  std::optional<Type> first;
  attempt([&] { first = synthesize(left); });
  const Type second = synthesize(right);
  if (!first) throw AlreadyReported{};
  return lattice_.join(*first, second);
}

// f ⇔ S    g ⇔ T
// ────────────── T-Parallel
// f | g ⇔ S ∨ T
Type Checker::parallel(const grammar::Parallel& parallel, Expected expected) {
  use(Rule::Parallel);
  return branches(*parallel.left, *parallel.right, expected);
}

// f ⇔ S    g ⇔ T
// ────────────── T-Otherwise
// f ; g ⇔ S ∨ T
Type Checker::otherwise(const grammar::Otherwise& otherwise, Expected expected) {
  use(Rule::Otherwise);
  return branches(*otherwise.left, *otherwise.right, expected);
}

// e ⇐ Boolean    f ⇔ S    g ⇔ T
// ───────────────────────────── T-If
//  if e then f else g ⇔ S ∨ T
Type Checker::conditional(const grammar::Conditional& conditional, Expected expected) {
  use(Rule::If);
  check(*conditional.test, types_.boolean());
  return branches(*conditional.consequent, *conditional.alternative, expected);
}

// f ⇒ S    p : S ⊣ Δ    Δ ⊢ g ⇔ T
// ─────────────────────────────── T-Sequence
//           f >p> g ⇔ T
Type Checker::sequence(const grammar::Sequential& sequence, Expected expected) {
  use(Rule::Sequence);
  attempt([&] {
    const Type published = synthesize(*sequence.left);
    if (sequence.pattern) bind(*sequence.pattern, published);
  });
  return type_of(*sequence.right, expected);
}

// val p = g ⊣ Δ    Δ ⊢ f ⇔ T
// ────────────────────────── T-Prune
//        f <p< g ⇔ T
Type Checker::prune(const grammar::Pruning& pruning, Expected expected) {
  use(Rule::Prune);
  // A chain of prunings is taken as a whole, like a run of vals, for T-Val-Argument.
  std::vector<Binding> bindings;
  const Expression* body = nullptr;
  for (const auto* link = &pruning; link != nullptr; link = std::get_if<grammar::Pruning>(&body->form)) {
    bindings.push_back({link->pattern.get(), link->right.get()});
    body = link->left.get();
  }
  postpone_arguments(bindings, *body);
  for (const Binding& binding : bindings) attempt([&] { val(binding); });
  return body_of(bindings, *body, expected);
}

//    e ⇐ T
// ──────────── T-Ascribe
// (e :: T) ⇒ T
Type Checker::ascribe(const grammar::Ascription& ascription) {
  use(Rule::Ascribe);
  const Type stated = context_.read(*ascription.type);
  check(*ascription.expression, stated);
  return stated;
}

// ───────────── T-Override
// (e :!: T) ⇒ T
Type Checker::override_type(const grammar::Ascription& ascription) {
  use(Rule::Override);
  return context_.read(*ascription.type);
}

// d ⊣ Δ    Δ ⊢ e ⇔ T
// ────────────────── T-Block
//     d # e ⇔ T
Type Checker::block(const grammar::Block& block, Expected expected) {
  use(Rule::Block);
  const core::ResolvedDeclarations& declarations = resolution_.blocks.at(&block);
  std::vector<Binding> last_vals;
  for (const core::ResolvedDeclaration& declaration : declarations) {
    if (const auto* val = std::get_if<const grammar::Val*>(&declaration)) {
      last_vals.push_back({&(*val)->pattern, &(*val)->value});
    } else {
      last_vals.clear();
    }
  }
  postpone_arguments(last_vals, *block.goal);
  for (const core::ResolvedDeclaration& declaration : declarations) declare(declaration, Bodies::Checked);
  return body_of(last_vals, *block.goal, expected);
}

}  // namespace orc::typecheck
