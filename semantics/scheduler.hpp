#pragma once

#include <cstdint>

#include "library/dice.hpp"
#include "semantics/transitions.hpp"

namespace orc::semantics {

/// Only chooses among the transitions that the rules allow.
class Scheduler {
 public:
  Scheduler() = default;
  Scheduler(const Scheduler&) = delete;
  Scheduler& operator=(const Scheduler&) = delete;
  virtual ~Scheduler() = default;

  /// The configuration must be able to move.
  virtual Move choose(const Configuration& configuration) = 0;
  /// Throws if the run, which has ended, should have gone on.
  virtual void confirm_end() const {}
};

/// Fair, and from left to right: it takes the first step on the agenda. The seed serves random sites only.
class DeterministicScheduler final : public Scheduler {
 public:
  explicit DeterministicScheduler(std::uint64_t seed = 0) : dice_(seed) {}
  Move choose(const Configuration& configuration) override;

 private:
  library::Dice dice_;
};

/// Takes each enabled step with the same probability.
class RandomScheduler final : public Scheduler {
 public:
  explicit RandomScheduler(std::uint64_t seed) : dice_(seed) {}
  Move choose(const Configuration& configuration) override;

 private:
  library::Dice dice_;
};

}  // namespace orc::semantics
