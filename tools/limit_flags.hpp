#pragma once

#include <fmt/core.h>

#include "tools/command_line.hpp"
#include "verify/limits.hpp"

namespace orc::tools {

/// The flags that limit a search.
class LimitFlags {
 public:
  explicit LimitFlags(CommandLine& line, const verify::Limits& defaults = {},
                      const std::string& time_flag = "--timeout")
      : defaults_(defaults) {
    line.number("--max-states", states_,
                fmt::format("Stop a search at this many states (default {})", defaults.states));
    line.number(
        "--max-memory", megabytes_,
        fmt::format("Stop a search once the process holds this many MiB (default {})", defaults.megabytes));
    line.number(time_flag, seconds_,
                fmt::format("Stop a search after this many seconds (default {})", defaults.seconds));
    line.number("--max-draw", draw_,
                fmt::format("The widest random draw to follow in full (default {})", defaults.draw));
  }

  /// Throws UsageError.
  [[nodiscard]] verify::Limits limits() const {
    for (const auto& limit : {states_, megabytes_, seconds_, draw_}) {
      if (limit == 0U) throw UsageError("a limit must be at least 1");
    }
    return {states_.value_or(defaults_.states), megabytes_.value_or(defaults_.megabytes),
            seconds_.value_or(defaults_.seconds), draw_.value_or(defaults_.draw)};
  }

 private:
  verify::Limits defaults_;
  std::optional<std::uint64_t> states_, megabytes_, seconds_, draw_;
};

}  // namespace orc::tools
