#pragma once

// Java's regular expressions. A malformed one, or a match that takes too long, throws SiteError.

#include <string>
#include <string_view>
#include <vector>

namespace orc::library {

bool regex_matches(std::u16string_view text, std::u16string_view pattern);

/// At most `limit` pieces if that is positive. If it is 0, empty pieces at the end are dropped.
std::vector<std::u16string_view> regex_split(std::u16string_view text, std::u16string_view pattern,
                                             int limit);

std::u16string regex_replace_all(std::u16string_view text, std::u16string_view pattern,
                                 std::u16string_view replacement);
std::u16string regex_replace_first(std::u16string_view text, std::u16string_view pattern,
                                   std::u16string_view replacement);

}  // namespace orc::library
