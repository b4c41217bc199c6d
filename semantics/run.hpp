#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string_view>

#include "grammar/diagnostic.hpp"
#include "library/outside.hpp"
#include "semantics/scheduler.hpp"

namespace orc::semantics {

enum class Time : std::uint8_t {
  Real,     ///< Timers follow the wall clock.
  Virtual,  ///< Time passes when nothing else can move and no outside call is pending, and then at once.
};

/// Where a run's results go.
struct Audience {
  std::function<void(const Value&, const library::Store&)> publication;
  std::function<void(std::string_view)> printed;
  std::function<void(const grammar::Diagnostic&)> error;
  std::function<void()> before_waiting;
};

/// Random if there is a seed, and otherwise deterministic.
std::unique_ptr<Scheduler> scheduler_for(std::optional<std::uint64_t> seed, Time time);

/// Takes steps until none is left, and gives their number. The configuration is then halted or blocked,
/// unless the outside has stopped the run.
std::uint64_t run(Configuration& configuration, Scheduler& scheduler, Time time, library::Outside& outside,
                  const Audience& audience);

}  // namespace orc::semantics
