#include "grammar/parser/syntax_error.hpp"

#include <fmt/core.h>

#include <array>
#include <string>
#include <vector>

#include "grammar/limits.hpp"
#include "grammar/parser/hints.hpp"
#include "grammar/unicode.hpp"

namespace orc::grammar::parser {
namespace {

/// Words that stand for many tokens. They are used when all of `signs`, which only they explain, are
/// expected.
struct Phrase {
  std::string_view words;
  TokenSet signs;
  TokenSet covers;
};

constexpr TokenSet atom_starts =
    kinds::identifiers | kinds::literals | kinds::openers | TokenSet{kinds::Minus};

constexpr std::array phrases{
    Phrase{"an expression",
           {kinds::Stop},
           atom_starts | kinds::declarers |
               TokenSet{kinds::Stop, kinds::Not, kinds::If, kinds::Lambda, kinds::Hash}},
    Phrase{"a declaration", {kinds::Val}, kinds::declarers | TokenSet{kinds::Hash}},
    Phrase{"a pattern",
           {kinds::Underscore, kinds::True},
           atom_starts | TokenSet{kinds::Underscore, kinds::Bang}},
    Phrase{"a type",
           {kinds::Lambda},
           kinds::identifiers | TokenSet{kinds::OpenParen, kinds::OpenRecord, kinds::Lambda}},
    Phrase{"an operator",
           {kinds::Plus},
           kinds::operators | TokenSet::range(kinds::LeftAngle, kinds::TrustedType) |
               TokenSet{kinds::OpenParen, kinds::OpenBracket}},
    Phrase{"a name", {kinds::Identifier}, kinds::identifiers},
    Phrase{"a number", kinds::numerals, kinds::numerals},
    Phrase{"a string", {kinds::String}, {kinds::String}},
    Phrase{"an address", {kinds::Address}, {kinds::Address}},
};

constexpr std::string_view end_of_text = "the end of the text";

std::vector<std::string> alternatives_of(TokenSet expected, TokenSet vocabulary) {
  std::vector<std::string> alternatives;
  for (const Phrase& phrase : phrases) {
    if (!expected.includes(phrase.signs)) continue;
    alternatives.emplace_back(phrase.words);
    expected = expected - phrase.covers;
  }
  for (int i = 0; i < static_cast<int>(TokenKind::End); ++i) {
    const auto kind = static_cast<TokenKind>(i);
    if (expected.has(kind) && vocabulary.has(kind))
      alternatives.push_back(fmt::format("`{}`", spelling(kind)));
  }
  if (expected.has(TokenKind::End)) alternatives.emplace_back(end_of_text);
  return alternatives;
}

std::string describe_expected(TokenSet expected, TokenSet vocabulary) {
  const std::vector<std::string> alternatives = alternatives_of(expected, vocabulary);
  std::string text;
  for (const std::string& alternative : alternatives) {
    if (!text.empty()) text += &alternative == &alternatives.back() ? " or " : ", ";
    text += alternative;
  }
  return text;
}

std::string describe_found(const Token& token) {
  constexpr std::size_t longest_quoted = 60;
  const std::string_view text = token.span.text();
  if (token.kind == TokenKind::End) return std::string(end_of_text);
  if (token.kind == TokenKind::String) return "a string";
  if (text.size() > longest_quoted) return kinds::numerals.has(token.kind) ? "a number" : "a name";
  return fmt::format("`{}`", text);
}

/// Of a text that has no tokens.
std::string describe_emptiness(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    const Character character = character_at(text, offset);
    if (!is_white_space(character.code)) return "the text is empty except for comments";
    offset += character.bytes;
  }
  return "the text is empty";
}

}  // namespace

void report_syntax_error(const Tokens& tokens, const Progress& progress, Diagnostics& diagnostics) {
  const Token& found = *progress.furthest;
  if (found.kind == TokenKind::Invalid) {
    diagnostics.error(tokens.error->span, tokens.error->message, tokens.error->notes);
    return;
  }
  std::vector<std::string> notes;
  if (auto hint = hint_for({{tokens.all.data(), &found}, found, progress.expected, *progress.syntax}))
    notes.push_back("hint: " + *hint);
  const std::string expected = describe_expected(progress.expected, vocabulary_of(*progress.syntax));
  const std::string instead =
      tokens.all.size() == 1 ? describe_emptiness(found.span.source->text) : "found " + describe_found(found);
  diagnostics.error(found.span, fmt::format("expected {}, but {}", expected, instead), std::move(notes));
}

void report_too_high(const TooHigh& excess, Diagnostics& diagnostics) {
  switch (excess.limit) {
    case TooHigh::Limit::Nesting:
      return diagnostics.error(excess.span,
                               fmt::format("this is nested more than {} levels deep", max_nesting),
                               {"hint: name some of the inner parts with `val`, `def` or `type`"});
    case TooHigh::Limit::Chain:
      return diagnostics.error(excess.span, fmt::format("this chain has more than {} operators", max_chain),
                               {"hint: break it into groups with parentheses"});
    case TooHigh::Limit::ElseIf:
      return diagnostics.error(excess.span, fmt::format("this chain has more than {} `else if`s", max_chain),
                               {"hint: move the rest of it into a `def`"});
  }
}

}  // namespace orc::grammar::parser
