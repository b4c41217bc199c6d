#include "grammar/operators.hpp"

#include <algorithm>
#include <array>

namespace orc::grammar {
namespace {

constexpr Operator infix_operator(std::string_view name, Precedence precedence, Associativity associativity) {
  return {name, name, Notation::Infix, precedence, associativity};
}

constexpr std::array operator_table{
    infix_operator(":=", Precedence::Assignment, Associativity::None),
    infix_operator("||", Precedence::Logic, Associativity::Left),
    infix_operator("&&", Precedence::Logic, Associativity::Left),
    infix_operator("=", Precedence::Comparison, Associativity::None),
    infix_operator("/=", Precedence::Comparison, Associativity::None),
    infix_operator("<:", Precedence::Comparison, Associativity::None),
    infix_operator(":>", Precedence::Comparison, Associativity::None),
    infix_operator("<", Precedence::Comparison, Associativity::None),
    infix_operator(">", Precedence::Comparison, Associativity::None),
    infix_operator("<=", Precedence::Comparison, Associativity::None),
    infix_operator(">=", Precedence::Comparison, Associativity::None),
    infix_operator(":", Precedence::Cons, Associativity::Right),
    infix_operator("+", Precedence::Sum, Associativity::Left),
    infix_operator("-", Precedence::Sum, Associativity::Left),
    infix_operator("*", Precedence::Product, Associativity::Left),
    infix_operator("/", Precedence::Product, Associativity::Left),
    infix_operator("%", Precedence::Product, Associativity::Left),
    infix_operator("**", Precedence::Power, Associativity::Right),
    Operator{"0-", "-", Notation::Prefix, Precedence::Prefix, Associativity::Right},
    Operator{"~", "~", Notation::Prefix, Precedence::Prefix, Associativity::Right},
    Operator{"?", "?", Notation::Postfix, Precedence::Postfix, Associativity::Left},
};

Precedence next_tighter(Precedence precedence) {
  return static_cast<Precedence>(static_cast<int>(precedence) + 1);
}

}  // namespace

std::optional<Operator> find_operator(std::string_view name, const SyntaxOptions& syntax) {
  const auto* found = std::ranges::find(operator_table, name, &Operator::name);
  if (found == operator_table.end()) return std::nullopt;
  Operator result = *found;
  if (name == "&&" && syntax.tight_conjunction) result.precedence = Precedence::Conjunction;
  if (name == "**" && syntax.power_groups_left) result.associativity = Associativity::Left;
  return result;
}

Precedence left_operand(Precedence precedence, Associativity associativity) {
  return associativity == Associativity::Left ? precedence : next_tighter(precedence);
}

Precedence right_operand(Precedence precedence, Associativity associativity) {
  return associativity == Associativity::Right ? precedence : next_tighter(precedence);
}

std::string print_name(std::string_view name) {
  // The dot is no call, but the manual counts it among the operators, so `(.)` is an identifier.
  if (name == "." || find_operator(name)) return "(" + std::string(name) + ")";
  return std::string(name);
}

}  // namespace orc::grammar
