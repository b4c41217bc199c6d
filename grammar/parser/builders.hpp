#pragma once

// What the rules call to make the syntax tree. Each takes the span of the text that its rule has read.

#include <optional>
#include <utility>
#include <variant>
#include <vector>

#include "grammar/parser/token.hpp"
#include "grammar/syntax.hpp"

namespace orc::grammar::parser {

using Names = std::vector<Name>;
using TypePtrs = std::vector<TypePtr>;
using PatternPtrs = std::vector<PatternPtr>;
using ExpressionPtrs = std::vector<ExpressionPtr>;
using DeclarationPtr = std::unique_ptr<Declaration>;
using DeclarationPtrs = std::vector<DeclarationPtr>;

/// A node and its span with any parentheses around it, which its own span leaves out.
template <class Node>
struct Operand {
  Span extent;
  std::unique_ptr<Node> node;
};

template <class Node>
Operand<Node> make_operand(Span span, std::unique_ptr<Node> node) {
  return {span, std::move(node)};
}

template <class Item>
Field<Item> make_field(Span /*span*/, Name key, std::unique_ptr<Item> item) {
  return {std::move(key), std::move(item)};
}

template <class Node>
std::vector<Node> unboxed(std::vector<std::unique_ptr<Node>> boxes) {
  std::vector<Node> nodes;
  nodes.reserve(boxes.size());
  for (auto& box : boxes) nodes.push_back(std::move(*box));
  return nodes;
}

Name make_name(Span span, const Token* identifier);
Literal make_literal(Span span, const Token* literal);
Literal make_signal(Span span);
Literal make_negative(Span span, const Token* numeral);

// Types

TypePtr named_type(Span span, Name name, std::optional<TypePtrs> arguments);
TypePtr parenthesised_type(Span span, TypePtrs items);
TypePtr record_type(Span span, std::vector<Field<Type>> fields);
TypePtr function_type(Span span, std::optional<Names> formals, TypePtrs parameters, TypePtr result);
TypePtr curried_type(Span span, TypePtrs parameters, TypePtr result);
TypePtr no_type(Span span);

// Patterns

PatternPtr wildcard_pattern(Span span);
PatternPtr literal_pattern(Span span, Literal literal);
PatternPtr variable_or_call_pattern(Span span, Name name, std::optional<PatternPtrs> arguments);
PatternPtr parenthesised_pattern(Span span, PatternPtrs items);
PatternPtr list_pattern(Span span, PatternPtrs items);
PatternPtr record_pattern(Span span, std::vector<Field<Pattern>> fields);
PatternPtr cons_patterns(Span span, PatternPtr head, std::vector<Operand<Pattern>> rest);
PatternPtr as_pattern(Span span, PatternPtr pattern, std::optional<Name> name);
PatternPtr publish_pattern(Span span, PatternPtr pattern);
PatternPtr typed_pattern(Span span, PatternPtr pattern, TypePtr type);

// Expressions

/// An operator or a combinator, and its right operand.
struct Infix {
  const Token* symbol = nullptr;
  PatternPtr pattern;
  Operand<Expression> right;
  bool binds = false;  ///< Tells `>>` from a `>` that compares.
};

/// A postfix form or an ascription, still without the expression that it follows.
struct Suffix {
  Span span;
  std::variant<Dot, Call, Ascription> form;
};

Infix make_infix(Span span, const Token* symbol, Operand<Expression> right);
Infix make_binder(Span span, const Token* symbol, PatternPtr pattern, Operand<Expression> right);
ExpressionPtr group_left(Span span, ExpressionPtr first, std::vector<Infix> rest);
ExpressionPtr group_right(Span span, ExpressionPtr first, std::vector<Infix> rest);

Suffix dot_suffix(Span span, Name key);
Suffix dereference_suffix(Span span);
Suffix call_suffix(Span span, std::optional<TypePtrs> type_arguments, ExpressionPtrs arguments);
Suffix ascription_suffix(Span span, const Token* symbol, TypePtr type);
ExpressionPtr apply_suffixes(Span span, ExpressionPtr first, std::vector<Suffix> suffixes);

ExpressionPtr stop_expression(Span span);
ExpressionPtr literal_expression(Span span, Literal literal);
ExpressionPtr variable_expression(Span span, Name name);
ExpressionPtr parenthesised_expression(Span span, ExpressionPtrs items);
ExpressionPtr list_expression(Span span, ExpressionPtrs items);
ExpressionPtr record_expression(Span span, std::vector<Field<Expression>> fields);
ExpressionPtr prefix_expression(Span span, const Token* symbol, ExpressionPtr operand);
/// A missing alternative is `stop`.
ExpressionPtr conditional_expression(Span span, ExpressionPtr test, ExpressionPtr consequent,
                                     ExpressionPtr alternative);
ExpressionPtr lambda_expression(Span span, Clause clause);
ExpressionPtr block_expression(Span span, DeclarationPtrs declarations, ExpressionPtr goal);

// Declarations

PatternPtrs listed_parameters(Span span, PatternPtrs parameters);
PatternPtrs list_parameter(Span span, PatternPtrs items);
PatternPtrs no_parameters(Span span);

// What follows the first group of parameters is a clause that still lacks them.

Clause plain_rest(Span span, TypePtr result, ExpressionPtr guard, ExpressionPtr body);
Clause curried_rest(Span span, Clause inner);
Clause make_clause(Span span, std::optional<Names> formals, PatternPtrs parameters, Clause rest);
Constructor make_constructor(Span span, Name name, TypePtrs slots);

DeclarationPtr val_declaration(Span span, PatternPtr pattern, ExpressionPtr value);
DeclarationPtr def_declaration(Span span, bool is_class, Name name, Clause clause);
DeclarationPtr signature_declaration(Span span, Name name, std::optional<Names> formals, TypePtrs parameters,
                                     TypePtr result);
DeclarationPtr datatype_declaration(Span span, Name name, std::optional<Names> formals,
                                    std::vector<Constructor> constructors);
DeclarationPtr alias_declaration(Span span, Name name, std::optional<Names> formals, TypePtr type);
DeclarationPtr import_declaration(Span span, const Token* kind, Name name, const Token* location);
DeclarationPtr include_declaration(Span span, const Token* file);

}  // namespace orc::grammar::parser
