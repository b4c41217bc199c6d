#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace orc::core {

/// The candidate that `name` most likely misspells, if any is close. The first of equally close ones wins.
std::optional<std::string_view> nearest_name(std::string_view name,
                                             std::span<const std::string_view> candidates);

}  // namespace orc::core
