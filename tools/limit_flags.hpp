#pragma once

#include <fmt/core.h>

#include "tools/command_line.hpp"
#include "verify/limits.hpp"

namespace orc::tools {

/// The flags that limit a search.
class LimitFlags {
 public:
  void offer_on(CommandLine& line) {
    const verify::Limits defaults;
    line.number("--max-states", states_,
                fmt::format("Stop at this many states (default {})", defaults.states));
    line.number("--max-memory", megabytes_,
                fmt::format("Stop at this many MiB (default {})", defaults.megabytes));
    line.number("--timeout", seconds_,
                fmt::format("Stop after this many seconds (default {})", defaults.seconds));
    line.number("--max-draw", draw_,
                fmt::format("The widest random draw to follow in full (default {})", defaults.draw));
  }

  /// Throws UsageError.
  [[nodiscard]] verify::Limits limits() const {
    for (const auto& limit : {states_, megabytes_, seconds_, draw_}) {
      if (limit == 0) throw UsageError("a limit must be at least 1");
    }
    const verify::Limits defaults;
    return {states_.value_or(defaults.states), megabytes_.value_or(defaults.megabytes),
            seconds_.value_or(defaults.seconds), draw_.value_or(defaults.draw)};
  }

 private:
  std::optional<std::uint64_t> states_, megabytes_, seconds_, draw_;
};

}  // namespace orc::tools
