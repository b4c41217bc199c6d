#pragma once

// What every engine shares with whoever runs it.

#include <cstdint>
#include <functional>
#include <string_view>

#include "grammar/diagnostic.hpp"
#include "library/store.hpp"

namespace orc::library {

enum class Time : std::uint8_t {
  Real,     ///< Timers follow the wall clock.
  Virtual,  ///< Time passes when nothing else can move and no outside call is pending, and then at once.
};

/// Where a run's results go.
struct Audience {
  std::function<void(const Value&, const Store&)> publication;
  std::function<void(std::string_view)> printed;
  std::function<void(const grammar::Diagnostic&)> error;
  std::function<void()> before_waiting;
};

enum class Ending : std::uint8_t { Halted, Blocked, Stopped, OutOfMemory };

}  // namespace orc::library
