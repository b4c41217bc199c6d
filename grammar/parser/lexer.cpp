#include "grammar/parser/lexer.hpp"

#include <fmt/core.h>

#include <cstddef>
#include <string>
#include <utility>

#include "grammar/encoding.hpp"
#include "grammar/limits.hpp"
#include "grammar/parser/contextual_words.hpp"
#include "grammar/parser/stray_character.hpp"
#include "grammar/parser/string_literal.hpp"
#include "grammar/unicode.hpp"

namespace orc::grammar::parser {
namespace {

std::string hint_for_unclosed(std::string_view string) {
  if (string.find("\u201D") != std::string_view::npos || string.find("\u201C") != std::string_view::npos)
    return R"(hint: a curly quote does not end a string; only the straight `"` does)";
  return R"(hint: a string ends with `"`; a line break inside it is written `\n`)";
}

class Lexer {
 public:
  explicit Lexer(const Source& source)
      : source_(source),
        text_(source.text),
        syntax_(source.dialect->syntax),
        vocabulary_(vocabulary_of(syntax_)) {}

  Tokens run() && {
    constexpr std::size_t typical_bytes_per_token = 3;
    tokens_.all.reserve(std::min(text_.size() / typical_bytes_per_token, max_tokens + 1));
    const bool is_utf8 = !find_malformed(text_);
    while (is_utf8 && !tokens_.error && offset_ < text_.size() && tokens_.all.size() <= max_tokens) scan();
    if (!is_utf8 || tokens_.error) blame_encoding();
    if (!tokens_.error && tokens_.all.size() > max_tokens) refuse_length();
    if (!tokens_.error) {
      // An error at the end is shown just after the last token, not on an empty line below it.
      const std::size_t end = tokens_.all.empty() ? 0 : tokens_.all.back().span.end;
      tokens_.all.push_back({span(end, end), TokenKind::End});
    }
    return std::move(tokens_);
  }

 private:
  /// Only for a text that has failed: a string with zero bytes in it may look like UTF-16, too.
  void blame_encoding() {
    if (auto fault = encoding_fault(source_)) {
      tokens_.all.clear();
      fail(*std::move(fault));
    }
  }

  /// No token is left for the parser, so that the refusal is quick.
  void refuse_length() {
    const Span excess = tokens_.all.back().span;
    tokens_.all.clear();
    fail(excess.begin, excess.end, fmt::format("this text has more than {} tokens", max_tokens));
  }

  void scan() {
    const Character next = character_at(text_, offset_);
    if (is_white_space(next.code)) {
      offset_ += next.bytes;
    } else if (at("--") || (offset_ == 0 && at("#!"))) {
      offset_ = end_of_run(offset_, [](char32_t code) { return !is_newline(code); });
    } else if (at("{-")) {
      skip_block_comment();
    } else if (const auto end = end_of_address()) {
      emit(TokenKind::Address, *end);
    } else if (next.code == '"') {
      scan_string();
    } else if (is_digit(next.code)) {
      scan_numeral();
    } else if (starts_identifier(next.code)) {
      scan_word();
    } else if (const auto end = end_of_operator_identifier()) {
      emit(TokenKind::Identifier, *end);
    } else {
      scan_symbol(next);
    }
  }

  void scan_word() {
    const std::size_t end = end_of_run(offset_, [this](char32_t code) {
      return continues_identifier(code) && (code != '\'' || syntax_.primes_in_names);
    });
    const TokenKind kind = kind_of_word(text_.substr(offset_, end - offset_));
    if (kind == TokenKind::Null && syntax_.null_is_stop) return emit(TokenKind::Stop, end);
    emit(vocabulary_.has(kind) ? kind : TokenKind::Identifier, end);
  }

  /// `a.b.C$D`, where a declaration wants it. The word that began the declaration then stands for `import`.
  std::optional<std::size_t> end_of_address() {
    Token* const word = syntax_.bare_addresses ? word_before_address(tokens_.all) : nullptr;
    if (word == nullptr) return std::nullopt;
    const auto end_of_part = [this](std::size_t start) {
      if (digit_at(start)) return start;
      return end_of_run(start, [](char32_t code) { return code == '$' || continues_identifier(code); });
    };
    const std::size_t first = end_of_part(offset_);
    std::size_t end = first;
    while (end > offset_ && one_of(end, ".") && end_of_part(end + 1) > end + 1) end = end_of_part(end + 1);
    // Without a dot, `type X = Y` is an alias.
    if (word->kind == TokenKind::Type && end == first) return std::nullopt;
    word->kind = TokenKind::Import;
    return end > offset_ ? std::optional(end) : std::nullopt;
  }

  void skip_block_comment() {
    const std::size_t start = offset_;
    std::size_t depth = 0;
    while (offset_ < text_.size()) {
      if (at("{-")) {
        offset_ += 2;
        ++depth;
      } else if (at("-}")) {
        offset_ += 2;
        if (--depth == 0) return;
      } else {
        ++offset_;
      }
    }
    fail(start, start + 2, "this comment is never closed",
         {"hint: comments nest, so each `{-` needs its own `-}`"});
  }

