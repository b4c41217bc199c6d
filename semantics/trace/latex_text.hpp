#pragma once

#include <string>
#include <string_view>

namespace orc::semantics {

/// Any bytes as ASCII that LaTeX sets as text in the typewriter font, inside `\OrcCode`. Lines may break at
/// spaces and inside long words. A character that TeX's own fonts lack is shown by its code point.
std::string latex_text(std::string_view text);

}  // namespace orc::semantics
