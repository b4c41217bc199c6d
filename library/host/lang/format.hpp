#pragma once

#include <span>
#include <string>
#include <string_view>

#include "library/store.hpp"

namespace orc::library {

/// Java's `String.format`, with the conversions `b c d e f n o s x %`. Throws SiteError on any other.
std::u16string java_format(std::string_view pattern, std::span<const Value> values, const Store& store);

}  // namespace orc::library
