#include <fmt/core.h>

#include "tools/oracle/trial.hpp"

namespace orc::oracle {
namespace {

std::optional<std::string> type_printed_in(std::string_view output) {
  constexpr std::string_view announcement = "Program type checks as ";
  for (const std::string_view line : split_lines(output)) {
    if (const std::size_t start = line.find(announcement); start != std::string_view::npos)
      return std::string(line.substr(start + announcement.size()));
  }
  return std::nullopt;
}

std::string comparable_type(std::string type) {
  std::erase_if(type, [](char c) { return c == ' ' || c == '\t' || c == '\r'; });
  return with_sorted_fields(type);
}

/// `directive` is what demands that the program be accepted, or not.
Result judge_answer(const Attempt& attempt, bool must_accept, const std::string& directive) {
  // Higher statuses are the shell's, for a command that was killed or could not start.
  constexpr int highest_refusal = 125;
  const Execution& execution = attempt.execution;
  if (execution.ending == Execution::Ending::TimedOut)
    return result_of(attempt, Finding::TimedOut, "The checker gave no answer; --timeout raises the limit.");
  if (execution.ending == Execution::Ending::Flooded)
    return result_of(attempt, Finding::Undecided,
                     "The checker wrote too much; --max-output raises the limit.");
  if (execution.status > highest_refusal)
    return result_of(attempt, Finding::Crashed, "The checker " + describe_exit(execution.status) + ".");
  if ((execution.status == 0) == must_accept) return {.finding = Finding::Allowed};
  return result_of(attempt, Finding::Forbidden,
                   fmt::format("The checker {} the program, but the case says {}.",
                               must_accept ? "rejects" : "accepts", directive));
}

}  // namespace

Result try_checker(const Implementation& implementation, const CaseFile& file, const Case& expected) {
  if (!expected.type) return judge_answer(implementation.check(file, false), false, "REJECTED");
  const std::string& type = *expected.type;
  if (type == "rejected" && implementation.checker()->mentions("{typecheck}")) {
    Result untyped = judge_answer(implementation.check(file, false), true, "that only its types are wrong");
    if (untyped.finding != Finding::Allowed) return untyped;
  }
  const Attempt attempt = implementation.check(file, true);
  Result result = judge_answer(attempt, type != "rejected", "TYPE: " + type);
  if (result.finding != Finding::Allowed || type == "rejected" || type == "accepted") return result;

  const std::optional<std::string> found = type_printed_in(attempt.execution.output);
  if (!found) return result_of(attempt, Finding::Allowed, "The checker names no type, so none was compared.");
  if (comparable_type(*found) == comparable_type(type)) return result;
  return result_of(attempt, Finding::Forbidden,
                   fmt::format("The checker finds the type {}, but the case says TYPE: {}.", *found, type));
}

}  // namespace orc::oracle
