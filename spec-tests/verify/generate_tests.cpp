#include <algorithm>
#include <set>

#include "grammar/overloaded.hpp"
#include "grammar/parse.hpp"
#include "grammar/print.hpp"
#include "library/dice.hpp"
#include "spec-tests/support/catch.hpp"
#include "spec-tests/support/compiled.hpp"
#include "verify/generate/generator.hpp"
#include "verify/generate/reductions.hpp"
#include "verify/generate/sample_run.hpp"
#include "verify/generate/shrink.hpp"
#include "verify/outcomes.hpp"

namespace orc::verify {
namespace {

bool mentions(const std::string& text, std::string_view word) {
  return text.find(word) != std::string::npos;
}

/// Reads the features off a program's text, and owes nothing to what the productions say that they need.
class FeatureFinder {
 public:
  explicit FeatureFinder(const std::string& text) {
    grammar::Sources sources;
    grammar::Diagnostics diagnostics;
    grammar::Expression syntax = grammar::parse_program(sources.add({"test", text}), diagnostics).value();
    look_at_words(grammar::print(syntax));
    look_at(syntax);
  }

  Features found;

 private:
  void note(Feature feature, bool is_used = true) {
    if (is_used) found = found | feature;
  }

  void look_at_words(const std::string& text) {
    const std::vector<std::pair<Feature, std::vector<std::string_view>>> words{
        {Feature::Vals, {"val "}},
        {Feature::Operators, {"(0-)", "length"}},
        {Feature::Conditionals, {"then ", "Ift"}},
        {Feature::Data, {"getAll", " : ", "List"}},
        {Feature::Records, {"{."}},
        {Feature::Functions, {"def ", "lambda"}},
        {Feature::Datatypes, {"Some", "None", "Option", "Box"}},
        {Feature::Classes, {"def class"}},
        {Feature::Sites, {"Let", "MakeSite"}},
        {Feature::State, {"Ref", "Cell", "Channel", "Semaphore", "Array"}},
        {Feature::Time, {"Rwait", "Rtime"}},
        {Feature::Clocks, {"Vclock", "Vawait", "Vtime"}},
        {Feature::Errors, {"Error", " / "}},
        {Feature::Printing, {"Print"}},
        {Feature::Random, {"Random"}},
        {Feature::Types, {"::", "Integer]", "Boolean", "Signal", "String", "X"}},
        {Feature::Unportable, {"Rtime", "Print(", "import", "1.0", "spin", "Vtime"}}};
    for (const auto& [feature, its_words] : words)
      note(feature,
           std::ranges::any_of(its_words, [&](std::string_view word) { return mentions(text, word); }));
  }

  void look_at(const grammar::Pattern& pattern) {
    if (const auto* typed = std::get_if<grammar::TypedPattern>(&pattern.form))
      return look_at(*typed->pattern);
    note(Feature::Patterns, !holds_alternative<grammar::VariablePattern>(pattern.form));
    note(Feature::Data, holds_alternative<grammar::TuplePattern>(pattern.form));
  }

  void look_at(const grammar::Declaration& declaration) {
    note(Feature::Datatypes, holds_alternative<grammar::Datatype>(declaration.form));
    if (const auto* val = std::get_if<grammar::Val>(&declaration.form)) look_at(val->pattern);
    if (const auto* def = std::get_if<grammar::Def>(&declaration.form)) {
      note(Feature::Guards, def->clause.guard != nullptr);
      for (const grammar::Pattern& parameter : def->clause.parameters) look_at(parameter);
    }
  }

  void look_at(grammar::Expression& expression) {
    match(
        expression.form, [&](const grammar::Tuple&) { note(Feature::Data); },
        [&](const grammar::List&) { note(Feature::Data); },
        [&](const grammar::Call& call) {
          note(Feature::Types, call.type_arguments.has_value());
          note(Feature::Operators, call.notation != grammar::Notation::Plain &&
                                       std::get<grammar::Variable>(call.target->form).name.text != ":");
        },
        [&](const grammar::Block& block) {
          for (const grammar::Declaration& declaration : block.declarations) look_at(declaration);
        },
        [&](const auto& form) {
          if constexpr (requires { form.pattern; }) {
            if (form.pattern) look_at(*form.pattern);
          }
        });
    for (grammar::Expression* part : subexpressions(expression)) look_at(*part);
  }
};

TEST_CASE("Generated programs use each feature that is on, and none that is off") {
  for (const FeatureEntry& entry : named_features) {
    const Features all = Features::all().without(Feature::Unportable);
    for (const Features features : {Features(entry.feature), all.without(entry.feature)}) {
      library::Dice dice(1);
      for (int i = 0; i < 150; ++i) {
        Choices choices({}, [&](std::size_t bound) { return dice.below(bound); });
        const std::string text = i % 2 == 0 ? portable_program(choices, features).text
                                            : random_program(choices, {.depth = 3, .features = features});
        INFO("with only or without " << entry.name << ": " << text);
        REQUIRE(features.has(FeatureFinder(text).found));
      }
    }
  }
  Features used;
  for (std::uint64_t index = 0; index < 300; ++index)
    used = used.with(FeatureFinder(portable_program(1, index).text).found);
  CHECK(used == Features::all().without(Feature::Unportable));
}

TEST_CASE("With the combinators alone, a program calls nothing") {
  for (std::uint64_t index = 0; index < 100; ++index) {
    const std::string text = portable_program(1, index, Feature::Combinators).text;
    INFO(text);
    const testing::Compiled compiled(text, {.prelude = false});
    for (const core::Term& term : compiled.program().terms)
      CHECK_FALSE(holds_alternative<core::Call>(term.form));
  }
}

TEST_CASE("A seed and a number make the same program everywhere") {
  CHECK(portable_program(1, 1).text == "MakeSite(lambda() = 1)() | 2\n");
  CHECK(portable_program(2, 0).text != portable_program(1, 1).text);
}

TEST_CASE("Portable programs halt in every schedule, and nearly all have few outcomes") {
  constexpr std::uint64_t programs = 200;
  std::uint64_t with_few = 0;
  for (std::uint64_t index = 0; index < programs; ++index) {
    const std::string text = portable_program(3, index).text;
    INFO(text);
    const testing::Compiled compiled(text);
    Budget budget({.states = 20'000});
    const StateSpace space = explore(compiled.program(), {}, budget);
    if (!space.is_complete()) continue;
    const Outcomes outcomes = find_outcomes(space, Order::Kept, 30, budget);
    with_few += outcomes.are_all ? 1 : 0;
    CHECK_FALSE(find_cycles(space).example);
    for (const Outcome& outcome : outcomes.found) {
      CHECK_FALSE(outcome.is_blocked);
      CHECK_FALSE(mentions(outcome.output, "<"));
    }
  }
  CHECK(with_few >= programs * 97 / 100);
}

TEST_CASE("Shrinking keeps what fails and nothing else, within its trials") {
  const auto fails = [](const std::string& text) { return mentions(text, "Random("); };
  std::uint64_t index = 0;
  PortableProgram program;
  while (program.text.size() < 200 || !fails(program.text)) program = portable_program(1, index++);

  std::set<std::string> tried;
  const auto watched = [&](const std::string& text) {
    CHECK(tried.insert(text).second);
    CHECK(sample_run(text).health >= Health::Failing);
    return fails(text);
  };
  CHECK(shrink(program, watched) == "Random(2)\n");
  tried.clear();
  CHECK(fails(shrink(program, watched, 3)));
  CHECK(tried.size() == 3);
  CHECK(shrink(program, watched, 0) == program.text);
}

}  // namespace
}  // namespace orc::verify
