#pragma once

#include <cstdint>
#include <random>

namespace orc::library {

/// The same seed gives the same numbers everywhere, which the standard distributions do not promise.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : engine_(seed) {}
  std::uint64_t below(std::uint64_t bound);

 private:
  std::mt19937_64 engine_;
};

/// For an unseeded run in real time. It cannot be repeated anyway, and its UUIDs should differ from the last
/// run's.
std::uint64_t fresh_seed();

}  // namespace orc::library
