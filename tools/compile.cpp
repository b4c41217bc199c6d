#include "tools/compile.hpp"

#include "core/other_dialects.hpp"
#include "core/recursion.hpp"
#include "core/translate.hpp"
#include "typecheck/typecheck.hpp"

namespace orc::tools {
namespace {

/// If another dialect would take the program, the first error says so.
std::unique_ptr<const core::ResolvedProgram> resolve_or_advise(const grammar::Source& source,
                                                               const core::Options& options,
                                                               grammar::Sources& sources,
                                                               grammar::Diagnostics& diagnostics) {
  grammar::Diagnostics found;
  auto resolved = core::resolve_program(source, options, sources, found);
  std::optional<std::string> advice = resolved ? std::nullopt : core::note_on_other_dialects(source, options);
  for (auto [severity, span, message, notes] : found.all()) {
    if (severity != grammar::Severity::Error) {
      diagnostics.warning(span, std::move(message), std::move(notes));
      continue;
    }
    if (advice) notes.push_back(*advice);
    advice.reset();
    diagnostics.error(span, std::move(message), std::move(notes));
  }
  return resolved;
}

}  // namespace

std::optional<Compilation> compile(const grammar::Source& source, const core::Options& options,
                                   bool typecheck, grammar::Sources& sources,
                                   grammar::Diagnostics& diagnostics, std::string* explanation) {
  const auto resolved = resolve_or_advise(source, options, sources, diagnostics);
  if (!resolved) return std::nullopt;
  Compilation compilation{core::translate(resolved->resolution), std::nullopt};
  if (options.recursion_warnings) core::warn_of_unguarded_recursion(*compilation.program, diagnostics);
  if (typecheck)
    compilation.type =
        typecheck::check_program(resolved->resolution, options.catalog, diagnostics, explanation);
  if (diagnostics.has_errors()) return std::nullopt;
  return compilation;
}

}  // namespace orc::tools
