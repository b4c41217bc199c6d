#include "verify/generate/shrink.hpp"

#include <algorithm>
#include <set>

#include "verify/generate/reductions.hpp"
#include "verify/generate/sample_run.hpp"

namespace orc::verify {
namespace {

class Shrinker {
 public:
  Shrinker(PortableProgram program, const StillFails& still_fails, std::size_t most_trials)
      : best_(std::move(program)),
        health_(sample_run(best_.text, dialect()).health),
        still_fails_(still_fails),
        trials_left_(most_trials) {}

  /// Simpler choices keep the program well typed, and drop the fixtures that it no longer uses.
  bool simplify_a_choice() {
    for (Recipe& recipe : simpler_recipes(best_.recipe)) {
      Choices choices(std::move(recipe));
      PortableProgram simpler = portable_program(choices, best_.features, *best_.vocabulary);
      if (!adopt(simpler.text)) continue;
      best_.recipe = std::move(simpler.recipe);
      return true;
    }
    return false;
  }

  /// Cuts reach inside the text of a production. The recipe no longer makes the result.
  bool cut_a_part() {
    return std::ranges::any_of(reductions(best_.text, dialect()),
                               [&](const std::string& text) { return adopt(text); });
  }

  [[nodiscard]] const std::string& best() const { return best_.text; }

 private:
  [[nodiscard]] const grammar::Dialect& dialect() const { return best_.vocabulary->dialect(); }

  bool adopt(const std::string& text) {
    if (trials_left_ == 0 || text.size() >= best_.text.size() || !seen_.insert(text).second) return false;
    if (sample_run(text, dialect()).health < health_) return false;
    --trials_left_;
    if (!still_fails_(text)) return false;
    best_.text = text;
    return true;
  }

  PortableProgram best_;
  Health health_;
  const StillFails& still_fails_;
  std::size_t trials_left_;
  std::set<std::string> seen_;
};

}  // namespace

std::string shrink(const PortableProgram& program, const StillFails& still_fails, std::size_t most_trials) {
  Shrinker shrinker(program, still_fails, most_trials);
  while (shrinker.simplify_a_choice()) {
  }
  while (shrinker.cut_a_part()) {
  }
  return shrinker.best();
}

}  // namespace orc::verify
