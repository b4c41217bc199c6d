// What a program sees of the prelude of an older dialect.

#include <utility>

#include "core/resolver.hpp"
#include "library/dialects/names.hpp"

namespace orc::core {

void Resolver::export_library(const grammar::Dialect& dialect) {
  const library::Editions edition = library::edition_of(dialect);
  if (edition == 0) return;
  const Scope variables = std::exchange(variables_, {});
  const Scope types = std::exchange(types_, {});
  for (const library::OldName& old : library::old_names()) {
    if ((old.editions & edition) == 0) continue;
    const std::string_view declared = old.declared_as.empty() ? old.name : old.declared_as;
    if (const std::size_t dot = old.name.find('.'); dot != std::string_view::npos) {
      const Binder owner = variables_.find(old.name.substr(0, dot));
      prelude_members_.emplace(std::pair(owner, old.name.substr(dot + 1)), variables.find(declared));
      continue;
    }
    if (const Binder variable = variables.find(declared)) variables_.bind(old.name, variable);
    if (const Binder type = types.find(declared)) types_.bind(old.name, type);
  }
}

void Resolver::resolve(const grammar::Dot& dot) {
  resolve(*dot.target);
  const auto* owner = std::get_if<grammar::Variable>(&dot.target->form);
  if (owner == nullptr || prelude_members_.empty()) return;
  const auto member = prelude_members_.find({variables_.find(owner->name.text), dot.key.text});
  if (member != prelude_members_.end()) resolution_.binders.emplace(&dot.key, member->second);
}

}  // namespace orc::core
