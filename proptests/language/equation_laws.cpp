#include <fmt/format.h>

#include "library/dice.hpp"
#include "proptests/language/behaviour.hpp"
#include "proptests/language/equations.hpp"
#include "proptests/language/fast_runs.hpp"
#include "spec-tests/support/catch.hpp"

namespace orc::testing {
namespace {

using verify::Choices;
using verify::ProgramGenerator;

std::string replaced(std::string text, std::string_view word, const std::string& replacement) {
  for (std::size_t at = text.find(word); at != std::string::npos;
       at = text.find(word, at + replacement.size()))
    text.replace(at, word.size(), replacement);
  return text;
}

std::string with_variables_of_pattern(std::string_view form, const ProgramGenerator& generator) {
  if (form.find("VARIABLES") == std::string_view::npos) return std::string(form);
  const std::vector<std::string> names = generator.variables_of('p');
  std::string projections;
  for (std::size_t i = 0; i < names.size(); ++i)
    projections +=
        names.size() == 1 ? fmt::format("<{}< $t", names[i]) : fmt::format(" <{}< $t({})", names[i], i);
  const std::string bundle = names.empty() ? "signal" : fmt::format("({})", fmt::join(names, ", "));
  return replaced(replaced(std::string(form), "VARIABLES", bundle), "PROJECTIONS", projections);
}

/// Both sides, with the same operands and in the same surrounding.
std::pair<std::string, std::string> draw_instance(const Equation& equation, Choices& choices) {
  const Surrounding& surrounding = choices.one_of(surroundings);
  ProgramGenerator generator(choices, equation.operands);
  const std::string left = generator.fill(equation.left, surrounding.scope);
  const std::string right = generator.fill(with_variables_of_pattern(equation.right, generator));
  generator.set_options({.discipline = equation.operands.discipline, .depth = 0});
  const std::string around = generator.fill(surrounding.form);
  const auto placed = [&](const std::string& side) {
    return verify::with_fixtures(replaced(around, "PLACE", "(" + side + ")"));
  };
  return {placed(left), placed(right)};
}

TEST_CASE("The two sides of each equation are weakly bisimilar, in any surrounding", "[semantics]") {
  for (const Equation& equation : equations) {
    const std::string name(equation.name);
    DYNAMIC_SECTION(name) {
      CHECK(holds_for_all(
          name, 1, [&](Choices& choices) { return draw_instance(equation, choices); },
          [](const auto& sides) { return bisimilar(sides.first, sides.second); }));
    }
  }
}

TEST_CASE("Each fast run of one side of an equation is a behaviour of the other", "[fast]") {
  const auto each_within_the_other = [](const auto& sides) {
    const Trial trial = fast_runs_are_behaviours(sides.first, sides.second);
    return trial.result == Trial::Result::Holds ? fast_runs_are_behaviours(sides.second, sides.first) : trial;
  };
  for (const Equation& equation : equations) {
    const std::string name(equation.name);
    DYNAMIC_SECTION(name) {
      CHECK(holds_for_all(
          "fast: " + name, 1, [&](Choices& choices) { return draw_instance(equation, choices); },
          each_within_the_other));
    }
  }
}

TEST_CASE("A trace refutes each non-law, and each law without its side condition", "[semantics]") {
  for (const auto& [claim, left, right] : refutations) {
    INFO(claim);
    CHECK(differ_in_traces(std::string(left), std::string(right)));
  }
}

TEST_CASE("The generators refute a false equation, and shrinking leaves a small counterexample",
          "[semantics]") {
  const Equation idempotence{"| is idempotent", "$F{A} | $F", "$F"};
  const auto sides_of = [&](const verify::Recipe& recipe) {
    Choices choices(recipe);
    return draw_instance(idempotence, choices);
  };
  const auto refutes = [&](const verify::Recipe& recipe) {
    const auto [left, right] = sides_of(recipe);
    return bisimilar(left, right).result == Trial::Result::Fails;
  };
  library::Dice dice(1);
  verify::Recipe recipe;
  while (sides_of(recipe).second.size() < 200 || !refutes(recipe)) {
    Choices choices({}, [&](std::size_t bound) { return dice.below(bound); });
    draw_instance(idempotence, choices);
    recipe = choices.record();
  }
  while (true) {
    const std::vector<verify::Recipe> simpler = verify::simpler_recipes(recipe);
    const auto found = std::ranges::find_if(simpler, refutes);
    if (found == simpler.end()) break;
    recipe = *found;
  }
  CHECK(sides_of(recipe).first == "(1 | 1)");
}

}  // namespace
}  // namespace orc::testing
