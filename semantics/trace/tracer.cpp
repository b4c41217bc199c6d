#include "semantics/trace/tracer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "grammar/overloaded.hpp"
#include "library/data.hpp"
#include "semantics/consumer.hpp"
#include "semantics/report.hpp"
#include "semantics/trace/derivation.hpp"

namespace orc::semantics {
namespace {

bool is_internal_to_prelude(const TracedStep& traced) {
  const Label& label = traced.step.label;
  const auto* call = std::get_if<SiteCall>(&label);
  return traced.step.place.in_prelude() && traced.output.empty() &&
         !std::holds_alternative<RuntimeError>(label) && (call == nullptr || !call->outside);
}

std::string joined_remark(const std::vector<RemarkPart>& parts) {
  std::string text;
  for (const auto& [words, code] : parts)
    text += fmt::format("{}{} {}", text.empty() ? "" : " ", words, code);
  return text;
}

}  // namespace

TracedStep Tracer::take(Move move) {
  const std::optional<Configuration> before =
      options_.derivations ? std::optional(configuration_) : std::nullopt;
  const Node& redex = configuration_.term[move.node];
  std::vector<NodeRef> focus;
  for (const NodeId nearby : {redex.next, redex.previous, redex.parent}) {
    if (nearby != no_node) focus.push_back(configuration_.term.ref(nearby));
  }
  std::vector<RemarkPart> binding;
  if (redex.axiom == Rule::Publish) binding = explain_binding(move.node);

  Footprint footprint;
  TracedStep traced{++steps_, semantics::take(configuration_, move, &footprint), footprint};
  forget_reused_name(traced.step);
  traced.output = output_of(traced.step.label, configuration_);
  traced.folded = options_.fold_steps && !options_.show_prelude && is_internal_to_prelude(traced);
  if (traced.folded) return traced;

  TermView view = view_of(configuration_);
  view.marked = footprint.started;
  view.marked.insert(view.marked.end(), footprint.changed.begin(), footprint.changed.end());
  focus.insert(focus.begin(), view.marked.begin(), view.marked.end());
  const auto survivor =
      std::ranges::find_if(focus, [&](NodeRef node) { return configuration_.term.holds(node); });
  traced.term = show_term(view, survivor == focus.end() ? Tree::top : survivor->id);
  traced.label = label_text(traced.step.label);
  const auto* error = std::get_if<RuntimeError>(&traced.step.label);
  traced.remark = error != nullptr ? error->message : joined_remark(binding);
  traced.remark_parts = std::move(binding);
  if (before) traced.derivation = judgements(*before, move.node, footprint, traced.label);
  return traced;
}

std::string Tracer::label_text(const Label& label) const {
  return match(
      label, [](Internal) -> std::string { return "τ"; },
      [&](const Publication& l) { return "!" + show(l.value); },
      [&](const SiteCall& l) {
        std::vector<Phrase> arguments;
        for (const Value& argument : l.call.arguments()) arguments.push_back({show(argument)});
        return fmt::format("{}_{}({})", show(l.call.target()), number_of(l.id), comma_separated(arguments));
      },
      [&](const SiteResponse& l) {
        return fmt::format("{}?{}", number_of(l.id),
                           l.value ? show(*l.value) : stop_phrase(configuration_.dialect->syntax).text);
      },
      [](const RuntimeError&) -> std::string { return "error"; },
      [](Delay l) { return fmt::format("+{}ms", l.milliseconds); });
}

// Also names the object, if that is what is bound.
std::vector<RemarkPart> Tracer::explain_binding(NodeId publisher) {
  const Tree& tree = configuration_.term;
  const Value& value = std::get<Publishing>(tree[publisher].form).value;
  const Node& consumer = tree[consumer_of(tree, publisher)];
  const auto* pruning = std::get_if<PruneFrame>(&consumer.form);
  const core::Variable* variable = nullptr;
  if (pruning != nullptr) variable = configuration_.futures[pruning->variable].name;
  if (consumer.is<SequenceFrame>()) variable = consumer.code<core::Sequential>().variable;

  std::vector<RemarkPart> remark;
  if (variable != nullptr && !variable->name.empty() && variable->name != "_") {
    remark = {{"binds", grammar::print_name(variable->name)}, {"to", show(value)}};
    if (value.is(Kind::Object) && !consumer.from.in_prelude()) objects_.offer(value, variable->name);
  } else if (pruning != nullptr && variable->name.empty()) {
    remark = {{"fixes an operand as", show(value)}};
  }
  if (pruning == nullptr || is_only_branch(tree, publisher)) return remark;
  constexpr std::size_t most_victims_shown = 12;
  std::vector<NodeId> victims;
  for (NodeId id = consumer.first_child; id != no_node && victims.size() <= most_victims_shown;
       id = tree[id].next) {
    victims.push_back(victims.size() < most_victims_shown ? id : no_node);
  }
  TermView view = view_of(configuration_);
  view.omitted = publisher;
  remark.push_back({remark.empty() ? "kills" : "and kills", show_nodes(view, victims).text});
  return remark;
}

// A new object may have the handle of one that is gone.
void Tracer::forget_reused_name(const Step& step) {
  const auto* call = std::get_if<SiteCall>(&step.label);
  if (call == nullptr || library::site_of(call->call.target())->effect != library::Effect::Allocates) return;
  const auto* answered = std::get_if<Answered>(&configuration_.term[node_of(call->id)].form);
  if (answered != nullptr && answered->value && answered->value->is(Kind::Object))
    objects_.forget(*answered->value);
}

std::vector<Judgement> Tracer::judgements(const Configuration& before, NodeId node,
                                          const Footprint& footprint, const std::string& label) const {
  const auto shown = [&](const Configuration& configuration, const std::vector<NodeId>& nodes) {
    TermView view = view_of(configuration);
    view.show_deflation = true;
    return show_nodes(view, nodes).text;
  };
  std::vector<Judgement> lines;
  std::optional<Configuration> published;
  for (const Inference& inference : derive(before, node)) {
    if (inference.publishes && !published) published = after_publication(before, node);
    const Configuration& after = inference.publishes ? *published : configuration_;
    lines.push_back(
        {inference.rule, shown(before, inference.source),
         inference.publishes ? "!" + show(std::get<Publishing>(before.term[node].form).value) : label,
         shown(after, target_of(inference, before, after, footprint))});
  }
  return lines;
}

}  // namespace orc::semantics
