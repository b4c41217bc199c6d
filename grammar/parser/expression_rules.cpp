#include "grammar/parser/rules.hpp"

namespace orc::grammar::parser {

namespace {

/// `symbol operand`
template <class Rule>
constexpr auto infix(TokenSet symbols, const Rule& operand) {
  return build(make_infix, one_of(symbols) > build(make_operand<Expression>, operand));
}

/// `angle [pattern] angle operand`
template <class Rule>
constexpr auto binder(TokenKind angle, const Rule& operand) {
  return build(make_binder,
               one_of({angle}) > -pattern > token(angle) > build(make_operand<Expression>, operand));
}

/// `opener item,* closer`
template <class Rule>
constexpr auto items(TokenKind opener, const Rule& item, TokenKind closer) {
  return token(opener) > -(item % token(kinds::Comma)) > token(closer);
}

}  // namespace

constexpr x3::rule<struct OtherwiseRule, ExpressionPtr> otherwise{"otherwise"};
constexpr x3::rule<struct PruneRule, ExpressionPtr> prune{"prune"};
constexpr x3::rule<struct ParallelRule, ExpressionPtr> parallel{"parallel"};
constexpr x3::rule<struct SequenceRule, ExpressionPtr> sequence{"sequence"};
constexpr x3::rule<struct AssignRule, ExpressionPtr> assign{"assign"};
constexpr x3::rule<struct LogicRule, ExpressionPtr> logic{"logic"};
constexpr x3::rule<struct CompareRule, ExpressionPtr> compare{"compare"};
constexpr x3::rule<struct ConsRule, ExpressionPtr> cons{"cons"};
constexpr x3::rule<struct SumRule, ExpressionPtr> sum{"sum"};
constexpr x3::rule<struct ProductRule, ExpressionPtr> product{"product"};
constexpr x3::rule<struct PowerRule, ExpressionPtr> power{"power"};
constexpr x3::rule<struct UnaryRule, ExpressionPtr> unary{"unary"};
constexpr x3::rule<struct PostfixRule, ExpressionPtr> postfix{"postfix"};
constexpr x3::rule<struct PrimaryRule, ExpressionPtr> primary{"primary"};
constexpr x3::rule<struct FieldRule, Field<Expression>> field{"field"};

// clang-format off
constexpr auto expression_def = nested(
      chain(apply_suffixes, otherwise, build(ascription_suffix, one_of({kinds::HasType, kinds::TrustedType}) > type))
    | build(block_expression,       declarations > expression)
    | build(conditional_expression, token(kinds::If) > expression > token(kinds::Then) > expression
                                                                  > token(kinds::Else) > expression)
    | build(lambda_expression,      token(kinds::Lambda) > clause));

constexpr auto otherwise_def = chain(group_left,        prune,    infix({kinds::Semicolon}, prune));
constexpr auto prune_def     = chain(group_left,        parallel, binder(kinds::LeftAngle, parallel));
constexpr auto parallel_def  = chain(group_left,        sequence, infix({kinds::Bar}, sequence));
constexpr auto sequence_def  = chain(group_right,       assign,   binder(kinds::RightAngle, assign));
constexpr auto assign_def    = at_most_once(group_left, logic,    infix({kinds::Assign}, logic));
constexpr auto logic_def     = chain(group_left,        compare,  infix({kinds::Or, kinds::And}, compare));
constexpr auto compare_def   = at_most_once(group_left, cons,     infix(kinds::comparisons, cons));
constexpr auto cons_def      = chain(group_right,       sum,      infix({kinds::Colon}, sum));
constexpr auto sum_def       = chain(group_left,        product,  infix({kinds::Plus, kinds::Minus}, product));
constexpr auto product_def   = chain(group_left,        power,
                                     infix({kinds::Times, kinds::Divide, kinds::Modulo}, power));
constexpr auto power_def     = chain(group_right,       unary,    infix({kinds::Power}, unary));

constexpr auto unary_def =
      postfix
    | build(literal_expression, negative >> !(token(kinds::Dot) | token(kinds::Question)))
    | build(prefix_expression,  one_of({kinds::Minus, kinds::Not}) > nested(unary));

constexpr auto postfix_def = chain(apply_suffixes, primary,
      build(dot_suffix,         token(kinds::Dot) > identifier)
    | build(dereference_suffix, token(kinds::Question))
    | build(call_suffix,        -type_arguments >> items(kinds::OpenParen, expression, kinds::CloseParen)));

constexpr auto primary_def =
      build(variable_expression,      identifier)
    | build(literal_expression,       literal)
    | build(stop_expression,          token(kinds::Stop))
    | build(parenthesised_expression, token(kinds::OpenParen) > expression % token(kinds::Comma)
                                          > token(kinds::CloseParen))
    | build(list_expression,          items(kinds::OpenBracket, expression, kinds::CloseBracket))
    | build(record_expression,        items(kinds::OpenRecord, field, kinds::CloseRecord));

constexpr auto field_def = build(make_field<Expression>, identifier > token(kinds::Equal) > expression);
// clang-format on

BOOST_SPIRIT_DEFINE(otherwise, prune, parallel, sequence, assign, logic, compare, cons, sum, product, power,
                    unary, postfix, primary, field, expression)

BOOST_SPIRIT_INSTANTIATE(decltype(expression), Iterator, Context)

}  // namespace orc::grammar::parser
