#include "grammar/parser/token.hpp"

#include <array>
#include <cstddef>

namespace orc::grammar::parser {
namespace {

constexpr std::string_view fixed_spelling(TokenKind kind) {
  using enum TokenKind;
  switch (kind) {
    case Class: return "class";
    case Site: return "site";
    case As: return "as";
    case Def: return "def";
    case Else: return "else";
    case False: return "false";
    case If: return "if";
    case Import: return "import";
    case Include: return "include";
    case Lambda: return "lambda";
    case Null: return "null";
    case Signal: return "signal";
    case Stop: return "stop";
    case Then: return "then";
    case True: return "true";
    case Type: return "type";
    case Val: return "val";
    case Underscore: return "_";
    case Plus: return "+";
    case Minus: return "-";
    case Times: return "*";
    case Divide: return "/";
    case Modulo: return "%";
    case Power: return "**";
    case And: return "&&";
    case Or: return "||";
    case Not: return "~";
    case Equal: return "=";
    case Unequal: return "/=";
    case Less: return "<:";
    case Greater: return ":>";
    case AtMost: return "<=";
    case AtLeast: return ">=";
    case Colon: return ":";
    case Dot: return ".";
    case Question: return "?";
    case Assign: return ":=";
    case OpenParen: return "(";
    case CloseParen: return ")";
    case OpenBracket: return "[";
    case CloseBracket: return "]";
    case OpenRecord: return "{.";
    case CloseRecord: return ".}";
    case Comma: return ",";
    case Hash: return "#";
    case Bang: return "!";
    case LeftAngle: return "<";
    case RightAngle: return ">";
    case Bar: return "|";
    case Semicolon: return ";";
    case HasType: return "::";
    case TrustedType: return ":!:";
    case Identifier:
    case Integer:
    case Number:
    case String:
    case Address:
    case End:
    case Invalid: break;
  }
  return {};
}

struct FixedToken {
  std::string_view text;
  TokenKind kind = TokenKind::Invalid;
};

template <TokenKind first, TokenKind last>
constexpr auto fixed_tokens() {
  std::array<FixedToken, static_cast<std::size_t>(last) - static_cast<std::size_t>(first) + 1> tokens;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const auto kind = static_cast<TokenKind>(static_cast<std::size_t>(first) + i);
    tokens[i] = {fixed_spelling(kind), kind};
  }
  return tokens;
}

constexpr auto word_tokens = fixed_tokens<TokenKind::Class, TokenKind::Val>();
constexpr auto symbol_tokens = fixed_tokens<TokenKind::Underscore, TokenKind::TrustedType>();

}  // namespace

std::string_view spelling(TokenKind kind) {
  return fixed_spelling(kind);
}

TokenSet vocabulary_of(const SyntaxOptions& syntax) {
  using enum TokenKind;
  TokenSet all = TokenSet::range(Identifier, Invalid);
  const auto only_if = [&all](bool present, TokenSet some) {
    if (!present) all = all - some;
  };
  only_if(syntax.has_stop, {Stop});
  only_if(syntax.has_signal, {Signal});
  only_if(syntax.has_decimals, {Number});
  only_if(syntax.has_hash, {Hash});
  only_if(syntax.has_power, {Power});
  only_if(syntax.has_reference_operators, {Question, Assign});
  only_if(syntax.has_conditionals, {Then, Else});
  only_if(!syntax.if_is_a_name, {If});
  only_if(syntax.has_publish_patterns, {Bang});
  only_if(syntax.has_records, {OpenRecord, CloseRecord});
  only_if(!syntax.bare_addresses, {Import});
  only_if(syntax.has_types, {Type, HasType, TrustedType});
  return all;
}

TokenKind kind_of_word(std::string_view word) {
  for (const auto& [text, kind] : word_tokens) {
    if (text[0] == word[0] && text == word) return kind;
  }
  return TokenKind::Identifier;
}

TokenKind longest_symbol(std::string_view text) {
  FixedToken longest;
  for (const FixedToken& symbol : symbol_tokens) {
    if (symbol.text[0] == text[0] && symbol.text.size() > longest.text.size() &&
        text.starts_with(symbol.text)) {
      longest = symbol;
    }
  }
  return longest.kind;
}

}  // namespace orc::grammar::parser
