#include "semantics/run.hpp"

#include <chrono>
#include <thread>

#include "semantics/report.hpp"

namespace orc::semantics {
namespace {

class WallClock {
 public:
  [[nodiscard]] std::int64_t now() const {
    return std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::steady_clock::now() - start_)
        .count();
  }

  void sleep_until(std::int64_t deadline) const {
    // In slices, because a far deadline would overflow the clock's nanoseconds.
    constexpr std::int64_t slice = 3'600'000;
    while (now() < deadline)
      std::this_thread::sleep_until(start_ + std::chrono::milliseconds(std::min(deadline, now() + slice)));
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

// Only up to the next deadline, so that a run that has fallen behind still fires its timers in order.
void follow(const WallClock& clock, Configuration& configuration) {
  const auto& timers = configuration.timers;
  advance_time(configuration, timers.empty() ? clock.now() : std::min(clock.now(), timers.begin()->first));
}

}  // namespace

std::uint64_t run(Configuration& configuration, Scheduler& scheduler, Time time, const Audience& audience) {
  constexpr std::uint64_t steps_between_looks_at_the_clock = 256;
  const WallClock clock;
  std::uint64_t steps = 0;
  while (can_move(configuration)) {
    if (time == Time::Real && configuration.agenda.empty()) {
      audience.before_waiting();
      clock.sleep_until(configuration.timers.begin()->first);
    }
    const Step step = take(configuration, scheduler.choose(configuration));
    if (const std::string text = output_of(step.label, configuration); !text.empty()) audience.output(text);
    if (std::holds_alternative<RuntimeError>(step.label)) audience.error(error_of(step));
    if (++steps % steps_between_looks_at_the_clock == 0 && time == Time::Real) follow(clock, configuration);
  }
  return steps;
}

}  // namespace orc::semantics
