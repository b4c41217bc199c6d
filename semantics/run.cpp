#include "semantics/run.hpp"

#include <utility>

#include "library/clocks.hpp"
#include "library/memory.hpp"
#include "semantics/report.hpp"
#include "semantics/silence/watcher.hpp"

namespace orc::semantics {
namespace {

class Runner {
 public:
  Runner(Configuration& configuration, library::Time time, library::Outside& outside,
         const library::Audience& audience)
      : configuration_(configuration), time_(time), outside_(outside), audience_(audience) {}

  RunSummary run(Scheduler& scheduler, std::uint64_t megabytes, SilenceWatcher* watcher) {
    constexpr std::uint64_t steps_between_looks_outside = 256;
    std::uint64_t steps = 0;
    while (await_step()) {
      const Move move = scheduler.choose(configuration_);
      act_on(watcher == nullptr ? take(configuration_, move) : watcher->take(configuration_, move));
      if (++steps % steps_between_looks_outside != 0) continue;
      receive(outside_.poll());
      if (outside_.is_stopped()) break;
      if (holds_more_than(megabytes)) return {library::Ending::OutOfMemory, steps};
    }
    if (configuration_.has_halted()) return {library::Ending::Halted, steps};
    return {outside_.is_stopped() ? library::Ending::Stopped : library::Ending::Blocked, steps};
  }

 private:
  /// Measures at most once a millisecond, because that costs as much as dozens of steps.
  bool holds_more_than(std::uint64_t megabytes) {
    const std::int64_t now = clock_.now();
    return std::exchange(measured_at_, now) != now &&
           library::resident_memory_bytes() / library::megabyte >= megabytes;
  }

  /// False if there will never be another step.
  bool await_step() {
    while (configuration_.agenda.empty()) {
      const bool awaits_timer = time_ == library::Time::Real && !configuration_.timers.empty();
      if (!awaits_timer && !outside_.owes_answer()) return can_move(configuration_);
      audience_.before_waiting();
      library::Outside::Deadline deadline;
      if (awaits_timer) deadline = clock_.towards(configuration_.timers.begin()->first);
      receive(outside_.wait(deadline));
      if (outside_.is_stopped()) return false;
    }
    return true;
  }

  void act_on(const Step& step) {
    if (const auto* call = std::get_if<SiteCall>(&step.label)) {
      if (!call->printed.empty()) audience_.printed(call->printed);
      if (call->outside)
        outside_.start(call->id, call->call.target(), call->call.arguments(), configuration_.store);
    } else if (const auto* publication = std::get_if<Publication>(&step.label)) {
      audience_.publication(publication->value, configuration_.store);
    } else if (std::holds_alternative<RuntimeError>(step.label)) {
      audience_.error(error_of(step));
    }
    for (const CallId call : step.abandoned) outside_.abandon(call);
  }

  void receive(std::vector<library::OutsideAnswer> answers) {
    if (time_ == library::Time::Real) follow_clock();
    for (auto& [call, answer] : answers) answer_from_outside(configuration_, call, std::move(answer));
  }

  // Only up to the next deadline, so that a run that has fallen behind still fires its timers in order.
  void follow_clock() {
    const auto& timers = configuration_.timers;
    advance_time(configuration_,
                 timers.empty() ? clock_.now() : std::min(clock_.now(), timers.begin()->first));
  }

  Configuration& configuration_;
  library::Time time_;
  library::Outside& outside_;
  const library::Audience& audience_;
  library::WallClock clock_;
  std::int64_t measured_at_ = 0;
};

}  // namespace

std::unique_ptr<Scheduler> scheduler_for(std::optional<std::uint64_t> seed, library::Time time) {
  if (seed) return std::make_unique<RandomScheduler>(*seed);
  if (time == library::Time::Virtual) return std::make_unique<DeterministicScheduler>();
  return std::make_unique<DeterministicScheduler>(library::fresh_seed());
}

RunSummary run(Configuration& configuration, Scheduler& scheduler, library::Time time,
               std::uint64_t megabytes, library::Outside& outside, const library::Audience& audience,
               SilenceWatcher* watcher) {
  return Runner(configuration, time, outside, audience).run(scheduler, megabytes, watcher);
}

}  // namespace orc::semantics
