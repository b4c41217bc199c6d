#include "core/scope.hpp"

#include <utility>

namespace orc::core {

void Scope::bind(const grammar::Name& name) {
  bind(name.text, &name);
}

void Scope::bind(std::string_view name, Binder binder) {
  bindings_.push_back({name, std::exchange(visible_[name], binder)});
}

void Scope::bind(const std::vector<Binder>& names) {
  for (const Binder name : names) bind(*name);
}

Binder Scope::find(std::string_view name) const {
  const auto found = visible_.find(name);
  return found == visible_.end() ? nullptr : found->second;
}

std::vector<std::string_view> Scope::names() const {
  std::vector<std::string_view> names;
  names.reserve(bindings_.size());
  for (std::size_t i = bindings_.size(); i-- > 0;) names.emplace_back(bindings_[i].name);
  return names;
}

void Scope::shrink_to(std::size_t size) {
  for (; bindings_.size() > size; bindings_.pop_back()) {
    visible_.find(bindings_.back().name)->second = bindings_.back().shadowed;
  }
}

}  // namespace orc::core
