#pragma once

#include <optional>
#include <string_view>

#include "library/dialects/names.hpp"

namespace orc::library {

/// Today's name for an old member, or the old name for one of today's.
inline std::optional<std::string_view> counterpart_of_member(std::string_view key) {
  for (const OldMember& member : old_members()) {
    if (member.name == key) return member.today;
    if (member.today == key) return member.name;
  }
  return std::nullopt;
}

}  // namespace orc::library
