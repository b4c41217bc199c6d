#pragma once

// Environments stand in for substitution: ⟨F, ρ⟩ is F with the values of ρ in place of its variables.

#include <array>

#include "core/calculus.hpp"
#include "library/value.hpp"

namespace orc::semantics {

using library::Kind;
using library::Value;

/// An immutable map from variables to values or futures. It is made of boxes, so that
/// long chains of closures are freed and searched like any other data.
class Environment {
 public:
  Environment() = default;
  explicit Environment(Value bindings) : bindings_(std::move(bindings)) {}

  [[nodiscard]] Environment with(const core::Variable* variable, Value value) const {
    if (variable == nullptr) return *this;
    return Environment(Value::boxed<Binding>(Kind::Internal, variable, std::move(value), bindings_));
  }

  /// Null if the variable is not bound here.
  [[nodiscard]] const Value* find(const core::Variable* variable) const {
    for (const Value* rest = &bindings_; rest->is_boxed();) {
      const auto& binding = rest->as<Binding>();
      if (binding.variable == variable) return &binding.value();
      rest = &binding.rest();
    }
    return nullptr;
  }

  /// Calls `visit(variable, value)`, the latest binding first.
  template <class Visit>
  void for_each(Visit visit) const {
    for (const Value* rest = &bindings_; rest->is_boxed(); rest = &rest->as<Binding>().rest()) {
      visit(rest->as<Binding>().variable, rest->as<Binding>().value());
    }
  }

  [[nodiscard]] const Value& as_value() const { return bindings_; }

 private:
  struct Binding final : library::Box {
    Binding(const core::Variable* bound, Value value, Value rest)
        : variable(bound), held{std::move(value), std::move(rest)} {}
    std::span<Value> parts() override { return held; }
    [[nodiscard]] const Value& value() const { return held[0]; }
    [[nodiscard]] const Value& rest() const { return held[1]; }

    const core::Variable* variable;
    std::array<Value, 2> held;
  };

  Value bindings_;
};

/// A dependency group with its free variables, and no others. A Value's index picks one of its functions.
struct Closure final : library::Box {
  Closure(const core::Group& functions, const Environment& environment)
      : group(&functions), captured(environment.as_value()) {}
  std::span<Value> parts() override { return {&captured, 1}; }
  [[nodiscard]] Environment environment() const { return Environment(captured); }

  const core::Group* group;
  Value captured;
};

inline Value make_closure(const core::Group& group, const Environment& captured) {
  return Value::boxed<Closure>(Kind::Closure, group, captured);
}

inline const core::Definition& definition_of(const Value& closure) {
  return closure.as<Closure>().group->definitions[closure.index()];
}

}  // namespace orc::semantics
