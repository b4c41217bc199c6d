#include "semantics/silence/watcher.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/runtime_errors.hpp"
#include "library/data.hpp"
#include "semantics/consumer.hpp"
#include "semantics/report.hpp"

namespace orc::semantics {
namespace {

using core::extent_of;
using Notes = std::vector<std::string>;

Silence silence_at(const Provenance& from, Cause cause, std::string subject = {}) {
  return {cause, span_of(from), std::move(subject), from.in_prelude()};
}

std::string operand_text(const Value& operand, const Configuration& configuration) {
  const Value value = configuration.futures.resolve(operand);
  if (is_value(value)) return library::write_briefly(value, configuration.store);
  return is_halted(value) ? "stop" : "_";
}

std::string call_text(const std::string& name, std::span<const Value> arguments,
                      const Configuration& configuration) {
  std::vector<std::string> shown;
  for (const Value& argument : arguments) shown.push_back(operand_text(argument, configuration));
  return fmt::format("{}({})", name.empty() ? "lambda" : name, fmt::join(shown, ", "));
}

Notes notes_on_clauses(const core::Definition& function, const Environment& environment,
                       const Configuration& configuration) {
  std::vector<Value> arguments;
  arguments.reserve(function.parameters.size());
  for (const core::Variable* parameter : function.parameters)
    arguments.push_back(*environment.find(parameter));
  Notes notes{"for example: " + call_text(function.name, arguments, configuration)};
  if (!function.span.bundled()) notes.push_back("it is defined at " + grammar::place_of(function.span));
  return notes;
}

/// Whether the node tries a clause like `each(x : xs) = x | each(xs)`, which ends by finding no match.
bool is_generator(const Node& node) {
  return node.is<Matching>() &&
         std::holds_alternative<core::Parallel>(node.code<core::Match>().success->form);
}

/// Whether a `;` that the user did not write waits for the node to halt: that of a clause with extractors,
/// or one in the same call of the library. Those are near, so the search need not go far.
bool is_expected_to_halt(const Tree& term, NodeId id) {
  constexpr int most_frames = 64;
  const Provenance& from = term[id].from;
  NodeId frame = term[id].parent;
  for (int i = 0; i < most_frames && frame != Tree::top; ++i, frame = term[frame].parent) {
    if (!term[frame].is<OtherwiseFrame>()) continue;
    const Provenance& catcher = term[frame].from;
    if (core::tries_a_clause(*catcher.term)) return true;
    if (from.in_prelude() && catcher.in_prelude() && catcher.caller == from.caller) return true;
  }
  return false;
}

}  // namespace

SilenceWatcher::SilenceWatcher(const core::Program& program) : clause_ends_(program) {
  if (const core::Term* stop = core::sole_stop(*program.main)) deliberate_.count({Cause::Stop, stop->span});
}

Step SilenceWatcher::take(Configuration& configuration, Move move) {
  if (move.node != Tree::top) before_step(configuration, move.node);
  Footprint footprint;
  Step step = semantics::take(configuration, move, &footprint);
  if (const auto* call = std::get_if<SiteCall>(&step.label)) after_call(configuration, *call, footprint);
  if (std::holds_alternative<Publication>(step.label)) has_output_ = true;
  // A guard that is in error only passes on to the next clause.
  const auto* error = std::get_if<RuntimeError>(&step.label);
  if (error != nullptr && step.rule != Rule::GuardError)
    certain_.count(silence_at(step.place, Cause::Error),
                   [&] { return Notes{"for example: " + error->message}; });
  return step;
}

void SilenceWatcher::before_step(const Configuration& configuration, NodeId id) {
  const Tree& term = configuration.term;
  const Node& node = term[id];
  const Rule rule = *node.axiom;
  if (rule == Rule::Publish) return before_publication(term, id);
  if (rule == Rule::RespondHalt) return before_halted_response(term, id);
  if (rule == Rule::PruneHalt) return variables_.note_halting(term, id, certain_);
  if (rule == Rule::OtherwiseHalt)
    return before_starting(term, id, *node.code<core::Otherwise>().right, node.from.caller);
  if (rule == Rule::MatchSucceed)
    return before_starting(term, id, *node.code<core::Match>().success, node.from.caller);
  if (rule == Rule::IfTrue)
    return before_starting(term, id, *node.code<core::Conditional>().consequent, node.from.caller);
  if (rule == Rule::CallFunction) {
    const Value function = *configuration.futures.function_named(std::get<Calling>(node.form).target());
    return before_starting(term, id, *definition_of(function).body, node.from.users_term());
  }
  if (std::ranges::any_of(operands_of(node.form), is_halted)) return variables_.note_starving(term, id);
  if (rule == Rule::MatchFail) return before_failure(configuration, id, *node.code<core::Match>().failure);
  if (rule != Rule::IfFalse && rule != Rule::GuardError) return;
  const auto& code = node.code<core::Conditional>();
  if (code.is_guard) return before_failure(configuration, id, *code.alternative);
  before_starting(term, id, *code.alternative, node.from.caller);
}

void SilenceWatcher::before_publication(const Tree& term, NodeId id) {
  const Provenance& from = term[id].from;
  const Node& consumer = term[consumer_of(term, id)];
  const bool stays_in_call = consumer.from.in_prelude() && consumer.from.caller == from.caller;
  if (from.caller != nullptr && !stays_in_call) fruitful_calls_.insert(extent_of(from.caller->span));
  if (!consumer.is<SequenceFrame>() || core::silences_a_class(*consumer.from.term)) return;
  const core::Term* stop = core::sole_stop(*consumer.code<core::Sequential>().right);
  if (stop != nullptr && !stop->span.bundled()) deliberate_.count({Cause::Stop, stop->span});
}

void SilenceWatcher::before_starting(const Tree& term, NodeId id, const core::Term& next,
                                     const core::Term* caller) {
  const core::Term* stop = core::sole_stop(next);
  if (stop == nullptr || is_expected_to_halt(term, id)) return;
  const Provenance from{stop, caller};
  // F >P> stop is as deliberate as F >> stop.
  const auto* match = term[id].is<Matching>() ? &term[id].code<core::Match>() : nullptr;
  const bool follows_pattern = match != nullptr && std::holds_alternative<core::Stop>(match->failure->form) &&
                               clause_ends_.ended_by(*match->failure) == nullptr;
  (follows_pattern && !from.in_prelude() ? deliberate_ : unless_routine(from))
      .count(silence_at(from, Cause::Stop));
}

// A pattern or a guard has failed, and `next` is what comes instead.
void SilenceWatcher::before_failure(const Configuration& configuration, NodeId id, const core::Term& next) {
  if (!std::holds_alternative<core::Stop>(next.form) || is_expected_to_halt(configuration.term, id)) return;
  const Node& node = configuration.term[id];
  if (const core::Definition* function = clause_ends_.ended_by(next)) {
    Silences& silences = is_generator(node) ? unless_routine(node.from) : certain_;
    const grammar::Span call = node.from.caller->span;
    const bool is_helper = function->span.bundled() && !call.text().starts_with(function->name + "(");
    silences.count({Cause::NoClause, call, function->name, is_helper},
                   [&] { return notes_on_clauses(*function, *environment_of(node.form), configuration); });
    return;
  }
  unless_routine(node.from).count(silence_at(node.from, Cause::FailedPattern), [&] {
    return Notes{"for example: " + operand_text(operands_of(node.form).front(), configuration)};
  });
}

void SilenceWatcher::before_halted_response(const Tree& term, NodeId id) {
  const Node& node = term[id];
  const auto found = calls_.find(id);
  if (found == calls_.end() || found->second.id != std::get<Answered>(node.form).id) return;
  if (is_expected_to_halt(term, id)) return;
  const MadeCall& call = found->second;
  Silences& silences = call.is_test ? unless_routine(node.from) : certain_;
  silences.count(silence_at(node.from, Cause::HaltedSite, call.site), [&] {
    Notes notes;
    if (!call.example.empty()) notes.push_back("for example: " + call.example);
    if (!call.state.empty()) notes.push_back(call.state);
    return notes;
  });
}

void SilenceWatcher::after_call(const Configuration& configuration, const SiteCall& call,
                                const Footprint& footprint) {
  const auto is_halting = [&](NodeId id) {
    const auto* answered = std::get_if<Answered>(&configuration.term[id].form);
    return answered != nullptr && !answered->value;
  };
  has_output_ |= !call.printed.empty();
  const Value& callee = call.call.target();
  const auto arguments = call.call.arguments();
  // If a protected execution halts, silence began inside it.
  const Pending* pending = configuration.pending(call.id);
  const bool may_halt =
      pending != nullptr && pending->on != Pending::On::Execution && pending->on != Pending::On::Timer;
  if (may_halt || is_halting(node_of(call.id))) {
    const std::string site = library::callee_name(callee, configuration.store);
    calls_[node_of(call.id)] = {.id = call.id,
                                .site = site,
                                .example = arguments.empty() ? "" : call_text(site, arguments, configuration),
                                .is_test = library::effect_of(callee, arguments) == library::Effect::Pure};
  }
  // One call can make others halt, as `close` does.
  std::optional<std::string> state;
  for (const NodeRef node : footprint.changed) {
    if (!configuration.term.holds(node) || !is_halting(node.id)) continue;
    if (!state) state = core::state_of_receiver(callee, state_view(configuration));
    calls_[node.id].state = *state;
  }
}

std::vector<grammar::Diagnostic> SilenceWatcher::notes(const Configuration& last) const {
  Silences shown = certain_;
  shown.merge(routine_,
              [&](const Silence& silence) { return !fruitful_calls_.contains(extent_of(silence.place)); });
  shown.merge(deliberate_, [&](const Silence&) { return !has_output_; });
  count_waiting_variables(last, shown);
  return shown.notes();
}

}  // namespace orc::semantics
