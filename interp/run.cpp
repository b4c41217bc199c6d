// Takes the tasks in turn, and sees to time, the outside world and memory in between.

#include "interp/run.hpp"

#include "interp/garbage.hpp"
#include "interp/processor.hpp"
#include "interp/reports.hpp"

namespace orc::interp {
namespace {

using library::Ending;

struct LimitReached {};

class Conductor {
 public:
  Conductor(const grammar::Dialect& dialect, const Options& options, library::Outside& outside,
            const library::Audience& audience)
      : options_(options),
        outside_(outside),
        audience_(audience),
        // A run in real time cannot be repeated anyway, and its UUIDs should differ from the last run's.
        agenda_(options.seed, is_real() ? library::fresh_seed() : 0, is_real()),
        orchestra_(dialect.semantics, agenda_, outside, audience),
        processor_(orchestra_, agenda_, audience),
        collector_(orchestra_) {}

  Result run(const Function& main) {
    const std::vector<Value> registers(main.registers);
    const Value start = Frame::make(entry_of(main), registers.data(), nullptr, {});
    agenda_.add(orchestra_.spawn(orchestra_.top(), start).ticket);
    while (await_task()) {
      if (Task* task = orchestra_.find(agenda_.take())) run(*task);
      if (agenda_.is_look_due()) look_around();
    }
    if (orchestra_.top().members.empty()) return {Ending::Halted};
    if (is_stopped_) return {Ending::Stopped};
    return {Ending::Blocked, blocked_calls(orchestra_)};
  }

 private:
  [[nodiscard]] bool is_real() const { return options_.time == library::Time::Real; }

  // In virtual time a pause must leave no trace in the schedule, because it comes at no fixed place.
  void run(Task& task) {
    for (auto flow = processor_.run(task); flow == Processor::Flow::Paused; flow = processor_.proceed()) {
      look_around();
      if (is_stopped_) return;
      if (is_real()) agenda_.note_pause();
    }
  }

  void look_around() {
    agenda_.note_look();
    receive(outside_.poll());
    if (memory_pulse_.has_beaten()) tend_memory();
  }

  /// False if no task will ever run again.
  bool await_task() {
    orchestra_.advance_clocks();
    while (agenda_.empty() && !is_stopped_) {
      const std::optional<std::int64_t> deadline = orchestra_.next_deadline();
      const bool awaits_timer = is_real() && deadline;
      if (awaits_timer || outside_.owes_answer()) {
        audience_.before_waiting();
        receive(outside_.wait(awaits_timer ? std::optional(wall_clock_.towards(*deadline)) : std::nullopt));
      } else if (deadline) {
        orchestra_.advance_time(*deadline);
      } else {
        return false;
      }
    }
    return !is_stopped_;
  }

  // Time goes only up to the next deadline, so that a run that has fallen behind fires its timers in order.
  void receive(std::vector<library::OutsideAnswer> answers) {
    if (is_real()) {
      const std::int64_t now = wall_clock_.now();
      orchestra_.advance_time(std::min(now, orchestra_.next_deadline().value_or(now)));
    }
    for (auto& [call, answer] : answers) orchestra_.answer(call, std::move(answer));
    is_stopped_ = outside_.is_stopped();
  }

  void tend_memory() {
    const std::span<const Value> stack = processor_.tidy_stack();
    if (collector_.is_due()) collector_.collect(stack);
    if (library::resident_memory_bytes() / library::megabyte >= options_.megabytes) throw LimitReached{};
  }

  const Options& options_;
  library::Outside& outside_;
  const library::Audience& audience_;
  library::WallClock wall_clock_;
  Pulse memory_pulse_;
  Agenda agenda_;
  Orchestra orchestra_;
  Processor processor_;
  Collector collector_;
  bool is_stopped_ = false;
};

}  // namespace

Result run(const core::Program& program, const Options& options, library::Outside& outside,
           const library::Audience& audience) {
  try {
    const std::unique_ptr<const Code> code = compile(program);
    return Conductor(*program.dialect, options, outside, audience).run(code->main);
  } catch (LimitReached) {
    return {Ending::OutOfMemory};
  }
}

}  // namespace orc::interp
