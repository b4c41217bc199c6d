#include "tools/oracle/trial.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <csignal>

#include "tools/oracle/reference.hpp"
#include "verify/outcomes.hpp"

namespace orc::oracle {
namespace {

using Judged = verify::Verdict::Finding;
using End = verify::Observation::End;

/// Keeps the graver of the two, and what either has shown.
void add_result(Result& sum, Result next) {
  if (next.finding > sum.finding) std::swap(sum, next);
  sum.rules.merge(next.rules);
  sum.rests_on_listing |= next.rests_on_listing;
  sum.needs_loose_time |= next.needs_loose_time;
}

/// Judges the runs of one program.
class Hearing {
 public:
  Hearing(const Court& court, const core::Program& program, const Case& expected)
      : court_(court), program_(program), expected_(expected) {}

  [[nodiscard]] Result judge_runs(const CaseFile& file) const {
    Result sum;
    std::vector<Execution> judged;
    for (std::uint64_t run = 0; run < court_.implementation.runs() && !is_failure(sum.finding); ++run) {
      const Attempt attempt = court_.implementation.run(file, run + 1);
      if (std::ranges::find(judged, attempt.execution) == judged.end()) add_result(sum, judge_run(attempt));
      // Each further run would take the whole time limit too.
      if (attempt.execution.ending != Execution::Ending::Exited) break;
      judged.push_back(attempt.execution);
    }
    return sum;
  }

 private:
  [[nodiscard]] Result judge_run(const Attempt& attempt) const {
    const std::optional<verify::Observation> seen = court_.implementation.observe(attempt.execution);
    if (!seen)
      return result_of(attempt, Finding::Crashed, "It " + describe_exit(attempt.execution.status) + ".");
    return seen->end == End::CutShort ? judge_unfinished(attempt, *seen) : judge_whole(attempt, *seen);
  }

  [[nodiscard]] Result judge_whole(const Attempt& attempt, const verify::Observation& seen) const {
    const verify::Verdict verdict = ask(seen);
    if (verdict.finding != Judged::Undecided || !is_listed(seen)) return result_for(attempt, verdict);
    return {.finding = Finding::Allowed,
            .explanation = "An OUTPUT block lists this output. " + explanation_of(verdict),
            .rests_on_listing = true};
  }

  [[nodiscard]] Result judge_unfinished(const Attempt& attempt, const verify::Observation& seen) const {
    const bool has_timed_out = attempt.execution.ending == Execution::Ending::TimedOut;
    if (has_timed_out) {
      // An implementation need not notice that a program is blocked for ever.
      Result blocked = judge_whole(attempt, {.output = seen.output, .end = End::Blocked});
      if (blocked.finding == Finding::Allowed) return blocked;
    }
    const verify::Verdict prefix = ask(seen);
    Result result = result_for(attempt, prefix);
    if (prefix.finding == Judged::Forbidden) return result;

    const std::string so_far = prefix.finding == Judged::Allowed ? " Its output so far is allowed." : "";
    const ProcessLimits& limits = court_.implementation.limits();
    const std::string cause =
        has_timed_out
            ? fmt::format("It was ended after {} s; --timeout raises the limit.", limits.time.count())
            : fmt::format("It was ended after {} KiB of output; --max-output raises the limit.",
                          limits.output_bytes / 1024);
    if (has_timed_out && must_halt()) return result_of(attempt, Finding::TimedOut, cause + so_far);
    Result undecided =
        result_of(attempt, Finding::Undecided, cause + so_far + " The program may never halt.");
    undecided.rules = std::move(result.rules);
    return undecided;
  }

  [[nodiscard]] bool must_halt() const {
    if (expected_.blocks) return false;
    verify::Budget budget(court_.limits);
    const verify::StateSpace space = verify::explore(program_, {}, budget);
    if (verify::can_block(space)) return false;
    // The author of a case says that its runs end, as those of a fair scheduler may in spite of a cycle.
    return !expected_.outputs.empty() || (space.is_complete() && !verify::find_cycles(space).example);
  }

