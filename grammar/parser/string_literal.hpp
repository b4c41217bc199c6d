#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace orc::grammar::parser {

struct StringLiteral {
  enum class Ending : std::uint8_t { Closed, Unclosed, CodePointTooLarge };
  Ending ending = Ending::Unclosed;
  std::size_t bytes = 0;  ///< How much was read, quotes included.
  std::u16string characters;
};

/// Reads the string literal whose opening quote starts the text.
StringLiteral read_string_literal(std::string_view text);

}  // namespace orc::grammar::parser
