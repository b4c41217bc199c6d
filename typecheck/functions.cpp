// The rules for `def`, `def class` and `lambda`.

#include <fmt/core.h>

#include <algorithm>

#include "typecheck/checker.hpp"
#include "typecheck/substitution.hpp"

namespace orc::typecheck {
namespace {

/// Null if every parameter states its type.
const grammar::Pattern* first_untyped_parameter(const grammar::Clause& clause) {
  const auto untyped = std::ranges::find_if(clause.parameters, [](const grammar::Pattern& parameter) {
    return !std::holds_alternative<grammar::TypedPattern>(parameter.form);
  });
  return untyped == clause.parameters.end() ? nullptr : &*untyped;
}

std::span<const grammar::Name> names_of(const std::optional<std::vector<grammar::Name>>& type_parameters) {
  return type_parameters ? *type_parameters : std::span<const grammar::Name>{};
}

TypeError missing_parameter_types(const core::Function& function) {
  const std::string& name = function.name->text;
  const grammar::Clause& clause = function.clauses.front()->clause;
  std::string slots = "Type";
  for (std::size_t i = 1; i < clause.parameters.size(); ++i) slots += ", Type";
  return {first_untyped_parameter(clause)->span,
          fmt::format("`{}` needs the types of its parameters", name),
          {fmt::format(
              "write `:: Type` after every parameter of one clause, or add a signature: `def {}({}) :: Type`",
              function.name->span.text(), slots)}};
}

TypeError missing_result_type(const core::Function& function) {
  return {function.name->span,
          fmt::format("`{}` is recursive, so it needs a result type", function.name->text),
          {"write `:: Type` after its parameters, or add a signature"}};
}

TypeError lambda_does_not_fit(const grammar::Clause& lambda, grammar::Span span, Type expected) {
  std::string found = counted(lambda.parameters.size(), "parameter");
  if (expected->is_polymorphic() || lambda.type_parameters) {
    found += " and " + counted(names_of(lambda.type_parameters).size(), "type parameter");
  }
  return {span, fmt::format("expected {}, found a lambda with {}", brief(expected), found)};
}

bool has_shape_of(const grammar::Clause& lambda, Type function) {
  return function->is(Kind::Function) && function->parameters().size() == lambda.parameters.size() &&
         function->labels.size() == names_of(lambda.type_parameters).size();
}

}  // namespace

/// All the stated types are bound before any body is looked at.
void Checker::define(const core::DependencyGroup& group, Bodies bodies) {
  std::vector<std::pair<const core::Function*, Heading>> headed;
  for (const core::Function& function : group.functions) {
    attempt([&] {
      const Heading& heading = headed.emplace_back(&function, heading_of(function, group.recursive)).second;
      if (heading.result) context_.bind(function.name, function_type(heading, *heading.result));
    });
  }
  for (const auto& [function, heading] : headed) {
    if (!heading.result) {
      def_inferred(*function, heading);
    } else if (bodies == Bodies::Checked) {
      def(*function, heading);
    }
  }
}

// f :: lambda[X̄](T̄) :: R, X̄ ⊢ clauseᵢ(T̄) ⇐ R
// ─────────────────────────────────────────── D-Def
// def f[X̄](T̄) :: R … ⊣ f :: lambda[X̄](T̄) :: R
void Checker::def(const core::Function& function, const Heading& heading) {
  use(Rule::Def);
  for (const grammar::Def* def : function.clauses) {
    attempt([&] { clause(def->clause, heading, function.is_class); });
  }
}

//     f is on no cycle    X̄ ⊢ clauseᵢ(T̄) ⇒ Rᵢ
// ──────────────────────────────────────────────── D-Def-Inferred
// def f[X̄](T̄) … ⊣ f :: lambda[X̄](T̄) :: R₁ ∨ … ∨ Rₙ
void Checker::def_inferred(const core::Function& function, const Heading& heading) {
  use(Rule::DefInferred);
  std::vector<Type> results;
  for (const grammar::Def* def : function.clauses) {
    attempt([&] { results.push_back(clause(def->clause, heading, function.is_class)); });
  }
  if (results.size() < function.clauses.size()) return;
  context_.bind(function.name, function_type(heading, lattice_.join(results)));
}

// pᵢ : Tᵢ ⊣ Δᵢ    Δ̄ ⊢ g ⇐ Boolean    Δ̄ ⊢ e ⇔ R
// ──────────────────────────────────────────── D-Clause
//           ((p̄) if (g) = e)(T̄) ⇔ R
Type Checker::clause(const grammar::Clause& clause, const Heading& heading, bool is_class) {
  use(Rule::Clause);
  for (std::size_t i = 0; i < clause.parameters.size(); ++i)
    bind(clause.parameters[i], heading.parameters[i]);
  if (clause.guard) check(*clause.guard, types_.boolean());
  if (!heading.later_groups.empty()) return curried_body(*clause.body, heading.later_groups);
  if (!is_class) return type_of(*clause.body, heading.result);
  const Type instance = class_body(*clause.body);
  if (heading.result)
    subsume(instance, *heading.result, clause.result ? clause.result->span : clause.body->span);
  return instance;
}

// d̄ ⊣ Δ    Δ ⊢ e ⇒ S    m̄ are the functions that d̄ defines
// ──────────────────────────────────────────────────────── D-Class
//      the body d̄ # e of a class ⇒ {. mᵢ :: Δ(mᵢ) .}
Type Checker::class_body(const Expression& body) {
  use(Rule::Class);
  attempt([&] { synthesize(body); });
  Fields methods;
  if (const auto* block = std::get_if<grammar::Block>(&body.form)) {
    for (const core::ResolvedDeclaration& declaration : resolution_.blocks.at(block)) {
      const auto* group = std::get_if<core::DependencyGroup>(&declaration);
      if (group == nullptr) continue;
      for (const core::Function& method : group->functions) {
        methods.insert_or_assign(method.name->text, context_.type_bound_at(method.name));
      }
    }
  }
  return types_.record(methods);
}

bool Checker::needs_parameter_types(const Expression& expression) {
  const auto* lambda = std::get_if<grammar::Lambda>(&expression.form);
  return lambda != nullptr && first_untyped_parameter(lambda->clause) != nullptr;
}

Type Checker::lambda(const grammar::Lambda& lambda, Span span, Expected expected) {
  const grammar::Clause& clause = lambda.clause;
  if (expected && !clause.result) {
    const bool is_bare = first_untyped_parameter(clause) != nullptr;
    if (is_bare && !(*expected)->is(Kind::Top)) return lambda_checked(clause, span, *expected);
    if (clause.parameters.empty() && has_shape_of(clause, *expected))
      return lambda_checked(clause, span, *expected);
  }
  return lambda_synthesized(clause);
}

// X̄ ⊢ clause(T̄) ⇒ R, or ⇐ R if R is stated
// ──────────────────────────────────────── T-Lambda
// lambda[X̄](p̄ :: T̄) … ⇒ lambda[X̄](T̄) :: R
Type Checker::lambda_synthesized(const grammar::Clause& lambda) {
  use(Rule::Lambda);
  if (const grammar::Pattern* untyped = first_untyped_parameter(lambda)) {
    throw TypeError(
        untyped->span, "this parameter of a lambda needs a type",
        {"write `:: Type` after it",
         "only a lambda with no result type, where a known function type is expected, can do without; "
         "in a call of a polymorphic function, that takes explicit type arguments"});
  }
  Heading heading{.variables = context_.define_variables(names_of(lambda.type_parameters))};
  heading.parameters = stated_parameter_types(lambda);
  if (!lambda.result) return function_type(heading, clause(lambda, heading, false));
  heading.result = context_.read(*lambda.result);
  attempt([&] { clause(lambda, heading, false); });
  return function_type(heading, *heading.result);
}

//         X̄ ⊢ clause(T̄) ⇐ R
// ────────────────────────────────── T-Lambda-Checked
// lambda[X̄](p̄) … ⇐ lambda[X̄](T̄) :: R
Type Checker::lambda_checked(const grammar::Clause& lambda, Span span, Type expected) {
  use(Rule::LambdaChecked);
  if (!has_shape_of(lambda, expected)) throw lambda_does_not_fit(lambda, span, expected);
  Heading heading{.variables = context_.define_variables(names_of(lambda.type_parameters))};
  const Type instance = instantiate(types_, expected, heading.variables);
  heading.parameters.assign(instance->parameters().begin(), instance->parameters().end());
  heading.result = instance->result();
  clause(lambda, heading, false);
  return function_type(heading, *heading.result);
}

/// Where a function states a type twice, the signature counts, or else the first clause to state it.
Checker::Heading Checker::heading_of(const core::Function& function, bool recursive) {
  place_ = function.name->span;
  Heading heading{.variables = type_variables_of(function)};
  heading.parameters = parameter_types_of(function);
  heading.result = result_type_of(function);
  if (!heading.result && !function.signatures.empty())
    heading.later_groups = groups_in(function.signatures.front()->result.get());
  if (recursive && !heading.result) throw missing_result_type(function);
  return heading;
}

std::optional<Type> Checker::result_type_of(const core::Function& function) {
  if (!function.signatures.empty()) {
    const grammar::Type* written = function.signatures.front()->result.get();
    if (ends_in_result(written)) return context_.read(*written);
    if (written != nullptr) return std::nullopt;
  }
  for (const grammar::Def* def : function.clauses) {
    if (def->clause.result) return context_.read(*def->clause.result);
    if (!def->name.span.source->dialect->syntax.has_currying) continue;
    if (const auto stated = type_stated_by(*def->clause.body)) return stated;
  }
  return std::nullopt;
}

/// All the lists of type parameters that a function has name the same variables.
std::vector<Type> Checker::type_variables_of(const core::Function& function) {
  std::optional<std::vector<Type>> variables;
  const auto define_list = [&](const grammar::Name& name,
                               const std::optional<std::vector<grammar::Name>>& list) {
    if (!list) return;
    if (!variables) variables = context_.define_variables(*list);
    if (list->size() != variables->size()) {
      throw TypeError(name.span, fmt::format("`{}` has {} here, but {} elsewhere", name.text,
                                             counted(list->size(), "type parameter"), variables->size()));
    }
    for (std::size_t i = 0; i < list->size(); ++i) context_.define((*list)[i], {0, (*variables)[i]});
  };
  for (const grammar::Signature* signature : function.signatures)
    define_list(signature->name, signature->type_parameters);
  for (const grammar::Def* def : function.clauses) define_list(def->name, def->clause.type_parameters);
  return variables.value_or(std::vector<Type>{});
}

std::vector<Type> Checker::parameter_types_of(const core::Function& function) {
  if (function.signatures.empty()) {
    for (const grammar::Def* def : function.clauses) {
      if (first_untyped_parameter(def->clause) == nullptr) return stated_parameter_types(def->clause);
    }
    throw missing_parameter_types(function);
  }
  const grammar::Signature& signature = *function.signatures.front();
  const std::size_t in_clauses = function.clauses.front()->clause.parameters.size();
  if (signature.parameters.size() != in_clauses) {
    throw TypeError(signature.name.span,
                    fmt::format("the signature of `{}` has {}, but its clauses have {}", signature.name.text,
                                counted(signature.parameters.size(), "parameter"), in_clauses));
  }
  return context_.read(signature.parameters);
}

std::vector<Type> Checker::stated_parameter_types(const grammar::Clause& clause) {
  std::vector<Type> stated;
  stated.reserve(clause.parameters.size());
  for (const grammar::Pattern& parameter : clause.parameters) {
    stated.push_back(context_.read(*std::get<grammar::TypedPattern>(parameter.form).type));
  }
  return stated;
}

Type Checker::function_type(const Heading& heading, Type result) {
  return generalize(types_, types_.function(heading.parameters, result), heading.variables);
}

}  // namespace orc::typecheck
