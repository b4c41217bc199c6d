#pragma once

// Calls of functions, records and sites; responses; members; errors; and the need of a halted variable.

#include "semantics/rules/notation.hpp"
#include "semantics/site_calls.hpp"

namespace orc::semantics::rules {

//   f names  def f(x1…xn) = G,  whether or not its free variables are settled
//  ────────────────────────────────────────────────────────────────────────────  CallFunction
//                       f(a1…an) ─τ→ [a1/x1 … an/xn]G
struct CallFunction {
  static constexpr Rule name = Rule::CallFunction;
  static bool premise(const Situation& at, const Calling& call) {
    const std::optional<Value> f = at.configuration.futures.function_named(call.target());
    return f && definition_of(*f).parameters.size() == call.arguments().size();
  }
  static void conclusion(const Redex& redex) {
    const auto call = redex.form<Calling>();
    redex.machine.unfold(redex.id, *redex.machine.configuration().futures.function_named(call.target()),
                         call);
  }
};

//  ──────────────────────────────────────  CallRecord
//   {. apply = v, … .}(a…) ─τ→ v(a…)
struct CallRecord {
  static constexpr Rule name = Rule::CallRecord;
  static bool premise(const Situation& /*at*/, const Calling& call) {
    return call.target().is(Kind::Record) && library::find_field(call.target(), "apply") != nullptr;
  }
  static void conclusion(const Redex& redex) {
    auto call = redex.form<Calling>();
    call.operands.front() = *library::find_field(call.target(), "apply");
    redex.becomes(std::move(call));
  }
};

//          k is fresh      M acts now, and answers now or later
//  ──────────────────────────────────────────────────────────────  CallSite
//                     M(v…) ─M_k(v…)→ ?k
struct CallSite {
  static constexpr Rule name = Rule::CallSite;
  static bool premise(const Situation& /*at*/, const Calling& call) {
    return all_values(call.arguments()) && is_site(call.target());
  }
  static Label conclusion(const Redex& redex) { return call_site(redex.machine, redex.id, redex.choice); }
};

//   v is neither a site, nor a record with `apply`, nor a function of n parameters
//  ─────────────────────────────────────────────────────────────────────────────────  CallError
//                              v(a1…an) ─error→ stop
struct CallError {
  static constexpr Rule name = Rule::CallError;
  static bool premise(const Situation& at, const Calling& call) {
    if (at.configuration.futures.function_named(call.target())) return !CallFunction::premise(at, call);
    return is_value(call.target()) && !is_site(call.target()) && !CallRecord::premise(at, call);
  }
  static Label conclusion(const Redex& redex) {
    return redex.fails(why_not_callable(redex.machine.configuration(), redex.form<Calling>()));
  }
};

//  ───────────────  Respond
//   ?k=v ─k?v→ v
struct Respond {
  static constexpr Rule name = Rule::Respond;
  static bool premise(const Situation& /*at*/, const Answered& call) { return call.value.has_value(); }
  static Label conclusion(const Redex& redex) {
    const auto [k, v] = redex.form<Answered>();
    redex.becomes(Publishing{*v});
    return SiteResponse{k, v};
  }
};

//  ────────────────────────  RespondHalt
//   ?k=stop ─k?stop→ stop
struct RespondHalt {
  static constexpr Rule name = Rule::RespondHalt;
  static bool premise(const Situation& /*at*/, const Answered& call) { return !call.value.has_value(); }
  static Label conclusion(const Redex& redex) {
    const CallId k = redex.form<Answered>().id;
    redex.halts();
    return SiteResponse{k, std::nullopt};
  }
};

//   F is the member k of v, or `error` if there is none
//  ──────────────────────────────────────────────────────  Member
//                       v.k ─τ→ F
struct Member {
  static constexpr Rule name = Rule::Member;
  static bool premise(const Situation& /*at*/, const Selecting& dot) { return is_value(dot.target); }
  static void conclusion(const Redex& redex) {
    library::Answer found = library::member(redex.form<Selecting>().target, redex.code<core::Dot>().key);
    if (auto* member = std::get_if<library::Publish>(&found)) {
      redex.becomes(Publishing{std::move(member->value)});
    } else {
      redex.becomes(Failing{std::get<library::Fail>(found).message});
    }
  }
};

//  ─────────────────────  Error
//   error ─error→ stop
struct Error {
  static constexpr Rule name = Rule::Error;
  static bool premise(const Situation& /*at*/, const Failing& /*failure*/) { return true; }
  static Label conclusion(const Redex& redex) { return redex.fails(redex.form<Failing>().message); }
};

//   F is one of   ⊥   ⊥(a…)   M(…, ⊥, …)   ⊥.k   if ⊥ then G else H   Vclock(⊥) >> G
//  ────────────────────────────────────────────────────────────────────────────────────  Starve
//                                     F ─τ→ stop
struct Starve {
  static constexpr Rule name = Rule::Starve;
  static bool premise(const Situation& /*at*/, const Publishing& f) { return is_halted(f.value); }
  static bool premise(const Situation& /*at*/, const Calling& f) {
    return is_halted(f.target()) || (any_halted(f.arguments()) && is_site(f.target()));
  }
  static bool premise(const Situation& /*at*/, const Selecting& f) { return is_halted(f.target); }
  static bool premise(const Situation& at, const Testing& f) {
    return is_halted(f.test) && !at.node.code<core::Conditional>().is_guard;
  }
  static bool premise(const Situation& /*at*/, const StartingClock& f) { return is_halted(f.comparator); }
  static void conclusion(const Redex& redex) { redex.halts(); }
};

}  // namespace orc::semantics::rules
