#pragma once

// Orc's notation, for putting shown terms together with no more parentheses than they need.

#include <string>
#include <vector>

#include "grammar/operators.hpp"

namespace orc::semantics {

struct Phrase {
  std::string text;
  grammar::Precedence precedence = grammar::Precedence::Primary;
  bool shows_angle =
      false;  ///< Has a bare comparison `<` or `>`, which could pair with a combinator's angle.

  /// The text, in parentheses if it binds less tightly than `least`.
  [[nodiscard]] std::string at(grammar::Precedence least) const {
    const bool could_pair = shows_angle && least <= grammar::Precedence::Assignment;
    return precedence < least || could_pair ? "(" + text + ")" : text;
  }
};

std::string comma_separated(const std::vector<Phrase>& items);

Phrase stop_phrase(const grammar::SyntaxOptions& syntax);
/// A declaration and its scope.
Phrase block_phrase(const std::string& declaration, const Phrase& scope,
                    const grammar::SyntaxOptions& syntax);
Phrase parallel_phrase(const std::vector<Phrase>& branches, const grammar::SyntaxOptions& syntax);
Phrase sequential_phrase(const Phrase& left, const std::string& pattern, const Phrase& right);
Phrase pruning_phrase(const Phrase& left, const std::string& variable, const Phrase& right);
Phrase otherwise_phrase(const Phrase& left, const Phrase& right);
Phrase dot_phrase(const Phrase& target, const std::string& key);
/// Infix, prefix or postfix if the target is an operator.
Phrase call_phrase(const Phrase& target, const std::vector<Phrase>& arguments,
                   const grammar::SyntaxOptions& syntax);

}  // namespace orc::semantics
