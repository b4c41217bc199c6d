#pragma once

#include <functional>
#include <unordered_map>

#include "core/resolution.hpp"
#include "typecheck/annotations.hpp"

namespace orc::typecheck {

/// Γ: the types of variables and the meanings of type names. Resolution has told all binders apart,
/// so one table serves every scope.
class Context final : public TypeScope {
 public:
  using Declare = std::function<void(const core::ResolvedDeclaration&)>;

  Context(Types& types, const core::Resolution& resolution) : TypeScope(types), resolution_(resolution) {}

  // A lookup throws AlreadyReported if the declaration of the name has failed.
  Type type_of(const grammar::Name& use) { return type_bound_at(binder_of(use)); }
  Type type_bound_at(core::Binder binder);
  TypeOperator meaning_of(const grammar::Name& use) override;

  // Nothing if the declaration has failed, or has not been looked at.
  [[nodiscard]] std::optional<Type> find_type(core::Binder binder) const;
  [[nodiscard]] std::optional<TypeOperator> find_meaning(core::Binder binder) const;

  void bind(core::Binder binder, Type type) { variables_.insert_or_assign(binder, type); }
  void define(const grammar::Name& binder, TypeOperator meaning) override;

  /// Has `declare` called on each of these declarations when one of its names is first looked up.
  void declare_on_demand(const core::ResolvedDeclarations& declarations, Declare declare);

  [[nodiscard]] core::Binder binder_of(const grammar::Name& use) const {
    return resolution_.binders.at(&use);
  }
  bool occurs_once(core::Binder binder);

 private:
  template <class Meaning>
  Meaning look_up(const std::unordered_map<core::Binder, Meaning>& table, core::Binder binder);

  const core::Resolution& resolution_;
  std::unordered_map<core::Binder, Type> variables_;
  std::unordered_map<core::Binder, TypeOperator> type_names_;
  std::unordered_map<core::Binder, const core::ResolvedDeclaration*> undeclared_;
  Declare declare_;
  std::unordered_map<core::Binder, std::size_t> occurrences_;
};

}  // namespace orc::typecheck
