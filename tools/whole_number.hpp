#pragma once

#include <charconv>
#include <concepts>
#include <cstdint>
#include <optional>
#include <string_view>

namespace orc::tools {

/// Nothing unless the text is only decimal digits, and their number fits.
template <std::unsigned_integral Number = std::uint64_t>
std::optional<Number> parse_whole_number(std::string_view text) {
  Number number = 0;
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc{} || stop != text.data() + text.size()) return std::nullopt;
  return number;
}

}  // namespace orc::tools
