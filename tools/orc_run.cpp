#include <fmt/core.h>
#include <poll.h>
#include <sys/resource.h>
#include <unistd.h>

#include <chrono>
#include <iostream>
#include <new>

#include "interp/run.hpp"
#include "library/data.hpp"
#include "library/world/posix.hpp"
#include "library/world/world.hpp"
#include "semantics/run.hpp"
#include "semantics/silence/watcher.hpp"
#include "tools/interruption.hpp"
#include "tools/running.hpp"

namespace orc::tools {
namespace {

struct RunOptions {
  SchedulingOptions scheduling;
  std::optional<std::string> engine;
  std::string time;
  std::optional<std::uint64_t> megabytes;
  bool statistics = false;
  bool explains_halts = false;

  explicit RunOptions(CommandLine& line) : scheduling(line) {
    line.choice(
        "--engine", engine, {"fast", "semantics"},
        "What runs the program (default: fast, but semantics with --schedule, --stats or --explain-halts)");
    line.choice("--time", time, {"real", "virtual"},
                "Virtual time passes at once, when nothing else can move");
    line.number("--max-memory", megabytes,
                fmt::format("Stop at this many MiB (default {})", library::default_memory_megabytes()));
    line.flag("--stats", statistics, "Print the number of transitions and their time on standard error");
    line.flag("--explain-halts", explains_halts, "After the run, say on standard error where silence began");
  }

  /// Only the semantics has transitions to follow or to count.
  [[nodiscard]] bool uses_semantics() const {
    if (!scheduling.has_schedule() && !statistics) return explains_halts || engine == "semantics";
    if (engine == "fast")
      throw UsageError(
          fmt::format("{} needs --engine semantics", statistics ? "--stats" : scheduling.schedule_flag()));
    return true;
  }

  [[nodiscard]] interp::Options for_engine() const {
    if (megabytes == 0U) throw UsageError("--max-memory must be at least 1");
    // A schedule says when time passes, so it cannot follow the wall clock.
    const bool is_real = time == "real" && !scheduling.has_schedule();
    return {is_real ? library::Time::Real : library::Time::Virtual, scheduling.seed,
            std::min(megabytes.value_or(library::default_memory_megabytes()), library::unlimited_megabytes)};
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

/// How a run ended, and with --explain-halts where silence began in it.
struct RunReport {
  interp::Result result;
  std::vector<grammar::Diagnostic> silences;
};

RunReport run_semantics(const core::Program& program, const RunOptions& options, library::Outside& outside,
                        const library::Audience& audience) {
  const interp::Options settings = options.for_engine();
  const auto scheduler = options.scheduling.scheduler(program, settings.time);
  const auto start = std::chrono::steady_clock::now();
  semantics::Configuration configuration = semantics::initial_configuration(program);
  const auto watcher =
      options.explains_halts ? std::make_unique<semantics::SilenceWatcher>(program) : nullptr;
  const auto [ending, steps] = semantics::run(configuration, *scheduler, settings.time, settings.megabytes,
                                              outside, audience, watcher.get());
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  audience.before_waiting();
  if (!outside.is_stopped() && ending != library::Ending::OutOfMemory) scheduler->confirm_end();
  if (options.statistics) std::cerr << fmt::format("{} transitions in {:.6f} s\n", steps, elapsed.count());
  RunReport report{{ending}};
  if (ending == library::Ending::Blocked) report.result.blocked = semantics::blocked_calls(configuration);
  if (watcher) report.silences = watcher->notes(configuration);
  return report;
}

Exit report_ending(const Command& command, const interp::Result& result, std::uint64_t megabytes) {
  if (result.ending == library::Ending::Blocked) return report_blocked(command, result.blocked);
  if (result.ending != library::Ending::OutOfMemory) return Exit::Success;
  command.complain(fmt::format("out of memory at {} MiB; --max-memory raises the limit", megabytes));
  return Exit::Limit;
}

void report_silences(const Command& command, std::span<const grammar::Diagnostic> silences) {
  command.complain(silences.empty() ? "no halt needs explaining" : "where silence began");
  for (const grammar::Diagnostic& silence : silences) command.report(silence);
}

Exit run(Command& command, const RunOptions& options, Interruption& interruption) {
  const bool uses_semantics = options.uses_semantics();
  const interp::Options settings = options.for_engine();
  const std::optional<Compilation> compilation = command.compile(command.read_only_program());
  if (!compilation) return Exit::Rejected;
  if (options.explains_halts && options.engine == "fast")
    command.complain(
        "only the semantics can explain halts, so it runs the program instead of the fast engine");

  allow_many_descriptors();
  // SIGPIPE would end us before we had ended our children.
  const world::SigpipeShield shield;
  const auto outside = world::make_world({command.handlers(), command.is_sandboxed(), interruption.token()});
  const library::Audience audience = standard_streams(command, interruption);
  RunReport report;
  try {
    report = uses_semantics ? run_semantics(*compilation->program, options, *outside, audience)
                            : RunReport{interp::run(*compilation->program, settings, *outside, audience)};
  } catch (const std::bad_alloc&) {
    command.complain(fmt::format("out of memory: the system gives less than the {} MiB of --max-memory",
                                 settings.megabytes));
    return Exit::Limit;
  }
  flush_output(interruption);
  const Exit status =
      outside->is_stopped() ? Exit::Success : report_ending(command, report.result, settings.megabytes);
  if (options.explains_halts) report_silences(command, report.silences);
  return status;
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
