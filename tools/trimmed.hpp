#pragma once

#include <algorithm>
#include <string_view>

namespace orc::tools {

/// Without the blanks at either end of a line.
inline std::string_view trimmed(std::string_view text) {
  constexpr std::string_view blanks = " \t\r";
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(blanks)));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

}  // namespace orc::tools
