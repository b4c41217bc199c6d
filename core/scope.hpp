#pragma once

#include <cstddef>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/resolution.hpp"

namespace orc::core {

/// The names of one kind, variables or types, that are visible at a point of a walk over the syntax tree.
class Scope {
 public:
  /// While it lives, names may be bound; then the scope is as it was before.
  class Extent {
   public:
    explicit Extent(Scope& scope) : scope_(scope), size_(scope.bindings_.size()) {}
    Extent(const Extent&) = delete;
    Extent& operator=(const Extent&) = delete;
    ~Extent() { scope_.shrink_to(size_); }

   private:
    Scope& scope_;
    std::size_t size_;
  };

  void bind(const grammar::Name& name);
  void bind(const std::vector<Binder>& names);
  /// Under a name other than its own, which must outlive the scope.
  void bind(std::string_view name, Binder binder);

  /// Null if the name is unbound.
  [[nodiscard]] Binder find(std::string_view name) const;

  /// Innermost first.
  [[nodiscard]] std::vector<std::string_view> names() const;

 private:
  struct Binding {
    std::string_view name;
    Binder shadowed;
  };

  void shrink_to(std::size_t size);

  std::vector<Binding> bindings_;
  std::unordered_map<std::string_view, Binder> visible_;
};

}  // namespace orc::core
