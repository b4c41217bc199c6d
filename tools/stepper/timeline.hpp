#pragma once

#include <cstdint>
#include <vector>

#include "semantics/schedule.hpp"
#include "semantics/trace/tracer.hpp"

namespace orc::stepper {

/// A run that can be wound back. It keeps every move and a few snapshots, and replays from those.
class Timeline {
 public:
  Timeline(const core::Program& program, semantics::TraceOptions options);

  [[nodiscard]] const semantics::Tracer& now() const { return now_; }
  [[nodiscard]] const semantics::Configuration& configuration() const { return now_.configuration(); }
  [[nodiscard]] std::uint64_t length() const { return entries_.size(); }
  /// A trace ends at a call of the outside world.
  [[nodiscard]] bool is_cut_off() const { return !entries_.empty() && entries_.back().calls_outside; }
  [[nodiscard]] bool can_move() const { return !is_cut_off() && semantics::can_move(configuration()); }

  [[nodiscard]] bool shows_prelude() const { return options_.show_prelude; }
  void show_prelude(bool shown) { options_.show_prelude = now_.options().show_prelude = shown; }

  /// A step that the user `picked` is never folded.
  semantics::TracedStep take(semantics::Move move, bool picked = false);
  /// What picking the move would do.
  [[nodiscard]] semantics::TracedStep preview(semantics::Move move) const;

  /// The number of the `count`-th last step that was not folded, or 0 if there are not so many.
  [[nodiscard]] std::uint64_t last_unfolded(std::uint64_t count) const;
  /// Forgets all steps but the first `length`.
  void rewind(std::uint64_t length);

  /// The run as it was after `length` steps.
  [[nodiscard]] semantics::Tracer after(std::uint64_t length) const;
  /// Steps are numbered from 1.
  [[nodiscard]] semantics::Move move(std::uint64_t number) const { return entries_[number - 1].move; }
  [[nodiscard]] semantics::Schedule schedule() const;

 private:
  struct Entry {
    semantics::Move move;
    std::uint64_t rank = 0;  ///< Among the transitions that were enabled.
    bool folded = false;
    bool calls_outside = false;
  };

  void keep_snapshot();

  semantics::TraceOptions options_;
  semantics::Tracer now_;
  std::vector<Entry> entries_;
  std::vector<semantics::Tracer> snapshots_;  ///< The i-th is from after `i * interval_` steps.
  std::uint64_t interval_ = 256;
};

/// Takes a step, and shows it even if it is inside the prelude.
semantics::TracedStep take_unfolded(semantics::Tracer& tracer, semantics::Move move);

}  // namespace orc::stepper
