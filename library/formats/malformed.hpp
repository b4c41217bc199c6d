#pragma once

// What the readers and writers of formats say of text that they cannot take.

#include <cstddef>
#include <string>
#include <string_view>

#include "library/error.hpp"
#include "library/value.hpp"

namespace orc::library {

/// `site` cannot read `string`, because of what stands at an offset into `to_wtf8` of it.
SiteError malformed(std::string_view site, const Value& string, std::size_t offset, std::string_view reason);

/// `` `x` ``, or `U+0007` for a character that would not show.
std::string character_name(char32_t code);

/// The name of the character that starts some WTF-8 text.
std::string first_character_name(std::string_view text);

}  // namespace orc::library
