// How tasks begin, wait, wake and end.

#include <ranges>

#include "grammar/overloaded.hpp"
#include "interp/orchestra.hpp"

namespace orc::interp {
namespace {

// The low bits of a ticket say where its task is, and the rest count the tickets issued there.
constexpr Ticket next_ticket = Ticket{1} << 28U;
constexpr std::size_t slot_of(Ticket ticket) {
  return ticket % next_ticket;
}

}  // namespace

Task* Orchestra::find(Ticket ticket) {
  Task& task = tasks_[slot_of(ticket)];
  return task.ticket == ticket ? &task : nullptr;
}

Task& Orchestra::spawn(Region& region, Value continuation, Value value) {
  if (vacant_.empty()) {
    if (tasks_.size() == next_ticket) throw std::bad_alloc();
    // Discarding a task must not allocate, because it also happens when memory has run out.
    if (vacant_.capacity() <= tasks_.size()) vacant_.reserve(2 * tasks_.size() + 1);
    Task& fresh = tasks_.emplace_back();
    fresh.is_task = true;
    fresh.ticket = tasks_.size() - 1;
    vacant_.push_back(&fresh);
  }
  Task& task = *vacant_.back();
  vacant_.pop_back();
  task.state = Task::State::Resuming;
  task.continuation = std::move(continuation);
  task.value = std::move(value);
  task.region = &region;
  region.members.push_back(task);
  set_restless(task, true);
  return task;
}

void Orchestra::discard(Task& task) {
  if (task.state == Task::State::OnOutside) outside_.abandon(task.ticket);
  forget_alarm(task);
  set_restless(task, false);
  task.unlink();
  task.state = Task::State::Vacant;
  task.ticket += next_ticket;
  task.continuation = task.value = {};
  vacant_.push_back(&task);
}

void Orchestra::wait(Task& task, Task::State state, bool quiescent) {
  task.state = state;
  set_restless(task, !quiescent);
}

void Orchestra::wake(Task& task, Task::State state, Value value) {
  forget_alarm(task);
  task.state = state;
  task.value = std::move(value);
  task.ticket += next_ticket;
  set_restless(task, true);
}

bool Orchestra::is_waiting(Ticket call) const {
  const Task& task = tasks_[slot_of(call)];
  return task.ticket == call && task.is_calling();
}

void Orchestra::answer(Ticket call, library::Answer answer) {
  Task* task = find(call);
  if (task == nullptr || !task->is_calling()) return;
  match(
      answer, [&](library::Publish& p) { wake(*task, Task::State::Resuming, std::move(p.value)); },
      [&](library::Halt) { wake(*task, Task::State::Halting, {}); },
      [&](library::Fail& f) { wake(*task, Task::State::Failing, library::make_string(f.message)); });
  options_.calls_before_responses ? agenda_.defer(task->ticket) : agenda_.add_answered(task->ticket);
}

// Dropping the stale tickets before the list has to grow costs a constant for each waiter.
void Orchestra::subscribe(Task& task, Future& future) {
  std::vector<Ticket>& waiters = future.waiters;
  if (waiters.size() == waiters.capacity()) {
    std::erase_if(waiters, [&](Ticket waiter) { return find(waiter) == nullptr; });
    waiters.reserve(2 * waiters.size());
  }
  waiters.push_back(task.ticket);
  ++task.awaited;
}

// The waiters run at once, so that a loop that has run ahead of its arguments is caught up with.
void Orchestra::settle(Future& future, Value value) {
  future.value = std::move(value);
  future.is_settled = true;
  const std::vector<Ticket> waiters = std::exchange(future.waiters, {});
  for (const Ticket waiter : std::views::reverse(waiters)) {
    Task* task = find(waiter);
    if (task == nullptr || (--task->awaited > 0 && !is_halted(future.value))) continue;
    wake(*task, Task::State::Resuming, {});
    agenda_.add_soon(task->ticket);
  }
}

void Orchestra::ask_outside(Task& task, const Value& callee, std::span<const Value> arguments) {
  wait(task, Task::State::OnOutside, false);
  agenda_.keep_slices_short();
  outside_.start(task.ticket, callee, arguments, store_);
}

void Orchestra::set_timer(Task& task, std::int64_t milliseconds) {
  agenda_.keep_slices_short();
  task.alarm = timers_.emplace_hint(timers_.end(), library::deadline_after(now_, milliseconds), &task);
}

void Orchestra::forget_alarm(Task& task) {
  if (const auto* timer = std::get_if<Timers::iterator>(&task.alarm)) timers_.erase(*timer);
  if (const auto* timer = std::get_if<VirtualTimers::iterator>(&task.alarm))
    task.region->clock->awaited.erase(*timer);
  task.alarm = {};
}

std::optional<std::int64_t> Orchestra::next_deadline() const {
  return timers_.empty() ? std::nullopt : std::optional(timers_.begin()->first);
}

void Orchestra::advance_time(std::int64_t now) {
  now_ = now;
  while (!timers_.empty() && timers_.begin()->first <= now)
    answer(timers_.begin()->second->ticket, library::Publish{});
}

void Orchestra::set_restless(Task& task, bool restless) {
  if (std::exchange(task.is_restless, restless) != restless) count_restless(task.region->clock, restless);
}

void Orchestra::count_restless(Clock* clock, bool more) {
  if (clock == nullptr) return;
  clock->restless = more ? clock->restless + 1 : clock->restless - 1;
  if (clock->restless == 0 && !clock->is_linked()) quiet_clocks_.push_back(*clock);
  // A clock that was idle holds back those around it again.
  for (; more && !clock->holds_outer && clock->outer != nullptr; clock = clock->outer) {
    clock->holds_outer = true;
    ++clock->outer->restless;
  }
}

// Of the calls that await the earliest time, one is answered with true.
void Orchestra::advance(Clock& clock) {
  clock.unlink();
  if (clock.restless != 0) return;
  if (clock.awaited.empty()) {
    if (options_.idle_clocks_are_quiescent && std::exchange(clock.holds_outer, false))
      count_restless(clock.outer, false);
    return;
  }
  clock.time = clock.awaited.begin()->first;
  std::vector<Ticket> due;
  for (const auto& [time, task] : clock.awaited) {
    if (!due.empty() && clock.awaited.key_comp()(*clock.time, time)) break;
    due.push_back(task->ticket);
  }
  const std::uint64_t chosen = agenda_.choose(due.size());
  for (std::size_t i = 0; i < due.size(); ++i) answer(due[i], library::Publish{Value::boolean(i == chosen)});
}

}  // namespace orc::interp
