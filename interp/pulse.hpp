#pragma once

#include <ctime>
#include <utility>

namespace orc::interp {

/// Says when a few milliseconds have passed, cheaply enough to be asked after every site call. Fuel cannot
/// tell, since one call can take long or allocate much.
class Pulse {
 public:
  bool has_beaten() {
    timespec now{};
    clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
    return std::exchange(last_, now.tv_nsec) != now.tv_nsec;
  }

 private:
  long last_ = 0;
};

}  // namespace orc::interp
