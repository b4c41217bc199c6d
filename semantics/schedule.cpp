#include "semantics/schedule.hpp"

#include <fmt/core.h>

#include <charconv>

namespace orc::semantics {
namespace {

constexpr std::string_view reduced_prefix = "r1:";
constexpr std::string_view plain_prefix = "p1:";
constexpr std::uint64_t most_decisions = 50'000'000;

class ScheduleReader {
 public:
  explicit ScheduleReader(std::string_view text) : text_(text), rest_(text) {}

  Schedule schedule() {
    Schedule schedule{.reduced = accept(reduced_prefix)};
    if (!schedule.reduced && !accept(plain_prefix)) fail("`r1:` or `p1:`");
    if (rest_.empty()) return schedule;
    do {
      const Decision next = decision();
      const std::uint64_t count = accept("x") ? number() : 1;
      if (count > most_decisions - schedule.decisions.size()) throw BadSchedule("the schedule is too long");
      schedule.decisions.push_back(next, count);
    } while (accept("."));
    if (!rest_.empty()) fail("`.`");
    return schedule;
  }

 private:
  Decision decision() {
    Decision decision;
    if (!rest_.starts_with('+')) {
      decision.race = number();
      if (accept("=")) decision.choice = number();
    }
    if (accept("+")) decision.commuting_steps = number();
    return decision;
  }

  std::uint64_t number() {
    std::uint64_t n = 0;
    const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), n);
    if (error != std::errc{}) fail("a number");
    rest_.remove_prefix(end - rest_.data());
    return n;
  }

  bool accept(std::string_view word) {
    const bool found = rest_.starts_with(word);
    if (found) rest_.remove_prefix(word.size());
    return found;
  }

  [[noreturn]] void fail(std::string_view expected) const {
    throw BadSchedule(fmt::format("expected {} at character {} of the schedule", expected,
                                  text_.size() - rest_.size() + 1));
  }

  std::string_view text_;
  std::string_view rest_;
};

}  // namespace

void Decisions::push_back(const Decision& decision, std::uint64_t count) {
  if (count == 0) return;
  if (runs_.empty() || runs_.back().decision != decision) runs_.push_back({decision});
  runs_.back().count += count;
  size_ += count;
}

std::string print_schedule(const Schedule& schedule) {
  std::string text(schedule.reduced ? reduced_prefix : plain_prefix);
  for (const auto& [decision, count] : schedule.decisions.runs()) {
    if (!text.ends_with(':')) text += '.';
    if (decision.race) text += std::to_string(*decision.race);
    if (decision.choice != 0) text += fmt::format("={}", decision.choice);
    if (decision.commuting_steps) text += fmt::format("+{}", *decision.commuting_steps);
    if (count > 1) text += fmt::format("x{}", count);
  }
  return text;
}

Schedule parse_schedule(std::string_view text) {
  return ScheduleReader(text).schedule();
}

RecordedScheduler::RecordedScheduler(const core::Program& program, Schedule schedule)
    : races_(program, schedule.reduced), decisions_(std::move(schedule.decisions)) {
  if (decisions_.size() > 0 && !decisions_.runs().front().decision.race) commuting_steps_left_ = 0;
}

Move RecordedScheduler::choose(const Configuration& configuration) {
  ++steps_;
  return next_move(configuration);
}

Move RecordedScheduler::next_move(const Configuration& configuration) {
  while (true) {
    const NodeId commuting = commuting_steps_left_ == 0 ? no_node : races_.first_commuting(configuration);
    if (commuting != no_node) {
      if (commuting_steps_left_) --*commuting_steps_left_;
      return {commuting};
    }
    if (taken_ == decisions_.size()) return afterwards_.choose(configuration);
    const Decision& decision = next_decision();
    commuting_steps_left_ = decision.commuting_steps;
    if (decision.race) return decide(decision, configuration);
  }
}

const Decision& RecordedScheduler::next_decision() {
  if (taken_of_run_ == decisions_.runs()[run_].count) {
    ++run_;
    taken_of_run_ = 0;
  }
  ++taken_;
  ++taken_of_run_;
  return decisions_.runs()[run_].decision;
}

Move RecordedScheduler::decide(const Decision& decision, const Configuration& configuration) const {
  const std::vector<NodeId> racing = races_.racing(configuration);
  if (*decision.race >= racing.size() ||
      decision.choice >= choices_at(configuration, racing[*decision.race])) {
    throw BadSchedule(
        fmt::format("the schedule does not fit this program: its decision {} names a step that is not "
                    "enabled, at step {} of the run",
                    taken_, steps_));
  }
  return {racing[*decision.race], decision.choice};
}

void RecordedScheduler::confirm_end() const {
  if (taken_ < decisions_.size()) {
    throw BadSchedule(fmt::format(
        "the schedule does not fit this program: the run ended before its decision {}, after step {}",
        taken_ + 1, steps_));
  }
}

}  // namespace orc::semantics
