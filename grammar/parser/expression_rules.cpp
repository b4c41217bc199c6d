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

/// A tight ascription cannot be the left operand of `>p>`.
struct EndsTightAscription {
  bool operator()(Iterator next, Progress& progress) const {
    if (next->kind != kinds::RightAngle) return true;
    progress.refuse(next,
                    {kinds::Bar, kinds::LeftAngle, kinds::Semicolon, kinds::HasType, kinds::TrustedType});
    return false;
  }
};

}  // namespace

constexpr x3::rule<struct OpenFormRule, ExpressionPtr> open_form{"open_form"};
constexpr x3::rule<struct OtherwiseRule, ExpressionPtr> otherwise{"otherwise"};
constexpr x3::rule<struct PruneRule, ExpressionPtr> prune{"prune"};
constexpr x3::rule<struct ParallelRule, ExpressionPtr> parallel{"parallel"};
constexpr x3::rule<struct SequenceRule, ExpressionPtr> sequence{"sequence"};
constexpr x3::rule<struct ShortConditionalRule, ExpressionPtr> short_conditional{"short_conditional"};
constexpr x3::rule<struct BranchRule, ExpressionPtr> branch{"branch"};
constexpr x3::rule<struct OperationRule, ExpressionPtr> operation{"operation"};
constexpr x3::rule<struct AssignRule, ExpressionPtr> assign{"assign"};
constexpr x3::rule<struct LogicRule, ExpressionPtr> logic{"logic"};
constexpr x3::rule<struct ConjunctionRule, ExpressionPtr> conjunction{"conjunction"};
constexpr x3::rule<struct ComparisonRule, Infix> comparison{"comparison"};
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
constexpr auto ascription = build(ascription_suffix, one_of({kinds::HasType, kinds::TrustedType}) > type);

constexpr auto expression_def = nested(chain(apply_suffixes, otherwise, ascription) | open_form);

constexpr auto open_form_def =
      build(block_expression,       declarations > expression)
    | build(conditional_expression, token(kinds::If) > expression > token(kinds::Then) > expression
                                                                  > token(kinds::Else) > expression)
    | build(lambda_expression,      token(kinds::Lambda) > clause);

constexpr auto otherwise_def = chain(group_left,  prune,    infix({kinds::Semicolon}, prune));
constexpr auto prune_def     = chain(group_left,  parallel, binder(kinds::LeftAngle, parallel));
constexpr auto parallel_def  = chain(group_left,  sequence, infix({kinds::Bar}, sequence));
constexpr auto sequence_def  = chain(group_right, operation | short_conditional,
                                     binder(kinds::RightAngle, operation | short_conditional));

constexpr auto short_conditional_def = build(conditional_expression,
    (when(&Syntax::short_conditionals) >> token(kinds::If)) > operation > token(kinds::Then) > branch
        > -(token(kinds::Else) > branch));

constexpr auto branch_def = (when(&Syntax::tight_branches) >> nested(sequence)) | expression;

constexpr auto operation_def = chain(apply_suffixes, assign,
                                     (when(&Syntax::tight_ascription) >> ascription) > Check(EndsTightAscription{}));

constexpr auto assign_def      = at_most_once(group_left, logic, infix({kinds::Assign}, logic));
constexpr auto logic_def       = chain(group_left, conjunction, infix({kinds::Or, kinds::And}, conjunction));
constexpr auto conjunction_def = chain(group_left, compare,
                                       when(&Syntax::tight_conjunction) >> infix({kinds::And}, compare));

constexpr auto compare_def =
      (when(&Syntax::comparisons_chain)   >> chain(group_left, cons, comparison))
    | (unless(&Syntax::comparisons_chain) >> at_most_once(group_left, cons, comparison));

// No pattern holds an angle, so no token is looked at here for the sake of two of them.
constexpr auto binder_ahead = (token(kinds::LeftAngle)  >> x3::omit[-pattern] >> token(kinds::LeftAngle))
                            | (token(kinds::RightAngle) >> x3::omit[-pattern] >> token(kinds::RightAngle));

constexpr auto comparison_def =
      infix(kinds::comparisons, cons)
    | (when(&Syntax::angles_compare) >> not_ahead(binder_ahead)
                                     >> infix({kinds::LeftAngle, kinds::RightAngle}, cons));

constexpr auto cons_def    = chain(group_right, sum, infix({kinds::Colon}, sum));
constexpr auto sum_def     = chain(group_left, product,
                                   infix({kinds::Plus}, product) | (same_line >> infix({kinds::Minus}, product)));
constexpr auto product_def = chain(group_left, power, infix({kinds::Times, kinds::Divide, kinds::Modulo}, power));

constexpr auto power_def =
      (when(&Syntax::power_groups_left)   >> chain(group_left,  unary, infix({kinds::Power}, unary)))
    | (unless(&Syntax::power_groups_left) >> chain(group_right, unary, infix({kinds::Power}, unary)));

constexpr auto unary_def =
      postfix
    | build(literal_expression, negative >> !(token(kinds::Dot) | token(kinds::Question)))
    | build(prefix_expression,  one_of({kinds::Minus, kinds::Not}) > nested(unary));

constexpr auto suffix =
      build(dot_suffix,         token(kinds::Dot) > identifier)
    | build(dereference_suffix, token(kinds::Question))
    | build(call_suffix,        same_line >> -type_arguments >> same_line
                                    >> items(kinds::OpenParen, expression, kinds::CloseParen));

constexpr auto postfix_def =
      ((when(&Syntax::calls_any_primary) | &identifier) >> chain(apply_suffixes, primary, suffix))
    | (unless(&Syntax::calls_any_primary) >> primary);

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

BOOST_SPIRIT_DEFINE(open_form, short_conditional, branch, operation, conjunction, comparison, otherwise,
                    prune, parallel, sequence, assign, logic, compare, cons, sum, product, power, unary,
                    postfix, primary, field, expression)

BOOST_SPIRIT_INSTANTIATE(decltype(expression), Iterator, Context)

}  // namespace orc::grammar::parser
