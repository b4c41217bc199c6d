#include "semantics/trace/names.hpp"

#include <fmt/core.h>

#include <array>

#include "grammar/print.hpp"
#include "library/catalog.hpp"
#include "library/data.hpp"
#include "semantics/machine.hpp"

namespace orc::semantics {

void ObjectNames::offer(const Value& object, const std::string& name) {
  if (!names_.contains(object.handle())) names_[object.handle()] = numbered(name, ++uses_[name]);
}

std::string ObjectNames::name_of(const Value& object) const {
  const auto found = names_.find(object.handle());
  return found != names_.end() ? found->second
                               : fmt::format("{}#{}", object.object_class().name, object.handle() + 1);
}

std::string numbered(const std::string& name, std::size_t n) {
  constexpr std::array subscripts{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
  std::string text = name;
  if (n == 1) return text;
  for (const char digit : std::to_string(n)) text += subscripts.at(digit - '0');
  return text;
}

std::string function_name(const core::Definition& definition) {
  return definition.name.empty() ? "‹lambda›" : grammar::print_name(definition.name);
}

Phrase value_phrase(const Value& value, const Configuration& configuration, const ObjectNames& objects) {
  if (value.is(Kind::Closure)) return {function_name(definition_of(value))};
  if (const Value* function = function_behind(value)) return value_phrase(*function, configuration, objects);
  if (value.is(Kind::Signal))
    return {grammar::print(grammar::Literal{grammar::Literal::Kind::Signal}, configuration.dialect->syntax)};
  if (value.is(Kind::Object)) return {objects.name_of(value)};
  if (value.is(Kind::Site) || value.is(Kind::Method)) {
    const std::string name = library::callee_name(value, configuration.store);
    const bool has_receiver =
        value.is(Kind::Method) && (value.parts()[0].is(Kind::Object) || value.parts()[0].is(Kind::String));
    if (has_receiver) return dot_phrase(value_phrase(value.parts()[0], configuration, objects), name);

    return {grammar::print_name(name)};
  }
  if (library::is_constructor(value))
    return value_phrase(*library::find_field(value, "apply"), configuration, objects);
  const std::string text = library::write_briefly(value, configuration.store);
  return {text, text.starts_with('-') ? grammar::Precedence::Prefix : grammar::Precedence::Primary};
}

Phrase call_phrase(const Value& target, const Phrase& shown_target, const std::vector<Phrase>& arguments,
                   const grammar::SyntaxOptions& syntax) {
  if (target.identical(library::builtin::tuple()) && arguments.size() > 1)
    return {"(" + comma_separated(arguments) + ")"};
  if (target.identical(library::builtin::list())) return {"[" + comma_separated(arguments) + "]"};
  if (!target.identical(library::builtin::record())) return call_phrase(shown_target, arguments, syntax);
  std::vector<Phrase> fields;
  for (std::size_t i = 0; i + 1 < arguments.size(); i += 2) {
    const std::string& quoted_key = arguments[i].text;
    fields.push_back({quoted_key.substr(1, quoted_key.size() - 2) + " = " + arguments[i + 1].text});
  }
  return {"{. " + comma_separated(fields) + " .}"};
}

}  // namespace orc::semantics
