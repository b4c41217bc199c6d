#pragma once

#include <deque>
#include <vector>

#include "semantics/races.hpp"
#include "verify/graphs/lts.hpp"
#include "verify/states/encoder.hpp"

namespace orc::verify {

/// What a search leaves behind, so that the paths of its graph can be made into runs.
struct SearchRecord {
  SearchRecord(const core::Program& program, bool reduce) : races(program, reduce), encoder(program) {}

  semantics::Races races;
  Encoder encoder;
  semantics::Configuration start;    ///< Of state 0.
  std::deque<std::uint32_t> shapes;  ///< For each state.
  std::vector<bool> discovers;       ///< For each edge, whether it was the first to reach its target.
};

/// What an observer sees of a step. `after` is the configuration that it led to.
Action action_of(const semantics::Label& label, const semantics::Configuration& after);

}  // namespace orc::verify
