#pragma once

#include <chrono>
#include <cstdint>
#include <stdexcept>

#include "library/memory.hpp"

namespace orc::verify {

struct Limits {
  std::uint64_t states = 5'000'000;
  std::uint64_t megabytes = library::default_memory_megabytes();  ///< Of the whole process.
  std::uint64_t seconds = 120;
  std::uint64_t draw = 1000;  ///< The widest random draw that is followed in full.
};

enum class Cutoff : std::uint8_t { States, Memory, Time, Draw, OutsideCall };

struct LimitReached : std::runtime_error {
  explicit LimitReached(Cutoff which) : std::runtime_error("a limit was reached"), cutoff(which) {}
  Cutoff cutoff;
};

/// Watches the limits during one piece of work.
class Budget {
 public:
  explicit Budget(const Limits& limits) : limits_(limits) {}

  static Budget unlimited() {
    return Budget({.megabytes = library::unlimited_megabytes, .seconds = UINT32_MAX});
  }

  /// Counts work, in units of about one step. Throws LimitReached once time or memory has run out.
  void spend(std::uint64_t work = 1) {
    unchecked_work_ += work;
    if (unchecked_work_ >= work_between_looks_) check();
  }

  /// Looks at once, after work of unknown size.
  void check();

  /// A search that was cut off still has to say what it found. That may take a quarter more time and memory.
  [[nodiscard]] Budget with_reserve() const;

  [[nodiscard]] const Limits& limits() const { return limits_; }
  [[nodiscard]] double seconds_used() const;

 private:
  static constexpr std::uint64_t least_work_between_looks = 64;

  Limits limits_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::uint64_t unchecked_work_ = 0;
  std::uint64_t work_between_looks_ = least_work_between_looks;
  double last_look_ = 0;
  double allowance_ = 1;
};

/// The most that the process has held so far.
std::uint64_t peak_memory_bytes();

}  // namespace orc::verify
