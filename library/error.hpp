#pragma once

// Within the library a run-time error is thrown. `invoke` turns it into Fail.

#include <cstddef>
#include <stdexcept>
#include <string>

namespace orc::library {

/// Its text is the whole message.
struct SiteError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Its text is what the site needs in that position: `an integer`.
struct BadArgument : std::runtime_error {
  BadArgument(std::size_t position, const std::string& needed) : runtime_error(needed), index(position) {}
  std::size_t index;
};

}  // namespace orc::library
