#pragma once

// The text of URLs, in UTF-8.

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace orc::library {

/// A scheme, a colon and more, without blanks or control characters.
bool is_absolute_url(std::string_view text);

/// An absolute URL with the scheme `http` or `https`, and a host.
bool is_web_url(std::string_view text);

/// Writes each byte that is not to stay as `%` and two hex digits.
std::string percent_encoded(std::string_view text, bool (*stays)(char));

using Query = std::vector<std::pair<std::string, std::string>>;

/// Adds the pairs, percent-encoded, after any query that the URL has and before its fragment.
std::string with_query(std::string_view url, const Query& query);

/// Percent-encodes what is not ASCII after the host of a web URL, as a request needs.
std::string with_ascii_path(std::string_view url);

}  // namespace orc::library
