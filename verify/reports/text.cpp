#include <fmt/core.h>

#include <algorithm>
#include <sstream>

#include "grammar/wording.hpp"
#include "verify/reports/findings.hpp"

namespace orc::verify {
namespace {

using grammar::counted;

std::string listed(const std::vector<Action>& actions) {
  std::string text;
  for (const Action& action : actions) text += (text.empty() ? "" : ", ") + print_action(action);
  return text.empty() ? "nothing" : text;
}

std::string size_of(const StateSpace& space) {
  return counted(space.states, "state") + ", " + counted(space.transitions, "transition");
}

void write_outcome(std::ostream& out, std::size_t number, const Outcome& outcome) {
  out << fmt::format(
      "\n{}. {}{}{}   --schedule {}\n", number, outcome.is_blocked ? "blocked for ever" : "halts",
      outcome.errors == 0 ? "" : ", after " + counted(outcome.errors, "run-time error"),
      outcome.output.empty() ? ", with no output" : "", semantics::print_schedule(outcome.witness));
  std::istringstream lines(outcome.output);
  for (std::string line; std::getline(lines, line);) out << "   | " << line << '\n';
  if (!outcome.output.empty() && !outcome.output.ends_with('\n'))
    out << "   (with no line break at the end)\n";
  for (const grammar::Diagnostic& call : outcome.blocked_calls) {
    out << fmt::format("   {}: {}\n", grammar::place_of(call.span), call.message);
    for (const std::string& state : call.notes) out << "     " << state << '\n';
  }
}

std::string heading_of(const Findings& findings) {
  const std::size_t count = findings.outcomes.found.size();
  if (findings.multisets) {
    return fmt::format("More than {}; --max-outcomes lists more. With the output sorted, they come to {}:",
                       counted(count, "outcome"), findings.multisets->size());
  }
  if (findings.cycles.make_outcomes_infinite)
    return fmt::format("Infinitely many outcomes. The {} with the shortest runs:", count);
  if (!findings.cutoffs.empty()) return counted(count, "outcome") + (count == 0 ? " so far." : " so far:");
  if (!findings.outcomes.are_all)
    return fmt::format("Too many outcomes to list; --max-outcomes lists more. {} of them:", count);
  return count == 0 ? "No run ends." : counted(count, "outcome") + ":";
}

void write_outcomes(std::ostream& out, const Findings& findings) {
  out << heading_of(findings) << '\n';
  std::size_t number = 0;
  for (const Outcome& outcome : findings.multisets ? *findings.multisets : findings.outcomes.found)
    write_outcome(out, ++number, outcome);
}

void write_endless_run(std::ostream& out, const Cycles& cycles) {
  const EndlessRun& run = *cycles.example;
  out << (cycles.can_trap ? "\nSome runs go on for ever, with no way to end."
                          : "\nSome runs go on for ever, although they could always end.")
      << fmt::format(" For example:   --schedule {}\n   shows {}\n   and then, again and again, {}\n",
                     semantics::print_schedule(run.witness), listed(run.before), listed(run.cycle));
}

void write_automaton(std::ostream& out, const Lts& automaton) {
  out << "\nAll that runs can show, leaving out time, is the paths from state 0 of this automaton:\n";
  for (const StateId state : automaton.states()) {
    for (const EdgeId edge : automaton.edges_from(state)) {
      const Action& action = automaton.action_of(edge);
      const bool ends = action.kind >= Action::Kind::Halt;
      out << fmt::format("   {}: {}{}\n", state, print_action(action),
                         ends ? "" : fmt::format(" → {}", automaton[edge].target));
    }
  }
}

std::string verdict_of(const Contender& first, const Contender& second, Relation relation, bool holds) {
  if (relation == Relation::Inclusion)
    return fmt::format("{} trace of {} is one of {}.", holds ? "Every" : "Not every", first.name,
                       second.name);
  return fmt::format("The programs are {}weakly {}.", holds ? "" : "not ",
                     relation == Relation::Traces ? "trace equivalent" : "bisimilar");
}

}  // namespace

void write_findings(std::ostream& out, const StateSpace& space, const Findings& findings,
                    const std::string& program) {
  write_outcomes(out, findings);
  if (findings.cycles.example) write_endless_run(out, findings.cycles);
  if (findings.automaton) write_automaton(out, *findings.automaton);
  if (!findings.outcomes.are_all && !findings.multisets && !findings.automaton && findings.cutoffs.empty()) {
    out << "\nFor a summary as a graph, use --format dot --minimise.\n";
  }
  const bool deadlocks = std::ranges::any_of(findings.outcomes.found, &Outcome::is_blocked);
  if (findings.cutoffs.empty()) {
    out << fmt::format("\nThe search is complete: {}. {} is blocked for ever.\n", size_of(space),
                       deadlocks ? "Some run" : "No run");
  } else {
    out << fmt::format("\nThe search was CUT OFF after {}, so more may be possible.\n", size_of(space));
  }
  if (!findings.outcomes.found.empty() || findings.cycles.example)
    out << "To see a run: orc-trace --schedule SCHEDULE " << program << '\n';
}

void write_comparison(std::ostream& out, const Contender& first, const Contender& second, Relation relation,
                      const Comparison& comparison) {
  const auto name = [&](Side side) { return side == Side::First ? first.name : second.name; };
  out << fmt::format("{}: {}\n{}: {}\n\n", first.name, size_of(first.space), second.name,
                     size_of(second.space));
  if (comparison.verdict == Comparison::Verdict::Undecided) {
    out << "Undecided: the work was CUT OFF before a difference was found.\n";
    return;
  }
  out << verdict_of(first, second, relation, comparison.verdict == Comparison::Verdict::Related) << '\n';
  if (comparison.run) {
    out << fmt::format("Only {} can show: {}\nIt does under --schedule {}\n", name(comparison.run->side),
                       listed(comparison.run->trace), semantics::print_schedule(comparison.run->witness));
  }
  if (!comparison.game.empty())
    out << "They have the same traces, but make their choices at different moments:\n";
  for (const Challenge& challenge : comparison.game) {
    const std::string move = challenge.action.kind == Action::Kind::Tau
                                 ? "makes a choice unseen"
                                 : "shows " + print_action(challenge.action);
    out << fmt::format("   {} {}, and the other {}\n", name(challenge.side), move,
                       &challenge == &comparison.game.back() ? "cannot." : "follows as well as it can;");
  }
}

}  // namespace orc::verify
