#pragma once

// Decides whether the semantics allows a run that was observed.

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "semantics/rule.hpp"
#include "semantics/schedule.hpp"
#include "verify/limits.hpp"

namespace orc::verify {

/// What is not given is not compared.
struct Observation {
  enum class End : std::uint8_t {
    Either,  ///< The run is over: it has halted, or is blocked.
    Halted,
    Blocked,
    CutShort,  ///< It may go on, even in the middle of a line.
  };
  std::string output;
  std::optional<std::uint64_t> errors;
  End end = End::Either;
};

struct Verdict {
  enum class Finding : std::uint8_t { Allowed, Forbidden, Undecided };
  Finding finding = Finding::Undecided;

  /// The observation is allowed if timers may fire while other steps are pending, and only then.
  bool needs_loose_time = false;

  /// If allowed: a run that does it, unless no schedule can express that run; and the rules that it uses.
  std::optional<semantics::Schedule> witness;
  std::set<semantics::Rule> rules;

  /// If undecided: why.
  std::optional<Cutoff> cutoff;

  /// For a person, in whole lines. If forbidden: the longest allowed prefix, the first line that cannot
  /// follow it, and what could have come instead. If undecided: the cause, and the flag that helps.
  std::string explanation;
};

struct JudgeOptions {
  bool loose_time = false;
};

/// Never says Forbidden unless its search was complete.
Verdict judge(const core::Program& program, const Observation& observation, const JudgeOptions& options,
              Budget& budget);

}  // namespace orc::verify
