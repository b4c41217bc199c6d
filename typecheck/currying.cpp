// Curried definitions, whose later groups of parameters the parser has turned into lambdas.

#include "typecheck/checker.hpp"

namespace orc::typecheck {
namespace {

/// Null unless the expression is a lambda with no type parameters.
const grammar::Clause* later_group_of(const grammar::Expression& body) {
  const auto* lambda = std::get_if<grammar::Lambda>(&body.form);
  return lambda == nullptr || lambda->clause.type_parameters ? nullptr : &lambda->clause;
}

}  // namespace

bool Checker::ends_in_result(const grammar::Type* written) {
  if (written == nullptr) return false;
  const auto* function = std::get_if<grammar::FunctionType>(&written->form);
  return function == nullptr || ends_in_result(function->result.get());
}

/// The groups of parameters in a type that does not end in a result.
std::vector<std::vector<Type>> Checker::groups_in(const grammar::Type* written) {
  std::vector<std::vector<Type>> groups;
  while (written != nullptr) {
    const auto& function = std::get<grammar::FunctionType>(written->form);
    groups.push_back(context_.read(function.parameters));
    written = function.result.get();
  }
  return groups;
}

//      pᵢ : Tᵢ ⊣ Δᵢ    Δ̄ ⊢ e(Ū)… ⇒ R
// ─────────────────────────────────────── D-Curried
// (lambda(p̄) = e)(T̄)(Ū)… ⇒ lambda(T̄) :: R
//
// Any other body synthesizes its type, which must take the groups that are left.
Type Checker::curried_body(const Expression& body, std::span<const std::vector<Type>> groups) {
  use(Rule::Curried);
  const grammar::Clause* lambda = later_group_of(body);
  if (lambda != nullptr && lambda->parameters.size() == groups.front().size()) {
    Heading heading{.parameters = groups.front(), .later_groups = {groups.begin() + 1, groups.end()}};
    if (groups.size() == 1 && lambda->result) heading.result = context_.read(*lambda->result);
    const Type result = clause(*lambda, heading, false);
    return function_type(heading, heading.result.value_or(result));
  }
  Type wanted = types_.top();
  for (std::size_t i = groups.size(); i-- > 0;) wanted = types_.function(groups[i], wanted);
  const Type found = lambda == nullptr ? synthesize(body) : type_of(body, wanted);
  subsume(found, wanted, body.span);
  return found;
}

/// In `def f(a :: A)(b :: B) :: C`, what follows the first group states the result type of `f`.
std::optional<Type> Checker::type_stated_by(const Expression& body) {
  const grammar::Clause* lambda = later_group_of(body);
  if (lambda == nullptr || needs_parameter_types(body)) return std::nullopt;
  const auto result = lambda->result ? context_.read(*lambda->result) : type_stated_by(*lambda->body);
  if (!result) return std::nullopt;
  return types_.function(stated_parameter_types(*lambda), *result);
}

}  // namespace orc::typecheck
