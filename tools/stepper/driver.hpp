#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>

#include "tools/stepper/screen.hpp"

namespace orc::stepper {

/// Takes the steps of one command, and shows those that matter. Ctrl-C or the limit ends any of its runs.
class Driver {
 public:
  Driver(Timeline& timeline, const Screen& screen, const semantics::Races& races,
         std::unique_ptr<semantics::Scheduler> scheduler, std::uint64_t limit)
      : timeline_(timeline),
        screen_(screen),
        races_(races),
        scheduler_(std::move(scheduler)),
        limit_(limit) {}

  void pick(semantics::Move move);
  /// Shows each of `count` steps. Folded ones do not count.
  void step(std::uint64_t count);
  void run_to_end();
  void run_to_publication();
  /// Until only racing steps are enabled, and there is a choice among them.
  void run_to_race();
  /// Until a step has been taken in code that begins on this line.
  void run_to_line(const grammar::Source& source, std::uint64_t line);
  /// Throws BadSchedule.
  void replay(semantics::RecordedScheduler& recorded);
  /// Takes the steps inside the prelude that commute, unless they are to be shown. That loses no behaviour.
  void pass_through_prelude();

 private:
  struct Plan {
    std::function<semantics::Move()> choose;  ///< By default, the scheduler does.
    /// Gets the step that was just taken, and where its axiom applied.
    std::function<bool(const semantics::TracedStep&, const semantics::Provenance&)> has_arrived;
    bool shows_every_step = false;  ///< Otherwise only those with output or an error, and the last.
    std::uint64_t extra_steps = 0;  ///< Beyond the limit.
  };

  /// False if it was cut short.
  bool follow(const Plan& plan);
  void run(const Plan& plan);
  [[nodiscard]] bool is_at_race() const;

  Timeline& timeline_;
  const Screen& screen_;
  const semantics::Races& races_;
  std::unique_ptr<semantics::Scheduler> scheduler_;
  std::uint64_t limit_;
};

bool begins_on_line(grammar::Span span, const grammar::Source& source, std::uint64_t line);

}  // namespace orc::stepper
