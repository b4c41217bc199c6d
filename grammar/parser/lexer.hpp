#pragma once

#include <optional>
#include <vector>

#include "grammar/diagnostic.hpp"
#include "grammar/parser/token.hpp"

namespace orc::grammar::parser {

struct Tokens {
  std::vector<Token> all;  ///< The last is End or Invalid.
  /// Why the last token is Invalid. It is reported only if the parser gets that far.
  std::optional<Diagnostic> error;
};

Tokens tokenize(const Source& source);

}  // namespace orc::grammar::parser
