#include "tools/oracle/implementation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "tools/command.hpp"
#include "tools/oracle/case_format.hpp"
#include "tools/whole_number.hpp"

namespace orc::oracle {
namespace {

using tools::UsageError;

constexpr std::uint64_t default_runs = 3;
constexpr std::uint64_t default_kibibytes = 1024;

int parse_status(const std::string& flag, std::string_view digits) {
  const auto status = tools::parse_whole_number<std::uint8_t>(digits);
  if (!status) throw UsageError(fmt::format("{} needs an exit status from 0 to 255, not '{}'", flag, digits));
  return *status;
}

/// The shell's status tells only of the last command of a pipeline; of the others it complains.
bool seems_unstarted(const Execution& execution) {
  const auto is_complaint = [](std::string_view line) {
    return line.starts_with("/bin/sh: ") &&
           (line.ends_with("not found") || line.ends_with("Permission denied"));
  };
  return execution.status == 126 || execution.status == 127 ||
         std::ranges::any_of(split_lines(execution.diagnostics), is_complaint);
}

std::string reason_for_failure(const Execution& execution) {
  if (execution.ending != Execution::Ending::Exited) return "it went past --timeout or --max-output";
  if (execution.diagnostics.empty()) return fmt::format("exit status {}", execution.status);
  return std::string(split_lines(execution.diagnostics).front());
}

}  // namespace

std::chrono::duration<double> parse_seconds(const std::string& flag, const std::string& text) {
  double seconds = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, seconds);
  if (error != std::errc{} || stop != end || !std::isfinite(seconds) || seconds <= 0)
    throw UsageError(flag + " needs a number of seconds above 0, not '" + text + "'");
  return std::chrono::duration<double>(seconds);
}

ImplementationFlags::ImplementationFlags(tools::CommandLine& line) {
  line.text("--impl", "COMMAND", runner,
            "The shell command that runs the file {}; it may use {seed} and {dialect}");
  line.number("--runs", runs, fmt::format("Run each program this often (default {})", default_runs));
  line.text("--timeout", "SECONDS", seconds,
            fmt::format("End a run after this long (default {})", ProcessLimits().time.count()));
  line.number("--max-output", kibibytes,
              fmt::format("End a run after this many KiB of output (default {})", default_kibibytes));
  line.texts("--ignore", "REGEX", ignored, "Lines that match are not output");
  line.text("--filter", "COMMAND", filter, "A shell command that takes from the output what is not output");
  line.text("--error-pattern", "REGEX", error_pattern,
            "Compare the number of errors: each line that matches, in either stream, is one");
  line.texts("--ok-status", "N", halted_statuses, "An exit status besides 0 that is not a crash");
  line.number("--blocked-status", blocked_status, "The exit status of a blocked program (default 3)");
  line.flag("--strict-ending", strict_ending, "A run that exits without that status claims to have halted");
}

Implementation::Implementation(const ImplementationFlags& flags, const Scratch& scratch, std::stop_token stop)
    : scratch_(scratch), filter_(flags.filter), strict_ending_(flags.strict_ending) {
  if (!flags.runner && !flags.checker) throw UsageError("no implementation: give --impl 'COMMAND {}'");
  if (flags.runs == 0U) throw UsageError("--runs must be at least 1");
  if (flags.kibibytes == 0U) throw UsageError("--max-output must be at least 1");
  if (flags.seconds) limits_.time = parse_seconds("--timeout", *flags.seconds);
  limits_.output_bytes =
      std::min<std::uint64_t>(flags.kibibytes.value_or(default_kibibytes), UINT32_MAX) * 1024;
  limits_.stop = std::move(stop);

  if (flags.runner) runner_.emplace("--impl", *flags.runner);
  if (flags.runner) runs_ = flags.runs.value_or(default_runs);
  if (flags.checker) checker_.emplace("--checker", *flags.checker);
  for (const std::string& expression : flags.ignored) ignored_.emplace_back("--ignore", expression);
  if (flags.error_pattern) error_pattern_.emplace("--error-pattern", *flags.error_pattern);
  for (const std::string& status : flags.halted_statuses)
    halted_statuses_.insert(parse_status("--ok-status", status));
  const auto blocked = flags.blocked_status.value_or(static_cast<std::uint64_t>(tools::Exit::Blocked));
  blocked_status_ = parse_status("--blocked-status", std::to_string(blocked));
}

