#pragma once

// The parts of a Tagged value are its tag and then its slots. The tag of a declared constructor is an
// Instance with an identity; that of `Some` or `None` is the site that constructs it.

#include <optional>
#include <string>

#include "library/value.hpp"

namespace orc::library {

const std::string& tag_name(const Value& tag);

/// `Node` or `Node.unapply`, for the two sites of a declared constructor.
std::optional<std::string> constructor_site_name(const Value& callee);

}  // namespace orc::library
