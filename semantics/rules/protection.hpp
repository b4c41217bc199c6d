#pragma once

// Protected executions, which answer the calls of classes, methods and other results of `MakeSite`.
// ProtectedStep merely passes a step on, and is in trace/derivation.cpp.

#include "semantics/rules/notation.hpp"

namespace orc::semantics::rules {

//              F ─!v→ F'      ?k is pending
//  ─────────────────────────────────────────────────  ProtectedReturn
//   ?k | protected k F ─τ→ ?k=v | protected k F'
inline Rule protected_return(const Redex& frame, Value v) {
  frame.machine.answer(frame.form<ProtectedFrame>().caller, library::Publish{std::move(v)});
  return Rule::ProtectedReturn;
}

//   F ─!v→ F'      ?k is not pending
//  ────────────────────────────────────  ProtectedDrop
//   protected k F ─τ→ protected k F'
inline Rule protected_drop() {
  return Rule::ProtectedDrop;
}

//  ────────────────────────────────────  ProtectedHalt
//   ?k | protected k stop ─τ→ ?k=stop
struct ProtectedHalt {
  static constexpr Rule name = Rule::ProtectedHalt;
  static bool premise(const Situation& at, const ProtectedFrame& /*frame*/) { return at.node.is_empty(); }
  static void conclusion(const Redex& redex) {
    redex.machine.answer(redex.form<ProtectedFrame>().caller, library::Halt{});
    redex.halts();
  }
};

}  // namespace orc::semantics::rules
