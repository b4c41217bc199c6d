#pragma once

// From the bytes of a file, however it was saved, to text. Every file that a user gives us comes this way.

#include <optional>
#include <string>
#include <string_view>

#include "grammar/diagnostic.hpp"

namespace orc::grammar {

/// Drops a byte order mark, and turns UTF-16 that starts with one into UTF-8. It guesses nothing: what is
/// malformed stays so, for `encoding_fault` to find in its place.
std::string decoded(std::string bytes);

/// Where a decoded source is first not text, and what it seems to be instead.
std::optional<Diagnostic> encoding_fault(const Source& source);

/// With LF for CR LF.
std::string without_crlf(std::string_view text);

/// The same; and if the text has no LF at all, its lines end in CR, so with LF for that too.
std::string with_line_feeds(std::string_view text);

}  // namespace orc::grammar
