#include "tools/oracle/reference.hpp"

#include <fmt/core.h>

#include "verify/reports/findings.hpp"

namespace orc::oracle {

std::string explain_cutoff(verify::Cutoff cutoff, const verify::Limits& limits) {
  if (cutoff != verify::Cutoff::Time) return verify::explain(cutoff, limits);
  return fmt::format("cut off after {} s; --search-timeout raises the limit", limits.seconds);
}

Reference::Reference(grammar::Source source, const core::Options& options) {
  grammar::Diagnostics diagnostics;
  auto compilation = tools::compile(sources_.add(std::move(source)), options, false, sources_, diagnostics);
  if (compilation) program_ = std::move(compilation->program);
  for (const grammar::Diagnostic& diagnostic : diagnostics.all()) {
    if (diagnostic.severity == grammar::Severity::Error) rejection_ += grammar::render(diagnostic);
  }
}

}  // namespace orc::oracle
