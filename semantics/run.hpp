#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "library/audience.hpp"
#include "library/outside.hpp"
#include "semantics/scheduler.hpp"

namespace orc::semantics {

/// Random if there is a seed, and otherwise deterministic.
std::unique_ptr<Scheduler> scheduler_for(std::optional<std::uint64_t> seed, library::Time time);

class SilenceWatcher;

struct RunSummary {
  library::Ending ending = library::Ending::Halted;
  std::uint64_t steps = 0;
};

/// Takes steps until none is left, the outside stops the run, or the process holds more than `megabytes`.
RunSummary run(Configuration& configuration, Scheduler& scheduler, library::Time time,
               std::uint64_t megabytes, library::Outside& outside, const library::Audience& audience,
               SilenceWatcher* watcher = nullptr);

}  // namespace orc::semantics
