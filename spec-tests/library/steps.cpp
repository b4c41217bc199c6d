#include "spec-tests/library/fake_engine.hpp"
#include "spec-tests/support/catch.hpp"

namespace orc::library {

void check_steps(FakeEngine& engine, std::initializer_list<Step> steps) {
  for (const Step& step : steps) {
    INFO(step.expression);
    const std::string outcome = engine.run(step.expression);
    const bool any_error = step.outcome == "error" && outcome.starts_with("error: ");
    CHECK((any_error ? "error" : outcome) == std::string(step.outcome));
  }
}

void check_steps(std::initializer_list<Step> steps) {
  FakeEngine engine;
  check_steps(engine, steps);
}

}  // namespace orc::library
