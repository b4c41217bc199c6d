#include "verify/generate/sample_run.hpp"

#include <algorithm>

#include "core/front_end.hpp"
#include "core/translate.hpp"
#include "semantics/report.hpp"
#include "semantics/scheduler.hpp"

namespace orc::verify {
namespace {

SampleRun sample_run_of(const core::Program& program) {
  constexpr int most_steps = 2000;
  semantics::Configuration configuration = semantics::initial_configuration(program);
  semantics::RandomScheduler scheduler(0);
  SampleRun run{Health::Clean};
  for (int steps = 0; steps < most_steps && can_move(configuration); ++steps) {
    const semantics::Step step = take(configuration, scheduler.choose(configuration));
    run.lines += static_cast<std::size_t>(std::ranges::count(output_of(step.label, configuration), '\n'));
    if (std::holds_alternative<semantics::RuntimeError>(step.label)) run.health = Health::Failing;
  }
  if (!configuration.has_halted()) run.health = Health::Unending;
  return run;
}

}  // namespace

SampleRun sample_run(const std::string& text, const grammar::Dialect& dialect) {
  const core::Options options;
  grammar::Sources sources;
  grammar::Diagnostics diagnostics;
  const auto resolved = core::resolve_program(
      sources.add({.name = "generated", .text = text, .dialect = &dialect}), options, sources, diagnostics);
  return resolved ? sample_run_of(*core::translate(resolved->resolution)) : SampleRun{};
}

}  // namespace orc::verify
