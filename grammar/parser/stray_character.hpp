#pragma once

#include "grammar/diagnostic.hpp"

namespace orc::grammar::parser {

/// The error for a character that starts no token: what it is, and what its writer may have meant.
Diagnostic stray_character_error(Span character);

}  // namespace orc::grammar::parser
