#include "tools/stepper/driver.hpp"

#include <fmt/core.h>

#include <iostream>

#include "grammar/wording.hpp"
#include "semantics/consumer.hpp"
#include "semantics/report.hpp"
#include "tools/stepper/signals.hpp"

namespace orc::stepper {

using semantics::Move;
using semantics::NodeId;
using semantics::Provenance;
using semantics::TracedStep;

namespace {

bool has_news(const TracedStep& step) {
  return !step.output.empty() || std::holds_alternative<semantics::RuntimeError>(step.step.label);
}

/// A publication belongs to the code that receives it.
bool is_step_of_prelude(const semantics::Tree& tree, NodeId node) {
  const bool publishes = tree[node].axiom == semantics::Rule::Publish;
  return tree[publishes ? semantics::consumer_of(tree, node) : node].from.in_prelude();
}

void mention_hidden(std::uint64_t count, std::string_view why) {
  if (count > 0) std::cout << fmt::format("      ({} {})\n", grammar::counted(count, "step"), why);
}

constexpr std::string_view inside_prelude = "inside the prelude";

}  // namespace

bool begins_on_line(grammar::Span span, const grammar::Source& source, std::uint64_t line) {
  return span.source == &source && grammar::position_of(span).line == line;
}

void Driver::pick(Move move) {
  screen_.step(timeline_.take(move, true));
  pass_through_prelude();
}

void Driver::step(std::uint64_t count) {
  run({.has_arrived = [&](const TracedStep& step, const Provenance&) { return !step.folded && --count == 0; },
       .shows_every_step = true});
}

void Driver::run_to_end() {
  run({.has_arrived = [](const TracedStep&, const Provenance&) { return false; }});
}

void Driver::run_to_publication() {
  run({.has_arrived = [](const TracedStep& step, const Provenance&) {
    return std::holds_alternative<semantics::Publication>(step.step.label);
  }});
}

void Driver::run_to_race() {
  const auto choose = [&] {
    const NodeId commuting = races_.first_commuting(timeline_.configuration());
    return commuting != semantics::no_node ? Move{commuting} : scheduler_->choose(timeline_.configuration());
  };
  run({choose, [&](const TracedStep&, const Provenance&) { return is_at_race(); }});
}

bool Driver::is_at_race() const {
  const semantics::Configuration& configuration = timeline_.configuration();
  if (races_.first_commuting(configuration) != semantics::no_node) return false;
  const std::vector<NodeId> racing = races_.racing(configuration);
  return racing.size() > 1 || (racing.size() == 1 && semantics::choices_at(configuration, racing[0]) > 1);
}

void Driver::run_to_line(const grammar::Source& source, std::uint64_t line) {
  run({.has_arrived = [&](const TracedStep& step, const Provenance& redex) {
    return !step.folded && (begins_on_line(semantics::span_of(redex), source, line) ||
                            begins_on_line(semantics::span_of(step.step.place), source, line));
  }});
}

void Driver::replay(semantics::RecordedScheduler& recorded) {
  if (recorded.decisions_left() == 0) return;
  const bool is_complete = follow(
      {.choose = [&] { return recorded.choose(timeline_.configuration()); },
       .has_arrived = [&](const TracedStep&, const Provenance&) { return recorded.decisions_left() == 0; },
       .extra_steps = recorded.decisions_left()});
  if (is_complete && !timeline_.is_cut_off()) recorded.confirm_end();
}

void Driver::run(const Plan& plan) {
  if (follow(plan)) pass_through_prelude();
}

bool Driver::follow(const Plan& plan) {
  InterruptKey interrupt;
  const std::uint64_t start = timeline_.length();
  const std::string_view hidden = plan.shows_every_step ? inside_prelude : "not shown; `trace` lists them";
  std::uint64_t last_shown = start;
  bool has_arrived = false;
  bool is_cut_short = false;
  while (timeline_.can_move() && !has_arrived && !is_cut_short) {
    const Move move = plan.choose ? plan.choose() : scheduler_->choose(timeline_.configuration());
    const Provenance redex = timeline_.configuration().term[move.node].from;
    const TracedStep step = timeline_.take(move);
    has_arrived = plan.has_arrived(step, redex) || !timeline_.can_move();
    const std::uint64_t taken = step.number - start;
    const bool is_at_limit = taken >= plan.extra_steps && taken - plan.extra_steps >= limit_;
    is_cut_short = !has_arrived && (is_at_limit || interrupt.was_pressed() || !std::cout);
    if (step.folded || !(plan.shows_every_step || has_news(step) || has_arrived || is_cut_short)) continue;
    mention_hidden(step.number - 1 - std::exchange(last_shown, step.number), hidden);
    screen_.step(step);
  }
  mention_hidden(timeline_.length() - last_shown, hidden);
  if (last_shown != timeline_.length()) screen_.term();
  if (!is_cut_short) return true;
  const std::string steps = grammar::counted(timeline_.length() - start, "step");
  std::cout << (interrupt.was_pressed()
                    ? fmt::format("Interrupted after {}.\n", steps)
                    : fmt::format("Paused after {}; --steps raises this limit.\n", steps));
  return false;
}

void Driver::pass_through_prelude() {
  InterruptKey interrupt;
  const semantics::Configuration& configuration = timeline_.configuration();
  std::uint64_t count = 0;
  for (; count < limit_ && !timeline_.shows_prelude() && timeline_.can_move() && !interrupt.was_pressed();
       ++count) {
    const NodeId node = configuration.agenda.find([&](NodeId id) {
      return is_step_of_prelude(configuration.term, id) && races_.commutes(configuration, id);
    });
    if (node == semantics::no_node) break;
    const TracedStep step = timeline_.take({node});
    if (!step.folded) screen_.step(step);
  }
  mention_hidden(count, inside_prelude);
  if (count > 0) screen_.term();
}

}  // namespace orc::stepper
