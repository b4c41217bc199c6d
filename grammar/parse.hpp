#pragma once

#include <optional>
#include <vector>

#include "grammar/diagnostic.hpp"
#include "grammar/syntax.hpp"

namespace orc::grammar {

// Each of these reads the whole source, or reports one error and gives nothing.

std::optional<Expression> parse_program(const Source& source, Diagnostics& diagnostics);
std::optional<std::vector<Declaration>> parse_declarations(const Source& source, Diagnostics& diagnostics);
std::optional<Type> parse_type(const Source& source, Diagnostics& diagnostics);

}  // namespace orc::grammar
