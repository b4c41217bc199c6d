#include <fmt/core.h>
#include <poll.h>
#include <sys/resource.h>
#include <unistd.h>

#include <chrono>
#include <iostream>

#include "library/data.hpp"
#include "library/world/posix.hpp"
#include "library/world/world.hpp"
#include "semantics/run.hpp"
#include "tools/interruption.hpp"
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

bool has_lost_reader(int descriptor) {
  pollfd stream{.fd = descriptor, .events = 0, .revents = 0};
  return poll(&stream, 1, 0) == 1 && (stream.revents & (POLLERR | POLLHUP)) != 0;
}

/// Stops the run when its output goes nowhere. A reader that has seen enough, like `head`, is no fault.
void heed_failed_writes(Interruption& interruption) {
  constexpr int broken_pipe = 128 + SIGPIPE;
  if (!std::cerr && has_lost_reader(STDERR_FILENO)) interruption.stop_with(broken_pipe);
  if (std::cout) return;
  if (!has_lost_reader(STDOUT_FILENO)) return interruption.stop_with(static_cast<int>(Exit::Usage));
  std::cout.clear();
  interruption.stop_with(broken_pipe);
}

void flush_output(Interruption& interruption) {
  std::cout.flush();
  heed_failed_writes(interruption);
}

library::Audience standard_streams(const Command& command, Interruption& interruption) {
  const auto output = [&, flushes_lines = is_terminal(stdout)](std::string_view text) {
    std::cout << text;
    if (flushes_lines) std::cout.flush();
    heed_failed_writes(interruption);
  };
  return {
      .publication = [output](const library::Value& value,
                              const library::Store& store) { output(library::write(value, store) + '\n'); },
      .printed = output,
      .error =
          [&](const grammar::Diagnostic& error) {
            command.report(error);
            heed_failed_writes(interruption);
          },
      .before_waiting = [&] { flush_output(interruption); }};
}

/// The usual limit of 1024 is too low for thousands of pending calls.
void allow_many_descriptors() {
  constexpr rlim_t wanted = 65'536;
  rlimit limit{};
  if (getrlimit(RLIMIT_NOFILE, &limit) != 0 || limit.rlim_cur >= wanted) return;
  limit.rlim_cur = std::min(limit.rlim_max, wanted);
  setrlimit(RLIMIT_NOFILE, &limit);
}

Exit run(Command& command, const RunOptions& options, Interruption& interruption) {
  const std::optional<Compilation> compilation = command.compile(command.read_only_program());
  if (!compilation) return Exit::Rejected;

  allow_many_descriptors();
  // SIGPIPE would end us before we had ended our children.
  const world::SigpipeShield shield;
  const auto outside = world::make_world({command.handlers(), command.is_sandboxed(), interruption.token()});
  // A schedule says when time passes, so it cannot follow the wall clock.
  const bool is_real = options.time == "real" && !options.scheduling.schedule;
  const library::Time time = is_real ? library::Time::Real : library::Time::Virtual;
  const auto scheduler = options.scheduling.scheduler(*compilation->program, time);

  const auto start = std::chrono::steady_clock::now();
  semantics::Configuration configuration = semantics::initial_configuration(*compilation->program);
  const std::uint64_t steps =
      semantics::run(configuration, *scheduler, time, *outside, standard_streams(command, interruption));
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  flush_output(interruption);
  if (!outside->is_stopped()) scheduler->confirm_end();
  if (options.statistics) std::cerr << fmt::format("{} transitions in {:.6f} s\n", steps, elapsed.count());
  return outside->is_stopped() ? Exit::Success : report_end(command, configuration);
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
  command.offer_sandbox();
  Interruption interruption;
  const int status = command.main(argc, argv, [&] { return run(command, options, interruption); });
  return interruption.exit_status().value_or(status);
}
