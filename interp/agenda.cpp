#include "interp/agenda.hpp"

#include <algorithm>

namespace orc::interp {

// Fair, because a slice is finite and whatever it has not reached by its end joins the queue.
Ticket Agenda::take() {
  if (fuel > 0 && !soon_.empty()) {
    --fuel;
    const Ticket task = soon_.back();
    soon_.pop_back();
    return task;
  }
  for (; !soon_.empty(); soon_.pop_back()) queue_.push_back(soon_.back());
  start_slice();
  take_turns();
  if (serves_answers_) return take_from(answered_);
  return take_from(queue_.empty() ? deferred_ : queue_);
}

void Agenda::take_turns() {
  const bool is_due = work_done() >= end_of_turn_;
  const bool serves_answers = !answered_.empty() && (queue_.empty() || serves_answers_ != is_due);
  if (std::exchange(serves_answers_, serves_answers) != serves_answers)
    end_of_turn_ = work_done() + short_slice;
}

// Among ever more tasks, a free choice might never fall on a given one. So the oldest has a fixed share.
Ticket Agenda::take_from(std::deque<Ticket>& queue) {
  constexpr std::uint64_t oldest_once_in = 3;
  if (is_random_ && !is_congested() && dice_.below(oldest_once_in) != 0) {
    const Ticket task = std::exchange(queue[dice_.below(queue.size())], queue.back());
    queue.pop_back();
    return task;
  }
  const Ticket task = queue.front();
  queue.pop_front();
  return task;
}

// Slices grow with the run: a small program interleaves finely, and a long one seldom pays for a switch.
void Agenda::start_slice() {
  constexpr std::int64_t shortest_slice = 32;
  constexpr std::int64_t share_of_run = 8;
  constexpr std::int64_t long_wait = 8 * short_slice;
  end_slice();
  pauses_ = 0;
  fuel = std::clamp(work_granted_ / share_of_run, shortest_slice, slice_limit_);
  if (is_real_time_ && slice_limit_ == short_slice)
    longest_quick_queue_ = static_cast<std::size_t>(long_wait / fuel);
  if (is_random_) fuel = 1 + static_cast<std::int64_t>(dice_.below(static_cast<std::uint64_t>(fuel)));
  work_granted_ += fuel + 1;
}

}  // namespace orc::interp
