#pragma once

#include <string>

#include "grammar/includes.hpp"

namespace orc::grammar {

/// Reads the file that an `include` at `span` names, or reports why it cannot and gives null.
const Source* find_included_file(const std::string& name, Span span, const IncludeSearch& search,
                                 Sources& sources, Diagnostics& diagnostics);

}  // namespace orc::grammar
