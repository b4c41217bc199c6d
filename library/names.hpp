#pragma once

#include <algorithm>
#include <string_view>

namespace orc::library {

/// `==` for the names of members, which are too short to repay a call of `memcmp`.
inline bool same_name(std::string_view a, std::string_view b) {
  return a.size() == b.size() && std::mismatch(a.begin(), a.end(), b.begin()).first == a.end();
}

}  // namespace orc::library
