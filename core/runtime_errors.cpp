#include "core/runtime_errors.hpp"

#include <fmt/core.h>

#include <map>
#include <tuple>

#include "grammar/wording.hpp"
#include "library/data.hpp"

namespace orc::core {

std::string wrong_argument_count(const Definition& definition, std::size_t given) {
  return fmt::format("{} takes {}, but got {}",
                     definition.name.empty() ? "this lambda" : "`" + definition.name + "`",
                     grammar::counted(definition.parameters.size(), "argument"), given);
}

std::string unmatched_call(const std::string& name) {
  return name.empty() ? "the arguments do not match the patterns of this lambda"
                      : fmt::format("no clause of `{}` matches the arguments", name);
}

std::string not_callable(const library::Value& target, const library::Store& store) {
  return library::write_briefly(target, store) +
         (target.is(library::Kind::Record) ? " cannot be called, because it has no `apply` member"
                                           : " cannot be called: it is neither a function nor a site");
}

std::string not_a_boolean(const Conditional& conditional, const library::Value& test,
                          const library::Store& store) {
  return fmt::format("{} must be a Boolean, but it is {}",
                     conditional.is_guard ? "a guard" : "the test of `if`",
                     library::write_briefly(test, store));
}

std::string not_a_comparator(const library::Value& value, const library::Store& store) {
  return "Vclock needs a library site that compares two times, such as IntegerTimeOrder, but got " +
         library::write_briefly(value, store);
}

std::vector<grammar::Diagnostic> blocked_notes(std::span<const BlockedCall> calls) {
  const auto key = [](const BlockedCall* call) {
    const grammar::Span span = call->term->span;
    const std::string_view file =
        span.source == nullptr ? std::string_view() : std::string_view(span.source->name);
    return std::tuple(file, span.begin, span.end, std::string_view(call->site));
  };
  const auto precedes = [&](const BlockedCall* a, const BlockedCall* b) { return key(a) < key(b); };
  std::map<const BlockedCall*, std::size_t, decltype(precedes)> counts(precedes);
  for (const BlockedCall& call : calls) ++counts[&call];

  std::vector<grammar::Diagnostic> notes;
  notes.reserve(counts.size());
  for (const auto& [call, count] : counts) {
    notes.push_back({grammar::Severity::Note, call->term->span,
                     count == 1 ? fmt::format("a call of `{}` is blocked here", call->site)
                                : fmt::format("{} calls of `{}` are blocked here", count, call->site)});
  }
  return notes;
}

}  // namespace orc::core
