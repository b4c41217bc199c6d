#include "grammar/parser/rules.hpp"

namespace orc::grammar::parser {

namespace {

/// Sees `if ( expression ) =` without reading the expression, which may yet be the test of a conditional.
struct GuardAhead : x3::parser<GuardAhead> {
  using attribute_type = x3::unused_type;

  template <class... Unused>
  bool parse(Iterator& first, const Unused&... /*unused*/) const {
    if (first->kind != TokenKind::If) return false;
    const Iterator opener = first + 1;
    return opener->kind == TokenKind::OpenParen && opener->to_closer != 0 && !opener->holds_comma &&
           opener[opener->to_closer + 1].kind == TokenKind::Equal;
  }
};

}  // namespace

constexpr x3::rule<struct DeclarationRule, DeclarationPtr> declaration{"declaration"};
constexpr x3::rule<struct ClauseParametersRule, PatternPtrs> clause_parameters{"clause_parameters"};
constexpr x3::rule<struct ClauseRestRule, Clause> clause_rest{"clause_rest"};
constexpr x3::rule<struct GuardRule, ExpressionPtr> guard{"guard"};
constexpr x3::rule<struct ConstructorRule, Constructor> constructor{"constructor"};

// clang-format off
// A `def` is a clause if its head reads as patterns and reaches `=`.
constexpr auto clause_ahead =
    x3::omit[identifier >> -type_formals >> parameters >> *(when(&Syntax::has_currying) >> parameters) >> -annotation]
        >> (token(kinds::Equal) | GuardAhead());

// In `def class(x)`, the word is the function's name.
constexpr auto class_marker = 
    x3::matches[when(&Syntax::has_class_definitions) >> token(kinds::Class) >> &identifier];

constexpr auto declarations_def = +(declaration >> -token(kinds::Hash));

constexpr auto declaration_def =
      build(val_declaration,       token(kinds::Val) > pattern > token(kinds::Equal) > expression)
    | build(signature_declaration, when(&Syntax::has_types) >> token(kinds::Def) >> !clause_ahead
                                       >> identifier >> -type_formals >> parameter_types >> signature_result)
    | build(def_declaration,       token(kinds::Def) > class_marker > identifier > clause)
    | build(datatype_declaration,  token(kinds::Type) >> identifier >> -type_formals >> token(kinds::Equal)
                                       >> constructor % token(kinds::Bar))
    | build(alias_declaration,     token(kinds::Type) > identifier > -type_formals > token(kinds::Equal) > type)
    | build(import_declaration,    (when(&Syntax::bare_addresses) >> one_of({kinds::Import}))
                                       > identifier > token(kinds::Equal) > one_of({kinds::Address}))
    | build(import_declaration,    token(kinds::Import) > one_of({kinds::Site, kinds::Class, kinds::Type})
                                       > identifier > token(kinds::Equal) > one_of({kinds::String}))
    | build(include_declaration,   token(kinds::Include) > one_of({kinds::String}));

constexpr auto clause_def = build(make_clause, -type_formals > clause_parameters > clause_rest);

constexpr auto clause_parameters_def =
      build(listed_parameters, parameters)
    | build(list_parameter,    when(&Syntax::bare_parameters)
                                   >> list_of(kinds::OpenBracket, pattern, kinds::CloseBracket))
    | build(no_parameters,     when(&Syntax::bare_parameters) >> &token(kinds::Equal));

constexpr auto clause_rest_def =
      build(curried_rest, when(&Syntax::has_currying) >> &token(kinds::OpenParen) >> nested(clause))
    | build(plain_rest,   -annotation > -guard > token(kinds::Equal) > expression);

constexpr auto guard_def = (when(&Syntax::has_guards) >> token(kinds::If))
                               > token(kinds::OpenParen) > expression > token(kinds::CloseParen);

constexpr auto slot            = type | build(no_type, token(kinds::Underscore));
constexpr auto constructor_def = build(make_constructor,
                                       identifier >> same_line >> list_of(kinds::OpenParen, slot, kinds::CloseParen));
// clang-format on

BOOST_SPIRIT_DEFINE(declaration, clause_parameters, clause_rest, guard, constructor, clause, declarations)

BOOST_SPIRIT_INSTANTIATE(decltype(clause), Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(decltype(declarations), Iterator, Context)

}  // namespace orc::grammar::parser
