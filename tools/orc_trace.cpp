#include <iostream>

#include "semantics/trace/writers.hpp"
#include "tools/running.hpp"
#include "tools/stepper/signals.hpp"
#include "tools/stepper/stepper.hpp"
#include "tools/viewer/html_writer.hpp"

namespace orc::tools {
namespace {

using semantics::TraceEnd;

constexpr std::uint64_t default_latex_steps = 500;

struct TraceCommandOptions {
  SchedulingOptions scheduling;
  std::string format;
  std::optional<std::uint64_t> steps;
  semantics::TraceOptions detail;
  bool fragment = false;
  bool interactive = false;

  explicit TraceCommandOptions(CommandLine& line) : scheduling(line) {
    line.choice("--format", format, {"text", "json", "latex", "html"},
                "A table, JSON Lines, a document, or a page for a browser");
    line.flag("--fragment", fragment, "Give only the body of the LaTeX document");
    line.flag("--interactive", interactive, "Choose each step yourself; `help` then lists the commands");
    line.number(
        "--steps", steps,
        "Stop after this many steps (default: 500 in LaTeX, 10000 in HTML and for each interactive command)");
    line.flag("--derivation", detail.derivations, "Show the proof tree of each step");
    line.flag("--prelude-steps", detail.show_prelude, "Show the steps inside the prelude too");
  }

  void check() const {
    if (fragment && format != "latex") throw UsageError("--fragment needs --format latex");
    if (interactive && format != "text")
      throw UsageError(
          "--interactive shows only text; `save` a schedule there, and replay it in this format");
  }

  [[nodiscard]] std::optional<std::uint64_t> step_limit() const {
    if (format == "html") return steps.value_or(viewer::default_step_limit);
    return format == "latex" ? steps.value_or(default_latex_steps) : steps;
  }

  /// The HTML page works out its derivations by itself.
  [[nodiscard]] semantics::TraceOptions tracing() const {
    return {detail.show_prelude, detail.derivations && format != "html"};
  }
};

TraceEnd follow(Command& command, const TraceCommandOptions& options, semantics::Scheduler& scheduler,
                semantics::Tracer& tracer, semantics::TraceWriter& writer) {
  const semantics::Configuration& configuration = tracer.configuration();
  while (semantics::can_move(configuration)) {
    if (tracer.steps_taken() == options.step_limit() || !std::cout) return TraceEnd::StepLimit;
    const semantics::Move move = scheduler.choose(configuration);
    writer.before_step(move, tracer);
    const semantics::TracedStep traced = tracer.take(move);
    if (traced.folded) {
      writer.folded_step(traced, tracer);
    } else {
      writer.step(traced, tracer);
    }
    if (std::holds_alternative<semantics::RuntimeError>(traced.step.label))
      command.report(semantics::error_of(traced.step));
    if (const auto* call = std::get_if<semantics::SiteCall>(&traced.step.label);
        call != nullptr && call->outside) {
      command.report(semantics::stand_in_advice(traced.step, configuration));
      return TraceEnd::OutsideCall;
    }
  }
  scheduler.confirm_end();
  return configuration.has_halted() ? TraceEnd::Halted : TraceEnd::Blocked;
}

std::unique_ptr<semantics::TraceWriter> writer_for(const TraceCommandOptions& options,
                                                   const semantics::Replay& replay,
                                                   const grammar::Source& source) {
  if (options.format == "html") return viewer::html_writer(std::cout, replay, source, options.detail);
  if (options.format == "json") return semantics::json_writer(std::cout, replay);
  if (options.format == "latex") return semantics::latex_writer(std::cout, replay, options.fragment);
  return semantics::text_writer(std::cout, replay, wants_colour(stdout));
}

Exit trace(Command& command, const TraceCommandOptions& options) {
  options.check();
  const grammar::Source& source = command.read_only_program();
  const std::optional<Compilation> compilation = command.compile(source);
  if (!compilation) return Exit::Rejected;
  if (options.interactive) {
    return stepper::interact(command, source, *compilation->program,
                             {options.scheduling, options.detail, options.steps});
  }

  const auto scheduler = options.scheduling.scheduler(*compilation->program);
  const semantics::Replay replay{source.name, options.scheduling.seed, command.invocation()};
  const auto writer = writer_for(options, replay, source);
  semantics::Tracer tracer(*compilation->program, options.tracing());
  writer->begin(tracer);
  const TraceEnd end = follow(command, options, *scheduler, tracer, *writer);
  writer->end(end, tracer);
  if (end == TraceEnd::StepLimit && std::cout)
    command.complain("the run was cut off; --steps raises the limit");
  if (end == TraceEnd::Blocked)
    return report_blocked(command, semantics::blocked_calls(tracer.configuration()));
  return end == TraceEnd::Halted ? Exit::Success : Exit::Limit;
}

}  // namespace
}  // namespace orc::tools

int main(int argc, char** argv) {
  using namespace orc::tools;
  Command command("orc-trace", "Shows one execution of an Orc program, step by step, in virtual time.",
                  "  orc-trace -e 'x + 1 <x< (10 | 20)'\n"
                  "  orc-trace --interactive examples/timeout.orc\n"
                  "  orc-trace --seed 3 --steps 100 --format json examples/auction.orc");
  TraceCommandOptions options(command.line());
  const orc::stepper::SignalHandover handover;
  return command.main(argc, argv, [&] {
    handover.accept();
    const Exit status = trace(command, options);
    std::cout.flush();  // While a signal can still end a write that nobody reads.
    return status;
  });
}
