#pragma once

// The syntax tree: the program as it was written, less its grouping parentheses and `#`.
// What an older dialect merely spells otherwise, such as a curried definition, has the tree of its 2.1
// spelling.

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "grammar/literal.hpp"
#include "grammar/source.hpp"

namespace orc::grammar {

struct Type;
struct Pattern;
struct Expression;
struct Declaration;
using TypePtr = std::unique_ptr<Type>;
using PatternPtr = std::unique_ptr<Pattern>;
using ExpressionPtr = std::unique_ptr<Expression>;

/// An identifier in NFC. An operator's name has no parentheses: `+`, `0-`, `?`.
struct Name {
  std::string text;
  Span span;
};

/// `key = item` or `key :: item` in a record.
template <class Item>
struct Field {
  Name key;
  std::unique_ptr<Item> item;
};

// Types

struct NamedType {
  Name name;
  std::optional<std::vector<Type>> arguments;
};
struct TupleType {
  std::vector<Type> items;  ///< None, or two or more.
};
struct RecordType {
  std::vector<Field<Type>> fields;
};
struct FunctionType {
  std::vector<Name> type_parameters;
  std::vector<Type> parameters;
  TypePtr result;  ///< Null only for the last group of a curried signature that leaves its result out.
};

struct Type {
  std::variant<NamedType, TupleType, RecordType, FunctionType> form;
  Span span;
};

// Patterns

struct WildcardPattern {};
struct VariablePattern {
  Name name;
};
struct TuplePattern {
  std::vector<Pattern> items;
};
struct ListPattern {
  std::vector<Pattern> items;
};
struct ConsPattern {
  PatternPtr head;
  PatternPtr tail;
};
struct RecordPattern {
  std::vector<Field<Pattern>> fields;
};
struct CallPattern {
  Name callee;
  std::vector<Pattern> arguments;
};
struct AsPattern {
  PatternPtr pattern;
  Name name;
};
struct TypedPattern {
  PatternPtr pattern;
  TypePtr type;
};
/// `!p`
struct PublishPattern {
  PatternPtr pattern;
};

struct Pattern {
  std::variant<WildcardPattern, Literal, VariablePattern, TuplePattern, ListPattern, ConsPattern,
               RecordPattern, CallPattern, AsPattern, TypedPattern, PublishPattern>
      form;
  Span span;
};

// Expressions

/// What follows the name in a `def`, or the word `lambda`.
struct Clause {
  std::optional<std::vector<Name>> type_parameters;
  std::vector<Pattern> parameters;
  TypePtr result;       ///< May be null.
  ExpressionPtr guard;  ///< May be null.
  ExpressionPtr body;
};

struct Stop {};
struct Variable {
  Name name;
};
struct Tuple {
  std::vector<Expression> items;
};
struct List {
  std::vector<Expression> items;
};
struct Record {
  std::vector<Field<Expression>> fields;
};

/// How a call is written. Under all but `Plain`, the target is the Variable that names an operator.
enum class Notation : std::uint8_t { Plain, Prefix, Infix, Postfix };

struct Call {
  ExpressionPtr target;
  std::optional<std::vector<Type>> type_arguments;
  std::vector<Expression> arguments;
  Notation notation = Notation::Plain;
};
struct Dot {
  ExpressionPtr target;
  Name key;
};
struct Parallel {
  ExpressionPtr left;
  ExpressionPtr right;
};
struct Sequential {
  ExpressionPtr left;
  PatternPtr pattern;  ///< Null in `>>`.
  ExpressionPtr right;
};
struct Pruning {
  ExpressionPtr left;
  PatternPtr pattern;  ///< Null in `<<`.
  ExpressionPtr right;
};
struct Otherwise {
  ExpressionPtr left;
  ExpressionPtr right;
};
struct Conditional {
  ExpressionPtr test;
  ExpressionPtr consequent;
  ExpressionPtr alternative;
};
struct Lambda {
  Clause clause;
};
/// `e :: T`, or `e :!: T` if `trusted`.
struct Ascription {
  ExpressionPtr expression;
  TypePtr type;
  bool trusted = false;
};
/// A maximal run of declarations, and their scope. The goal is a Block only if it stood in parentheses.
struct Block {
  std::vector<Declaration> declarations;
  ExpressionPtr goal;
};

struct Expression {
  std::variant<Stop, Literal, Variable, Tuple, List, Record, Call, Dot, Parallel, Sequential, Pruning,
               Otherwise, Conditional, Lambda, Ascription, Block>
      form;
  Span span;
};

// Declarations

struct Val {
  Pattern pattern;
  Expression value;
};
struct Def {
  Name name;
  bool is_class = false;
  Clause clause;
};
struct Signature {
  Name name;
  std::optional<std::vector<Name>> type_parameters;
  std::vector<Type> parameters;
  TypePtr result;  ///< Null if it is left out.
};
struct TypeAlias {
  Name name;
  std::vector<Name> type_parameters;
  Type type;
};
struct Constructor {
  Name name;
  std::vector<TypePtr> slots;  ///< Null for `_`.
};
struct Datatype {
  Name name;
  std::vector<Name> type_parameters;
  std::vector<Constructor> constructors;
};
struct Import {
  enum class Kind : std::uint8_t { Site, Class, Type };
  Kind kind = Kind::Site;
  Name name;
  std::string location;
  Span location_span;
};
struct Include {
  std::string file;
  std::vector<Declaration> declarations;  ///< Empty until `expand_includes` has read the file.
};

struct Declaration {
  std::variant<Val, Def, Signature, TypeAlias, Datatype, Import, Include> form;
  Span span;
};

}  // namespace orc::grammar
