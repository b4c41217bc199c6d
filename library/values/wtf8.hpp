#pragma once

// WTF-8 is UTF-8 in which a lone surrogate is encoded like any other code point. It carries a string of
// a program through code that works on bytes, and back, without loss.

#include <string>
#include <string_view>

namespace orc::library {

std::string to_wtf8(std::u16string_view text);

/// A malformed sequence becomes U+FFFD.
std::u16string from_wtf8(std::string_view text);

}  // namespace orc::library
