#include <algorithm>
#include <set>

#include "semantics/report.hpp"
#include "spec-tests/support/catch.hpp"
#include "spec-tests/support/compiled.hpp"
#include "verify/equivalence.hpp"
#include "verify/graphs/bisimulation.hpp"
#include "verify/outcomes.hpp"

namespace orc::verify {
namespace {

struct Explored {
  explicit Explored(const std::string& text, bool reduce = true, const Limits& limits = {})
      : compiled(text), budget(limits), space(explore(compiled.program(), {.reduce = reduce}, budget)) {}

  testing::Compiled compiled;
  Budget budget;
  StateSpace space;
};

std::string summary(std::string output, std::uint64_t errors, bool is_blocked) {
  std::ranges::replace(output, '\n', ' ');
  return output + std::string(errors, '!') + (is_blocked ? "blocked" : "");
}

std::string summary_of_run(const core::Program& program, const std::string& schedule) {
  semantics::Configuration configuration = semantics::initial_configuration(program);
  semantics::RecordedScheduler scheduler(program, semantics::parse_schedule(schedule));
  std::string output;
  std::uint64_t errors = 0;
  while (semantics::can_move(configuration)) {
    const semantics::Step step = semantics::take(configuration, scheduler.choose(configuration));
    output += semantics::output_of(step.label, configuration);
    errors += std::holds_alternative<semantics::RuntimeError>(step.label) ? 1 : 0;
  }
  scheduler.confirm_end();
  return summary(output, errors, !configuration.has_halted());
}

/// Also replays each witness.
std::set<std::string> outcomes_of(const std::string& text, bool reduce = true) {
  Explored explored(text, reduce);
  REQUIRE(explored.space.is_complete());
  std::set<std::string> summaries;
  for (const Outcome& outcome : find_outcomes(explored.space, Order::Kept, 1000, explored.budget).found) {
    const std::string expected = summary(outcome.output, outcome.errors, outcome.is_blocked);
    CHECK(summary_of_run(explored.compiled.program(), semantics::print_schedule(outcome.witness)) ==
          expected);
    CHECK(summaries.insert(expected).second);
  }
  return summaries;
}

TEST_CASE("both searches find exactly the outcomes") {
  using Row = std::pair<std::string, std::set<std::string>>;
  const auto [text, expected] = GENERATE(
      Row{"1 | 2", {"1 2 ", "2 1 "}},
      Row{R"(Let(Print("a") >> Print("b") >> stop | 0) >> stop)", {"", "a", "ab"}},
      Row{R"(if Let(true | false) then Print("a") >> Print("b") >> stop else Print("ab") >> stop)", {"ab"}},
      Row{"Let(1 / 0 | 2)", {"2 ", "2 !"}}, Row{"Random(3)", {"0 ", "1 ", "2 "}},
      Row{"Let(Rwait(2) >> 2 | Rwait(1) >> Rwait(1) >> 1 | Rwait(3) >> 3)", {"1 ", "2 "}},
      Row{"Channel() >c> Let(c.get() | 0) >> c.put(1) >> c.get()", {"1 ", "blocked"}},
      Row{"def f() = Println(1) # MakeSite(f) >m> Let(m() >> stop | 2) >> stop", {"", "1 "}},
      Row{"val x = 0 # Vclock(IntegerTimeOrder) >> (Vawait(1) >> stop | x >> Vawait(0))", {"", "true "}},
      Row{"Vclock(IntegerTimeOrder) >> (Vawait(1), Vawait(1))", {"(true, false) ", "(false, true) "}},
      Row{"def spin() = Let() >> spin() # Let(spin() | 1 | spin())", {"1 "}},
      Row{"(Ref(0), Ref(0)) >(a, b)> Let(a | b) >c> Rwait(1) >> a = c", {"true ", "false "}},
      Row{"def make() = lambda() = 0 # (make(), make()) >(f, g)> Let(f | g) >h> Rwait(1) >> f = h",
          {"true ", "false "}},
      Row{"Let(Rwait(0) >> 1 | 2) >n> Rwait(n) >> Rwait(5) >> Rtime()", {"6 ", "7 "}});
  INFO(text);
  CHECK(outcomes_of(text, true) == expected);
  CHECK(outcomes_of(text, false) == expected);
}

TEST_CASE("a long computation between two races is followed to its end") {
  CHECK(outcomes_of("def down(0) = 0 def down(n) = down(n - 1) # down(70000) | 1") ==
        std::set<std::string>{"0 1 ", "1 0 "});
}

TEST_CASE("a search too wide to keep its configurations still finds true witnesses") {
  const auto totals = outcomes_of("val r = Ref(0) # for(1, 6) >i> r? >x> r := x + i >> stop ; r?");
  CHECK(totals.size() == 15);
}

TEST_CASE("symmetric processes and fresh objects merge") {
  CHECK(Explored("val c = Counter() # signals(30) >> c.inc() >> stop").space.states == 31);
  CHECK(
      Explored("val c = Counter() def f() = c.inc() >> c.dec() # MakeSite(f) >m> signals(10) >> m() >> stop")
          .space.states == 66);
  CHECK(Explored("val s = Semaphore(0) # signals(8) >> s.acquire()").space.states == 9);
  CHECK(Explored("def loop() = Channel() >c> c.put(1) >> c.get() >> Rwait(5) >> loop() # loop()")
            .space.states == 3);
}

TEST_CASE("cycles are told apart") {
  const auto cycles = [](const std::string& text) { return find_cycles(Explored(text).space); };
  CHECK_FALSE(cycles("1 | 2").example);
  CHECK(cycles("metronome(5)").can_trap);
  CHECK_FALSE(cycles("metronome(5)").make_outcomes_infinite);
  const Cycles optional = cycles("def f() = 1 | (if Let(true | false) then Rwait(1) >> f() else stop) # f()");
  CHECK(optional.make_outcomes_infinite);
  CHECK_FALSE(optional.can_trap);
}

std::string verdict(const std::string& first, const std::string& second, Relation relation,
                    const Limits& limits = {}) {
  Explored a(first, true, limits);
  const Explored b(second, true, limits);
  const Comparison comparison = compare(a.space, b.space, relation, a.budget);
  if (comparison.verdict != Comparison::Verdict::Different)
    return comparison.verdict == Comparison::Verdict::Related ? "same" : "undecided";
  if (!comparison.run) return "game ending in " + print_action(comparison.game.back().action);
  std::string text = comparison.run->side == Side::First ? "first:" : "second:";
  for (const Action& action : comparison.run->trace) text += " " + print_action(action);
  return text;
}

TEST_CASE("programs are compared by what they show") {
  struct Row {
    std::string first, second, traces, bisimilarity;
  };
  const std::string coin = "if Let(true | false) then ";
  const auto row = GENERATE_COPY(
      Row{"1 + 1", "2", "same", "same"},
      Row{"Rwait(1) >> Rwait(86400000)", "Rwait(86400001)", "same", "same"},
      Row{"Rwait(2)", "Rwait(3)", "first: +2ms !signal"},
      Row{"metronome(2) >> stop", "metronome(3) >> stop", "same", "same"},
      Row{R"(Print("a") >> Println("b"))", R"(Println("ab"))", "same", "same"},
      Row{"Println(1) >> stop", "1", R"(first: print "1\n")"}, Row{"1 / 0", "stop", "first: error"},
      Row{"Cell().read()", "stop", "second: halted"},
      Row{"def f() = Let() >> f() # f()", "stop", "second: halted"},
      Row{"Rwait(1) >> Let(1 | 2)", "Let(1 | 2) >x> Rwait(1) >> x", "same", "game ending in !2"},
      Row{"Rwait(1) >> (" + coin + "Rwait(2) else Rwait(3))",
          "Rwait(2) >> (" + coin + "Rwait(1) else Rwait(2))", "same", "game"},
      Row{coin + "1 else Let(1 | 2)", "Let(1 | 2)", "same", "same"});
  INFO(row.first << "  against  " << row.second);
  CHECK(verdict(row.first, row.second, Relation::Traces) == row.traces);
  CHECK_THAT(verdict(row.first, row.second, Relation::Bisimilarity),
             Catch::Matchers::StartsWith(row.bisimilarity.empty() ? row.traces : row.bisimilarity));
}

std::string first_output(const Explored& explored, const semantics::Schedule& schedule, std::size_t bytes) {
  semantics::Configuration configuration = semantics::initial_configuration(explored.compiled.program());
  semantics::RecordedScheduler scheduler(explored.compiled.program(), schedule);
  std::string output;
  while (output.size() < bytes && semantics::can_move(configuration)) {
    const semantics::Step step = semantics::take(configuration, scheduler.choose(configuration));
    output += semantics::output_of(step.label, configuration);
  }
  return output;
}

std::string text_of(const std::vector<Action>& actions) {
  std::string text;
  for (const Action& action : actions) text += action.text;
  return text;
}

TEST_CASE("the witnesses of a difference and of an endless run show what they claim") {
  const std::string deposits = "val r = Ref(0) def add() = r? >x> r := x + 1 # (add(), add(), add()) >> r?";
  Explored racy(deposits);
  const Comparison comparison =
      compare(racy.space, Explored("Let(1 | 3)").space, Relation::Traces, racy.budget);
  REQUIRE(comparison.run);
  CHECK(text_of(comparison.run->trace) == "2\n");
  CHECK(first_output(racy, comparison.run->witness, 2) == "2\n");

  const Explored looping(deposits + " >n> Ift(n = 2) >> (n | metronome(5) >> 7)");
  const EndlessRun run = find_cycles(looping.space).example.value();
  const std::string claimed = text_of(run.before) + text_of(run.cycle);
  CHECK(text_of(run.cycle) == "7\n");
  CHECK(first_output(looping, run.witness, claimed.size()) == claimed);
}

TEST_CASE("inclusion has a direction") {
  CHECK(verdict("1", "Let(1 | 2)", Relation::Inclusion) == "same");
  CHECK(verdict("Let(1 | 2)", "1", Relation::Inclusion) == "first: !2");
}

TEST_CASE("a search that was cut off proves only a difference") {
  const std::string counter = "def count(n) = n | Rwait(1) >> count(n + 1) # ";
  CHECK(verdict(counter + "count(0)", counter + "count(0)", Relation::Traces, {.states = 20}) == "undecided");
  CHECK(verdict(counter + "count(0)", counter + "count(1)", Relation::Traces, {.states = 20}) == "first: !0");
  CHECK(verdict("999", "Random(2000)", Relation::Inclusion) == "undecided");
}

TEST_CASE("minimising leaves only what shows") {
  Explored explored("Ref(0) >r> (r := 1, r := 2) >> (7 | 7)");
  const Lts smallest = minimised(explored.space.graph, explored.budget);
  CHECK(smallest.state_count() == 4);
  CHECK(smallest.edge_count() == 3);
}

}  // namespace
}  // namespace orc::verify
