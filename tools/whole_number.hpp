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
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  if (error != std::errc{} || stop != end) return std::nullopt;
  return number;
}

}  // namespace orc::tools
