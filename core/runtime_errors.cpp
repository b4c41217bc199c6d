#include "core/runtime_errors.hpp"

#include <fmt/core.h>

#include <map>
#include <tuple>

#include "grammar/wording.hpp"
#include "library/class.hpp"
#include "library/data.hpp"

namespace orc::core {
namespace {

/// The object behind a method. That of a reference, such as the field of a dictionary, is its first part.
const library::Value* receiving_object(const library::Value& callee) {
  if (!callee.is(library::Kind::Method)) return nullptr;
  const library::Value* receiver = callee.parts().data();
  if (receiver->is(library::Kind::Instance) && !receiver->parts().empty())
    receiver = receiver->parts().data();
  return receiver->is(library::Kind::Object) ? receiver : nullptr;
}

/// The calls of one site that are blocked at one place.
struct BlockedGroup {
  std::size_t calls = 0;
  std::map<library::Handle, const BlockedCall*> by_object;
};

// Sorted by their text, because handles differ between engines.
std::vector<std::string> states_awaited_by(const BlockedGroup& group, const library::StateView& view) {
  constexpr std::size_t most_shown = 5;
  if (group.by_object.size() == 1) return {state_of_receiver(group.by_object.begin()->second->callee, view)};
  std::map<std::pair<std::string, std::string>, std::size_t> counts;
  for (const auto& [handle, call] : group.by_object) {
    const library::Value& object = *receiving_object(call->callee);
    ++counts[{object.object_class().name, library::state_in_words(object, view)}];
  }
  std::vector<std::string> lines;
  std::size_t left = group.by_object.size();
  for (const auto& [kind_and_state, count] : counts) {
    if (lines.size() == most_shown) break;
    const auto& [kind, state] = kind_and_state;
    lines.push_back(fmt::format("{}: {}", grammar::counted(count, kind + " object"), state));
    left -= count;
  }
  if (left > 0) lines.push_back("and " + grammar::counted(left, "other object"));
  return lines;
}

}  // namespace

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

std::string state_of_receiver(const library::Value& callee, const library::StateView& view) {
  const library::Value* object = receiving_object(callee);
  const std::string state = object == nullptr ? "" : library::state_in_words(*object, view);
  return state.empty() ? "" : fmt::format("the {}: {}", object->object_class().name, state);
}

std::vector<grammar::Diagnostic> blocked_notes(std::span<const BlockedCall> calls,
                                               const library::StateView& view) {
  const auto key = [](const BlockedCall* call) {
    const grammar::Span span = call->term->span;
    const std::string_view file =
        span.source == nullptr ? std::string_view() : std::string_view(span.source->name);
    return std::tuple(file, span.begin, span.end, std::string_view(call->site));
  };
  const auto precedes = [&](const BlockedCall* a, const BlockedCall* b) { return key(a) < key(b); };
  std::map<const BlockedCall*, BlockedGroup, decltype(precedes)> groups(precedes);
  for (const BlockedCall& call : calls) {
    BlockedGroup& group = groups[&call];
    ++group.calls;
    if (const library::Value* object = receiving_object(call.callee))
      group.by_object[object->handle()] = &call;
  }

  std::vector<grammar::Diagnostic> notes;
  notes.reserve(groups.size());
  for (const auto& [call, group] : groups) {
    notes.push_back({grammar::Severity::Note, call->term->span,
                     group.calls == 1
                         ? fmt::format("a call of `{}` is blocked here", call->site)
                         : fmt::format("{} calls of `{}` are blocked here", group.calls, call->site),
                     states_awaited_by(group, view)});
  }
  return notes;
}

}  // namespace orc::core
