#pragma once

// Counts free all but the objects in the store, through which every cycle passes. Those are marked and swept.

#include <chrono>
#include <span>

#include "interp/orchestra.hpp"

namespace orc::interp {

class Collector {
 public:
  explicit Collector(Orchestra& orchestra) : orchestra_(orchestra) {}

  /// Going by the time that marking takes bounds both its share of the run and the garbage, however large
  /// an object is. A program cannot tell when it happens.
  [[nodiscard]] bool is_due() const;
  void collect(std::span<const Value> stack);

 private:
  Orchestra& orchestra_;
  std::size_t survivors_ = 0;
  std::chrono::steady_clock::time_point last_end_;
  std::chrono::steady_clock::duration last_marking_{};
};

}  // namespace orc::interp
