#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "grammar/diagnostic.hpp"
#include "semantics/scheduler.hpp"

namespace orc::semantics {

enum class Time : std::uint8_t {
  Real,     ///< Timers follow the wall clock.
  Virtual,  ///< Time passes when nothing else can move, and then at once.
};

/// Where a run's results go.
struct Audience {
  std::function<void(std::string_view)> output;
  std::function<void(const grammar::Diagnostic&)> error;
  std::function<void()> before_waiting;
};

/// Takes steps until none is left, and gives their number. The configuration is then halted or blocked.
std::uint64_t run(Configuration& configuration, Scheduler& scheduler, Time time, const Audience& audience);

}  // namespace orc::semantics
