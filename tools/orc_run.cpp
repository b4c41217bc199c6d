#include <fmt/core.h>

#include <chrono>
#include <iostream>
#include <random>

#include "semantics/run.hpp"
#include "tools/running.hpp"

namespace orc::tools {
namespace {

struct RunOptions {
  SchedulingOptions scheduling;
  std::string engine;
  std::string time;
  bool statistics = false;

  explicit RunOptions(CommandLine& line) : scheduling(line) {
    line.choice("--engine", engine, {"semantics"}, "What runs the program");
    line.choice("--time", time, {"real", "virtual"},
                "Virtual time passes at once, when nothing else can move");
    line.flag("--stats", statistics, "Print the number of transitions and their time on standard error");
  }
};

Exit run(Command& command, const RunOptions& options) {
  const std::optional<Compilation> compilation = command.compile(command.read_only_program());
  if (!compilation) return Exit::Rejected;

  const bool is_real = options.time == "real";
  const bool flushes_lines = is_terminal(stdout);
  const semantics::Audience audience{
      .output =
          [&](std::string_view text) {
            std::cout << text;
            if (flushes_lines) std::cout.flush();
          },
      .error = [&](const grammar::Diagnostic& error) { command.report(error); },
      .before_waiting = [] { std::cout.flush(); }};
  // A run in real time cannot be repeated anyway, and its UUIDs should differ from the last run's.
  std::random_device entropy;
  const auto scheduler =
      options.scheduling.scheduler(is_real ? std::uint64_t{entropy()} << 32U | entropy() : 0);

  const auto start = std::chrono::steady_clock::now();
  semantics::Configuration configuration = semantics::initial_configuration(*compilation->program);
  const std::uint64_t steps = semantics::run(
      configuration, *scheduler, is_real ? semantics::Time::Real : semantics::Time::Virtual, audience);
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  if (options.statistics) std::cerr << fmt::format("{} transitions in {:.6f} s\n", steps, elapsed.count());
  return report_end(command, configuration);
}

}  // namespace
}  // namespace orc::tools

int main(int argc, char** argv) {
  using namespace orc::tools;
  Command command(
      "orc-run", "Runs an Orc program. Standard output gets what it prints and each value that it publishes.",
      "  orc-run examples/auction.orc\n"
      "  orc-run --time virtual --seed 7 -e 'Rwait(60000) >> (1 | 2)'");
  RunOptions options(command.line());
  return command.main(argc, argv, [&] { return run(command, options); });
}
