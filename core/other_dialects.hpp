#pragma once

// A user with an old program may not know its dialect.

#include <optional>
#include <string>

#include "core/front_end.hpp"

namespace orc::core {

/// For a program that its own dialect rejects: a note that names the others that accept its syntax and names.
std::optional<std::string> note_on_other_dialects(const grammar::Source& source, const Options& options);

}  // namespace orc::core
