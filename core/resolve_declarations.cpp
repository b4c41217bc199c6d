// What each declaration binds, and how a run of definitions becomes functions.

#include <algorithm>
#include <iterator>

#include "core/clause_checks.hpp"
#include "core/imports.hpp"
#include "core/patterns.hpp"
#include "core/resolver.hpp"
#include "grammar/overloaded.hpp"

namespace orc::core {
namespace {

/// Inclusion is textual, so a group runs across both ends of an include.
void splice_includes(const std::vector<grammar::Declaration>& declarations,
                     std::vector<const grammar::Declaration*>& spliced) {
  for (const grammar::Declaration& declaration : declarations) {
    if (const auto* include = std::get_if<grammar::Include>(&declaration.form)) {
      splice_includes(include->declarations, spliced);
    } else {
      spliced.push_back(&declaration);
    }
  }
}

bool belongs_to_group(const grammar::Declaration* declaration) {
  return std::holds_alternative<grammar::Def>(declaration->form) ||
         std::holds_alternative<grammar::Signature>(declaration->form);
}

/// The clauses and signatures of a group, sorted by the function that they declare.
struct GatheredFunctions {
  std::vector<Function> functions;
  std::vector<const std::vector<grammar::Name>*> first_type_parameters;  ///< For each function; may be null.
  std::unordered_map<std::string_view, std::size_t> index_of;

  explicit GatheredFunctions(std::span<const grammar::Declaration* const> declarations) {
    for (const grammar::Declaration* declaration : declarations) {
      if (const auto* def = std::get_if<grammar::Def>(&declaration->form)) {
        Function& function = function_of(def->name, def->clause.type_parameters);
        if (function.clauses.empty()) {
          function.name = &def->name;
          function.is_class = def->is_class;
        }
        function.clauses.push_back(def);
      } else {
        const auto& signature = std::get<grammar::Signature>(declaration->form);
        function_of(signature.name, signature.type_parameters).signatures.push_back(&signature);
      }
    }
  }

 private:
  Function& function_of(const grammar::Name& name,
                        const std::optional<std::vector<grammar::Name>>& type_parameters) {
    const auto [entry, is_new] = index_of.emplace(name.text, functions.size());
    if (is_new) {
      functions.push_back({.name = &name});
      first_type_parameters.push_back(nullptr);
    }
    auto& first = first_type_parameters[entry->second];
    if (first == nullptr && type_parameters) first = &*type_parameters;
    return functions[entry->second];
  }
};

}  // namespace

ResolvedDeclarations Resolver::declare(const std::vector<grammar::Declaration>& declarations) {
  std::vector<const grammar::Declaration*> spliced;
  splice_includes(declarations, spliced);

  ResolvedDeclarations resolved;
  for (auto next = spliced.begin(); next != spliced.end();) {
    if (belongs_to_group(*next)) {
      const auto end = std::find_if_not(next, spliced.end(), belongs_to_group);
      std::ranges::move(declare_group({next, end}), std::back_inserter(resolved));
      next = end;
    } else {
      match((*next++)->form, [&]<class Form>(const Form& form) {
        if constexpr (std::is_constructible_v<ResolvedDeclaration, const Form*>) {
          declare(form);
          resolved.emplace_back(&form);
        }
      });
    }
  }
  return resolved;
}

void Resolver::declare(const grammar::Val& val) {
  resolve(val.pattern);
  const std::vector<Binder> names = binders_of(val.pattern);
  {
    const Scope::Extent declaring(being_declared_);
    being_declared_.bind(names);
    resolve(val.value);
  }
  variables_.bind(names);
}

void Resolver::declare(const grammar::TypeAlias& alias) {
  {
    const Extent extent(*this);
    const Scope::Extent declaring(being_declared_);
    being_declared_.bind(alias.name);
    bind_type_parameters(alias.type_parameters);
    resolve(alias.type);
  }
  types_.bind(alias.name);
}

void Resolver::declare(const grammar::Datatype& datatype) {
  types_.bind(datatype.name);
  const Scope::Extent parameters(types_);
  bind_type_parameters(datatype.type_parameters);
  SeenNames seen;
  for (const grammar::Constructor& constructor : datatype.constructors) {
    check_bound_once(constructor.name, seen, "one datatype");
    variables_.bind(constructor.name);
    for (const grammar::TypePtr& slot : constructor.slots) {
      if (slot) resolve(*slot);
    }
  }
}

/// The name is bound even if the import fails, so that its uses are not reported as well.
void Resolver::declare(const grammar::Import& import) {
  std::optional<library::Value> value;
  switch (import.kind) {
    case grammar::Import::Kind::Site:
      value = import_site(import, catalog_, diagnostics_);
      variables_.bind(import.name);
      break;
    case grammar::Import::Kind::Class:
      value = import_class(import, catalog_, diagnostics_);
      variables_.bind(import.name);
      types_.bind(import.name);
      break;
    case grammar::Import::Kind::Type: types_.bind(import.name); break;
  }
  if (value) resolution_.imports.emplace(&import.name, std::move(*value));
}

std::vector<DependencyGroup> Resolver::declare_group(
    std::span<const grammar::Declaration* const> declarations) {
  GatheredFunctions gathered(declarations);
  OpenGroup group;
  std::vector<ClauseChecks> checks;
  for (const Function& function : gathered.functions) {
    variables_.bind(*function.name);
    open_functions_.emplace(function.name, GroupMember{&group, checks.size()});
    checks.emplace_back(function, diagnostics_);
  }

  for (const grammar::Declaration* declaration : declarations) {
    if (const auto* def = std::get_if<grammar::Def>(&declaration->form)) {
      group.current = gathered.index_of.at(def->name.text);
      checks[group.current].check(*def);
      resolve(def->clause, gathered.first_type_parameters[group.current]);
    } else {
      const auto& signature = std::get<grammar::Signature>(declaration->form);
      group.current = gathered.index_of.at(signature.name.text);
      checks[group.current].check(signature);
      resolve(signature, gathered.first_type_parameters[group.current]);
    }
  }

  for (const Function& function : gathered.functions) open_functions_.erase(function.name);
  return split_by_dependency(std::move(gathered.functions), std::move(group.mentions));
}

void Resolver::resolve(const grammar::Signature& signature, const TypeParameters* inherited) {
  const Extent extent(*this);
  bind_type_parameters(signature.type_parameters, inherited);
  resolve_all(signature.parameters);
  if (signature.result) resolve(*signature.result);
}

}  // namespace orc::core
