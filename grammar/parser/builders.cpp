#include "grammar/parser/builders.hpp"

#include <cstddef>
#include <string>

#include "grammar/parser/string_literal.hpp"
#include "grammar/unicode.hpp"

namespace orc::grammar::parser {
namespace {

template <class Node, class Form>
std::unique_ptr<Node> make_node(Span span, Form form) {
  return std::unique_ptr<Node>(new Node{std::move(form), span});
}

/// Parentheses around one item only group.
template <class TupleForm, class Node>
std::unique_ptr<Node> tuple_or_group(Span span, std::vector<std::unique_ptr<Node>> items) {
  if (items.size() == 1) return std::move(items.front());
  return make_node<Node>(span, TupleForm{unboxed(std::move(items))});
}

std::optional<std::vector<Type>> unboxed_if_any(std::optional<TypePtrs> types) {
  if (!types) return std::nullopt;
  return unboxed(*std::move(types));
}

Span span_between(Span first, Span last) {
  return {first.source, first.begin, last.end};
}

std::u16string characters_of(const Token* string) {
  return read_string_literal(string->span.text()).characters;
}

/// The name of the operator that is written so.
std::string_view name_for(std::string_view written, Span span) {
  if (!span.source->dialect->syntax.angles_compare) return written;
  if (written == "<:") return "<";
  return written == ":>" || written == ">:" ? ">" : written;
}

template <class... Operands>
Call operator_call(std::string_view name, Span symbol, Notation notation, Operands... operands) {
  Call call{.target = variable_expression(symbol, {std::string(name), symbol}), .notation = notation};
  call.arguments.reserve(sizeof...(operands));
  (call.arguments.push_back(std::move(*operands)), ...);
  return call;
}

ExpressionPtr join_operands(Span span, ExpressionPtr left, Infix& infix, ExpressionPtr right) {
  const Token& symbol = *infix.symbol;
  const auto node = [span](auto form) { return make_node<Expression>(span, std::move(form)); };
  if (symbol.kind == TokenKind::Semicolon) return node(Otherwise{std::move(left), std::move(right)});
  if (symbol.kind == TokenKind::Bar) return node(Parallel{std::move(left), std::move(right)});
  if (infix.binds && symbol.kind == TokenKind::LeftAngle)
    return node(Pruning{std::move(left), std::move(infix.pattern), std::move(right)});
  if (infix.binds) return node(Sequential{std::move(left), std::move(infix.pattern), std::move(right)});
  return node(operator_call(name_for(symbol.span.text(), span), symbol.span, Notation::Infix, std::move(left),
                            std::move(right)));
}

void attach(Dot& dot, ExpressionPtr operand) {
  dot.target = std::move(operand);
}
void attach(Ascription& ascription, ExpressionPtr operand) {
  ascription.expression = std::move(operand);
}
void attach(Call& call, ExpressionPtr operand) {
  if (call.notation == Notation::Plain) {
    call.target = std::move(operand);
  } else {
    call.arguments.push_back(std::move(*operand));
  }
}

}  // namespace

Name make_name(Span span, const Token* identifier) {
  const std::string_view text = identifier->span.text();
  return {to_nfc(text.starts_with('(') ? name_for(text.substr(1, text.size() - 2), span) : text), span};
}

Literal make_literal(Span span, const Token* literal) {
  using Kind = Literal::Kind;
  if (literal->kind == TokenKind::Integer) return {Kind::Integer, std::string(span.text())};
  if (literal->kind == TokenKind::Number) return {Kind::Number, std::string(span.text())};
  if (literal->kind == TokenKind::String) return {.kind = Kind::String, .characters = characters_of(literal)};
  if (literal->kind == TokenKind::True) return {Kind::True};
  if (literal->kind == TokenKind::False) return {Kind::False};
  return {literal->kind == TokenKind::Null ? Kind::Null : Kind::Signal};
}

Literal make_signal(Span /*span*/) {
  return {Literal::Kind::Signal};
}

Literal make_negative(Span /*span*/, const Token* numeral) {
  Literal literal = make_literal(numeral->span, numeral);
  literal.digits.insert(literal.digits.begin(), '-');
  return literal;
}

// Types

TypePtr named_type(Span span, Name name, std::optional<TypePtrs> arguments) {
  return make_node<Type>(span, NamedType{std::move(name), unboxed_if_any(std::move(arguments))});
}

TypePtr parenthesised_type(Span span, TypePtrs items) {
  return tuple_or_group<TupleType>(span, std::move(items));
}

TypePtr record_type(Span span, std::vector<Field<Type>> fields) {
  return make_node<Type>(span, RecordType{std::move(fields)});
}

TypePtr function_type(Span span, std::optional<Names> formals, TypePtrs parameters, TypePtr result) {
  return make_node<Type>(span, FunctionType{std::move(formals).value_or(Names{}),
                                            unboxed(std::move(parameters)), std::move(result)});
}

TypePtr curried_type(Span span, TypePtrs parameters, TypePtr result) {
  return function_type(span, std::nullopt, std::move(parameters), std::move(result));
}

TypePtr no_type(Span /*span*/) {
  return nullptr;
}

// Patterns

PatternPtr wildcard_pattern(Span span) {
  return make_node<Pattern>(span, WildcardPattern{});
}

PatternPtr literal_pattern(Span span, Literal literal) {
  return make_node<Pattern>(span, std::move(literal));
}

PatternPtr variable_or_call_pattern(Span span, Name name, std::optional<PatternPtrs> arguments) {
  if (!arguments) return make_node<Pattern>(span, VariablePattern{std::move(name)});
  return make_node<Pattern>(span, CallPattern{std::move(name), unboxed(*std::move(arguments))});
}

PatternPtr parenthesised_pattern(Span span, PatternPtrs items) {
  return tuple_or_group<TuplePattern>(span, std::move(items));
}

PatternPtr list_pattern(Span span, PatternPtrs items) {
  return make_node<Pattern>(span, ListPattern{unboxed(std::move(items))});
}

PatternPtr record_pattern(Span span, std::vector<Field<Pattern>> fields) {
  return make_node<Pattern>(span, RecordPattern{std::move(fields)});
}

PatternPtr cons_patterns(Span span, PatternPtr head, std::vector<Operand<Pattern>> rest) {
  PatternPtr tail = std::move(rest.back().node);
  for (std::size_t i = rest.size() - 1; i > 0; --i) {
    auto& [extent, item] = rest[i - 1];
    tail = make_node<Pattern>(span_between(extent, span), ConsPattern{std::move(item), std::move(tail)});
  }
  return make_node<Pattern>(span, ConsPattern{std::move(head), std::move(tail)});
}

PatternPtr as_pattern(Span span, PatternPtr pattern, std::optional<Name> name) {
  if (!name) return pattern;
  return make_node<Pattern>(span, AsPattern{std::move(pattern), *std::move(name)});
}

PatternPtr publish_pattern(Span span, PatternPtr pattern) {
  return make_node<Pattern>(span, PublishPattern{std::move(pattern)});
}

PatternPtr typed_pattern(Span span, PatternPtr pattern, TypePtr type) {
  if (!type) return pattern;
  return make_node<Pattern>(span, TypedPattern{std::move(pattern), std::move(type)});
}

// Expressions

Infix make_infix(Span /*span*/, const Token* symbol, Operand<Expression> right) {
  return {symbol, nullptr, std::move(right)};
}

Infix make_binder(Span /*span*/, const Token* symbol, PatternPtr pattern, Operand<Expression> right) {
  return {symbol, std::move(pattern), std::move(right), true};
}

ExpressionPtr group_left(Span span, ExpressionPtr first, std::vector<Infix> rest) {
  for (Infix& infix : rest) {
    first = join_operands(span_between(span, infix.right.extent), std::move(first), infix,
                          std::move(infix.right.node));
  }
  return first;
}

ExpressionPtr group_right(Span span, ExpressionPtr first, std::vector<Infix> rest) {
  ExpressionPtr right = std::move(rest.back().right.node);
  for (std::size_t i = rest.size() - 1; i > 0; --i) {
    auto& [extent, left] = rest[i - 1].right;
    right = join_operands(span_between(extent, span), std::move(left), rest[i], std::move(right));
  }
  return join_operands(span, std::move(first), rest.front(), std::move(right));
}

Suffix dot_suffix(Span span, Name key) {
  return {span, Dot{nullptr, std::move(key)}};
}

Suffix dereference_suffix(Span span) {
  return {span, operator_call("?", span, Notation::Postfix)};
}

Suffix call_suffix(Span span, std::optional<TypePtrs> type_arguments, ExpressionPtrs arguments) {
  return {span, Call{nullptr, unboxed_if_any(std::move(type_arguments)), unboxed(std::move(arguments))}};
}

Suffix ascription_suffix(Span span, const Token* symbol, TypePtr type) {
  return {span, Ascription{nullptr, std::move(type), symbol->kind == TokenKind::TrustedType}};
}

ExpressionPtr apply_suffixes(Span span, ExpressionPtr first, std::vector<Suffix> suffixes) {
  for (Suffix& suffix : suffixes) {
    const auto apply = [&](auto& form) {
      attach(form, std::move(first));
      return make_node<Expression>(span_between(span, suffix.span), std::move(form));
    };
    first = std::visit(apply, suffix.form);
  }
  return first;
}

ExpressionPtr stop_expression(Span span) {
  return make_node<Expression>(span, Stop{});
}

ExpressionPtr literal_expression(Span span, Literal literal) {
  return make_node<Expression>(span, std::move(literal));
}

ExpressionPtr variable_expression(Span span, Name name) {
  return make_node<Expression>(span, Variable{std::move(name)});
}

ExpressionPtr parenthesised_expression(Span span, ExpressionPtrs items) {
  return tuple_or_group<Tuple>(span, std::move(items));
}

ExpressionPtr list_expression(Span span, ExpressionPtrs items) {
  return make_node<Expression>(span, List{unboxed(std::move(items))});
}

ExpressionPtr record_expression(Span span, std::vector<Field<Expression>> fields) {
  return make_node<Expression>(span, Record{std::move(fields)});
}

ExpressionPtr prefix_expression(Span span, const Token* symbol, ExpressionPtr operand) {
  const std::string_view name = symbol->kind == TokenKind::Minus ? "0-" : "~";
  return make_node<Expression>(span, operator_call(name, symbol->span, Notation::Prefix, std::move(operand)));
}

ExpressionPtr conditional_expression(Span span, ExpressionPtr test, ExpressionPtr consequent,
                                     ExpressionPtr alternative) {
  if (!alternative) alternative = stop_expression(span);
  return make_node<Expression>(span,
                               Conditional{std::move(test), std::move(consequent), std::move(alternative)});
}

ExpressionPtr lambda_expression(Span span, Clause clause) {
  return make_node<Expression>(span, Lambda{std::move(clause)});
}

ExpressionPtr block_expression(Span span, DeclarationPtrs declarations, ExpressionPtr goal) {
  return make_node<Expression>(span, Block{unboxed(std::move(declarations)), std::move(goal)});
}

// Declarations

PatternPtrs listed_parameters(Span /*span*/, PatternPtrs parameters) {
  return parameters;
}

PatternPtrs list_parameter(Span span, PatternPtrs items) {
  PatternPtrs parameters;
  parameters.push_back(list_pattern(span, std::move(items)));
  return parameters;
}

PatternPtrs no_parameters(Span /*span*/) {
  return {};
}

Clause plain_rest(Span /*span*/, TypePtr result, ExpressionPtr guard, ExpressionPtr body) {
  return {.result = std::move(result), .guard = std::move(guard), .body = std::move(body)};
}

Clause curried_rest(Span span, Clause inner) {
  return {.body = lambda_expression(span, std::move(inner))};
}

Clause make_clause(Span /*span*/, std::optional<Names> formals, PatternPtrs parameters, Clause rest) {
  rest.type_parameters = std::move(formals);
  rest.parameters = unboxed(std::move(parameters));
  return rest;
}

Constructor make_constructor(Span /*span*/, Name name, TypePtrs slots) {
  return {std::move(name), std::move(slots)};
}

DeclarationPtr val_declaration(Span span, PatternPtr pattern, ExpressionPtr value) {
  return make_node<Declaration>(span, Val{std::move(*pattern), std::move(*value)});
}

DeclarationPtr def_declaration(Span span, bool is_class, Name name, Clause clause) {
  return make_node<Declaration>(span, Def{std::move(name), is_class, std::move(clause)});
}

DeclarationPtr signature_declaration(Span span, Name name, std::optional<Names> formals, TypePtrs parameters,
                                     TypePtr result) {
  return make_node<Declaration>(span, Signature{std::move(name), std::move(formals),
                                                unboxed(std::move(parameters)), std::move(result)});
}

DeclarationPtr datatype_declaration(Span span, Name name, std::optional<Names> formals,
                                    std::vector<Constructor> constructors) {
  return make_node<Declaration>(
      span, Datatype{std::move(name), std::move(formals).value_or(Names{}), std::move(constructors)});
}

DeclarationPtr alias_declaration(Span span, Name name, std::optional<Names> formals, TypePtr type) {
  return make_node<Declaration>(
      span, TypeAlias{std::move(name), std::move(formals).value_or(Names{}), std::move(*type)});
}

DeclarationPtr import_declaration(Span span, const Token* kind, Name name, const Token* location) {
  const bool is_bare = location->kind == TokenKind::Address;
  Import declaration{Import::Kind::Site, std::move(name),
                     is_bare ? std::string(location->span.text()) : to_utf8(characters_of(location)),
                     location->span};
  if (kind->span.text() == "class") declaration.kind = Import::Kind::Class;
  if (kind->span.text() == "type") declaration.kind = Import::Kind::Type;
  return make_node<Declaration>(span, std::move(declaration));
}

DeclarationPtr include_declaration(Span span, const Token* file) {
  return make_node<Declaration>(span, Include{to_utf8(characters_of(file))});
}

}  // namespace orc::grammar::parser
