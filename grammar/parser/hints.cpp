#include "grammar/parser/hints.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "grammar/print.hpp"

namespace orc::grammar::parser {
namespace {

using Hint = std::optional<std::string>;

bool follows(const Impasse& at, TokenSet kinds) {
  return !at.before.empty() && kinds.has(at.before.back().kind);
}

bool touches_previous(const Impasse& at) {
  return !at.before.empty() && at.before.back().span.end == at.found.span.begin;
}

bool wants_operand(const Impasse& at) {
  return at.expected.has(kinds::Stop);
}

std::string line_and_column(const Token& token) {
  const Position position = position_of(token.span);
  return fmt::format("line {}, column {}", position.line, position.column);
}

Hint foreign_symbol(const Impasse& at) {
  if (!touches_previous(at)) return {};
  const std::string symbol = fmt::format("{}{}", spelling(at.before.back().kind), spelling(at.found.kind));
  if (symbol == "==") return "Orc has no `==`; equality is written `=`";
  if (symbol == "<>" || symbol == "~=") return "\"not equal\" is written `/=`";
  if (symbol == "++") return "`+` joins strings, and `append` joins lists";
  return {};
}

/// The text from the impasse on; or from the token before it, if that is one of `openers`.
std::string_view text_from(const Impasse& at, TokenSet openers) {
  const Span start = follows(at, openers) ? at.before.back().span : at.found.span;
  return std::string_view(start.source->text).substr(start.begin);
}

Hint foreign_arrow(const Impasse& at) {
  const std::string_view rest = text_from(at, {kinds::Equal, kinds::Minus});
  if (!rest.starts_with("=>") && !rest.starts_with("->")) return {};
  if (!at.syntax.has_types) return "a function is written `lambda(x) = ...`";
  return "a function is written `lambda(x) = ...`, and its type `lambda(A) :: B`";
}

Hint foreign_comment(const Impasse& at) {
  const std::string_view rest = text_from(at, {kinds::Divide});
  if (!rest.starts_with("//") && !rest.starts_with("/*")) return {};
  return "a comment is written `-- ...` or `{- ... -}`";
}

/// The angles of combinators come in pairs, so an odd one has opened a pattern.
Hint angle_as_comparison(const Impasse& at) {
  if (at.syntax.angles_compare) return {};
  const auto unpaired = [&at](TokenKind angle) {
    const bool third = at.found.kind == angle && follows(at, {angle});
    return third || std::ranges::count(at.before, angle, &Token::kind) % 2 == 1;
  };
  if (unpaired(kinds::LeftAngle)) return "`<` begins the combinator `<x<`; \"less than\" is written `<:`";
  if (unpaired(kinds::RightAngle)) return "`>` begins the combinator `>x>`; \"greater than\" is written `:>`";
  return {};
}

/// The last `(` that starts a line and yet continues the expression above it, or such a `-` in the last
/// declaration. An earlier declaration that has lost its own goal takes the next goal for it.
const Token* line_read_as_continuation(std::span<const Token> tokens) {
  constexpr TokenSet operand_ends =
      kinds::identifiers | kinds::literals | kinds::closers | TokenSet{kinds::Stop, kinds::Question};
  TokenSet starters{kinds::OpenParen, kinds::Minus};
  for (std::size_t i = tokens.size() - 1; i > 0; --i) {
    if (kinds::declarers.has(tokens[i].kind)) starters = {kinds::OpenParen};
    if (starters.has(tokens[i].kind) && operand_ends.has(tokens[i - 1].kind) &&
        position_of(tokens[i - 1].span).line < position_of(tokens[i].span).line) {
      return &tokens[i];
    }
  }
  return nullptr;
}

Hint missing_goal(const Impasse& at) {
  const bool after_declaration = at.expected.has(kinds::Hash) || follows(at, {kinds::Hash});
  const bool scope_ends = at.found.kind == kinds::End || kinds::closers.has(at.found.kind);
  if (!wants_operand(at) || !after_declaration || !scope_ends) return {};
  if (const Token* continuation =
          at.syntax.line_breaks_end_calls ? nullptr : line_read_as_continuation(at.before)) {
    const bool is_call = continuation->kind == kinds::OpenParen;
    std::string_view remedy =
        is_call ? "put the name before it in parentheses" : "put the goal in parentheses";
    if (at.syntax.has_hash) remedy = "put `#` before it to begin the goal expression";
    return fmt::format("the `{}` at {} continues the declaration above it; {}", spelling(continuation->kind),
                       line_and_column(*continuation), remedy);
  }
  return fmt::format("declarations must be followed by a goal expression; use `{}` if there is nothing to do",
                     print_stop(at.syntax));
}

Hint open_form_as_operand(const Impasse& at) {
  if (!wants_operand(at) || at.expected.has(kinds::Lambda)) return {};
  if (kinds::declarers.has(at.found.kind))
    return "as an operand, a declaration and its goal need parentheses around them";
  if (at.found.kind != kinds::If && at.found.kind != kinds::Lambda) return {};
  return fmt::format("as an operand, `{} ...` needs parentheses around it", spelling(at.found.kind));
}

Hint missing_item(const Impasse& at) {
  if (!kinds::closers.has(at.found.kind)) return {};
  if (follows(at, {kinds::Comma})) return "no comma may follow the last item";
  if (follows(at, {kinds::OpenParen}) && at.found.kind == kinds::CloseParen) {
    return "there is no empty tuple; the value that carries nothing is `signal`";
  }
  return {};
}

Hint misplaced_number(const Impasse& at) {
  if (!follows(at, {kinds::Dot}) || !kinds::numerals.has(at.found.kind)) return {};
  return "a dot is followed by a key; item 1 of a tuple `t` is `t(1)`";
}

Hint bare_operator(const Impasse& at) {
  const bool as_item = wants_operand(at) && follows(at, {kinds::OpenParen, kinds::Comma});
  if (!as_item || !kinds::operators.has(at.found.kind)) return {};
  if (!at.syntax.operators_as_names) return "an operator is no value here; wrap it in a `lambda`";
  return fmt::format("as a value, this operator is written `({})`, with no spaces", spelling(at.found.kind));
}

Hint chained_operator(const Impasse& at) {
  if (!at.expected.has(kinds::Plus)) return {};
  if (kinds::comparisons.has(at.found.kind)) return "comparisons do not chain; use parentheses or `&&`";
  if (at.found.kind == kinds::Assign) return "assignments do not chain; use parentheses or `>>`";
  return {};
}

Hint keyword_as_name(const Impasse& at) {
  if (!at.expected.has(kinds::Identifier) || wants_operand(at) || !kinds::keywords.has(at.found.kind))
    return {};
  return fmt::format("`{}` is a keyword, so it cannot be a name", at.found.span.text());
}

Hint leading_underscore(const Impasse& at) {
  if (!follows(at, {kinds::Underscore}) || !touches_previous(at) || !kinds::identifiers.has(at.found.kind))
    return {};
  return "a name cannot start with `_`";
}

Hint missing_import(const Impasse& at) {
  if (!follows(at, {kinds::Class, kinds::Site}) || !kinds::identifiers.has(at.found.kind)) return {};
  if (at.syntax.bare_addresses)
    return "these declarations are written `site X = a.b.C` and `class X = a.b.C`";
  return "these declarations begin `import site`, `import class` and `def class`";
}

Hint needless_import(const Impasse& at) {
  if (!follows(at, {kinds::Identifier}) || at.before.back().span.text() != "import") return {};
  return "there is no `import`; write `site X = a.b.C` or `class X = a.b.C`";
}

Hint quoted_address(const Impasse& at) {
  if (!at.expected.has(kinds::Address) || at.found.kind != kinds::String) return {};
  return "an address is written without quotes";
}

Hint if_as_name(const Impasse& at) {
  const bool after_if = follows(at, {kinds::Identifier}) && at.before.back().span.text() == "if";
  if (!at.syntax.has_conditionals && (after_if || at.found.span.text() == "then"))
    return "`if` is a site, and there is no `then`; write `if(test) >> ...`";
  if (!after_if) return {};
  return "a conditional needs a `then`; the site is called as `if(test)`";
}

Hint stray_else(const Impasse& at) {
  if (at.found.kind != kinds::Else || !at.syntax.tight_branches || wants_operand(at)) return {};
  return "a branch ends at `|`, `<x<` or `;`, unless it is in parentheses";
}

Hint line_read_afresh(const Impasse& at) {
  const TokenSet starters{kinds::OpenParen, kinds::Minus};
  if (!at.found.starts_afresh || !starters.has(at.found.kind) || !at.expected.has(kinds::Plus)) return {};
  return fmt::format("a `{}` that starts a line starts a new expression; move it to the line above",
                     spelling(at.found.kind));
}

Hint uncallable_operand(const Impasse& at) {
  const TokenSet suffixes{kinds::OpenParen, kinds::Dot};
  if (at.syntax.calls_any_primary || !suffixes.has(at.found.kind) || !at.expected.has(kinds::Plus)) return {};
  return "a call or a dot must start from a name; bind this value to one first";
}

Hint missing_then(const Impasse& at) {
  if (!at.expected.has(kinds::Then)) return {};
  if (at.syntax.short_conditionals)
    return "a combinator in the test of a conditional needs parentheses around it";
  return "every `if` needs a `then`; to go on only if a test holds, write `Ift(test) >> ...`";
}

Hint missing_else(const Impasse& at) {
  if (!at.expected.has(kinds::Else) || at.syntax.short_conditionals) return {};
  return "every `if` needs an `else`; use `else stop` if there is nothing to do";
}

Hint unbalanced_bracket(const Impasse& at) {
  const auto still_open = [&at](const Token& token) {
    return kinds::openers.has(token.kind) &&
           (token.to_closer == 0 || &token + token.to_closer > &at.before.back());
  };
  const auto opener = std::find_if(at.before.rbegin(), at.before.rend(), still_open);
  const bool found_closer = kinds::closers.has(at.found.kind);
  if (opener == at.before.rend()) return found_closer ? Hint("no bracket is open here") : Hint();
  const bool wants_closer = at.expected.has(kinds::Comma);
  if (opener->to_closer != 0 && !(found_closer && wants_closer)) return {};
  return fmt::format("the `{}` at {} is still open", spelling(opener->kind), line_and_column(*opener));
}

/// Whether a declaration that begins with `declarer` has just ended, and not in an expression.
bool ends_in_type(const Impasse& at, TokenKind declarer) {
  if (!at.expected.has(kinds::Hash) || at.expected.has(kinds::Plus)) return false;
  const auto declares = [](const Token& token) { return kinds::declarers.has(token.kind); };
  return std::find_if(at.before.rbegin(), at.before.rend(), declares)->kind == declarer;
}

Hint bare_constructor(const Impasse& at) {
  if (at.found.kind != kinds::Bar || !ends_in_type(at, kinds::Type)) return {};
  return "a constructor has parentheses even if it has no slots: `type T = A() | B()`";
}

Hint body_after_signature(const Impasse& at) {
  if (at.found.kind != kinds::Equal || !ends_in_type(at, kinds::Def)) return {};
  return "a signature has no body; in a clause the parameters are patterns, such as `xs :: List[A]`";
}

Hint operator_after_ascription(const Impasse& at) {
  const TokenSet infixes = kinds::operators | TokenSet::range(kinds::LeftAngle, kinds::Semicolon);
  if (!at.expected.has(kinds::TrustedType) || at.expected.has(kinds::Plus) || !infixes.has(at.found.kind))
    return {};
  if (at.syntax.tight_ascription) return "before an operator or `>x>`, write `(e :: T)`";
  return "`::` binds more loosely than any operator; write `(e :: T)`";
}

Hint declaration_after_goal(const Impasse& at) {
  if (!kinds::declarers.has(at.found.kind) || !at.expected.has(kinds::End)) return {};
  return "declarations come before the goal expression";
}

Hint goal_among_declarations(const Impasse& at) {
  if (!at.expected.includes({kinds::Val, kinds::End}) || wants_operand(at)) return {};
  return "an included file holds only declarations";
}

// The more telling a sign, the earlier it is tried.
constexpr std::array hint_finders{foreign_symbol,
                                  foreign_arrow,
                                  foreign_comment,
                                  angle_as_comparison,
                                  missing_goal,
                                  open_form_as_operand,
                                  missing_item,
                                  misplaced_number,
                                  bare_operator,
                                  chained_operator,
                                  keyword_as_name,
                                  leading_underscore,
                                  missing_import,
                                  needless_import,
                                  quoted_address,
                                  if_as_name,
                                  stray_else,
                                  line_read_afresh,
                                  uncallable_operand,
                                  missing_then,
                                  missing_else,
                                  bare_constructor,
                                  operator_after_ascription,
                                  body_after_signature,
                                  declaration_after_goal,
                                  unbalanced_bracket,
                                  goal_among_declarations};

}  // namespace

std::optional<std::string> hint_for(const Impasse& impasse) {
  for (const auto find : hint_finders) {
    if (Hint hint = find(impasse)) return hint;
  }
  return std::nullopt;
}

}  // namespace orc::grammar::parser