Attempt Implementation::run(const CaseFile& file, std::uint64_t seed) const {
  return start(runner_.value(), file, {{"{seed}", std::to_string(seed)}});
}

Attempt Implementation::check(const CaseFile& file, bool typecheck) const {
  return start(checker_.value(), file, {{"{typecheck}", typecheck ? "--typecheck" : ""}});
}

Attempt Implementation::start(const CommandTemplate& command, const CaseFile& file, Words words) const {
  words["{dialect}"] = file.dialect;
  const Scratch folder(scratch_.path());
  Attempt attempt{command.fill(file.path, words, folder)};
  attempt.execution = execute(attempt.command, limits_);
  if (seems_unstarted(attempt.execution)) {
    // It is the command's fault, and not this case's, if the simplest program fares no better.
    const Execution probe = execute(command.fill(folder.write("probe.orc", "1\n"), words, folder), limits_);
    if (seems_unstarted(probe) && probe.output.empty())
      throw UsageError(command.flag() + " cannot be started: " + reason_for_failure(probe));
  }
  return attempt;
}

std::optional<verify::Observation> Implementation::observe(const Execution& execution) const {
  const std::optional<verify::Observation::End> end = end_of(execution);
  if (!end) return std::nullopt;
  return verify::Observation{.output = output_of(execution), .errors = errors_of(execution), .end = *end};
}

std::optional<verify::Observation::End> Implementation::end_of(const Execution& execution) const {
  using End = verify::Observation::End;
  if (execution.ending != Execution::Ending::Exited) return End::CutShort;
  const bool may_have_halted = halted_statuses_.contains(execution.status);
  if (execution.status == blocked_status_) return may_have_halted ? End::Either : End::Blocked;
  if (!may_have_halted) return std::nullopt;
  return strict_ending_ ? End::Halted : End::Either;
}

std::string Implementation::output_of(const Execution& execution) const {
  std::string text = verify::plain_output(execution.output);
  if (!filter_ && ignored_.empty()) return text;
  // Nobody can tell whether half a line would have been kept.
  if (execution.ending != Execution::Ending::Exited) text.resize(text.rfind('\n') + 1);
  if (filter_) text = filtered(text);

  std::string kept;
  for (const std::string_view line : split_lines(text)) {
    if (std::ranges::any_of(ignored_, [&](const LinePattern& pattern) { return pattern.is_found_in(line); }))
      continue;
    kept.append(text, static_cast<std::size_t>(line.data() - text.data()), line.size() + 1);
  }
  return kept;
}

std::string Implementation::filtered(const std::string& text) const {
  const Scratch folder(scratch_.path());
  ProcessLimits limits = limits_;
  limits.time = std::max(limits.time, ProcessLimits().time);
  Execution execution =
      execute(fmt::format("exec < {}; {}", folder.write("output", text).string(), filter_.value()), limits);
  // grep exits with 1 when it has kept no line.
  if (execution.ending != Execution::Ending::Exited || execution.status > 1 ||
      (execution.status == 1 && !execution.diagnostics.empty())) {
    throw UsageError("--filter failed: " + reason_for_failure(execution));
  }
  return std::move(execution.output);
}

std::optional<std::uint64_t> Implementation::errors_of(const Execution& execution) const {
  if (!error_pattern_ || execution.ending != Execution::Ending::Exited || !execution.has_all_diagnostics)
    return std::nullopt;
  const auto count_in = [&](std::string_view text) {
    return std::ranges::count_if(split_lines(text),
                                 [&](std::string_view line) { return error_pattern_->is_found_in(line); });
  };
  return count_in(execution.output) + count_in(execution.diagnostics);
}

}  // namespace orc::oracle
