// The rules for declarations, but for those of functions.

#include <fmt/core.h>

#include "grammar/overloaded.hpp"
#include "typecheck/checker.hpp"
#include "typecheck/substitution.hpp"
#include "typecheck/variance.hpp"

namespace orc::typecheck {

/// A declaration that fails leaves its names unbound, and whatever needs them is passed over in silence.
void Checker::declare(const core::ResolvedDeclaration& declaration, Bodies bodies) {
  attempt([&] {
    match(
        declaration, [&](const grammar::Val* d) { val({&d->pattern, &d->value}); },
        [&](const core::DependencyGroup& group) { define(group, bodies); },
        [&](const grammar::TypeAlias* d) { alias(*d); }, [&](const grammar::Datatype* d) { datatype(*d); },
        [&](const grammar::Import* d) { import(*d); });
  });
}

// e ⇒ T, or e ⇐ T if p is q :: T    p : T ⊣ Δ
// ─────────────────────────────────────────── D-Val
//                val p = e ⊣ Δ
void Checker::val(const Binding& binding) {
  if (is_postponed(binding)) return;
  use(Rule::Val);
  const auto* typed =
      binding.pattern == nullptr ? nullptr : std::get_if<grammar::TypedPattern>(&binding.pattern->form);
  const Type type = typed == nullptr ? synthesize(*binding.value) : context_.read(*typed->type);
  if (typed != nullptr) check(*binding.value, type);
  if (binding.pattern != nullptr) bind(*binding.pattern, type);
}

// ───────────────────────────────── D-Alias
// type N[X̄] = T ⊣ N[X̄] stands for T
void Checker::alias(const grammar::TypeAlias& alias) {
  use(Rule::Alias);
  const auto* named = std::get_if<grammar::NamedType>(&alias.type.form);
  if (alias.type_parameters.empty() && named != nullptr && !named->arguments) {
    context_.define(alias.name, context_.meaning_of(named->name));  // It may be an operator: `type L = List`.
    return;
  }
  const std::vector<Type> variables = context_.define_variables(alias.type_parameters);
  context_.define(alias.name, {variables.size(), abstract(types_, context_.read(alias.type), variables)});
}

//                                     N is new
// ────────────────────────────────────────────────────────────────────────────────── D-Datatype
// type N[X̄] = … | C(T̄) | … ⊣ N, C :: {. apply :: lambda[X̄](T̄) :: N[X̄],
//                                       unapply :: lambda[X̄](N[X̄]) :: bundle(T̄) .}
void Checker::datatype(const grammar::Datatype& datatype) {
  use(Rule::Datatype);
  const std::vector<Type> variables = context_.define_variables(datatype.type_parameters);
  Family& family = types_.declare(datatype.name.text, std::vector(variables.size(), Variance::Unused));
  context_.define(datatype.name, operator_of(types_, family));
  const Type self = types_.nominal(family, variables);
  std::vector<Type> contents;
  for (const grammar::Constructor& constructor : datatype.constructors) {
    std::vector<Type> slots;
    slots.reserve(constructor.slots.size());
    for (const grammar::TypePtr& slot : constructor.slots)
      slots.push_back(slot ? context_.read(*slot) : types_.top());
    contents.push_back(types_.bundle(slots));
    const Type apply = generalize(types_, types_.function(slots, self), variables);
    const Type unapply = generalize(types_, types_.function({self}, contents.back()), variables);
    context_.bind(&constructor.name, types_.constructor(apply, unapply));
  }
  infer_variances(family, variables, types_.tuple(std::move(contents)));
}

void Checker::import(const grammar::Import& import) {
  place_ = import.location_span;
  switch (import.kind) {
    case grammar::Import::Kind::Site: import_site(import); break;
    case grammar::Import::Kind::Class: import_class(import); break;
    case grammar::Import::Kind::Type: import_type(import); break;
  }
}

// the library gives the site at l the type T
// ────────────────────────────────────────── D-Import-Site
//         import site x = l ⊣ x :: T
void Checker::import_site(const grammar::Import& import) {
  use(Rule::ImportSite);
  context_.bind(&import.name, library_.type_of(resolution_.imports.at(&import.name)));
}

// the class at l has instances of C, and its constructor and static members in P
// ────────────────────────────────────────────────────────────────────────────── D-Import-Class
//                  import class x = l ⊣ x :: P, x stands for C
void Checker::import_class(const grammar::Import& import) {
  use(Rule::ImportClass);
  const library::HostClass host = catalog_.find_class(import.location).value();
  const bool is_untyped = types_.options().untyped_is_bot && !import.name.span.bundled();
  context_.bind(&import.name,
                is_untyped ? types_.bot() : types_.nominal(library_.family_of(*host.proxy_class)));
  context_.define(import.name, operator_of(types_, library_.family_of(*host.instance_class)));
}

// the library has the type or the class C at l
// ──────────────────────────────────────────── D-Import-Type
//      import type N = l ⊣ N stands for C
void Checker::import_type(const grammar::Import& import) {
  use(Rule::ImportType);
  std::optional<TypeOperator> meaning;
  if (const auto name = catalog_.find_type(import.location)) {
    meaning = library_.type_named(*name);
  } else if (const auto host = catalog_.find_class(import.location)) {
    meaning = operator_of(types_, library_.family_of(*host->instance_class));
  }
  if (!meaning)
    throw TypeError(import.location_span, fmt::format("there is no type \"{}\" to import", import.location));
  context_.define(import.name, *meaning);
}

}  // namespace orc::typecheck
