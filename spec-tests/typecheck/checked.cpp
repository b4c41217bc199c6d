#include "spec-tests/typecheck/checked.hpp"

#include <algorithm>
#include <stdexcept>

#include "typecheck/errors.hpp"
#include "typecheck/printing.hpp"

namespace orc::typecheck::tests {
namespace {

std::string text_of(const grammar::Diagnostic& diagnostic) {
  const grammar::Position position = grammar::position_of(diagnostic.span);
  std::string text = std::to_string(position.line) + ":" + std::to_string(position.column) + ": ";
  text += diagnostic.message;
  for (const std::string& note : diagnostic.notes) text += "\n" + note;
  return text;
}

}  // namespace

Checked check(std::string_view program, const core::Options& options, PreludeCheck prelude) {
  grammar::Sources sources;
  grammar::Diagnostics front;
  const auto& source =
      sources.add({.name = "test.orc", .text = std::string(program), .dialect = options.dialect});
  const auto resolved = core::resolve_program(source, options, sources, front);
  if (!resolved) throw std::invalid_argument(grammar::render(front.all().back()));

  Types types(options.dialect->typing);
  grammar::Diagnostics diagnostics;
  const Typing typing = type_program(resolved->resolution, options.catalog, types, diagnostics, prelude);
  Checked checked{.type = typing.type ? to_string(*typing.type) : "", .used_rules = typing.used_rules};
  for (const grammar::Diagnostic& diagnostic : diagnostics.all()) {
    const bool is_error = diagnostic.severity == grammar::Severity::Error;
    (is_error ? checked.errors : checked.warnings).push_back(text_of(diagnostic));
  }
  for (const auto& [call, arguments] : typing.inferred_type_arguments) {
    checked.inferred.push_back(std::string(call->target->span.text()) + ": " + brief(arguments));
  }
  std::ranges::sort(checked.inferred);
  return checked;
}

}  // namespace orc::typecheck::tests
