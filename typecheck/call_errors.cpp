#include "typecheck/call_errors.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/suggestion.hpp"
#include "grammar/operators.hpp"
#include "library/dialects/names.hpp"
#include "typecheck/substitution.hpp"

namespace orc::typecheck {
namespace {

constexpr std::size_t most_members_listed = 12;

std::string callee_of(const Application& call) {
  return call.callee_name.empty() ? "the callee" : fmt::format("`{}`", call.callee_name);
}

/// The call as it would be written with these type arguments.
std::string with_type_arguments(const Application& call, std::span<const Type> type_arguments) {
  return fmt::format("`{}[{}]({})`", call.callee_name.empty() ? "..." : grammar::print_name(call.callee_name),
                     brief(type_arguments), call.arguments.empty() ? "" : "...");
}

std::string type_of_callee(const Application& call, Type function) {
  return fmt::format("{} has type {}", callee_of(call), brief(function));
}

std::string describe_bounds(const std::string& name, Bounds bounds) {
  return fmt::format("{} must be a supertype of {} and a subtype of {}", name, brief(bounds.lower),
                     brief(bounds.upper));
}

TypeError empty_bounds(const Application& call, Type function, const EmptyBounds& failure) {
  TypeError error(call.span,
                  fmt::format("cannot infer the type argument {} of {}",
                              function->labels[failure.type_parameter], callee_of(call)),
                  {type_of_callee(call, function), fmt::format("it is given ({})", brief(call.arguments))});
  std::vector<Type> suggested;
  for (std::size_t i = 0; i < failure.bounds.size(); ++i) {
    const Bounds bounds = failure.bounds[i];
    error.notes.push_back(describe_bounds(function->labels[i], bounds) +
                          (i == failure.type_parameter ? ", and no type is both" : ""));
    suggested.push_back(bounds.upper->is(Kind::Top) ? bounds.lower : bounds.upper);
  }
  error.notes.push_back(
      fmt::format("write the type arguments that you mean, as in {}, to see which argument is at fault",
                  with_type_arguments(call, suggested)));
  return error;
}

}  // namespace

TypeError wrong_count(const Application& call, std::string_view noun, std::size_t wanted, std::size_t given) {
  return {call.span,
          fmt::format("{} takes {}, but is given {}", callee_of(call), counted(wanted, noun), given)};
}

TypeError not_callable(const Application& call, Type callee) {
  TypeError error(call.span, type_of_callee(call, callee) + ", which cannot be called");
  if (callee->is(Kind::Record))
    error.notes.emplace_back("a record can be called if it has the field `apply`");
  return error;
}

TypeError untyped_site(const Application& call, Type site) {
  return {call.span,
          fmt::format("the site `{}` has no type that describes its calls", site->name()),
          {"state the type of this call with `:!:`"}};
}

TypeError no_form_fits(const Application& call, Type overloaded) {
  const std::string written = call.type_arguments ? fmt::format("[{}]", brief(*call.type_arguments)) : "";
  TypeError error(call.span,
                  fmt::format("no form of {} takes {}({})", callee_of(call), written, brief(call.arguments)));
  for (const Type form : overloaded->parts) {
    error.notes.push_back((error.notes.empty() ? "expected " : "or ") + brief(form));
  }
  return error;
}

TypeError failed_inference(Lattice& lattice, const Application& call, Type function,
                           const Inference& inference) {
  // The arguments are judged first on their own, so that the expected type is blamed only if it is at fault.
  const Inference unguided = infer_type_arguments(lattice, function, call.arguments, std::nullopt);
  if (const auto* failure = std::get_if<EmptyBounds>(&unguided))
    return empty_bounds(call, function, *failure);
  if (const auto* failure = std::get_if<ArgumentClash>(&unguided)) {
    TypeError error = mismatch(call.argument_spans[failure->argument], failure->clash);
    error.notes.push_back(type_of_callee(call, function));
    return error;
  }
  const Type found =
      instantiate(lattice.types(), function, std::get<Solution>(unguided).type_arguments)->result();
  Clash clash = find_clash(lattice, found, *call.expected);
  if (clash.empty()) clash.push_back({found, *call.expected});
  TypeError error = mismatch(call.span, clash);
  error.notes.push_back(type_of_callee(call, function));
  if (const auto* failure = std::get_if<EmptyBounds>(&inference)) {
    const std::size_t i = failure->type_parameter;
    error.notes.push_back(describe_bounds(function->labels[i], failure->bounds[i]) + ", and no type is both");
  }
  return error;
}

TypeError no_such_member(const grammar::Name& key, Type receiver,
                         const std::set<std::string>& class_members) {
  TypeError error(key.span, fmt::format("{} has no member `{}`", brief(receiver), key.text));
  std::vector<std::string_view> members(class_members.begin(), class_members.end());
  if (receiver->is(Kind::Record)) members.assign(receiver->labels.begin(), receiver->labels.end());
  const std::optional<std::string_view> counterpart = library::counterpart_of_member(key.text);
  if (counterpart && class_members.contains(std::string(*counterpart))) {
    error.notes.push_back(fmt::format("in this version of Orc it is called `{}`", *counterpart));
  } else if (const auto nearest = core::nearest_name(key.text, members)) {
    error.notes.push_back(fmt::format("did you mean `{}`?", *nearest));
  } else if (!class_members.empty() && class_members.size() <= most_members_listed) {
    error.notes.push_back(fmt::format("its members are {}", fmt::join(members, ", ")));
  }
  return error;
}

void warn_of_guesses(const Application& call, const Applied& applied, grammar::Diagnostics& diagnostics) {
  const Solution& solution = applied.solution;
  if (solution.guessed.empty()) return;
  std::vector<std::string> notes;
  notes.reserve(solution.guessed.size() + 1);
  for (const std::size_t i : solution.guessed) {
    notes.push_back(describe_bounds((*applied.inferred_for)->labels[i], solution.bounds[i]));
  }
  notes.push_back(fmt::format("write {} to confirm the guess, or give other type arguments",
                              with_type_arguments(call, solution.type_arguments)));
  diagnostics.warning(
      call.span,
      fmt::format("the type arguments of {} are not determined; guessing that the call has type {}",
                  callee_of(call), brief(applied.result)),
      std::move(notes));
}

}  // namespace orc::typecheck
