#include "tools/compile.hpp"

#include "core/recursion.hpp"
#include "core/translate.hpp"
#include "typecheck/typecheck.hpp"

namespace orc::tools {

std::optional<Compilation> compile(const grammar::Source& source, const core::Options& options,
                                   bool typecheck, grammar::Sources& sources,
                                   grammar::Diagnostics& diagnostics) {
  const auto resolved = core::resolve_program(source, options, sources, diagnostics);
  if (!resolved) return std::nullopt;
  Compilation compilation{core::translate(resolved->resolution), std::nullopt};
  if (options.recursion_warnings) core::warn_of_unguarded_recursion(*compilation.program, diagnostics);
  if (typecheck)
    compilation.type = typecheck::check_program(resolved->resolution, options.catalog, diagnostics);
  if (diagnostics.has_errors()) return std::nullopt;
  return compilation;
}

}  // namespace orc::tools
