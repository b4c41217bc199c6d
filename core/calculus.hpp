#pragma once

// The Orc calculus, into which every program is translated. Types are erased, operands are
// constants or variables, and no variable is bound in two places.

#include <cstdint>
#include <deque>
#include <string>
#include <variant>
#include <vector>

#include "grammar/source.hpp"
#include "library/data.hpp"
#include "library/value.hpp"

namespace orc::core {

struct Term;
struct Group;

struct Variable {
  std::string name;  ///< Empty if the translation made it up.
  std::uint32_t id = 0;
};

/// A function by its name. One variable holds a whole dependency group.
struct FunctionName {
  const Group* group = nullptr;
  std::uint32_t index = 0;
};

/// a ::= constant | x | f
using Operand = std::variant<library::Value, const Variable*, FunctionName>;

/// A pattern that is matched in one step, without a call.
struct Pattern {
  enum class Shape : std::uint8_t { Anything, Constant, Tuple, List, Cons, Record, Constructed };
  Shape shape = Shape::Anything;
  Operand operand;  ///< The Constant, or the constructor of what is Constructed.
  std::vector<Pattern> items;
  std::vector<std::string> keys;       ///< Of a Record, one for each item.
  std::vector<const Variable*> names;  ///< Bound to the whole value.
};

struct Stop {};
/// a
struct Atom {
  Operand operand;
};
/// a(a, ..., a)
struct Call {
  Operand target;
  std::vector<Operand> arguments;
};
/// a.k
struct Dot {
  Operand target;
  std::string key;
};
/// F | G
struct Parallel {
  const Term* left;
  const Term* right;
};
/// F >x> G
struct Sequential {
  const Term* left;
  const Variable* variable;  ///< Null in `>>`.
  const Term* right;
};
/// F <x< G
struct Pruning {
  const Term* left;
  const Variable* variable;
  const Term* right;
};
/// F ; G
struct Otherwise {
  const Term* left;
  const Term* right;
};
/// if a then F else G. As a guard, it also takes G if a halts or is not a Boolean.
struct Conditional {
  Operand test;
  const Term* consequent;
  const Term* alternative;
  bool is_guard = false;
};
/// match a, ..., a with P, ..., P then F else G
struct Match {
  std::vector<Operand> subjects;
  std::vector<Pattern> patterns;
  const Term* success;
  const Term* failure;  ///< The next clause, which a guard in `success` shares.
};
/// def f ... in F
struct Definitions {
  const Group* group;
  const Term* scope;
};
/// type T = C(...) | ... in F
struct Datatype {
  std::string name;
  std::vector<std::pair<const Variable*, library::ConstructorShape>> constructors;
  const Term* scope;
};
/// Vclock(a) >> F
struct Clock {
  Operand comparator;
  const Term* scope;
};

struct Term {
  std::variant<Stop, Atom, Call, Dot, Parallel, Sequential, Pruning, Otherwise, Conditional, Match,
               Definitions, Datatype, Clock>
      form;
  grammar::Span span;
  std::uint32_t id = 0;  ///< Its place in Program::terms.
};

struct Definition {
  std::string name;  ///< Empty for a lambda.
  std::vector<const Variable*> parameters;
  const Term* body = nullptr;
  grammar::Span span;
};

/// Functions that may call each other.
struct Group {
  std::vector<Definition> definitions;
  /// Null for a group of the prelude: that has no free variables, so its functions are constants.
  const Variable* variable = nullptr;
  std::vector<const Variable*> free_variables;
  std::uint32_t id = 0;
};

/// The variable that an operand reads, if any.
inline const Variable* variable_of(const Operand& operand) {
  if (const auto* function = std::get_if<FunctionName>(&operand)) return function->group->variable;
  const auto* variable = std::get_if<const Variable*>(&operand);
  return variable == nullptr ? nullptr : *variable;
}

/// Owns a term and the parts of the prelude that it can reach. Parts point at each other, so it is not
/// copied.
struct Program {
  Program() = default;
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;
  ~Program() = default;

  std::deque<Term> terms;
  std::deque<Variable> variables;
  std::deque<Group> groups;
  const Term* main = nullptr;
  const grammar::Dialect* dialect = &grammar::default_dialect();
};

}  // namespace orc::core
