#pragma once

#include <cstdint>
#include <initializer_list>
#include <string_view>

#include "grammar/dialect.hpp"
#include "grammar/source.hpp"

namespace orc::grammar::parser {

// clang-format off
enum class TokenKind : std::uint8_t {
  Identifier, Integer, Number, String, Address,
  // Identifiers that mean something after `def` or `import`.
  Class, Site,
  // Keywords.
  As, Def, Else, False, If, Import, Include, Lambda, Null, Signal, Stop, Then, True, Type, Val, Underscore,
  // Operators.
  Plus, Minus, Times, Divide, Modulo, Power, And, Or, Not, Equal, Unequal, Less, Greater, AtMost, AtLeast,
  Colon, Dot, Question, Assign,
  // Delimiters.
  OpenParen, CloseParen, OpenBracket, CloseBracket, OpenRecord, CloseRecord, Comma, Hash, Bang,
  LeftAngle, RightAngle, Bar, Semicolon, HasType, TrustedType,
  // One of these is the last token: the text has ended, or has a lexical error here.
  End, Invalid,
};
// clang-format on

class TokenSet {
 public:
  constexpr TokenSet() = default;
  constexpr TokenSet(std::initializer_list<TokenKind> kinds) {
    for (const TokenKind kind : kinds) bits_ |= bit(kind);
  }

  /// The kinds from `first` to `last`, both included.
  static constexpr TokenSet range(TokenKind first, TokenKind last) { return of(2 * bit(last) - bit(first)); }

  [[nodiscard]] constexpr bool has(TokenKind kind) const { return (bits_ & bit(kind)) != 0; }
  [[nodiscard]] constexpr bool includes(TokenSet other) const { return (other - *this).bits_ == 0; }
  constexpr TokenSet operator|(TokenSet other) const { return of(bits_ | other.bits_); }
  constexpr TokenSet operator-(TokenSet other) const { return of(bits_ & ~other.bits_); }

 private:
  static constexpr std::uint64_t bit(TokenKind kind) {
    return std::uint64_t{1} << static_cast<unsigned>(kind);
  }
  static constexpr TokenSet of(std::uint64_t bits) {
    TokenSet set;
    set.bits_ = bits;
    return set;
  }

  std::uint64_t bits_ = 0;
};
static_assert(static_cast<int>(TokenKind::Invalid) < 64, "a TokenSet has one bit for each kind");

namespace kinds {
using enum TokenKind;
constexpr TokenSet identifiers{Identifier, Class, Site};
constexpr TokenSet numerals{Integer, Number};
constexpr TokenSet literals = numerals | TokenSet{String, True, False, Signal, Null};
constexpr TokenSet keywords = TokenSet::range(As, Underscore);
constexpr TokenSet operators = TokenSet::range(Plus, Assign);
constexpr TokenSet comparisons = TokenSet::range(Equal, AtLeast);
constexpr TokenSet openers{OpenParen, OpenBracket, OpenRecord};
constexpr TokenSet closers{CloseParen, CloseBracket, CloseRecord};
constexpr TokenSet declarers{Val, Def, Type, Import, Include};
}  // namespace kinds

struct Token {
  Span span;
  TokenKind kind = TokenKind::End;
  bool starts_afresh = false;  ///< It starts a line, in a dialect where that ends a call.

  // Known for an opening bracket, so that the parser can look past its contents without reading them.
  bool holds_comma = false;
  std::uint32_t to_closer = 0;  ///< In tokens; 0 if the bracket is never closed.
};

/// The text of a keyword, operator or delimiter. Empty for the kinds whose text varies.
std::string_view spelling(TokenKind kind);

/// The kinds of token that a dialect has.
TokenSet vocabulary_of(const SyntaxOptions& syntax);

/// The keyword or contextual word that is spelled so, or else Identifier.
TokenKind kind_of_word(std::string_view word);

/// The longest operator or delimiter that starts the text, which is not empty; or else Invalid.
TokenKind longest_symbol(std::string_view text);

}  // namespace orc::grammar::parser
