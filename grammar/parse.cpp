#include "grammar/parse.hpp"

#include <utility>

#include "grammar/parser/lexer.hpp"
#include "grammar/parser/rules.hpp"
#include "grammar/parser/syntax_error.hpp"

namespace orc::grammar {
namespace {

/// Whether the rule reads all the tokens.
template <class Rule, class Result>
bool reads_all(const Rule& rule, const std::vector<parser::Token>& tokens, parser::Progress& progress,
               Result& result) {
  parser::Iterator first = tokens.data();
  const auto whole = rule >> &parser::token(parser::TokenKind::End);
  try {
    return whole.parse(first, &tokens.back(), parser::Context(progress), parser::x3::unused, result);
  } catch (const parser::x3::expectation_failure<parser::Iterator>&) {
    return false;
  }
}

template <class Result, class Rule>
std::optional<Result> parse_whole(const Rule& rule, const Source& source, Diagnostics& diagnostics) {
  const parser::Tokens tokens = parser::tokenize(source);
  parser::Progress progress{.syntax = &source.dialect->syntax, .furthest = tokens.all.data()};
  try {
    if (Result result; reads_all(rule, tokens.all, progress, result)) return result;
    parser::report_syntax_error(tokens, progress, diagnostics);
  } catch (const parser::TooHigh& excess) {
    parser::report_too_high(excess, diagnostics);
  }
  return std::nullopt;
}

}  // namespace

std::optional<Expression> parse_program(const Source& source, Diagnostics& diagnostics) {
  const auto program = parse_whole<ExpressionPtr>(parser::expression, source, diagnostics);
  if (!program) return std::nullopt;
  return std::move(**program);
}

std::optional<std::vector<Declaration>> parse_declarations(const Source& source, Diagnostics& diagnostics) {
  auto declarations = parse_whole<parser::DeclarationPtrs>(-parser::declarations, source, diagnostics);
  if (!declarations) return std::nullopt;
  return parser::unboxed(*std::move(declarations));
}

std::optional<Type> parse_type(const Source& source, Diagnostics& diagnostics) {
  const auto type = parse_whole<TypePtr>(parser::type, source, diagnostics);
  if (!type) return std::nullopt;
  return std::move(**type);
}

}  // namespace orc::grammar
