#pragma once

#include <string>
#include <string_view>

namespace orc::world {

/// Decodes a body by the charset that its Content-Type names, or else as UTF-8. A byte order mark is dropped,
/// and what is malformed becomes U+FFFD. Throws SiteError for an unknown charset.
std::u16string decode_body(std::string_view bytes, std::string_view content_type);

}  // namespace orc::world
