#pragma once

#include <cstddef>
#include <span>
#include <string>

#include "typecheck/type.hpp"

namespace orc::typecheck {

/// In Orc's syntax. Parts that begin beyond `limit` bytes are left out, and shown as `…`.
std::string to_string(Type type, std::size_t limit = 100'000);

/// As `to_string`, for a part of some types: `around` holds those, the outermost first, and so names
/// the type parameters that the part mentions.
std::string to_string_within(std::span<const Type> around, Type part, std::size_t limit);

}  // namespace orc::typecheck
