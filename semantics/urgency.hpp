#pragma once

#include <set>
#include <vector>

#include "core/calculus.hpp"

namespace orc::semantics {

/// Where calls come before responses, a step that makes a call ready disables every response until that call
/// is made. That shows only if the call *acts*, which a pure site's does not, or if the calls never come to
/// an end. This says which terms may do so. When in doubt, one may.
class Urgency {
 public:
  explicit Urgency(const core::Program& program);

  /// As soon as the variable of a pruning is settled.
  [[nodiscard]] bool may_act_on_variable(const core::Pruning& pruning) const;
  /// As soon as it starts, with no step in between that could be put off.
  [[nodiscard]] bool may_act_at_once(const core::Term& term) const { return !is_patient_[term.id]; }

 private:
  /// At any time, itself or in a function that it calls.
  [[nodiscard]] bool may_act(const core::Term& term) const { return acts_[term.id]; }
  void note_function_values(const core::Term& term);
  void find_actors(const core::Program& program);
  void find_patient_terms(const core::Program& program);
  [[nodiscard]] bool names_actor(const core::Operand& operand) const;
  [[nodiscard]] bool is_patient(const core::Term& term) const;

  std::set<const core::Definition*> function_values_;
  bool minds_actors_ = false;
  std::vector<bool> acts_;
  std::vector<bool> is_patient_;
  bool some_value_acts_ = false;  ///< Then so may any call through a variable.
};

}  // namespace orc::semantics
