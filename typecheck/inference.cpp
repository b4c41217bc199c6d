#include "typecheck/inference.hpp"

#include <unordered_set>

#include "typecheck/substitution.hpp"
#include "typecheck/variance.hpp"

namespace orc::typecheck {
namespace {

/// The bounds on the Unknowns under which some subtypings hold. Unknowns stand on one side of each.
class Constraints {
 public:
  Constraints(Lattice& lattice, std::size_t unknowns)
      : lattice_(lattice), bounds_(unknowns, {lattice.types().bot(), lattice.types().top()}) {}

  /// False if no bounds would do; `clash` then says why.
  bool require(const Premise& goal) {
    if (narrow(goal.sub, goal.super)) return true;
    clash_.push_back(goal);
    return false;
  }

  [[nodiscard]] const std::vector<Bounds>& bounds() const { return bounds_; }
  [[nodiscard]] const Clash& clash() const { return clash_; }

 private:
  bool narrow(Type sub, Type super) {
    if (super->is(Kind::Unknown)) {
      Type& lower = bounds_[super->index].lower;
      lower = lattice_.join(lower, promote(lattice_.types(), sub));
      return true;
    }
    if (sub->is(Kind::Unknown)) {
      Type& upper = bounds_[sub->index].upper;
      upper = lattice_.meet(upper, demote(lattice_.types(), super));
      return true;
    }
    if (!sub->has_unknowns && !super->has_unknowns && lattice_.is_subtype(sub, super)) return true;
    return !required_.emplace(sub, super).second || narrow_by_premises(sub, super);
  }

  bool narrow_by_premises(Type sub, Type super) {
    const auto step = lattice_.step(sub, super);
    if (!step) return false;
    for (const Premise& premise : step->premises) {
      if (!require(premise)) return false;
    }
    lattice_.used_rules().add(step->rule);
    return true;
  }

  Lattice& lattice_;
  std::vector<Bounds> bounds_;
  std::unordered_set<std::pair<Type, Type>, TypeHash> required_;
  Clash clash_;
};

/// What the programmer most likely means when every choice gives an unrelated result type.
Type guess_within(Lattice& lattice, Bounds bounds) {
  if (bounds.lower->is(Kind::Bot)) return bounds.upper;
  const Type widened = widen(lattice.types(), bounds.lower);
  return lattice.is_subtype(widened, bounds.upper) ? widened : bounds.lower;
}

/// Adds the choice that makes the result least, given how the result varies with it.
void choose_type_argument(Lattice& lattice, Variance variance, Solution& solution) {
  const std::size_t position = solution.type_arguments.size();
  const Bounds bounds = solution.bounds[position];
  if (variance == Variance::Invariant && !lattice.is_subtype(bounds.upper, bounds.lower)) {
    solution.guessed.push_back(position);
    solution.type_arguments.push_back(guess_within(lattice, bounds));
  } else {
    solution.type_arguments.push_back(variance == Variance::Contravariant ? bounds.upper : bounds.lower);
  }
}

}  // namespace

Clash find_clash(Lattice& lattice, Type sub, Type super) {
  Constraints constraints(lattice, 0);
  constraints.require({sub, super});
  return constraints.clash();
}

Inference infer_type_arguments(Lattice& lattice, Type function, std::span<const Type> arguments,
                               Expected expected) {
  std::vector<Type> unknowns;
  unknowns.reserve(function->labels.size());
  for (const std::string& name : function->labels) {
    unknowns.push_back(lattice.types().unknown(unknowns.size(), name));
  }
  const auto open = [&](Type part) { return substitute(lattice.types(), part, unknowns); };
  const Type result = open(function->result());

  Constraints constraints(lattice, unknowns.size());
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (!constraints.require({arguments[i], open(function->parts[i])}))
      return ArgumentClash{i, constraints.clash()};
  }
  if (expected && !constraints.require({result, *expected})) return ResultClash{};

  Solution solution{.bounds = constraints.bounds(), .is_guided = expected.has_value()};
  for (const Type unknown : unknowns) {
    const Bounds bounds = solution.bounds[unknown->index];
    if (!lattice.is_subtype(bounds.lower, bounds.upper)) return EmptyBounds{unknown->index, solution.bounds};
    // Under an expected type, all choices within the bounds are as good.
    choose_type_argument(lattice, expected ? Variance::Unused : variance_in(result, unknown), solution);
  }
  return solution;
}

}  // namespace orc::typecheck
