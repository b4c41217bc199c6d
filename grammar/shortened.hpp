#pragma once

#include <string>
#include <string_view>

#include "grammar/unicode.hpp"

namespace orc::grammar {

/// The whole characters within the first `most_bytes`, and `…` for any others.
inline std::string shortened(std::string_view text, std::size_t most_bytes) {
  if (text.size() <= most_bytes) return std::string(text);
  while (most_bytes > 0 && continues_character(text[most_bytes])) --most_bytes;
  return std::string(text.substr(0, most_bytes)) + "…";
}

}  // namespace orc::grammar
