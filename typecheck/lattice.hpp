#pragma once

// Subtyping, join and meet.

#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "typecheck/rules.hpp"
#include "typecheck/type.hpp"

namespace orc::typecheck {

/// `sub ≤ super`, as a premise of a subtyping rule.
struct Premise {
  Type sub;
  Type super;
  /// If the two are parts of the types in the rule's conclusion: one of those types, and which part of it.
  std::optional<Type> whole;
  std::size_t part = 0;
};

/// The last step of a derivation of `S ≤ T`.
struct SubtypingStep {
  Rule rule;
  std::vector<Premise> premises;
};

class Lattice {
 public:
  explicit Lattice(Types& types) : types_(types) {}

  [[nodiscard]] Types& types() const { return types_; }
  /// Every judgement stands on a lattice, so here they all note the rules that they use.
  RuleSet& used_rules() { return used_rules_; }

  bool is_subtype(Type sub, Type super);
  bool are_equivalent(Type a, Type b) { return is_subtype(a, b) && is_subtype(b, a); }

  /// The one rule that could conclude `sub ≤ super`. Subtyping tests its premises; inference solves them.
  std::optional<SubtypingStep> step(Type sub, Type super);

  Type join(Type a, Type b) { return bound(Side::Join, a, b); }
  Type meet(Type a, Type b) { return bound(Side::Meet, a, b); }
  Type join(std::span<const Type> all);

 private:
  enum class Side : std::uint8_t { Join, Meet };
  template <class Result>
  using PairTable = std::unordered_map<std::pair<Type, Type>, Result, TypeHash>;

  Type bound(Side side, Type a, Type b);
  std::optional<Type> bound_by_parts(Side side, Type a, Type b);
  std::optional<Type> bound_of_part(Side side, Variance variance, Type a, Type b);
  Type bound_of_records(Side side, Type a, Type b);
  Type bound_of_unlike(Side side, Type a, Type b);
  Type common_ancestor(Type a, Type b);

  Types& types_;
  RuleSet used_rules_;
  PairTable<bool> subtypes_;
  PairTable<Type> joins_;
  PairTable<Type> meets_;
};

/// The supertype of `type` that belongs to `family`.
std::optional<Type> ancestor_in(Types& types, Type type, const Family* family);

/// Whether two tuple, function or nominal types differ at most in their parts.
bool have_same_shape(Type a, Type b);

}  // namespace orc::typecheck
