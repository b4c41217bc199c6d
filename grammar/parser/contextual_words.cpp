#include "grammar/parser/contextual_words.hpp"

namespace orc::grammar::parser {
namespace {

bool is_word_if(const Token& token) {
  return token.span.text() == "if";
}

/// Whether the latest token stands where only an operand can, as within a test.
bool continues_operation(std::span<const Token> tokens) {
  constexpr TokenSet before_operand = kinds::operators - TokenSet{kinds::Equal, kinds::Question};
  const Token& previous = tokens[tokens.size() - 2];
  return before_operand.has(previous.kind) || (is_word_if(previous) && !tokens.back().starts_afresh);
}

}  // namespace

void ConditionalFinder::notice_latest(std::span<Token> tokens) {
  const Token& latest = tokens.back();
  std::optional<std::size_t>& unanswered = unanswered_.back();
  if (is_word_if(latest)) {
    if (!unanswered || !continues_operation(tokens)) unanswered = tokens.size() - 1;
  } else if (latest.kind == kinds::Then && unanswered) {
    tokens[*unanswered].kind = kinds::If;
    unanswered.reset();
  } else if (kinds::openers.has(latest.kind)) {
    unanswered_.emplace_back();
  } else if (kinds::closers.has(latest.kind) && unanswered_.size() > 1) {
    unanswered_.pop_back();
  }
}

Token* word_before_address(std::span<Token> tokens) {
  if (tokens.size() < 3 || tokens.back().kind != kinds::Equal) return nullptr;
  const std::span<Token> head = tokens.last(3);
  constexpr TokenSet words{kinds::Site, kinds::Class, kinds::Type};
  if (!words.has(head[0].kind) || !kinds::identifiers.has(head[1].kind)) return nullptr;
  // In `def class f = e` and `x.site`, the word begins no declaration.
  constexpr TokenSet before_name{kinds::Def, kinds::Val, kinds::Dot};
  const bool is_name = tokens.size() > 3 && before_name.has(tokens[tokens.size() - 4].kind);
  return is_name ? nullptr : head.data();
}

}  // namespace orc::grammar::parser
