#pragma once

#include <string>
#include <string_view>

namespace orc::grammar {

/// A lone surrogate becomes `?`, as it does in Java's output.
std::string to_utf8(std::u16string_view text);

/// A malformed sequence becomes U+FFFD.
std::u16string to_utf16(std::string_view text);

}  // namespace orc::grammar
