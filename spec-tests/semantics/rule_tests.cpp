#include <fstream>
#include <map>
#include <set>

#include "semantics/scheduler.hpp"
#include "semantics/trace/tracer.hpp"
#include "spec-tests/support/catch.hpp"
#include "spec-tests/support/compiled.hpp"

namespace orc::semantics {
namespace {

struct RuleExample {
  std::string program;
  std::string judgement;  ///< The first that the rule justifies, under the deterministic scheduler.
};

const std::map<Rule, RuleExample>& rule_examples() {
  static const std::map<Rule, RuleExample> examples{
      {Rule::Publish, {"7", "7 -!7-> stop"}},
      {Rule::Starve, {"val x = stop # x + 1", "⊥ + 1 -τ-> stop"}},
      {Rule::Error, {"1 / 0", "error -error-> stop"}},
      {Rule::CallFunction, {"def f(a, b) = b | a # f(1, 2)", "f(1, 2) -τ-> 2 | 1"}},
      {Rule::CallRecord, {"Some(1)", "Some(1) -τ-> Some(1)"}},
      {Rule::CallSite, {"Rwait(5)", "Rwait(5) -Rwait_1(5)-> ?1"}},
      {Rule::CallError, {"3(1)", "3(1) -error-> stop"}},
      {Rule::Respond, {"2 * 3", "?1 -1?6-> 6"}},
      {Rule::RespondHalt, {"Ift(false)", "?1 -1?stop-> stop"}},
      {Rule::Member, {"{. a = 4 .} >r> r.a", "{. a = 4 .}.a -τ-> 4"}},
      {Rule::IfTrue, {"if true then 1 else 2", "if true then 1 else 2 -τ-> 1"}},
      {Rule::IfFalse, {"if false then 1 else 2", "if false then 1 else 2 -τ-> 2"}},
      {Rule::IfError, {"if 0 then 1 else 2", "if 0 then 1 else 2 -error-> stop"}},
      {Rule::GuardHalt, {"def f() if (stop) = 1 def f() = 2 # f()", "guard ⊥ then 1 else 2 -τ-> 2"}},
      {Rule::GuardError, {"def f() if (0) = 1 def f() = 2 # f()", "guard 0 then 1 else 2 -error-> 2"}},
      {Rule::MatchSucceed, {"[1, 2] >h:t> t", "match [1, 2] with h : t then t else stop -τ-> [2]"}},
      {Rule::MatchFail, {"def f(0) = 1 def f(_) = 2 # f(5)", "match 5 with 0 then 1 else 2 -τ-> 2"}},
      {Rule::Par, {"1 | 2", "1 | 2 -!1-> 2"}},
      {Rule::SeqStep, {"1 + 1 >x> x", "1 + 1 >x> x -(+)_1(1, 1)-> ?1 >x> x"}},
      {Rule::SeqSpawn, {"(1 | 2) >x> x * x", "(1 | 2) >x> x * x -τ-> 1 * 1 | 2 >x> x * x"}},
      {Rule::PruneLeft, {"1 >> x <x< 2", "1 >> x <x< 2 -τ-> x <x< 2"}},
      {Rule::PruneRight, {"x <x< 1 + 1", "x <x< 1 + 1 -(+)_1(1, 1)-> x <x< ?1"}},
      {Rule::PruneBind, {"x + 1 <x< (10 | 20)", "x + 1 <x< (10 | 20) -τ-> 10 + 1"}},
      {Rule::PruneHalt, {"x <x< stop", "x <x< stop -τ-> ⊥"}},
      {Rule::OtherwiseStep, {"1 + 1 ; 0", "1 + 1 ; 0 -(+)_1(1, 1)-> ?1 ; 0"}},
      {Rule::OtherwisePublish, {"1 | 2 ; 0", "1 | 2 ; 0 -!1-> 2"}},
      {Rule::OtherwiseHalt, {"stop ; 0", "stop ; 0 -τ-> 0"}},
      {Rule::ProtectedStep, {"def f() = 1 # MakeSite(f)()", "protected_2[f()] -τ-> protected_2[1]"}},
      {Rule::ProtectedReturn, {"def f() = 1 | 2 # MakeSite(f)()", "protected_2[1 | 2] -τ-> protected_2[2]"}},
      {Rule::ProtectedDrop, {"def f() = 1 | 2 # MakeSite(f)()", "protected_2[2] -τ-> stop"}},
      {Rule::ProtectedHalt, {"def f() = stop # MakeSite(f)()", "protected_2[stop] -τ-> stop"}},
      {Rule::ClockStart, {"Vclock(IntegerTimeOrder) >> 1", "Vclock(IntegerTimeOrder) >> 1 -τ-> clock[1]"}},
      {Rule::ClockError, {"Vclock(0) >> 1", "Vclock(0) >> 1 -error-> stop"}},
      {Rule::ClockStep, {"Vclock(IntegerTimeOrder) >> (1 | 2)", "clock[1 | 2] -!1-> clock[2]"}},
      {Rule::ClockAdvance, {"Vclock(IntegerTimeOrder) >> Vawait(3)", "clock[?1] -τ-> clock@3[?1]"}},
      {Rule::TimePass, {"Rwait(5)", "?1 -+5ms-> ?1"}},
  };
  return examples;
}

std::string first_judgement(Rule rule, const std::string& text) {
  const testing::Compiled compiled(text);
  Tracer tracer(compiled.program(), {.show_prelude = true, .derivations = true});
  DeterministicScheduler scheduler;
  while (can_move(tracer.configuration())) {
    for (const Judgement& line : tracer.take(scheduler.choose(tracer.configuration())).derivation) {
      if (line.rule == rule) return line.source + " -" + line.label + "-> " + line.target;
    }
  }
  return "the rule is not fired";
}

TEST_CASE("every rule is fired, and does what it says") {
  for (const RuleEntry& entry : all_rules) {
    INFO(entry.name);
    REQUIRE(rule_examples().contains(entry.rule));
    const RuleExample& example = rule_examples().at(entry.rule);
    CHECK(first_judgement(entry.rule, example.program) == example.judgement);
  }
}

TEST_CASE("the manual gives exactly the rules of the code") {
  std::ifstream page("docs/semantics.md");
  std::multiset<std::string> documented;
  // A rule's name follows its line.
  constexpr std::string_view end_of_line = "──  ";
  for (std::string line; std::getline(page, line);) {
    const std::size_t found = line.rfind(end_of_line);
    if (found != std::string::npos) documented.insert(line.substr(found + end_of_line.size()));
  }
  std::multiset<std::string> implemented;
  for (const RuleEntry& entry : all_rules) implemented.emplace(entry.name);
  CHECK(documented == implemented);
}

}  // namespace
}  // namespace orc::semantics
