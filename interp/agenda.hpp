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
  Agenda(std::optional<std::uint64_t> seed, std::uint64_t entropy)
      : dice_(seed.value_or(entropy)), is_random_(seed.has_value()) {}

  /// Behind all others.
  void add(Ticket task) { queue_.push_back(task); }
  /// Next, if the slice lasts. Going depth first keeps few tasks alive, and their data in the cache.
  void add_soon(Ticket task) { is_random_ ? add(task) : soon_.push_back(task); }

  /// Only when there is nothing else.
  void defer(Ticket task) { deferred_.push_back(task); }

  [[nodiscard]] bool empty() const { return queue_.empty() && soon_.empty() && deferred_.empty(); }
  /// The task may have been killed since it was added.
  Ticket take();

  [[nodiscard]] bool is_random() const { return is_random_; }
  /// Under a seed, whether to let another task run where the order may show.
  bool interrupts() { return is_random_ && dice_.below(2) == 0; }
  /// One of several orders that the semantics allows.
  std::uint64_t choose(std::uint64_t count) { return is_random_ ? dice_.below(count) : 0; }
  std::uint64_t draw(std::uint64_t range) { return dice_.below(range); }

  /// Whether so much has been done that the clock and the outside may have moved on.
  [[nodiscard]] bool is_look_due() const {
    return work_granted_ - fuel - work_at_look_ >= work_between_looks;
  }
  void note_look() { work_at_look_ = work_granted_ - fuel; }

  void start_slice();
  void end_slice() { work_granted_ -= std::exchange(fuel, 0); }

  /// From now on something in real time may be waiting for its turn, so no slice takes much over a
  /// millisecond.
  void keep_slices_short() {
    constexpr std::int64_t short_slice = 1 << 15;
    slice_limit_ = short_slice;
    if (fuel > short_slice) work_granted_ -= std::exchange(fuel, short_slice) - short_slice;
  }

  /// What is left of the slice.
  std::int64_t fuel = 0;

 private:
  static constexpr std::int64_t work_between_looks = 2048;

  std::deque<Ticket> queue_;
  std::vector<Ticket> soon_;
  std::deque<Ticket> deferred_;
  library::Dice dice_;
  bool is_random_;
  std::int64_t work_granted_ = 0;
  std::int64_t work_at_look_ = 0;
  std::int64_t slice_limit_ = longest_slice;
};

}  // namespace orc::interp