  [[nodiscard]] bool is_listed(const verify::Observation& seen) const {
    if (seen.end != End::Either && (seen.end == End::Blocked) != expected_.blocks) return false;
    return std::ranges::any_of(
        expected_.outputs, [&](const OutputBlock& block) { return block.lists(seen.output, seen.errors); });
  }

  [[nodiscard]] verify::Verdict ask(const verify::Observation& seen) const {
    verify::Budget budget(court_.limits);
    return verify::judge(program_, seen, court_.judging, budget);
  }

  [[nodiscard]] std::string explanation_of(const verify::Verdict& verdict) const {
    if (verdict.finding != Judged::Undecided || !verdict.cutoff) return verdict.explanation;
    return "The search was " + explain_cutoff(*verdict.cutoff, court_.limits) + ".";
  }

  [[nodiscard]] Result result_for(const Attempt& attempt, const verify::Verdict& verdict) const {
    const Finding refusal = verdict.finding == Judged::Forbidden ? Finding::Forbidden : Finding::Undecided;
    Result result = verdict.finding == Judged::Allowed ? Result{.finding = Finding::Allowed}
                                                       : result_of(attempt, refusal, explanation_of(verdict));
    result.needs_loose_time = verdict.needs_loose_time;
    for (const semantics::Rule rule : verdict.rules) result.rules.emplace(semantics::entry_of(rule).name);
    return result;
  }

  const Court& court_;
  const core::Program& program_;
  const Case& expected_;
};

Result try_runs(const Court& court, const Reference& reference, const CaseFile& file, const Case& expected) {
  if (reference.program() != nullptr) return Hearing(court, *reference.program(), expected).judge_runs(file);
  return {.finding = Finding::Undecided,
          .explanation =
              "The program does not compile, so no run of it can be judged.\n" + reference.rejection()};
}

}  // namespace

Result try_case(const Court& court, grammar::Source source, const Case& expected) {
  const CaseFile file{source.file, expected.dialect.value_or(std::string(court.dialect.name))};
  source.dialect = grammar::find_dialect(file.dialect);
  if (source.dialect == nullptr) return {.explanation = "the dialect " + file.dialect + " is not supported"};
  if (source.dialect != &court.dialect && !court.implementation.takes_dialect()) {
    return {.explanation = fmt::format(
                "it is in Orc {0}; to try it, pass --dialect {0}, or put {{dialect}} in each command",
                file.dialect)};
  }

  const bool can_be_checked = expected.rejected || expected.type;
  const bool can_be_run = !expected.outputs.empty() || expected.is_plain();
  Result sum{.explanation = "there is no OUTPUT block"};
  if (can_be_run) sum.explanation = "there is no --impl";
  if (can_be_checked && !can_be_run) sum.explanation = "there is no OUTPUT block and no --checker";
  if (can_be_checked && court.implementation.checker())
    add_result(sum, try_checker(court.implementation, file, expected));
  if (can_be_run && court.implementation.runs() > 0)
    add_result(sum, try_runs(court, Reference(std::move(source), court.options), file, expected));
  return sum;
}

Result result_of(const Attempt& attempt, Finding finding, std::string explanation) {
  if (finding == Finding::Allowed) return {.finding = finding, .explanation = std::move(explanation)};
  const auto start_of = [](const std::string& text) {
    constexpr std::size_t most_bytes = 2000;
    return text.size() <= most_bytes ? text : text.substr(0, most_bytes) + "...";
  };
  return {.finding = finding,
          .explanation = std::move(explanation),
          .command = attempt.command,
          .output = start_of(attempt.execution.output),
          .diagnostics = start_of(attempt.execution.diagnostics)};
}

std::string describe_exit(int status) {
  if (status > 128 && status - 128 < NSIG) return fmt::format("was ended by signal {}", status - 128);
  return fmt::format("exited with status {}", status);
}

}  // namespace orc::oracle
