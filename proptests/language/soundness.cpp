#include "proptests/language/soundness.hpp"

#include <algorithm>
#include <map>

#include "library/class.hpp"
#include "library/data.hpp"
#include "proptests/language/behaviour.hpp"
#include "typecheck/printing.hpp"

namespace orc::testing {
namespace {

using library::Value;
using typecheck::Type;
using ValueKind = library::Kind;
using TypeKind = typecheck::Kind;

bool belongs(const Value& value, Type type);

bool all_belong(std::span<const Value> values, Type type) {
  return std::ranges::all_of(values, [&](const Value& value) { return belongs(value, type); });
}

bool belongs_to_family(const Value& value, Type type) {
  const std::string& name = type->family->name;
  const bool is_integer = value.is(ValueKind::SmallInteger) || value.is(ValueKind::BigInteger);
  if (value.is(ValueKind::Null)) return name == "Null" || type->family->nullable;
  if (name == "Integer") return is_integer;
  if (name == "Number") return is_integer || value.is(ValueKind::Decimal) || value.is(ValueKind::Binary64);
  if (name == "String") return value.is(ValueKind::String);
  if (name == "Boolean") return value.is(ValueKind::Boolean);
  if (name == "Signal") return value.is(ValueKind::Signal);
  if (name == "List") {
    return value.is(ValueKind::Nil) ||
           (value.is(ValueKind::Cons) && all_belong(items_of(value), type->parts[0]));
  }
  // Each slot of these has the type argument. The tag comes before the slots.
  if (name == "Option" || name == "Box")
    return value.is(ValueKind::Tagged) && all_belong(value.parts().subspan(1), type->parts[0]);
  return value.is(ValueKind::Object) && value.object_class().name == name;
}

bool has_fields(const Value& value, Type type) {
  return value.is(ValueKind::Record) && std::ranges::all_of(type->labels, [&](const std::string& key) {
           const Value* field = find_field(value, key);
           return field != nullptr && belongs(*field, *type->field(key));
         });
}

// What a function returns or a Ref holds shows only when the program uses it.
bool belongs(const Value& value, Type type) {
  switch (type->kind) {
    case TypeKind::Top: return true;
    case TypeKind::Literal: return write(value, {}) == type->name();
    case TypeKind::Nominal: return belongs_to_family(value, type);
    case TypeKind::Tuple:
      return value.is(ValueKind::Tuple) && std::ranges::equal(value.parts(), type->parts, belongs);
    case TypeKind::Record: return has_fields(value, type);
    case TypeKind::Function:
    case TypeKind::Overloaded:
    case TypeKind::Special: return value.is(ValueKind::Closure) || value.is(ValueKind::Site);
    case TypeKind::Bot:
    case TypeKind::Variable:
    case TypeKind::Parameter:
    case TypeKind::Unknown: break;
  }
  return false;
}

/// The errors of generated programs that are not about types, and a known hole: Vawait takes any time.
bool is_allowed_error(const std::string& message) {
  return message == "intended" || message == "division by zero" ||
         message.starts_with("IntegerTimeOrder needs");
}

bool has_spelling(Type type) {
  const bool is_null = type->is(TypeKind::Nominal) && type->family->name == "Null";
  return !is_null && !type->strict && !type->is(TypeKind::Overloaded) && !type->is(TypeKind::Special) &&
         std::ranges::all_of(type->parts, has_spelling);
}

}  // namespace

TypedProgram::TypedProgram(std::string source)
    : text(std::move(source)),
      compiled(text, short_prelude()),
      typing(type_program(compiled.resolution(), compiled.catalog(), types, diagnostics)) {}

std::string TypedProgram::report() const {
  std::string all = text + "\n";
  for (const grammar::Diagnostic& diagnostic : diagnostics.all()) all += render(diagnostic);
  return all;
}

Trial is_sound(const TypedProgram& program) {
  const Type type = *program.typing.type;
  std::string fault;
  const auto observe = [&](const semantics::Step& step, const semantics::Configuration& after) {
    const auto* error = std::get_if<semantics::RuntimeError>(&step.label);
    if (error != nullptr && !is_allowed_error(error->message)) fault = "fails: " + error->message;
    const auto* publication = std::get_if<semantics::Publication>(&step.label);
    if (publication != nullptr && !belongs(publication->value, type))
      fault = "publishes " + write(publication->value, after.store);
  };
  verify::Budget budget = small_budget();
  const bool is_complete =
      verify::explore(program.compiled.program(), {.observer = observe}, budget).is_complete();
  if (!fault.empty())
    return Trial::fails(program.text + "\nhas the type " + to_string(type) + ", but " + fault);
  return is_complete ? Trial::holds() : Trial::cut_off();
}

std::string with_type_arguments(const TypedProgram& program) {
  std::map<std::size_t, std::string, std::greater<>> insertions;
  for (const auto& [call, arguments] : program.typing.inferred_type_arguments) {
    const grammar::Span target = call->target->span;
    if (target.source->bundled || call->notation != grammar::Notation::Plain) continue;
    if (arguments.empty() || !std::ranges::all_of(arguments, has_spelling)) continue;
    std::string& list = insertions[program.text.find('(', target.end)];
    for (const Type argument : arguments) list += (list.empty() ? "[" : ", ") + to_string(argument);
    list += "]";
  }
  std::string text = program.text;
  for (const auto& [place, list] : insertions) text.insert(place, list);
  return text;
}

}  // namespace orc::testing