  void scan_string() {
    const StringLiteral literal = read_string_literal(text_.substr(offset_));
    const std::size_t end = offset_ + literal.bytes;
    switch (literal.ending) {
      case StringLiteral::Ending::Closed: return emit(TokenKind::String, end);
      case StringLiteral::Ending::Unclosed:
        return fail(offset_, end, "this string is not closed before the end of its line",
                    {hint_for_unclosed(span(offset_, end).text())});
      case StringLiteral::Ending::CodePointTooLarge:
        return fail(text_.rfind('\\', end - 1), end,
                    "this escape names a code point above 10FFFF, the last one");
    }
  }

  void scan_numeral() {
    const std::size_t whole = end_of_run(offset_, is_digit);
    std::size_t end = whole;
    if (one_of(end, ".") && digit_at(end + 1)) end = end_of_run(end + 1, is_digit);
    if (one_of(end, "eE")) {
      const std::size_t exponent = one_of(end + 1, "+-") ? end + 2 : end + 1;
      if (digit_at(exponent)) end = end_of_run(exponent, is_digit);
    }
    if (end != whole && !syntax_.has_decimals) return reject_foreign("decimal numbers", end);
    emit(end == whole ? TokenKind::Integer : TokenKind::Number, end);
  }

  /// `(+)` or `(0-)`
  [[nodiscard]] std::optional<std::size_t> end_of_operator_identifier() const {
    if (!at("(") || offset_ + 1 == text_.size() || !syntax_.operators_as_names) return std::nullopt;
    if (syntax_.angles_compare && (at("(<)") || at("(>)"))) return offset_ + 3;
    if (at("(0-)")) return offset_ + 4;
    const TokenKind inside = longest_symbol(text_.substr(offset_ + 1));
    const std::size_t closer = offset_ + 1 + spelling(inside).size();
    if (kinds::operators.has(inside) && vocabulary_.has(inside) && one_of(closer, ")")) return closer + 1;
    return std::nullopt;
  }

  void scan_symbol(Character first) {
    const TokenKind kind = longest_symbol(text_.substr(offset_));
    const std::size_t end = offset_ + spelling(kind).size();
    if (syntax_.has_reversed_greater && at(">:")) return emit(TokenKind::Greater, offset_ + 2);
    if (kind == TokenKind::Invalid || at("!=") || (kind == TokenKind::Bang && !vocabulary_.has(kind)))
      return fail(stray_character_error(span(offset_, offset_ + first.bytes)));
    if (!vocabulary_.has(kind)) return reject_foreign(fmt::format("`{}`", spelling(kind)), end);
    emit(kind, end);
    pair_brackets();
  }

  void reject_foreign(std::string_view what, std::size_t end) {
    fail(offset_, end, fmt::format("Orc {} has no {}", source_.dialect->name, what));
  }

  void pair_brackets() {
    const std::size_t latest = tokens_.all.size() - 1;
    const TokenKind kind = tokens_.all[latest].kind;
    if (kinds::openers.has(kind)) open_brackets_.push_back(latest);
    if (open_brackets_.empty()) return;
    Token& opener = tokens_.all[open_brackets_.back()];
    if (kind == TokenKind::Comma) opener.holds_comma = true;
    if (kinds::closers.has(kind)) {
      opener.to_closer = static_cast<std::uint32_t>(latest - open_brackets_.back());
      open_brackets_.pop_back();
    }
  }

  void emit(TokenKind kind, std::size_t end) {
    tokens_.all.push_back({span(offset_, end), kind, syntax_.line_breaks_end_calls && line_has_ended()});
    offset_ = end;
    if (syntax_.if_is_a_name) conditionals_.notice_latest(tokens_.all);
  }

  /// Since the last token.
  [[nodiscard]] bool line_has_ended() const {
    for (std::size_t i = tokens_.all.empty() ? 0 : tokens_.all.back().span.end; i < offset_;) {
      const Character character = character_at(text_, i);
      if (is_newline(character.code)) return true;
      i += character.bytes;
    }
    return false;
  }

  void fail(std::size_t begin, std::size_t end, std::string message, std::vector<std::string> notes = {}) {
    fail({Severity::Error, span(begin, end), std::move(message), std::move(notes)});
  }

  void fail(Diagnostic error) {
    tokens_.all.push_back({error.span, TokenKind::Invalid});
    tokens_.error = std::move(error);
  }

  template <class Predicate>
  [[nodiscard]] std::size_t end_of_run(std::size_t offset, Predicate belongs) const {
    while (offset < text_.size()) {
      const Character character = character_at(text_, offset);
      if (!belongs(character.code)) break;
      offset += character.bytes;
    }
    return offset;
  }

  static bool is_digit(char32_t code) { return code >= '0' && code <= '9'; }
  [[nodiscard]] bool digit_at(std::size_t offset) const { return one_of(offset, "0123456789"); }
  [[nodiscard]] bool at(std::string_view prefix) const { return text_.substr(offset_).starts_with(prefix); }
  [[nodiscard]] bool one_of(std::size_t offset, std::string_view bytes) const {
    return offset < text_.size() && bytes.find(text_[offset]) != std::string_view::npos;
  }
  [[nodiscard]] Span span(std::size_t begin, std::size_t end) const {
    return {&source_, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
  }

  const Source& source_;
  std::string_view text_;
  const SyntaxOptions& syntax_;
  TokenSet vocabulary_;
  ConditionalFinder conditionals_;
  std::size_t offset_ = 0;
  Tokens tokens_;
  std::vector<std::size_t> open_brackets_;
};

}  // namespace

Tokens tokenize(const Source& source) {
  return Lexer(source).run();
}

}  // namespace orc::grammar::parser
