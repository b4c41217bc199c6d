#include "grammar/parser/rules.hpp"

namespace orc::grammar::parser {

constexpr x3::rule<struct AliasedPatternRule, PatternPtr> aliased_pattern{"aliased_pattern"};
constexpr x3::rule<struct ConsPatternRule, PatternPtr> cons_pattern{"cons_pattern"};
constexpr x3::rule<struct BasePatternRule, PatternPtr> base_pattern{"base_pattern"};
constexpr x3::rule<struct FieldPatternRule, Field<Pattern>> field_pattern{"field_pattern"};

// clang-format off
constexpr auto literal_def =
      build(make_literal, one_of(kinds::literals))
    | build(make_signal,  when(&Syntax::empty_tuple_is_signal) >> token(kinds::OpenParen)
                              >> token(kinds::CloseParen));

constexpr auto negative_def = build(make_negative, token(kinds::Minus) >> one_of(kinds::numerals));

constexpr auto pattern_def         = nested(build(typed_pattern, aliased_pattern >> -annotation));
constexpr auto aliased_pattern_def = build(as_pattern, cons_pattern >> -(token(kinds::As) >> identifier));
constexpr auto cons_pattern_def    = chain(cons_patterns, base_pattern,
                                           token(kinds::Colon) >> build(make_operand<Pattern>, base_pattern));

constexpr auto base_pattern_def =
      build(variable_or_call_pattern, identifier >> -(same_line >> parameters))
    | build(wildcard_pattern,         token(kinds::Underscore))
    | build(publish_pattern,          token(kinds::Bang) >> nested(base_pattern))
    | build(literal_pattern,          literal | negative)
    | build(parenthesised_pattern,    token(kinds::OpenParen) >> pattern % token(kinds::Comma)
                                          >> token(kinds::CloseParen))
    | build(list_pattern,             list_of(kinds::OpenBracket, pattern, kinds::CloseBracket))
    | build(record_pattern,           list_of(kinds::OpenRecord, field_pattern, kinds::CloseRecord));

constexpr auto field_pattern_def = build(make_field<Pattern>, identifier >> token(kinds::Equal) >> pattern);
constexpr auto parameters_def    = list_of(kinds::OpenParen, pattern, kinds::CloseParen);
// clang-format on

BOOST_SPIRIT_DEFINE(aliased_pattern, cons_pattern, base_pattern, field_pattern, literal, negative, pattern,
                    parameters)

BOOST_SPIRIT_INSTANTIATE(decltype(literal), Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(decltype(negative), Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(decltype(pattern), Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(decltype(parameters), Iterator, Context)

}  // namespace orc::grammar::parser
