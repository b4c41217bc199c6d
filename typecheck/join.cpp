// Join and meet, which are each other's duals.

#include <deque>

#include "typecheck/lattice.hpp"
#include "typecheck/substitution.hpp"
#include "typecheck/variance.hpp"

namespace orc::typecheck {

Type Lattice::join(std::span<const Type> all) {
  Type joined = types_.bot();
  for (const Type type : all) joined = join(joined, type);
  return joined;
}

Type Lattice::bound(Side side, Type a, Type b) {
  PairTable<Type>& known = side == Side::Join ? joins_ : meets_;
  if (const auto found = known.find({a, b}); found != known.end()) return found->second;
  std::optional<Type> result;
  if (a->is(Kind::Record) && b->is(Kind::Record)) result = bound_of_records(side, a, b);
  if (have_same_shape(a, b)) result = bound_by_parts(side, a, b);
  if (!result) result = bound_of_unlike(side, a, b);
  return known.emplace(std::pair(a, b), *result).first->second;
}

/// Tuples, functions and instances of one family. Nothing if invariant parts differ.
std::optional<Type> Lattice::bound_by_parts(Side side, Type a, Type b) {
  TypeNode node = *a;
  node.strict = side == Side::Join ? a->strict && b->strict : a->strict || b->strict;
  for (std::size_t i = 0; i < node.parts.size(); ++i) {
    const auto part = bound_of_part(side, variance_of_part(a, i), a->parts[i], b->parts[i]);
    if (!part) return std::nullopt;
    node.parts[i] = *part;
  }
  return types_.intern(std::move(node));
}

std::optional<Type> Lattice::bound_of_part(Side side, Variance variance, Type a, Type b) {
  switch (variance) {
    case Variance::Unused: return side == Side::Join ? types_.bot() : types_.top();
    case Variance::Covariant: return bound(side, a, b);
    case Variance::Contravariant: return side == Side::Join ? meet(a, b) : join(a, b);
    case Variance::Invariant: break;
  }
  return are_equivalent(a, b) ? std::optional(a) : std::nullopt;
}

/// The join has the common fields; the meet has all.
Type Lattice::bound_of_records(Side side, Type a, Type b) {
  Fields fields;
  for (const auto& [key, in_a] : a->fields()) {
    if (const auto in_b = b->field(key)) fields.emplace(key, bound(side, in_a, *in_b));
  }
  if (side == Side::Join) return types_.record(fields, a->strict && b->strict);
  fields.merge(a->fields());
  fields.merge(b->fields());
  return types_.record(fields, a->strict || b->strict);
}

Type Lattice::bound_of_unlike(Side side, Type a, Type b) {
  if (is_subtype(a, b)) return side == Side::Join ? b : a;
  if (is_subtype(b, a)) return side == Side::Join ? a : b;
  const Type unfolded_a = unfold(types_, a);
  const Type unfolded_b = unfold(types_, b);
  if (unfolded_a->is(Kind::Record) && unfolded_b->is(Kind::Record)) {
    return bound_of_records(side, unfolded_a, unfolded_b);
  }
  return side == Side::Join ? common_ancestor(a, b) : types_.bot();
}

/// The nearest ancestor of `a` that is above `b`. Under multiple inheritance there may be no least one.
Type Lattice::common_ancestor(Type a, Type b) {
  std::deque<Type> ancestors = {a->is(Kind::Literal) ? types_.integer() : a};
  for (; !ancestors.empty(); ancestors.pop_front()) {
    const Type ancestor = ancestors.front();
    if (is_subtype(b, ancestor)) return ancestor;
    if (!ancestor->is(Kind::Nominal)) continue;
    for (const Type supertype : supertypes_of(types_, ancestor)) ancestors.push_back(supertype);
  }
  return types_.top();
}

}  // namespace orc::typecheck
