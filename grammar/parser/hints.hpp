#pragma once

#include <optional>
#include <span>
#include <string>

#include "grammar/parser/token.hpp"

namespace orc::grammar::parser {

/// Where a parse came to a stop.
struct Impasse {
  std::span<const Token> before;
  Token found;
  TokenSet expected;
  const SyntaxOptions& syntax;
};

/// Advice, if the impasse looks like one of the common slips.
std::optional<std::string> hint_for(const Impasse& impasse);

}  // namespace orc::grammar::parser
