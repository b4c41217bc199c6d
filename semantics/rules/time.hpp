#pragma once

// Virtual clocks, and the passing of real time.

#include "core/runtime_errors.hpp"
#include "semantics/rules/notation.hpp"

namespace orc::semantics::rules {

//              M is a pure site
//  ─────────────────────────────────────────  ClockStart
//   Vclock(M) >> F ─τ→ clock M (no time) F
struct ClockStart {
  static constexpr Rule name = Rule::ClockStart;
  static bool premise(const Situation& /*at*/, const StartingClock& c) {
    return is_value(c.comparator) && library::is_comparator(c.comparator);
  }
  static void conclusion(const Redex& redex) {
    const auto [comparator, environment] = redex.form<StartingClock>();
    redex.becomes(ClockFrame{.awaited = decltype(ClockFrame::awaited)(library::TimeOrder{comparator})});
    redex.machine.start_inside(redex.id, *redex.code<core::Clock>().scope, environment);
  }
};

//        v is not a pure site
//  ───────────────────────────────  ClockError
//   Vclock(v) >> F ─error→ stop
struct ClockError {
  static constexpr Rule name = Rule::ClockError;
  static bool premise(const Situation& /*at*/, const StartingClock& c) {
    return is_value(c.comparator) && !library::is_comparator(c.comparator);
  }
  static Label conclusion(const Redex& redex) {
    return redex.fails(core::not_a_comparator(redex.form<StartingClock>().comparator, redex.machine.store()));
  }
};

//   F is quiescent      u is the least time that F awaits, in the calls k1…kn      1 ≤ i ≤ n
//  ──────────────────────────────────────────────────────────────────────────────────────────  ClockAdvance
//        clock M t F ─τ→ clock M u F,   where ki is answered with true, the others with false
struct ClockAdvance {
  static constexpr Rule name = Rule::ClockAdvance;
  static bool premise(const Situation& /*at*/, const ClockFrame& clock) {
    return clock.restless == 0 && !clock.awaited.empty();
  }
  static void conclusion(const Redex& redex) {
    ClockFrame& clock = redex.machine.clock(redex.id);
    const auto earliest = clock.awaited.extract(clock.awaited.begin());
    clock.time = earliest.key();
    for (std::size_t i = 0; i < earliest.mapped().size(); ++i) {
      redex.machine.answer(earliest.mapped()[i], library::Publish{Value::boolean(i == redex.choice)});
    }
  }
};

//   no other rule applies      the earliest timers of F are due in d ms
//  ─────────────────────────────────────────────────────────────────────  TimePass
//          F ─+d→ F,   where those timers are answered with signal
struct TimePass {
  static constexpr Rule name = Rule::TimePass;
  static bool premise(const Configuration& c) { return c.agenda.empty() && !c.timers.empty(); }
  static Label conclusion(const Redex& redex) {
    const std::int64_t deadline = redex.machine.configuration().timers.begin()->first;
    const Delay delay{deadline - redex.machine.now()};
    redex.machine.advance_time(deadline);
    return delay;
  }
};

}  // namespace orc::semantics::rules
