// faulty-orc --fault NAME FILE runs a program in virtual time, with one fault.

#include <algorithm>
#include <iostream>

#include "core/front_end.hpp"
#include "core/translate.hpp"
#include "semantics/report.hpp"
#include "semantics/scheduler.hpp"
#include "spec-tests/faulty/faults.hpp"

namespace orc::testing {
namespace {

// Those of orc-run.
constexpr int rejected = 1;
constexpr int usage = 2;
constexpr int blocked = 3;

int run(const core::Program& program) {
  semantics::Configuration configuration = semantics::initial_configuration(program);
  semantics::DeterministicScheduler scheduler;
  while (can_move(configuration)) {
    const semantics::Step step = take(configuration, scheduler.choose(configuration));
    std::cout << output_of(step.label, configuration);
    if (std::holds_alternative<semantics::RuntimeError>(step.label)) std::cerr << render(error_of(step));
  }
  return configuration.has_halted() ? 0 : blocked;
}

int run_with(const Fault& fault, std::string_view file) {
  grammar::Sources sources;
  grammar::Source source = sources.read(file);
  if (!fault.declarations.empty())
    source.text = std::string(fault.declarations) + "# (\n" + source.text + "\n)";
  const core::Options options;
  grammar::Diagnostics diagnostics;
  const auto resolved = core::resolve_program(sources.add({source.name, source.text, source.directory}),
                                              options, sources, diagnostics);
  if (!resolved) {
    for (const grammar::Diagnostic& diagnostic : diagnostics.all()) std::cerr << render(diagnostic);
    return rejected;
  }
  const auto program = core::translate(resolved->resolution);
  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): the product has no reason to change a program.
  if (fault.rewrite != nullptr) fault.rewrite(const_cast<core::Program&>(*program));
  return run(*program);
}

int run_command(const std::vector<std::string_view>& words) {
  if (words.size() == 3 && words[0] == "--fault") {
    const auto fault = std::ranges::find(faults(), words[1], &Fault::name);
    if (fault != faults().end()) return run_with(*fault, words[2]);
  }
  std::cerr << "usage: faulty-orc --fault NAME FILE, where NAME is one of\n";
  for (const Fault& fault : faults()) std::cerr << "  " << fault.name << '\n';
  return usage;
}

}  // namespace
}  // namespace orc::testing

int main(int argc, char** argv) {
  try {
    return orc::testing::run_command({argv + 1, argv + argc});
  } catch (const std::exception& failure) {
    std::cerr << "faulty-orc: " << failure.what() << '\n';
    return orc::testing::usage;
  }
}
