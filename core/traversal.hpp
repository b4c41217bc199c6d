#pragma once

// The immediate parts of a term, for analyses that treat all forms alike.

#include "core/calculus.hpp"
#include "grammar/overloaded.hpp"

namespace orc::core {

/// The bodies of functions are not among them. The next clause may be a subterm of two terms.
template <class Visit>
void for_each_subterm(const Term& term, Visit visit) {
  std::visit(
      [&](const auto& t) {
        if constexpr (requires { t.left; }) visit(*t.left), visit(*t.right);
        if constexpr (requires { t.consequent; }) visit(*t.consequent), visit(*t.alternative);
        if constexpr (requires { t.success; }) visit(*t.success), visit(*t.failure);
        if constexpr (requires { t.scope; }) visit(*t.scope);
      },
      term.form);
}

template <class Visit>
void for_each_operand(const Pattern& pattern, Visit& visit) {
  visit(pattern.operand);
  for (const Pattern& item : pattern.items) for_each_operand(item, visit);
}

template <class Visit>
void for_each_operand(const Term& term, Visit visit) {
  match(
      term.form, [&](const Atom& t) { visit(t.operand); }, [&](const Dot& t) { visit(t.target); },
      [&](const Conditional& t) { visit(t.test); }, [&](const Clock& t) { visit(t.comparator); },
      [&](const Call& t) {
        visit(t.target);
        for (const Operand& argument : t.arguments) visit(argument);
      },
      [&](const Match& t) {
        for (const Operand& subject : t.subjects) visit(subject);
        for (const Pattern& pattern : t.patterns) for_each_operand(pattern, visit);
      },
      [](const auto& /*form without operands*/) {});
}

}  // namespace orc::core
