#pragma once

#include "grammar/diagnostic.hpp"
#include "grammar/parser/lexer.hpp"
#include "grammar/parser/progress.hpp"

namespace orc::grammar::parser {

/// Says what was expected and what was found at the furthest token that a failed parse reached.
void report_syntax_error(const Tokens& tokens, const Progress& progress, Diagnostics& diagnostics);

void report_too_high(const TooHigh& excess, Diagnostics& diagnostics);

}  // namespace orc::grammar::parser
