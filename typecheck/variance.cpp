#include "typecheck/variance.hpp"

#include <unordered_map>

namespace orc::typecheck {
namespace {

Variance both(Variance a, Variance b) {
  return static_cast<Variance>(static_cast<unsigned>(a) | static_cast<unsigned>(b));
}

/// The variance of a place that is `inner` within a part that is `outer` within the whole.
Variance nested(Variance outer, Variance inner) {
  if (outer == Variance::Unused || inner == Variance::Unused) return Variance::Unused;
  if (outer == Variance::Invariant || inner == Variance::Invariant) return Variance::Invariant;
  return outer == inner ? Variance::Covariant : Variance::Contravariant;
}

Variance search_variance(Type type, Type variable, std::unordered_map<Type, Variance, TypeHash>& known) {
  if (type == variable) return Variance::Covariant;
  if (!type->has_variables) return Variance::Unused;
  if (const auto found = known.find(type); found != known.end()) return found->second;
  Variance variance = Variance::Unused;
  for (std::size_t i = 0; i < type->parts.size(); ++i) {
    const Variance in_part = search_variance(type->parts[i], variable, known);
    variance = both(variance, nested(variance_of_part(type, i), in_part));
  }
  return known[type] = variance;
}

/// The first variance that, assumed for the recursive uses, comes out again from the slots.
Variance stable_variance(Family& datatype, std::size_t position, Type variable, Type slots) {
  for (const Variance assumed : {Variance::Unused, Variance::Covariant, Variance::Contravariant}) {
    datatype.variances[position] = assumed;
    if (variance_in(slots, variable) == assumed) return assumed;
  }
  return Variance::Invariant;
}

}  // namespace

Variance variance_of_part(Type type, std::size_t part) {
  if (type->is(Kind::Nominal)) return type->family->variances[part];
  const bool is_parameter = type->is(Kind::Function) && part < type->parameters().size();
  return is_parameter ? Variance::Contravariant : Variance::Covariant;
}

Variance variance_in(Type type, Type variable) {
  std::unordered_map<Type, Variance, TypeHash> known;
  return search_variance(type, variable, known);
}

void infer_variances(Family& datatype, std::span<const Type> variables, Type slots) {
  std::vector<Variance> inferred;
  for (std::size_t i = 0; i < variables.size(); ++i) {
    datatype.variances.assign(variables.size(), Variance::Invariant);
    inferred.push_back(stable_variance(datatype, i, variables[i], slots));
  }
  datatype.variances = std::move(inferred);
}

}  // namespace orc::typecheck
