#include "tools/stepper/screen.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iostream>

#include "grammar/shortened.hpp"
#include "semantics/report.hpp"
#include "semantics/trace/site_states.hpp"
#include "semantics/trace/writers.hpp"
#include "tools/stepper/signals.hpp"

namespace orc::stepper {

using semantics::NodeId;
using semantics::Rule;

namespace {

constexpr std::uint64_t transitions_on_a_page = 12;
constexpr std::size_t widest_column = 100;

void list_states(const std::vector<semantics::SiteState>& states) {
  for (const semantics::SiteState& site : states) {
    std::cout << fmt::format("  {}{}: {}\n", site.name, site.kind.empty() ? "" : " (" + site.kind + ")",
                             site.state);
  }
}

}  // namespace

Screen::Screen(const tools::Command& command, const grammar::Source& source, const Timeline& timeline,
               const semantics::Races& races)
    : command_(command),
      source_(source),
      timeline_(timeline),
      races_(races),
      rows_(std::cout, tools::wants_colour(stdout)) {}

void Screen::step(const semantics::TracedStep& step) const {
  rows_.step(step, timeline_.configuration());
  if (std::holds_alternative<semantics::RuntimeError>(step.step.label))
    command_.report(semantics::error_of(step.step));
  if (timeline_.is_cut_off())
    command_.report(semantics::stand_in_advice(step.step, timeline_.configuration()));
}

void Screen::transitions(std::uint64_t first) const {
  if (!timeline_.can_move()) return ending();
  const std::vector<NodeId> enabled = semantics::enabled_nodes(timeline_.configuration());
  const std::vector<NodeId> racing = races_.racing(timeline_.configuration());
  const std::uint64_t last = std::min<std::uint64_t>(enabled.size(), first + transitions_on_a_page - 1);
  std::cout << (racing.size() > 1 ? "Enabled (* races):\n" : "Enabled:\n");
  for (std::uint64_t number = first; number <= last; ++number) {
    const NodeId node = enabled[number - 1];
    transition(number, node, racing.size() > 1 && std::ranges::find(racing, node) != racing.end());
  }
  if (last < enabled.size())
    std::cout << fmt::format("  and {} more; `list {}` shows the next\n", enabled.size() - last, last + 1);
}

void Screen::transition(std::uint64_t number, NodeId node, bool races) const {
  const semantics::TracedStep step = timeline_.preview({node});
  std::string what = step.remark;
  if (what.empty() && node != semantics::Tree::top) {
    const semantics::TermView view{timeline_.configuration(), timeline_.now().objects(), true};
    what = semantics::show_nodes(view, {node}).text;
  }
  std::string line =
      fmt::format("{:>5}{} {:<17} {:<15} {:<7} {}", fmt::format("[{}]", number), races ? '*' : ' ',
                  grammar::shortened(step.label, widest_column), entry_of(step.step.rule).name, place(node),
                  grammar::shortened(what, widest_column));
  line.erase(line.find_last_not_of(' ') + 1);
  std::cout << line << '\n';
  if (const std::string meaning = choices(node); !meaning.empty())
    std::cout << fmt::format("       type `{} K`, {}\n", number, meaning);
}

std::string Screen::choices(NodeId node) const {
  constexpr std::uint64_t most_calls_named = 8;
  const semantics::Configuration& configuration = timeline_.configuration();
  const std::uint64_t count = semantics::choices_at(configuration, node);
  if (count <= 1) return "";
  const auto* clock = std::get_if<semantics::ClockFrame>(&configuration.term[node].form);
  if (clock == nullptr) return fmt::format("where K from 0 to {} is the random draw", count - 1);
  std::string text = fmt::format("where K from 0 to {} is the call that gets `true`", count - 1);
  for (std::uint64_t i = 0; i < std::min(count, most_calls_named); ++i) {
    const semantics::CallId call = clock->awaited.begin()->second[i];
    text += fmt::format("{} {} for ?{} at {}", i == 0 ? ':' : ',', i, semantics::number_of(call),
                        place(semantics::node_of(call)));
  }
  return count > most_calls_named ? text + ", …" : text;
}

std::string Screen::place(NodeId node) const {
  const semantics::Provenance& from = timeline_.configuration().term[node].from;
  if (from.term == nullptr) return "";
  const grammar::Span span = semantics::span_of(from);
  const auto [line, column] = grammar::position_of(span);
  const std::string text =
      span.source == &source_ ? fmt::format("{}:{}", line, column) : grammar::place_of(span);
  return from.in_prelude() ? text + " (prelude)" : text;
}

void Screen::ending() const {
  using semantics::TraceEnd;
  TraceEnd end = timeline_.configuration().has_halted() ? TraceEnd::Halted : TraceEnd::Blocked;
  if (timeline_.is_cut_off()) end = TraceEnd::OutsideCall;
  std::cout << semantics::closing_sentence(end, timeline_.now()) << '\n';
  if (end != TraceEnd::Blocked) return;
  for (const grammar::Diagnostic& call : semantics::blocked_calls(timeline_.configuration()))
    command_.report(call);
}

void Screen::derivation(std::uint64_t number) const {
  semantics::Tracer tracer = timeline_.after(number - 1);
  const semantics::Move move = timeline_.move(number);
  tracer.options().derivations = true;
  // Folded, the proof of a step inside the prelude would show the same term on every line.
  if (tracer.configuration().term[move.node].from.in_prelude()) tracer.options().show_prelude = true;
  const semantics::TracedStep step = take_unfolded(tracer, move);
  rows_.step(step, tracer.configuration());
  std::vector<Rule> rules;
  semantics::note_rules(step, rules);
  for (const Rule rule : rules) rows_.rule_summary(rule);
}

void Screen::trace(std::uint64_t first) const {
  InterruptKey interrupt;
  semantics::Tracer tracer = timeline_.after(first - 1);
  rows_.heading();
  rows_.term(tracer.term());
  for (std::uint64_t number = first; number <= timeline_.length() && !interrupt.was_pressed(); ++number) {
    const semantics::TracedStep step = tracer.take(timeline_.move(number));
    if (!step.folded) rows_.step(step, tracer.configuration());
  }
}

void Screen::sites() const {
  const auto states = semantics::site_states(timeline_.configuration(), timeline_.now().objects());
  if (states.empty()) std::cout << "The term reaches no site that has a state.\n";
  list_states(states);
}

void Screen::clocks() const {
  list_states(semantics::clock_states(timeline_.configuration(), timeline_.now().objects()));
}

}  // namespace orc::stepper
