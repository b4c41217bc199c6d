#pragma once

// The tree of tasks and regions, with the sites and timers on which they wait.
// Its parts are in tasks.cpp (waiting and waking) and regions.cpp (publishing, halting and killing).

#include <deque>

#include "grammar/dialect.hpp"
#include "interp/agenda.hpp"
#include "interp/tasks.hpp"
#include "library/audience.hpp"
#include "library/outside.hpp"

namespace orc::interp {

class Orchestra final : public library::Engine {
 public:
  Orchestra(const grammar::SemanticOptions& options, Agenda& agenda, library::Outside& outside,
            const library::Audience& audience)
      : options_(options), agenda_(agenda), outside_(outside), audience_(audience) {}
  ~Orchestra() override { kill_members(top_); }

  library::Store& store() override { return store_; }
  void print(std::string_view utf8) override { audience_.printed(utf8); }
  [[nodiscard]] std::int64_t now() const override { return now_; }
  void answer(Ticket call, library::Answer answer) override;
  [[nodiscard]] bool is_waiting(Ticket call) const override;

  [[nodiscard]] const grammar::SemanticOptions& options() const { return options_; }
  [[nodiscard]] Region& top() { return top_; }
  [[nodiscard]] const std::deque<Task>& tasks() const { return tasks_; }
  /// Null if the ticket is out of date.
  Task* find(Ticket ticket);

  /// The new task is active, but not yet on the agenda.
  Task& spawn(Region& region, Value continuation, Value value = {});
  /// Puts a new region around a task.
  Region& enclose(Task& task, Region::Form form, const Function* function, const Instruction* origin);
  void start_clock(Task& task, Value comparator);
  /// Moves a task to a new region beside the whole program, whose first publication answers `caller`.
  void protect(Task& task, const Task& caller);

  /// Gives the task's value to its region. True if the task goes on, outside that region.
  bool publish(Task& task);
  /// Ends a task. True if it goes on as what waited for the end of its region.
  bool halt(Task& task);

  void wait(Task& task, Task::State state, bool quiescent);
  void subscribe(Task& task, Future& future);
  void set_timer(Task& task, std::int64_t milliseconds);
  void ask_outside(Task& task, const Value& callee, std::span<const Value> arguments);

  [[nodiscard]] std::optional<std::int64_t> next_deadline() const;
  void advance_time(std::int64_t now);
  [[nodiscard]] bool has_other_work() const { return !agenda_.empty() || !quiet_clocks_.empty(); }
  /// Moves on each virtual clock that nothing holds back.
  void advance_clocks() {
    while (!quiet_clocks_.empty()) advance(quiet_clocks_.front());
  }

 private:
  void wake(Task& task, Task::State state, Value value);
  void forget_alarm(Task& task);
  void set_restless(Task& task, bool restless);
  void count_restless(Clock* clock, bool more);
  void advance(Clock& clock);
  void settle(Future& future, Value value);

  void move(Task& task, Region& region);
  void leave(Task& task, Region& region, Value continuation);
  void kill_members(Region& root);
  void discard(Task& task);
  void discard(Region& region);

  const grammar::SemanticOptions options_;
  Agenda& agenda_;
  library::Outside& outside_;
  const library::Audience& audience_;
  library::Store store_;
  std::int64_t now_ = 0;
  Timers timers_;
  List<Clock> quiet_clocks_;  ///< Those that may be able to advance.
  std::deque<Task> tasks_;
  std::vector<Task*> vacant_;
  Region top_;  ///< Owns the regions below it.
};

}  // namespace orc::interp
