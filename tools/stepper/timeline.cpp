#include "tools/stepper/timeline.hpp"

#include <utility>

namespace orc::stepper {

using semantics::Move;
using semantics::TracedStep;
using semantics::Tracer;

namespace {

std::uint64_t rank_of(Move move, const semantics::Configuration& configuration) {
  std::uint64_t rank = 0;
  static_cast<void>(configuration.agenda.find([&](semantics::NodeId node) {
    if (node != move.node) ++rank;
    return node == move.node;
  }));
  return rank;
}

}  // namespace

TracedStep take_unfolded(Tracer& tracer, Move move) {
  tracer.options().fold_steps = false;
  TracedStep step = tracer.take(move);
  tracer.options().fold_steps = true;
  return step;
}

Timeline::Timeline(const core::Program& program, semantics::TraceOptions options)
    : options_(options), now_(program, options), snapshots_{now_} {}

TracedStep Timeline::take(Move move, bool picked) {
  const std::uint64_t rank = rank_of(move, configuration());
  TracedStep step = picked ? take_unfolded(now_, move) : now_.take(move);
  const auto* call = std::get_if<semantics::SiteCall>(&step.step.label);
  entries_.push_back({move, rank, step.folded, call != nullptr && call->outside});
  if (length() % interval_ == 0) keep_snapshot();
  return step;
}

TracedStep Timeline::preview(Move move) const {
  Tracer copy = now_;
  copy.options().derivations = false;
  return take_unfolded(copy, move);
}

void Timeline::keep_snapshot() {
  constexpr std::size_t most_snapshots = 16;
  snapshots_.push_back(now_);
  if (snapshots_.size() <= most_snapshots) return;
  std::vector<Tracer> every_other;
  for (std::size_t i = 0; i < snapshots_.size(); i += 2) every_other.push_back(std::move(snapshots_[i]));
  snapshots_ = std::move(every_other);
  interval_ *= 2;
}

std::uint64_t Timeline::last_unfolded(std::uint64_t count) const {
  for (std::uint64_t number = length(); number > 0; --number) {
    if (!entries_[number - 1].folded && --count == 0) return number;
  }
  return 0;
}

void Timeline::rewind(std::uint64_t length) {
  now_ = after(length);
  entries_.resize(length);
  while (snapshots_.back().steps_taken() > length) snapshots_.pop_back();
}

Tracer Timeline::after(std::uint64_t length) const {
  Tracer tracer = snapshots_[length / interval_];
  tracer.options() = {};
  while (tracer.steps_taken() < length) tracer.take(move(tracer.steps_taken() + 1));
  tracer.options() = options_;
  return tracer;
}

semantics::Schedule Timeline::schedule() const {
  semantics::Schedule schedule{.reduced = false};
  for (const Entry& entry : entries_) schedule.decisions.push_back({entry.rank, entry.move.choice});
  return schedule;
}

}  // namespace orc::stepper
