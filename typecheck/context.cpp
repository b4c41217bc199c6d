#include "typecheck/context.hpp"

#include "core/patterns.hpp"
#include "grammar/overloaded.hpp"
#include "typecheck/errors.hpp"

namespace orc::typecheck {
namespace {

std::vector<core::Binder> binders_in(const core::ResolvedDeclaration& declaration) {
  std::vector<core::Binder> binders;
  match(
      declaration, [&](const grammar::Val* val) { binders = core::binders_of(val->pattern); },
      [&](const grammar::TypeAlias* alias) { binders.push_back(&alias->name); },
      [&](const grammar::Import* import) { binders.push_back(&import->name); },
      [&](const core::DependencyGroup& group) {
        for (const core::Function& function : group.functions) binders.push_back(function.name);
      },
      [&](const grammar::Datatype* datatype) {
        binders.push_back(&datatype->name);
        for (const grammar::Constructor& constructor : datatype->constructors)
          binders.push_back(&constructor.name);
      });
  return binders;
}

}  // namespace

template <class Meaning>
Meaning Context::look_up(const std::unordered_map<core::Binder, Meaning>& table, core::Binder binder) {
  if (const auto known = table.find(binder); known != table.end()) return known->second;
  const auto waiting = undeclared_.find(binder);
  if (waiting == undeclared_.end()) throw AlreadyReported{};
  const core::ResolvedDeclaration& declaration = *waiting->second;
  for (const core::Binder declared : binders_in(declaration)) undeclared_.erase(declared);
  declare_(declaration);
  return look_up(table, binder);
}

Type Context::type_bound_at(core::Binder binder) {
  return look_up(variables_, binder);
}

TypeOperator Context::meaning_of(const grammar::Name& use) {
  return look_up(type_names_, binder_of(use));
}

std::optional<Type> Context::find_type(core::Binder binder) const {
  const auto found = variables_.find(binder);
  return found == variables_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<TypeOperator> Context::find_meaning(core::Binder binder) const {
  const auto found = type_names_.find(binder);
  return found == type_names_.end() ? std::nullopt : std::optional(found->second);
}

void Context::define(const grammar::Name& binder, TypeOperator meaning) {
  type_names_.insert_or_assign(&binder, meaning);
}

void Context::declare_on_demand(const core::ResolvedDeclarations& declarations, Declare declare) {
  declare_ = std::move(declare);
  for (const core::ResolvedDeclaration& declaration : declarations) {
    for (const core::Binder binder : binders_in(declaration)) undeclared_.emplace(binder, &declaration);
  }
}

bool Context::occurs_once(core::Binder binder) {
  if (occurrences_.empty()) {
    for (const auto& [use, used] : resolution_.binders) ++occurrences_[used];
  }
  return occurrences_[binder] == 1;
}

}  // namespace orc::typecheck
