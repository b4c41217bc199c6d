#pragma once

// Decides whether the semantics allows a run that was observed.

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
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
  std::string output;  ///< Whether its last line has a line break is not compared.
  std::optional<std::uint64_t> errors;
  End end = End::Either;
};

/// The text of a captured output: in UTF-8, with no byte order mark, and with LF for CRLF.
std::string plain_output(std::string_view bytes);

struct Verdict {
  enum class Finding : std::uint8_t { Allowed, Forbidden, Undecided };
  Finding finding = Finding::Undecided;

  /// The observation is allowed if timers may fire while other steps are pending, and only then.
  bool needs_loose_time = false;

  /// If allowed: a run that does it, unless no schedule can express that run; and the rules that it uses.
  std::optional<semantics::Schedule> witness;
  std::set<semantics::Rule> rules;

  /// If undecided: why. OutsideCall also stands for what the host decides, such as a real clock's reading.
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
