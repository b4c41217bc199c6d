#include "typecheck/annotations.hpp"

#include <fmt/core.h>

#include "grammar/overloaded.hpp"
#include "typecheck/errors.hpp"
#include "typecheck/substitution.hpp"

namespace orc::typecheck {

TypeOperator operator_of(Types& types, const Family& family) {
  std::vector<Type> parameters;
  while (parameters.size() < family.variances.size())
    parameters.push_back(types.parameter(0, parameters.size()));
  return {family.variances.size(), types.nominal(family, std::move(parameters))};
}

std::vector<Type> TypeScope::define_variables(std::span<const grammar::Name> names) {
  std::vector<Type> variables;
  for (const grammar::Name& name : names) {
    variables.push_back(types_.variable(name.text));
    define(name, {0, variables.back()});
  }
  return variables;
}

Type TypeScope::read(const grammar::Type& written) {
  return match(
      written.form, [&](const grammar::NamedType& named) { return read_named(named, written.span); },
      [&](const grammar::TupleType& tuple) { return read_tuple(tuple); },
      [&](const grammar::RecordType& record) { return read_record(record); },
      [&](const grammar::FunctionType& function) { return read_function(function); });
}

std::vector<Type> TypeScope::read(std::span<const grammar::Type> written) {
  std::vector<Type> all;
  for (const grammar::Type& type : written) all.push_back(read(type));
  return all;
}

Type TypeScope::read_named(const grammar::NamedType& named, grammar::Span span) {
  const TypeOperator meaning = meaning_of(named.name);
  const std::vector<Type> arguments = named.arguments ? read(*named.arguments) : std::vector<Type>{};
  if (arguments.size() != meaning.arity) {
    throw TypeError(span, fmt::format("`{}` takes {}, but is given {}", named.name.text,
                                      counted(meaning.arity, "type argument"), arguments.size()));
  }
  return substitute(types_, meaning.body, arguments);
}

Type TypeScope::read_tuple(const grammar::TupleType& tuple) {
  if (tuple.items.empty() && types_.options().signals_are_top) return types_.top();
  return types_.tuple(read(tuple.items));
}

Type TypeScope::read_record(const grammar::RecordType& record) {
  Fields fields;
  for (const auto& field : record.fields) fields.insert_or_assign(field.key.text, read(*field.item));
  return types_.record(fields);
}

Type TypeScope::read_function(const grammar::FunctionType& function) {
  const std::vector<Type> variables = define_variables(function.type_parameters);
  std::vector<Type> parameters = read(function.parameters);
  return generalize(types_, types_.function(std::move(parameters), read(*function.result)), variables);
}

}  // namespace orc::typecheck
