// The explorer against the plain relation, and against single runs.

#include <algorithm>
#include <set>

#include "proptests/language/behaviour.hpp"
#include "proptests/language/dialects.hpp"
#include "proptests/language/endings.hpp"
#include "spec-tests/support/catch.hpp"
#include "spec-tests/support/compiled.hpp"
#include "verify/generate/generator.hpp"
#include "verify/outcomes.hpp"

namespace orc::testing {
namespace {

using namespace verify;

Trial witnesses_replay(const core::Program& program, const Explored& explored) {
  constexpr int most_steps = 1'000'000;
  for (const Outcome& outcome : explored.outcomes.found) {
    const std::string schedule = print_schedule(outcome.witness);
    semantics::RecordedScheduler scheduler(program, semantics::parse_schedule(schedule));
    if (run_to_end(program, scheduler, most_steps) != ending_of(outcome))
      return Trial::fails("the witness " + schedule + " does not give the output\n" + outcome.output);
  }
  return Trial::holds();
}

Trial reduction_keeps_behaviour(const core::Program& program) {
  const Explored plain(program, false);
  if (!plain.space.is_complete()) return Trial::cut_off();
  const Explored reduced(program, true);
  if (Trial trial = bisimilar(plain.space, reduced.space); trial.result != Trial::Result::Holds) return trial;
  if (plain.knows_all() != reduced.knows_all() || (plain.knows_all() && plain.endings != reduced.endings))
    return Trial::fails("the plain and the reduced search find different outcomes");
  if (find_cycles(plain.space).example.has_value() != find_cycles(reduced.space).example.has_value())
    return Trial::fails("only one search finds an endless run");
  return witnesses_replay(program, plain);
}

// Runs know nothing of the encoding of states, which both searches share.
Trial outcomes_are_those_of_runs(const core::Program& program) {
  constexpr std::uint64_t runs = 20;
  constexpr int most_steps = 1000;
  const Explored explored(program, true);
  if (!explored.knows_all()) return Trial::cut_off();
  for (std::uint64_t seed = 0; seed < runs; ++seed) {
    semantics::RandomScheduler scheduler(seed);
    const std::optional<Ending> ending = run_to_end(program, scheduler, most_steps);
    if (ending && !explored.endings.contains(*ending))
      return Trial::fails("the search misses the run with seed " + std::to_string(seed));
  }
  return witnesses_replay(program, explored);
}

// It names the rules itself, and looks at the whole term, so that it owes nothing to the agenda.
Trial calls_come_before_responses(const core::Program& program) {
  using semantics::Rule;
  constexpr int most_steps = 500;
  semantics::RandomScheduler scheduler(1);
  semantics::Configuration now = semantics::initial_configuration(program);
  for (int step = 0; step < most_steps && can_move(now); ++step) {
    std::set<semantics::NodeId> responses;
    std::set<semantics::NodeId> expected;
    bool has_call = false;
    now.term.walk(semantics::Tree::top, [&](semantics::NodeId id) {
      const std::optional<Rule> axiom = now.term[id].axiom;
      has_call = has_call || axiom == Rule::CallSite || axiom == Rule::CallFunction ||
                 axiom == Rule::CallRecord || axiom == Rule::Member;
      const bool responds = axiom == Rule::Respond || axiom == Rule::RespondHalt || axiom == Rule::Publish;
      if (axiom) (responds ? responses : expected).insert(id);
    });
    if (!has_call) expected.merge(responses);
    const std::vector<semantics::NodeId> enabled = enabled_nodes(now);
    if (!expected.empty() && std::set(enabled.begin(), enabled.end()) != expected)
      return Trial::fails("other steps are enabled than the restriction allows");
    const semantics::Move move = scheduler.choose(now);
    if (std::ranges::find(enabled, move.node) == enabled.end())
      return Trial::fails("the scheduler takes a step that is not enabled");
    take(now, move);
  }
  return Trial::holds();
}

using SearchLaw = Trial (*)(const core::Program&);

Trial try_on(const std::string& text, SearchLaw law, const core::Options& options) {
  Trial trial;
  try {
    trial = law(Compiled(text, options).program());
  } catch (const std::exception& fault) {
    trial = Trial::fails(fault.what());
  }
  trial.report = text + "\n" + trial.report;
  return trial;
}

bool holds_for_programs(const std::string& name, int rounds, int depth, SearchLaw law) {
  return holds_for_all(
      name, rounds, [&](Choices& choices) { return random_program(choices, {.depth = depth}); },
      [&](const std::string& text) { return try_on(text, law, short_prelude()); });
}

bool holds_for_older_programs(const std::string& name, int depth, SearchLaw law) {
  return holds_in_older_dialects(
      name, {.depth = depth},
      [&](const std::string& text, const core::Options& options) { return try_on(text, law, options); });
}

TEST_CASE("In the older dialects no response is enabled while a call is", "[search][dialects]") {
  CHECK(holds_for_older_programs("calls first", 3, calls_come_before_responses));
}

TEST_CASE("In the older dialects the reduced search is bisimilar to the plain one", "[search][dialects]") {
  CHECK(holds_for_older_programs("reduction", 2, reduction_keeps_behaviour));
}

TEST_CASE("The reduced search is bisimilar to the plain one, with the same outcomes", "[search]") {
  CHECK(holds_for_programs("reduction", 5, 2, reduction_keeps_behaviour));
}

TEST_CASE("Every random run ends in an outcome, and every witness replays to its own", "[search]") {
  CHECK(holds_for_programs("runs", 5, 3, outcomes_are_those_of_runs));
}

TEST_CASE("The laws of the search hold where a step only seems to commute, or two states seem equal",
          "[search]") {
  const std::string text = GENERATE(
      R"(Let(MakeSite(lambda() = Println("a"))() | 1))",
      R"(Let((MakeSite(lambda() = Println("a"))() ; 2) >> stop | 1))", "MakeSite(lambda() = 1 | 2)()",
      "val x = 1 # Vclock(IntegerTimeOrder) >> (Vawait(x) | Vawait(2) >> 0)",
      "val x = stop # Vclock(IntegerTimeOrder) >> ((x ; Vawait(1)) | Vawait(2) >> 0)",
      "def f(x) = Vclock(IntegerTimeOrder) >> (Vawait(x) | Vawait(2) >> 0) # f >g> g(0 + 1)",
      "Channel() >c> Let(c.get() | 1) >> c.put(2) >> (c.getD() ; 3)", "def spin() = spin() # Let(spin() | 1)",
      "def spin() = spin() # spin() | Rwait(1)",
      "val x = 1 | 2 val y = Rwait(1) def f() = x | y # Rwait(2) >> f()",
      "val y = Rwait(1) val x = 1 | 2 def f() = y | x # Rwait(2) >> f()",
      R"((Println("a") >> (1 | 2)) | (Println("b") >> (3 | 4)))",
      R"(def spin() = spin() # Let(spin() | (Print("a") >> spin() | Print("b") >> (spin() | 1 | 2))))");
  for (const SearchLaw law : {reduction_keeps_behaviour, outcomes_are_those_of_runs}) {
    const Trial trial = try_on(text, law, {});
    INFO(trial.report);
    CHECK(trial.result == Trial::Result::Holds);
  }
}

TEST_CASE("Generated programs reach every rule of the semantics", "[search]") {
  constexpr int programs = 3000;
  constexpr int most_steps = 200;
  library::Dice dice(1);
  std::set<semantics::Rule> reached;
  for (int i = 0; i < programs && reached.size() < semantics::all_rules.size(); ++i) {
    Choices choices({}, [&](std::size_t bound) { return dice.below(bound); });
    semantics::RandomScheduler scheduler(i);
    run_to_end(Compiled(random_program(choices, {}), short_prelude()).program(), scheduler, most_steps,
               &reached);
  }
  for (const semantics::RuleEntry& entry : semantics::all_rules) {
    INFO(entry.name);
    CHECK(reached.contains(entry.rule));
  }
}

}  // namespace
}  // namespace orc::testing
