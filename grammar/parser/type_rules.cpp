#include "grammar/parser/rules.hpp"

namespace orc::grammar::parser {

constexpr x3::rule<struct FieldTypeRule, Field<Type>> field_type{"field_type"};
constexpr x3::rule<struct ResultTypeRule, TypePtr> result_type{"result_type"};

// clang-format off
constexpr auto identifier_def = build(make_name, one_of(kinds::identifiers));

constexpr auto type_def = nested(
      build(named_type,         identifier >> -type_arguments)
    | build(parenthesised_type, parameter_types)
    | build(record_type,        list_of(kinds::OpenRecord, field_type, kinds::CloseRecord))
    | build(function_type,      token(kinds::Lambda) >> -type_formals >> parameter_types >> result_type));

constexpr auto result_type_def =
      annotation
    | nested(build(curried_type, when(&Syntax::has_currying) >> parameter_types >> result_type));

// Only its clauses tell a signature without a result from a clause that has lost its `=`.
constexpr auto signature_result_def =
      annotation
    | nested(build(curried_type, when(&Syntax::has_currying) >> parameter_types >> signature_result))
    | build(no_type,             when(&Syntax::optional_result_types) >> &token(kinds::Def));

constexpr auto field_type_def      = build(make_field<Type>, identifier >> annotation);
constexpr auto annotation_def      = token(kinds::HasType) >> type;
constexpr auto type_formals_def    = when(&Syntax::has_types) >> list_of(kinds::OpenBracket, identifier, kinds::CloseBracket);
constexpr auto type_arguments_def  = when(&Syntax::has_types) >> same_line
                                         >> list_of(kinds::OpenBracket, type, kinds::CloseBracket);
constexpr auto parameter_types_def = list_of(kinds::OpenParen, type, kinds::CloseParen);
// clang-format on

BOOST_SPIRIT_DEFINE(field_type, result_type, signature_result, identifier, type, annotation, type_formals,
                    type_arguments, parameter_types)

BOOST_SPIRIT_INSTANTIATE(decltype(identifier), Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(decltype(type), Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(decltype(annotation), Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(decltype(signature_result), Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(decltype(type_formals), Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(decltype(type_arguments), Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(decltype(parameter_types), Iterator, Context)

}  // namespace orc::grammar::parser
