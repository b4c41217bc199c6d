#include "verify/judge/previews.hpp"

#include "library/data.hpp"
#include "semantics/consumer.hpp"
#include "semantics/machine.hpp"

namespace orc::verify {
namespace {

using namespace semantics;

/// Only for a site that changes nothing.
library::Response rehearse(Machine& machine, NodeId node) {
  const auto& calling = std::get<Calling>(machine[node].form);
  library::Call call{machine, 0, calling.arguments()};
  return library::invoke(calling.target(), call);
}

}  // namespace

std::optional<library::Effect> effect_at(const Configuration& configuration, NodeId node) {
  if (configuration.term[node].axiom != Rule::CallSite) return std::nullopt;
  const auto& call = std::get<Calling>(configuration.term[node].form);
  return library::effect_of(call.target(), call.arguments());
}

bool reports_error(const Node& node) {
  return node.axiom == Rule::Error || node.axiom == Rule::CallError || node.axiom == Rule::IfError ||
         node.axiom == Rule::GuardError || node.axiom == Rule::ClockError;
}

bool publishes_result(const Tree& tree, NodeId node) {
  return tree[node].axiom == Rule::Publish && consumer_of(tree, node) == Tree::top;
}

std::string text_shown_at(Configuration& configuration, NodeId node, Latitude& latitude) {
  const Form& form = configuration.term[node].form;
  if (publishes_result(configuration.term, node)) {
    const Value& value = std::get<Publishing>(form).value;
    latitude.note_shown(value, configuration.store);
    return library::write(value, configuration.store) + '\n';
  }
  // The site's own effect, since that of a call does not tell printing from reading what is printed.
  if (configuration.term[node].axiom != Rule::CallSite) return {};
  const auto& call = std::get<Calling>(form);
  if (library::site_of(call.target())->effect != library::Effect::Prints) return {};
  for (const Value& argument : call.arguments()) latitude.note_shown(argument, configuration.store);
  Machine machine(configuration);
  rehearse(machine, node);
  return machine.take_printed();
}

std::optional<std::int64_t> reading_at(Configuration& configuration, NodeId node) {
  if (effect_at(configuration, node) != library::Effect::ReadsTime) return std::nullopt;
  Machine machine(configuration);
  const library::Response response = rehearse(machine, node);
  const auto* answer = std::get_if<library::Publish>(&response);
  if (answer == nullptr || !answer->value.is(Kind::SmallInteger)) return std::nullopt;
  return answer->value.as_small_integer();
}

}  // namespace orc::verify
