#pragma once

// From types as they are written to the types that they stand for.

#include <span>
#include <vector>

#include "grammar/syntax.hpp"
#include "typecheck/type.hpp"

namespace orc::typecheck {

/// What a type name stands for: a type if it has no parameters, or else a type operator.
struct TypeOperator {
  std::size_t arity = 0;
  Type body;  ///< Refers to the arguments as Parameters.
};

TypeOperator operator_of(Types& types, const Family& family);

/// Gives type names their meanings: a program's by their binders, the library's by their text.
class TypeScope {
 public:
  explicit TypeScope(Types& types) : types_(types) {}
  TypeScope(const TypeScope&) = delete;
  TypeScope& operator=(const TypeScope&) = delete;
  virtual ~TypeScope() = default;

  virtual TypeOperator meaning_of(const grammar::Name& use) = 0;
  virtual void define(const grammar::Name& binder, TypeOperator meaning) = 0;

  /// Defines each of `names` as a new Variable.
  std::vector<Type> define_variables(std::span<const grammar::Name> names);

  /// Throws TypeError if a name has the wrong number of arguments.
  Type read(const grammar::Type& written);
  std::vector<Type> read(std::span<const grammar::Type> written);

 private:
  Type read_named(const grammar::NamedType& named, grammar::Span span);
  Type read_tuple(const grammar::TupleType& tuple);
  Type read_record(const grammar::RecordType& record);
  Type read_function(const grammar::FunctionType& function);

  Types& types_;
};

}  // namespace orc::typecheck
