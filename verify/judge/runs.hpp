#pragma once

// Single runs: those that a search has found, and the one that needs no search.

#include <optional>
#include <span>

#include "verify/judge/observed.hpp"

namespace orc::verify {

/// A decision, with what a schedule cannot express.
struct Turn {
  semantics::Decision decision;
  std::optional<std::int64_t> time;      ///< Real time moves on to this first.
  std::optional<library::Value> answer;  ///< In place of the one that the racing call gets.
};

/// Takes the turn up to its commuting steps. `node` is its racing step, if it has one.
std::optional<semantics::Step> begin_turn(semantics::Configuration& configuration, const Turn& turn,
                                          semantics::NodeId node);

/// The verdict for the run that these turns make. The first has only the commuting steps at the start.
Verdict allowed_by(const core::Program& program, std::span<const Turn> turns);

/// The verdict, if the deterministic scheduler makes the observed run without a long silence. Under loose
/// time, timers break such a silence.
std::optional<Verdict> allowed_by_default(const core::Program& program, const Observed& observed,
                                          bool loose_time, Budget& budget);

}  // namespace orc::verify
