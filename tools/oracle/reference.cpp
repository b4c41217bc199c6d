#include "tools/oracle/reference.hpp"

#include <fmt/core.h>

#include "verify/reports/findings.hpp"

namespace orc::oracle {
namespace {

/// Lower than for a single search, as there are many to make.
constexpr std::uint64_t default_search_states = 1'000'000;
constexpr std::uint64_t default_search_seconds = 10;

}  // namespace

SearchFlags::SearchFlags(tools::CommandLine& line) {
  const verify::Limits defaults;
  line.number("--max-states", states_,
              fmt::format("Give up a search at this many states (default {})", default_search_states));
  line.number("--search-timeout", seconds_,
              fmt::format("Give up a search after this many seconds (default {})", default_search_seconds));
  line.number("--max-memory", megabytes_,
              fmt::format("Give up searches while they hold this many MiB (default {})", defaults.megabytes));
  line.number("--max-draw", draw_,
              fmt::format("The widest random draw to follow in full (default {})", defaults.draw));
}

verify::Limits SearchFlags::limits() const {
  for (const auto& limit : {states_, megabytes_, seconds_, draw_}) {
    if (limit == 0U) throw tools::UsageError("a limit must be at least 1");
  }
  const verify::Limits defaults;
  return {states_.value_or(default_search_states), megabytes_.value_or(defaults.megabytes),
          seconds_.value_or(default_search_seconds), draw_.value_or(defaults.draw)};
}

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
