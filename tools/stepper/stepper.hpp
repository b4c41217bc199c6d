#pragma once

// orc-trace --interactive. docs/tracing.md defines its commands.

#include <cstdint>
#include <optional>

#include "semantics/trace/tracer.hpp"
#include "tools/running.hpp"

namespace orc::stepper {

struct Settings {
  tools::SchedulingOptions scheduling;
  semantics::TraceOptions detail;
  std::optional<std::uint64_t> steps_per_command;
};

/// Obeys the commands on standard input.
tools::Exit interact(const tools::Command& command, const grammar::Source& source,
                     const core::Program& program, const Settings& settings);

}  // namespace orc::stepper
