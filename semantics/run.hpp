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

/// Takes steps until none is left, and gives their number. The configuration is then halted or blocked,
/// unless the outside has stopped the run.
std::uint64_t run(Configuration& configuration, Scheduler& scheduler, library::Time time,
                  library::Outside& outside, const library::Audience& audience);

}  // namespace orc::semantics
