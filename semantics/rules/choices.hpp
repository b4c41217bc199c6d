#pragma once

// Conditionals, guards and pattern matching. A guard takes IfTrue and IfFalse like any conditional.

#include "core/runtime_errors.hpp"
#include "semantics/patterns.hpp"
#include "semantics/rules/notation.hpp"

namespace orc::semantics::rules {

inline bool is_not_boolean(const Value& test) {
  return is_value(test) && !test.is(Kind::Boolean);
}
inline bool is_guard(const Situation& at) {
  return at.node.code<core::Conditional>().is_guard;
}

//  ────────────────────────────────  IfTrue
//   if true then F else G ─τ→ F
struct IfTrue {
  static constexpr Rule name = Rule::IfTrue;
  static bool premise(const Situation& /*at*/, const Testing& t) {
    return t.test.identical(Value::boolean(true));
  }
  static void conclusion(const Redex& redex) {
    redex.becomes(redex.code<core::Conditional>().consequent, redex.form<Testing>().environment);
  }
};

//  ─────────────────────────────────  IfFalse
//   if false then F else G ─τ→ G
struct IfFalse {
  static constexpr Rule name = Rule::IfFalse;
  static bool premise(const Situation& /*at*/, const Testing& t) {
    return t.test.identical(Value::boolean(false));
  }
  static void conclusion(const Redex& redex) {
    redex.becomes(redex.code<core::Conditional>().alternative, redex.form<Testing>().environment);
  }
};

//           v is not a Boolean
//  ────────────────────────────────────  IfError
//   if v then F else G ─error→ stop
struct IfError {
  static constexpr Rule name = Rule::IfError;
  static bool premise(const Situation& at, const Testing& t) {
    return is_not_boolean(t.test) && !is_guard(at);
  }
  static Label conclusion(const Redex& redex) {
    return redex.fails(core::not_a_boolean(redex.code<core::Conditional>(), redex.form<Testing>().test,
                                           redex.machine.store()));
  }
};

//  ────────────────────────────────  GuardHalt
//   guard ⊥ then F else G ─τ→ G
struct GuardHalt {
  static constexpr Rule name = Rule::GuardHalt;
  static bool premise(const Situation& at, const Testing& t) { return is_halted(t.test) && is_guard(at); }
  static void conclusion(const Redex& redex) { IfFalse::conclusion(redex); }
};

//           v is not a Boolean
//  ────────────────────────────────────  GuardError
//   guard v then F else G ─error→ G
struct GuardError {
  static constexpr Rule name = Rule::GuardError;
  static bool premise(const Situation& at, const Testing& t) {
    return is_not_boolean(t.test) && is_guard(at);
  }
  static Label conclusion(const Redex& redex) {
    RuntimeError error{core::not_a_boolean(redex.code<core::Conditional>(), redex.form<Testing>().test,
                                           redex.machine.store())};
    IfFalse::conclusion(redex);
    return error;
  }
};

//          each vi matches Pi, which binds σ
//  ─────────────────────────────────────────────────  MatchSucceed
//   match v1…vn with P1…Pn then F else G ─τ→ σF
struct MatchSucceed {
  static constexpr Rule name = Rule::MatchSucceed;
  static bool premise(const Situation& at, const Matching& m) {
    return all_values(operands_of(at.node.form)) && matches(at.configuration, at.node.code<core::Match>(), m);
  }
  static void conclusion(const Redex& redex) {
    const auto& code = redex.code<core::Match>();
    redex.becomes(code.success, bind_matches(redex.machine.configuration(), code, redex.form<Matching>()));
  }
};

//   some ai is ⊥, or all are values and one does not match its Pi
//  ───────────────────────────────────────────────────────────────  MatchFail
//          match a1…an with P1…Pn then F else G ─τ→ G
struct MatchFail {
  static constexpr Rule name = Rule::MatchFail;
  static bool premise(const Situation& at, const Matching& m) {
    const std::span<const Value> subjects = operands_of(at.node.form);
    return any_halted(subjects) || (all_values(subjects) && !MatchSucceed::premise(at, m));
  }
  static void conclusion(const Redex& redex) {
    redex.becomes(redex.code<core::Match>().failure, redex.form<Matching>().environment);
  }
};

}  // namespace orc::semantics::rules
