#pragma once

#include "semantics/trace/writers.hpp"

namespace orc::viewer {

/// A page is written only when its run ends, so a run needs a limit.
constexpr std::uint64_t default_step_limit = 10'000;

/// Writes a page that shows the run of the program in `source`.
std::unique_ptr<semantics::TraceWriter> html_writer(std::ostream& out, semantics::Replay replay,
                                                    const grammar::Source& source,
                                                    semantics::TraceOptions options);

}  // namespace orc::viewer
