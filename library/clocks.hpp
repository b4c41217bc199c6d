#pragma once

// Real and virtual time, as far as every engine treats them alike.

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>

#include "library/site.hpp"

namespace orc::library {

/// Milliseconds since it was made.
class WallClock {
 public:
  [[nodiscard]] std::int64_t now() const {
    return std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::steady_clock::now() - start_)
        .count();
  }

  /// At most an hour ahead, because a far deadline would overflow the clock's nanoseconds.
  [[nodiscard]] std::chrono::steady_clock::time_point towards(std::int64_t deadline) const {
    constexpr std::int64_t hour = 3'600'000;
    return start_ + std::chrono::milliseconds(std::min(deadline, now() + hour));
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// The end of time, if the sum would overflow.
std::int64_t deadline_after(std::int64_t now, std::int64_t milliseconds);

/// Whether `Vclock` accepts the value: it must be a pure site.
bool is_comparator(const Value& value);

/// The order that a comparator site puts on virtual times.
struct TimeOrder {
  Value comparator;
  /// Below, at or above 0; or the message of an error.
  [[nodiscard]] std::variant<int, std::string> compare(const Value& a, const Value& b, Engine& engine) const;
  /// Only for times that `compare` has accepted.
  bool operator()(const Value& a, const Value& b) const;
};

/// What `Vawait(time)` answers on a clock that shows `now`: the past halts, the present gives false, and a
/// time that is not ordered fails. Nothing if the call must wait. `tie` is an awaited time that is neither
/// before nor after `time`, or null.
std::optional<Answer> answer_at_once(const TimeOrder& order, const Value& time,
                                     const std::optional<Value>& now, const Value* tie, Engine& engine);

}  // namespace orc::library
