#pragma once

// Which task runs next, and for how long. Work is counted in function calls, since every loop makes them.

#include <deque>
#include <optional>
#include <vector>

#include "interp/heap.hpp"
#include "library/dice.hpp"

namespace orc::interp {

class Agenda {
 public:
  static constexpr std::int64_t longest_slice = 1 << 19;

  /// Without a seed the order is fixed, and `entropy` serves random sites only.
  Agenda(std::optional<std::uint64_t> seed, std::uint64_t entropy, bool is_real_time)
      : dice_(seed.value_or(entropy)), is_random_(seed.has_value()), is_real_time_(is_real_time) {}

  /// Behind all others. If that may be a long wait, it gets what is left of the slice instead.
  void add(Ticket task) { fuel > 0 && is_congested() ? soon_.push_back(task) : queue_.push_back(task); }
  /// Behind all others. If that may be a long wait, only behind the other answers.
  void add_answered(Ticket task) {
    (is_congested() || !answered_.empty() ? answered_ : queue_).push_back(task);
  }
  /// Next, if the slice lasts. Going depth first keeps few tasks alive, and their data in the cache.
  void add_soon(Ticket task) {
    is_random_ && !serves_answers_ ? queue_.push_back(task) : soon_.push_back(task);
    // A loop on the left of a `|` leaves a task behind in each round.
    if (soon_.size() >= most_left_behind) end_slice();
  }

  /// Only when there is nothing else.
  void defer(Ticket task) { deferred_.push_back(task); }

  [[nodiscard]] bool empty() const {
    return queue_.empty() && soon_.empty() && answered_.empty() && deferred_.empty();
  }
  /// The task may have been killed since it was added.
  Ticket take();

  [[nodiscard]] bool is_random() const { return is_random_; }
  /// Under a seed, whether to let another task run where the order may show.
  bool interrupts() { return is_random_ && dice_.below(2) == 0; }
  /// The same at a `|`. There it ends the slice, in which a task could add thousands to the queue.
  bool interrupts_fork() {
    if (serves_answers_ || !interrupts()) return false;
    end_slice();
    return true;
  }
  /// One of several orders that the semantics allows.
  std::uint64_t choose(std::uint64_t count) { return is_random_ ? dice_.below(count) : 0; }
  std::uint64_t draw(std::uint64_t range) { return dice_.below(range); }

  /// Whether so much has been done that the clock and the outside may have moved on.
  [[nodiscard]] bool is_look_due() const { return work_done() - work_at_look_ >= work_between_looks; }
  void note_look() { work_at_look_ = work_done(); }

  void start_slice();
  /// In real time, slow site calls end a slice too. The first pauses may come just as it has begun.
  void note_pause() {
    if (++pauses_ > 2 && !empty()) end_slice();
  }

  /// From now on something in real time may be waiting for its turn, so no slice takes much over a
  /// millisecond.
  void keep_slices_short() {
    slice_limit_ = short_slice;
    if (fuel > short_slice) work_granted_ -= std::exchange(fuel, short_slice) - short_slice;
  }

  /// What is left of the slice.
  std::int64_t fuel = 0;

 private:
  static constexpr std::int64_t work_between_looks = 2048;
  static constexpr std::int64_t short_slice = 1 << 15;
  static constexpr std::size_t most_left_behind = 1024;

  [[nodiscard]] std::int64_t work_done() const { return work_granted_ - fuel; }
  /// A computation that branches makes the queue ever longer, and must not hold up the time-out that is to
  /// end it. Where no real time is at stake, one queue is better: it slows a loop down to the work that it
  /// starts.
  [[nodiscard]] bool is_congested() const { return queue_.size() > longest_quick_queue_; }
  void end_slice() { work_granted_ -= std::exchange(fuel, 0); }
  void take_turns();
  Ticket take_from(std::deque<Ticket>& queue);

  std::deque<Ticket> queue_;
  std::deque<Ticket> answered_;  ///< They have half of the time, in turns with the queue.
  std::vector<Ticket> soon_;
  std::deque<Ticket> deferred_;
  library::Dice dice_;
  bool is_random_;
  bool is_real_time_;
  std::int64_t work_granted_ = 0;
  std::int64_t work_at_look_ = 0;
  std::int64_t slice_limit_ = longest_slice;
  std::size_t longest_quick_queue_ = SIZE_MAX;
  bool serves_answers_ = false;
  std::int64_t end_of_turn_ = 0;
  int pauses_ = 0;  ///< In this slice.
};

}  // namespace orc::interp
