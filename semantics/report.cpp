#include "semantics/report.hpp"

#include <fmt/core.h>

#include "core/runtime_errors.hpp"
#include "grammar/dialect.hpp"
#include "library/data.hpp"
#include "library/sites/outside.hpp"

namespace orc::semantics {
namespace {

std::string name_of_site(const Value& site, const Configuration& configuration) {
  const Value* function = function_behind(site);
  if (function == nullptr) return library::callee_name(site, configuration.store);
  const std::string& name = definition_of(*function).name;
  return name.empty() ? "lambda" : name;
}

}  // namespace

std::string output_of(const Label& label, const Configuration& after) {
  if (const auto* publication = std::get_if<Publication>(&label))
    return library::write(publication->value, after.store) + '\n';
  const auto* call = std::get_if<SiteCall>(&label);
  return call == nullptr ? std::string() : call->printed;
}

grammar::Span span_of(const Provenance& provenance) {
  return provenance.term == nullptr ? grammar::Span{} : provenance.users_term()->span;
}

grammar::Diagnostic error_of(const Step& step) {
  return {grammar::Severity::RuntimeError, span_of(step.place), std::get<RuntimeError>(step.label).message};
}

library::StateView state_view(const Configuration& configuration) {
  return {configuration.store, [&](CallId call) { return configuration.pending(call) != nullptr; }};
}

std::vector<grammar::Diagnostic> blocked_calls(const Configuration& configuration) {
  std::vector<core::BlockedCall> calls;
  configuration.term.walk(Tree::top, [&](NodeId id) {
    const Node& node = configuration.term[id];
    if (const auto* pending = std::get_if<Pending>(&node.form))
      calls.push_back({node.from.users_term(), name_of_site(pending->call.target(), configuration),
                       pending->call.target()});
  });
  return core::blocked_notes(calls, state_view(configuration));
}

grammar::Diagnostic stand_in_advice(const Step& step, const Configuration& after) {
  const Value& callee = std::get<SiteCall>(step.label).call.target();
  const std::string site = library::callee_name(callee, after.store);
  grammar::Diagnostic advice{grammar::Severity::Error, span_of(step.place),
                             fmt::format("`{}` calls the outside world, which only orc-run touches", site)};
  const auto operation = library::operation_of(*library::site_of(callee));
  if (!operation) {
    advice.notes = {
        fmt::format("Give a stand-in: define `{}` in Orc, in place of its `{}`.", site,
                    after.dialect->syntax.bare_addresses ? "site" : "import site"),
        "A definition in a file passed with --additional-includes FILE serves if nothing hides it."};
    return advice;
  }
  const auto [name, example] = library::stand_in_for(*operation);
  if (name != site)
    advice.message =
        fmt::format("`{}` of `{}` calls the outside world, which only orc-run touches", site, name);
  advice.notes = {
      fmt::format("Give a stand-in: a file that defines `{}` in Orc, passed with --additional-includes FILE.",
                  name),
      fmt::format("For example: {}", example)};
  return advice;
}

}  // namespace orc::semantics
