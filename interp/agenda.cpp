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
  std::deque<Ticket>& queue = queue_.empty() ? deferred_ : queue_;
  if (is_random_) std::swap(queue.front(), queue[dice_.below(queue.size())]);
  const Ticket task = queue.front();
  queue.pop_front();
  return task;
}

// Slices grow with the run: a small program interleaves finely, and a long one seldom pays for a switch.
void Agenda::start_slice() {
  constexpr std::int64_t shortest_slice = 32;
  constexpr std::int64_t share_of_run = 8;
  end_slice();
  fuel = std::clamp(work_granted_ / share_of_run, shortest_slice, slice_limit_);
  if (is_random_) fuel = 1 + static_cast<std::int64_t>(dice_.below(static_cast<std::uint64_t>(fuel)));
  work_granted_ += fuel + 1;
}

}  // namespace orc::interp
