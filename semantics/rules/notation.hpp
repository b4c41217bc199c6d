#pragma once

// An axiom is a struct with a `name`, a `premise` for each form to which it can apply, and a
// `conclusion` that rewrites the node. Above each stands its inference-rule form, in which
//
//   F, G are terms       v is a value       x is an unbound variable       ⊥ is a halted one
//   a is any operand     M is a site        k numbers a call               F ─l→ F' is a step labelled l

#include <algorithm>
#include <string>

#include "library/data.hpp"
#include "semantics/machine.hpp"

namespace orc::semantics::rules {

/// What a premise may look at.
struct Situation {
  const Configuration& configuration;
  const Node& node;
};

/// The node that a conclusion rewrites.
struct Redex {
  Machine& machine;
  NodeId id;
  std::uint64_t choice = 0;

  [[nodiscard]] const Node& node() const { return machine[id]; }
  /// A copy, because rewriting moves nodes.
  template <class SomeForm>
  [[nodiscard]] SomeForm form() const {
    return std::get<SomeForm>(node().form);
  }
  template <class Code>
  [[nodiscard]] const Code& code() const {
    return node().code<Code>();
  }

  void becomes(Form form) const { machine.become(id, std::move(form)); }
  void becomes(const core::Term* term, const Environment& environment) const {
    machine.replace(id, *term, environment);
  }
  void halts() const { machine.remove(id); }
  [[nodiscard]] Label fails(std::string message) const {
    halts();
    return RuntimeError{std::move(message)};
  }
};

inline bool all_values(std::span<const Value> operands) {
  return std::ranges::all_of(operands, is_value);
}
inline bool any_halted(std::span<const Value> operands) {
  return std::ranges::any_of(operands, is_halted);
}

}  // namespace orc::semantics::rules
