#include "proptests/language/behaviour.hpp"

namespace orc::testing {
namespace {

using namespace verify;

struct Behaviour {
  explicit Behaviour(const std::string& text, core::Options options = short_prelude())
      : compiled(text, std::move(options)) {
    Budget budget = small_budget();
    space = explore(compiled.program(), {}, budget);
  }

  Compiled compiled;
  StateSpace space;
};

std::string name_of(Side side) {
  return side == Side::First ? "the first" : "the second";
}

std::string difference_in(const Comparison& comparison) {
  std::string text;
  if (comparison.run) {
    text = "only " + name_of(comparison.run->side) + " can do:";
    for (const Action& action : comparison.run->trace) text += " " + print_action(action);
  }
  for (const auto& [side, action] : comparison.game)
    text += name_of(side) + " does " + print_action(action) + "\n";
  return text;
}

}  // namespace

Trial bisimilar(const StateSpace& first, const StateSpace& second) {
  Budget budget = small_budget();
  const Comparison comparison = compare(first, second, Relation::Bisimilarity, budget);
  switch (comparison.verdict) {
    case Comparison::Verdict::Related: return Trial::holds();
    case Comparison::Verdict::Different: return Trial::fails(difference_in(comparison));
    case Comparison::Verdict::Undecided: break;
  }
  return Trial::cut_off();
}

Trial bisimilar(const std::string& first, const std::string& second) {
  const Behaviour of_first(first);
  if (!of_first.space.is_complete()) return Trial::cut_off();
  Trial trial = bisimilar(of_first.space, Behaviour(second).space);
  trial.report = first + "\n  is not bisimilar to\n" + second + "\n" + trial.report;
  return trial;
}

bool differ_in_traces(const std::string& first, const std::string& second) {
  Budget budget = small_budget();
  return compare(Behaviour(first, {}).space, Behaviour(second, {}).space, Relation::Traces, budget)
      .run.has_value();
}

}  // namespace orc::testing
