#include "proptests/language/endings.hpp"

#include "proptests/language/behaviour.hpp"
#include "semantics/report.hpp"
#include "semantics/trace/derivation.hpp"

namespace orc::testing {

std::optional<Ending> run_to_end(const core::Program& program, semantics::Scheduler& scheduler,
                                 int most_steps, std::set<semantics::Rule>* rules) {
  semantics::Configuration configuration = semantics::initial_configuration(program);
  std::string output;
  std::uint64_t errors = 0;
  for (int steps = 0; can_move(configuration); ++steps) {
    if (steps == most_steps) return std::nullopt;
    const semantics::Move move = scheduler.choose(configuration);
    if (rules != nullptr) {
      for (const semantics::Inference& line : derive(configuration, move.node)) rules->insert(line.rule);
    }
    const semantics::Step step = take(configuration, move);
    output += output_of(step.label, configuration);
    if (std::holds_alternative<semantics::RuntimeError>(step.label)) ++errors;
  }
  scheduler.confirm_end();
  return Ending{output, errors, !configuration.has_halted()};
}

Explored::Explored(const core::Program& program, bool reduce) {
  constexpr std::size_t most_outcomes = 300;
  verify::Budget budget = small_budget(reduce ? 2000 : 5000);
  space = verify::explore(program, {.reduce = reduce}, budget);
  if (space.is_complete()) outcomes = find_outcomes(space, verify::Order::Kept, most_outcomes, budget);
  for (const verify::Outcome& outcome : outcomes.found) endings.insert(ending_of(outcome));
}

}  // namespace orc::testing
