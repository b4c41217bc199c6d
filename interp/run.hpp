#pragma once

// The fast evaluator. Whatever a run does, the semantics allows.

#include <cstdint>
#include <optional>
#include <vector>

#include "core/calculus.hpp"
#include "library/audience.hpp"
#include "library/memory.hpp"
#include "library/outside.hpp"

namespace orc::interp {

struct Options {
  library::Time time = library::Time::Real;
  std::optional<std::uint64_t> seed;  ///< Varies the schedule. In virtual time, a run repeats exactly.
  std::uint64_t megabytes = library::default_memory_megabytes();  ///< Of the whole process.
};

struct Result {
  library::Ending ending = library::Ending::Halted;
  std::vector<grammar::Diagnostic> blocked;  ///< One note for each place at which calls are blocked.
};

/// Runs until nothing can move, the outside stops the run, or the limit of memory is reached.
/// Throws std::bad_alloc if the system gives less than that.
Result run(const core::Program& program, const Options& options, library::Outside& outside,
           const library::Audience& audience);

}  // namespace orc::interp
