#pragma once

// A recorded schedule. docs/exploring.md defines its text.

#include <compare>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "semantics/races.hpp"
#include "semantics/scheduler.hpp"

namespace orc::semantics {

/// One racing step, and the commuting steps that follow it.
struct Decision {
  std::optional<std::uint64_t>
      race;  ///< Its place among the racing steps. Without one, only commuting steps follow.
  std::uint64_t choice = 0;
  std::optional<std::uint64_t> commuting_steps;  ///< By default, all that there are.

  auto operator<=>(const Decision&) const = default;
};

/// A sequence that counts repeats, as its text does, so that a short text never takes much memory.
class Decisions {
 public:
  struct Run {
    Decision decision;
    std::uint64_t count = 0;

    bool operator==(const Run&) const = default;
  };

  void push_back(const Decision& decision, std::uint64_t count = 1);
  [[nodiscard]] const std::vector<Run>& runs() const { return runs_; }
  [[nodiscard]] std::uint64_t size() const { return size_; }
  bool operator==(const Decisions&) const = default;

 private:
  std::vector<Run> runs_;
  std::uint64_t size_ = 0;
};

struct Schedule {
  bool reduced = true;  ///< Otherwise every step counts as racing.
  /// All commuting steps are taken before the first, unless that has no `race`.
  Decisions decisions;

  bool operator==(const Schedule&) const = default;
};

/// The text is malformed, or the schedule does not fit the program.
struct BadSchedule : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

std::string print_schedule(const Schedule& schedule);
Schedule parse_schedule(std::string_view text);

/// Follows a schedule, and then goes on as the deterministic scheduler does. Throws BadSchedule.
class RecordedScheduler final : public Scheduler {
 public:
  RecordedScheduler(const core::Program& program, Schedule schedule);

  Move choose(const Configuration& configuration) override;
  void confirm_end() const override;
  [[nodiscard]] std::size_t decisions_left() const { return decisions_.size() - taken_; }

 private:
  Move next_move(const Configuration& configuration);
  const Decision& next_decision();
  Move decide(const Decision& decision, const Configuration& configuration) const;

  Races races_;
  Decisions decisions_;
  std::uint64_t taken_ = 0;
  std::size_t run_ = 0;
  std::uint64_t taken_of_run_ = 0;
  std::uint64_t steps_ = 0;
  std::optional<std::uint64_t> commuting_steps_left_;
  DeterministicScheduler afterwards_;
};

}  // namespace orc::semantics
