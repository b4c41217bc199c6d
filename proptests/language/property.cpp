#include "proptests/language/property.hpp"

#include <iostream>

#include "proptests/support/law.hpp"
#include "semantics/scheduler.hpp"

namespace orc::testing {
namespace {

using verify::Choices;
using verify::Recipe;

/// Unlike std::hash, the same everywhere.
std::uint64_t salt_of(const std::string& name, int round) {
  auto salt = static_cast<std::uint64_t>(round);
  for (const unsigned char letter : name) salt = salt * 1'000'003 + letter;
  return salt;
}

rc::Gen<Recipe> recipes(std::uint64_t salt, const std::function<void(Choices&)>& draw) {
  return [salt, &draw](const rc::Random& random, int /*size*/) {
    library::Dice dice(rc::Random(random).next() ^ salt);
    Choices choices({}, [&](std::size_t bound) { return dice.below(bound); });
    draw(choices);
    return rc::shrinkable::shrinkRecur(choices.record(), [](const Recipe& recipe) {
      return rc::seq::fromContainer(verify::simpler_recipes(recipe));
    });
  };
}

}  // namespace

bool holds_for_recipes(const std::string& name, int rounds, const std::function<void(Choices&)>& draw,
                       const std::function<Trial(Choices&)>& draw_and_try) {
  constexpr int trials_per_round = 100;
  std::uint64_t trials = 0;
  std::uint64_t cut_off = 0;
  for (int round = 0; round < rounds; ++round) {
    const auto property = [&] {
      Choices choices(*recipes(salt_of(name, round), draw));
      const Trial trial = draw_and_try(choices);
      ++trials;
      if (trial.result == Trial::Result::Fails) RC_FAIL(trial.report);
      if (trial.result != Trial::Result::CutOff) return;
      ++cut_off;
      RC_DISCARD("the search was cut off");
    };
    if (!law_holds(property, trials_per_round)) return false;
  }
  std::cerr << name << ": " << trials << " trials, " << cut_off << " cut off\n";
  return cut_off * 10 <= trials;
}

}  // namespace orc::testing
