#include "semantics/silence/causes.hpp"

#include <fmt/core.h>

#include <stdexcept>

namespace orc::semantics {
namespace {

std::string what_happened(Cause cause, const std::string& subject) {
  switch (cause) {
    case Cause::FailedPattern: return "a value did not match the pattern";
    case Cause::NoClause:
      return subject.empty() ? "the arguments did not match the lambda's parameters"
                             : fmt::format("no clause of `{}` matched", subject);
    case Cause::HaltedSite: return fmt::format("a call of `{}` halted without a value", subject);
    case Cause::Error: return "a run-time error halted the expression";
    case Cause::Stop: return "`stop` was reached";
    case Cause::HaltedVariable:
      return fmt::format("`{}` was never bound: its right side halted without a value", subject);
    case Cause::BlockedVariable:
      return fmt::format("`{}` was never bound: its right side is blocked", subject);
    case Cause::RunningVariable:
      return fmt::format("`{}` was never bound: its right side was still running", subject);
  }
  throw std::logic_error("a silence with no cause");
}

}  // namespace

Silences::Key Silences::key_of(const Silence& silence) {
  const grammar::Span place = silence.place;
  const std::string_view file = place.source == nullptr ? std::string_view() : place.source->name;
  return {file, place.begin, place.end, silence.cause, silence.subject, silence.in_prelude};
}

std::vector<grammar::Diagnostic> Silences::notes() const {
  std::vector<grammar::Diagnostic> notes;
  for (const auto& [key, entry] : entries_) {
    std::string message = what_happened(entry.silence.cause, entry.silence.subject);
    if (entry.silence.in_prelude) message += ", in the library code that is called here";
    if (entry.count > 1) message += fmt::format(" ({} times)", entry.count);
    notes.push_back({grammar::Severity::Note, entry.silence.place, std::move(message), entry.notes});
  }
  return notes;
}

}  // namespace orc::semantics
