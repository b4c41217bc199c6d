// The rules of S ≤ T. Each gives its premises, or nothing if it does not apply.

#include <algorithm>
#include <array>

#include "typecheck/lattice.hpp"
#include "typecheck/substitution.hpp"
#include "typecheck/variance.hpp"

namespace orc::typecheck {
namespace {

using Step = std::optional<SubtypingStep>;

Step axiom(Rule rule, bool applies) {
  return applies ? Step({rule, {}}) : std::nullopt;
}

Step reduces_to(Rule rule, Type sub, Type super) {
  return SubtypingStep{rule, {{sub, super}}};
}

/// Relates the parts of two types of one shape, each in the direction of its variance.
Step part_by_part(Rule rule, Type s, Type t) {
  if (!have_same_shape(s, t)) return std::nullopt;
  SubtypingStep step{rule, {}};
  for (std::size_t i = 0; i < t->parts.size(); ++i) {
    const Variance variance = variance_of_part(t, i);
    const bool invariant = variance == Variance::Invariant;
    if (invariant || variance == Variance::Covariant)
      step.premises.push_back({s->parts[i], t->parts[i], t, i});
    if (invariant || variance == Variance::Contravariant) {
      step.premises.push_back({t->parts[i], s->parts[i], t, i});
    }
  }
  return step;
}

/// Strings, numbers and Booleans are host objects too. They do not list `Object` among their supertypes,
/// because the join of two of them is `Top`.
bool is_implicit_ancestor(const Types& types, Type type, const Family& family) {
  const bool is_host_object = family.nullable && family.name == "Object";
  return is_host_object && (type == types.string() || type == types.number() || type == types.boolean());
}

// ───── S-Same
// T ≤ T
Step sub_same(Lattice& /*lattice*/, Type s, Type t) {
  return axiom(Rule::SubSame, s == t);
}

// ─────── S-Top
// S ≤ Top
Step sub_top(Lattice& /*lattice*/, Type /*s*/, Type t) {
  return axiom(Rule::SubTop, t->is(Kind::Top));
}

// ─────── S-Bot
// Bot ≤ T
Step sub_bot(Lattice& /*lattice*/, Type s, Type /*t*/) {
  return axiom(Rule::SubBot, s->is(Kind::Bot));
}

//  Integer ≤ T
// ────────────── S-Literal
// Integer⟨n⟩ ≤ T
Step sub_literal(Lattice& lattice, Type s, Type t) {
  if (!s->is(Kind::Literal)) return std::nullopt;
  return reduces_to(Rule::SubLiteral, lattice.types().integer(), t);
}

// C is String, Boolean or a host class
// ──────────────────────────────────── S-Null
//             Null ≤ C[T̄]
Step sub_null(Lattice& lattice, Type s, Type t) {
  return axiom(Rule::SubNull, s == lattice.types().null() && t->is(Kind::Nominal) && t->family->nullable);
}

//          Sᵢ ≤ Tᵢ
// ───────────────────────── S-Tuple
// (S₁, …, Sₙ) ≤ (T₁, …, Tₙ)
Step sub_tuple(Lattice& /*lattice*/, Type s, Type t) {
  return t->is(Kind::Tuple) ? part_by_part(Rule::SubTuple, s, t) : std::nullopt;
}

//              Sᵢ ≤ Tᵢ
// ────────────────────────────────── S-Record
// {. kᵢ :: Sᵢ, … .} ≤ {. kᵢ :: Tᵢ .}
Step sub_record(Lattice& /*lattice*/, Type s, Type t) {
  if (!s->is(Kind::Record) || !t->is(Kind::Record) || (t->strict && !s->strict)) return std::nullopt;
  SubtypingStep step{Rule::SubRecord, {}};
  for (std::size_t i = 0; i < t->parts.size(); ++i) {
    const auto field = s->field(t->labels[i]);
    if (!field) return std::nullopt;
    step.premises.push_back({*field, t->parts[i], t, i});
  }
  return step;
}

//           Tᵢ ≤ Sᵢ    Q ≤ R
// ───────────────────────────────────── S-Function
// lambda[X̄](S̄) :: Q ≤ lambda[X̄](T̄) :: R
Step sub_function(Lattice& /*lattice*/, Type s, Type t) {
  if (!t->is(Kind::Function) || (t->strict && !s->strict)) return std::nullopt;
  return part_by_part(Rule::SubFunction, s, t);
}

// Sᵢ ≤ Tᵢ, Tᵢ ≤ Sᵢ, both or neither, by the variance of C
// ─────────────────────────────────────────────────────── S-Arguments
//                       C[S̄] ≤ C[T̄]
Step sub_arguments(Lattice& /*lattice*/, Type s, Type t) {
  return t->is(Kind::Nominal) ? part_by_part(Rule::SubArguments, s, t) : std::nullopt;
}

// C[S̄] inherits from D[Ū]    D[Ū] ≤ D[T̄]
// ────────────────────────────────────── S-Inherit
//              C[S̄] ≤ D[T̄]
Step sub_inherit(Lattice& lattice, Type s, Type t) {
  if (!t->is(Kind::Nominal)) return std::nullopt;
  const auto ancestor = ancestor_in(lattice.types(), s, t->family);
  return ancestor ? reduces_to(Rule::SubInherit, *ancestor, t) : std::nullopt;
}

// S or T is a name for a record type    unfold(S) ≤ unfold(T)
// ─────────────────────────────────────────────────────────── S-Structural
//                            S ≤ T
Step sub_structural(Lattice& lattice, Type s, Type t) {
  const Type sub = unfold(lattice.types(), s);
  const Type super = unfold(lattice.types(), t);
  const bool applies = sub->is(Kind::Record) && super->is(Kind::Record) && (sub != s || super != t);
  return applies ? reduces_to(Rule::SubStructural, sub, super) : std::nullopt;
}

// S is a constructor    S.apply ≤ lambda[X̄](T̄) :: R
// ───────────────────────────────────────────────── S-Constructor
//               S ≤ lambda[X̄](T̄) :: R
Step sub_constructor(Lattice& /*lattice*/, Type s, Type t) {
  const auto apply = s->strict && t->is(Kind::Function) ? s->field("apply") : std::nullopt;
  return apply ? reduces_to(Rule::SubConstructor, *apply, t) : std::nullopt;
}

// Sᵢ ≤ T for some i
// ───────────────── S-Overloaded
//  S₁ & … & Sₙ ≤ T
Step sub_overloaded(Lattice& lattice, Type s, Type t) {
  const auto fits = [&](Type alternative) { return lattice.is_subtype(alternative, t); };
  return axiom(Rule::SubOverloaded, s->is(Kind::Overloaded) && std::ranges::any_of(s->parts, fits));
}

//      bundle(T̄) ≤ R
// ─────────────────────── S-Let
// Let ≤ lambda[X̄](T̄) :: R
Step sub_let(Lattice& lattice, Type s, Type t) {
  if (s->special != Special::Let || !t->is(Kind::Function)) return std::nullopt;
  return axiom(Rule::SubLet, lattice.is_subtype(lattice.types().bundle(t->parameters()), t->result()));
}

//            Tᵢ ≤ S    Q ≤ R
// ──────────────────────────────────── S-Variadic
// lambda(S, ...) :: Q ≤ lambda(T̄) :: R
Step sub_variadic(Lattice& lattice, Type s, Type t) {
  if (s->special != Special::Variadic || !t->is(Kind::Function)) return std::nullopt;
  const std::vector<Type> parameters(t->parameters().size(), s->parts.front());
  return reduces_to(Rule::SubVariadic, lattice.types().function(parameters, s->result()), t);
}

constexpr std::array subtyping_rules = {
    sub_same,       sub_top,         sub_bot,        sub_literal,   sub_null,
    sub_tuple,      sub_record,      sub_function,   sub_arguments, sub_inherit,
    sub_structural, sub_constructor, sub_overloaded, sub_let,       sub_variadic,
};

}  // namespace

std::optional<Type> ancestor_in(Types& types, Type type, const Family* family) {
  if (type->family == family) return type;
  if (!type->is(Kind::Nominal)) return std::nullopt;
  if (is_implicit_ancestor(types, type, *family)) return types.nominal(*family);
  for (const Type supertype : supertypes_of(types, type)) {
    if (const auto ancestor = ancestor_in(types, supertype, family)) return ancestor;
  }
  return std::nullopt;
}

bool have_same_shape(Type a, Type b) {
  const bool has_shape = a->is(Kind::Tuple) || a->is(Kind::Function) || a->is(Kind::Nominal);
  return has_shape && a->kind == b->kind && a->family == b->family && a->parts.size() == b->parts.size() &&
         a->labels.size() == b->labels.size();
}

std::optional<SubtypingStep> Lattice::step(Type sub, Type super) {
  for (const auto rule : subtyping_rules) {
    if (auto step = rule(*this, sub, super)) return step;
  }
  return std::nullopt;
}

bool Lattice::is_subtype(Type sub, Type super) {
  if (const auto known = subtypes_.find({sub, super}); known != subtypes_.end()) return known->second;
  const auto last = step(sub, super);
  const bool is_cheap = !last || last->premises.empty();
  const auto holds = [&](const Premise& premise) { return is_subtype(premise.sub, premise.super); };
  const bool derivable = last && std::ranges::all_of(last->premises, holds);
  if (derivable) used_rules_.add(last->rule);
  if (!is_cheap) subtypes_.emplace(std::pair(sub, super), derivable);
  return derivable;
}

}  // namespace orc::typecheck
