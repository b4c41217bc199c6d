#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "grammar/dialect.hpp"
#include "grammar/syntax.hpp"

namespace orc::grammar {

/// How tightly a form binds, loosest first.
enum class Precedence : std::uint8_t {
  Open,  ///< `if`, `lambda` and declarations, which extend as far right as they can.
  Ascription,
  Otherwise,
  Pruning,
  Parallel,
  Sequential,
  Assignment,
  Logic,
  Conjunction,  ///< Where `&&` binds tighter than `||`.
  Comparison,
  Cons,
  Sum,
  Product,
  Power,
  Prefix,
  Postfix,
  Primary,
};

enum class Associativity : std::uint8_t { Left, Right, None };

struct Operator {
  std::string_view name;    ///< As it is bound: `0-` for negation.
  std::string_view symbol;  ///< As it is written beside its operands.
  Notation notation;
  Precedence precedence;
  Associativity associativity;
};

/// The operator that has this name, if it is one with a notation of its own.
std::optional<Operator> find_operator(std::string_view name, const SyntaxOptions& syntax = {});

// The loosest form that can stand without parentheses on each side of an infix form.

Precedence left_operand(Precedence precedence, Associativity associativity);
Precedence right_operand(Precedence precedence, Associativity associativity);

/// A name as an identifier: an operator's is put in parentheses.
std::string print_name(std::string_view name);

}  // namespace orc::grammar
