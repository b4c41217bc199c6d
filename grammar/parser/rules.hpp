#pragma once

// The rules that one group of rules uses from another. Each group is compiled on its own.
//
// In a rule, `a >> b` gives `a` back if `b` fails, and `a > b` ends the parse with an error. Types and
// patterns use `>>`, since other readings are tried after them. Whatever holds an expression uses `>`,
// so no expression is read twice, and parsing takes linear time.

#include "grammar/parser/builders.hpp"
#include "grammar/parser/combinators.hpp"

namespace orc::grammar::parser {

using Syntax = SyntaxOptions;

constexpr x3::rule<struct IdentifierRule, Name> identifier{"identifier"};
constexpr x3::rule<struct LiteralRule, Literal> literal{"literal"};
constexpr x3::rule<struct NegativeRule, Literal> negative{"negative"};
constexpr x3::rule<struct TypeRule, TypePtr> type{"type"};
constexpr x3::rule<struct TypeFormalsRule, Names> type_formals{"type_formals"};
constexpr x3::rule<struct TypeArgumentsRule, TypePtrs> type_arguments{"type_arguments"};
constexpr x3::rule<struct ParameterTypesRule, TypePtrs> parameter_types{"parameter_types"};
constexpr x3::rule<struct AnnotationRule, TypePtr> annotation{"annotation"};
constexpr x3::rule<struct SignatureResultRule, TypePtr> signature_result{"signature_result"};
constexpr x3::rule<struct PatternRule, PatternPtr> pattern{"pattern"};
constexpr x3::rule<struct ParametersRule, PatternPtrs> parameters{"parameters"};
constexpr x3::rule<struct ExpressionRule, ExpressionPtr> expression{"expression"};
constexpr x3::rule<struct ClauseRule, Clause> clause{"clause"};
constexpr x3::rule<struct DeclarationsRule, DeclarationPtrs> declarations{"declarations"};

BOOST_SPIRIT_DECLARE(decltype(identifier), decltype(literal), decltype(negative), decltype(type),
                     decltype(type_formals), decltype(type_arguments), decltype(parameter_types),
                     decltype(annotation), decltype(signature_result), decltype(pattern),
                     decltype(parameters), decltype(expression), decltype(clause), decltype(declarations))

}  // namespace orc::grammar::parser
