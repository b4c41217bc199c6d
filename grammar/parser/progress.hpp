#pragma once

#include <cstddef>
#include <cstdint>

#include "grammar/parser/token.hpp"

namespace orc::grammar::parser {

/// What one parse has learnt that outlasts backtracking.
struct Progress {
  const SyntaxOptions* syntax = nullptr;
  const Token* furthest = nullptr;  ///< The last token that a rule refused,
  TokenSet expected;                ///< and all that the rules would have taken in its place.
  std::size_t nesting = 0;
  std::size_t else_ifs = 0;       ///< Those around the next token. They do not count as nesting.
  std::size_t longest_chain = 0;  ///< Among the operands of the chain being read.

  void refuse(const Token* token, TokenSet wanted) {
    if (token < furthest) return;
    expected = token == furthest ? expected | wanted : wanted;
    furthest = token;
  }
};

/// Thrown when a tree would be higher than limits.hpp allows.
struct TooHigh {
  enum class Limit : std::uint8_t { Nesting, Chain, ElseIf };
  Limit limit;
  Span span;
};

}  // namespace orc::grammar::parser
