#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "grammar/parser/token.hpp"

namespace orc::grammar::parser {

// In the older dialects some words are names, except where later tokens make keywords of them.
// Deciding that as the tokens are made spares the rules from reading anything twice.

/// Finds the `if` that each `then` answers: the nearest one within the same brackets.
class ConditionalFinder {
 public:
  /// To be shown the tokens each time that one is added.
  void notice_latest(std::span<Token> tokens);

 private:
  std::vector<std::optional<std::size_t>> unanswered_{std::nullopt};  ///< One for each level of brackets.
};

/// The first word of `site X =`, `class X =` or `type X =`, if the tokens end so; or else null.
Token* word_before_address(std::span<Token> tokens);

}  // namespace orc::grammar::parser
