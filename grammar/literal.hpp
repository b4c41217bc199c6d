#pragma once

#include <cstdint>
#include <string>

namespace orc::grammar {

struct Literal {
  enum class Kind : std::uint8_t { Integer, Number, String, True, False, Signal, Null };
  Kind kind = Kind::Signal;
  std::string digits;         ///< A numeral as written, with its `-` if it has one.
  std::u16string characters;  ///< A string, its escapes decoded.
};

}  // namespace orc::grammar
