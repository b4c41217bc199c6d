#pragma once

// The parts of a Tagged value are its tag and then its slots. The tag of a declared constructor is an
// Instance with an identity; that of `Some` or `None` is the site that constructs it.

#include <optional>
#include <string>

#include "library/value.hpp"
#include "library/values/boxes.hpp"

namespace orc::library {

/// Only for a record that `make_constructor` made.
inline const Value& declared_tag(const Value& constructor) {
  return constructor.as<RecordBox>().values.front().as<MethodBox>().receiver;
}

const std::string& tag_name(const Value& tag);

/// `Node` or `Node.unapply`, for the two sites of a declared constructor.
std::optional<std::string> constructor_site_name(const Value& callee);

}  // namespace orc::library
