// Expressions. <E> is E deflated: E itself if it is a constant or a variable, and otherwise a
// fresh x, with `<x< E` around the call in which it stands.

#include <array>

#include "core/translator.hpp"
#include "grammar/overloaded.hpp"
#include "library/catalog.hpp"
#include "library/dialects/sites.hpp"

namespace orc::core {

namespace builtin = library::builtin;
using library::Value;

const Term* Translator::expression(const grammar::Expression& source) {
  const Span span = source.span;
  return match(
      source.form, [&](const grammar::Stop&) { return make(span, Stop{}); },
      [&](const grammar::Literal& e) { return make(span, Atom{library::literal_value(e).value()}); },
      [&](const grammar::Variable& e) { return make(span, Atom{meaning_of(e.name)}); },
      [&](const grammar::Tuple& e) {
        return collection(span, builtin::tuple(), library::make_tuple, e.items);
      },
      [&](const grammar::List& e) { return collection(span, builtin::list(), library::make_list, e.items); },
      [&](const grammar::Record& e) {
        std::vector<std::pair<std::string, const Term*>> fields;
        fields.reserve(e.fields.size());
        for (const auto& field : e.fields) fields.emplace_back(field.key.text, expression(*field.item));
        return record(span, fields);
      },
      [&](const grammar::Call& e) {
        const Term* target = expression(*e.target);
        return call(span, target, expressions(e.arguments));
      },
      [&](const grammar::Dot& e) { return dot(span, e); },
      [&](const grammar::Parallel& e) {
        return make(span, Parallel{expression(*e.left), expression(*e.right)});
      },
      [&](const grammar::Sequential& e) { return sequential(span, e); },
      [&](const grammar::Pruning& e) {
        const Context context = pruning(span, e.pattern.get(), *e.right);
        return context(expression(*e.left));
      },
      [&](const grammar::Otherwise& e) {
        return make(span, Otherwise{expression(*e.left), expression(*e.right)});
      },
      [&](const grammar::Conditional& e) {
        return conditional(*e.test, span, {{}, expression(*e.consequent), expression(*e.alternative)});
      },
      [&](const grammar::Lambda& e) { return lambda(span, e.clause); },
      [&](const grammar::Ascription& e) { return expression(*e.expression); },
      [&](const grammar::Block& e) {
        const Contexts contexts = declarations(resolution_.blocks.at(&e), span);
        return fill(contexts, expression(*e.goal));
      });
}

std::vector<const Term*> Translator::expressions(const std::vector<grammar::Expression>& expressions) {
  std::vector<const Term*> terms;
  terms.reserve(expressions.size());
  for (const grammar::Expression& source : expressions) terms.push_back(expression(source));
  return terms;
}

Operand Translator::deflate(const Term* term, Deflations& deflations) {
  if (const auto* atom = std::get_if<Atom>(&term->form)) return atom->operand;
  return deflations.emplace_back(fresh(), term).first;
}

const Term* Translator::deflated(const Term* term, const Deflations& deflations) {
  for (const auto& [variable, right] : deflations) term = make(term->span, Pruning{term, variable, right});
  return term;
}

// E0(E1, ..., En) = <E0>(<E1>, ..., <En>)
const Term* Translator::call(Span span, const Term* target, std::span<const Term* const> arguments) {
  Deflations deflations;
  Call form{deflate(target, deflations), {}};
  for (const Term* argument : arguments) form.arguments.push_back(deflate(argument, deflations));
  return deflated(make(span, std::move(form)), deflations);
}

const Term* Translator::call(Span span, Operand target, std::span<const Term* const> arguments) {
  return call(span, make(span, Atom{std::move(target)}), arguments);
}

// E.k = <E>.k. In an older dialect, a function of the prelude gives a member such as `Ltimer.time`, and a
// host's method that makes an array is adapted to make one of the dialect.
const Term* Translator::dot(Span span, const grammar::Dot& source) {
  if (resolution_.binders.contains(&source.key)) return call(span, meaning_of(source.key), {});
  Deflations deflations;
  const Term* access = make(span, Dot{deflate(expression(*source.target), deflations), source.key.text});
  access = deflated(access, deflations);
  const auto adapter = library::array_adapter(source.key.text, *program_.dialect);
  return adapter && !span.bundled() ? call(span, *adapter, std::array{access}) : access;
}

// (E1, ..., En) = Tuple(<E1>, ..., <En>), and likewise a list. One of constants is itself a constant.
const Term* Translator::collection(Span span, Value site, Value (*build)(std::span<const Value>),
                                   const std::vector<grammar::Expression>& items) {
  const std::vector<const Term*> terms = expressions(items);
  std::vector<Value> constants;
  for (const Term* term : terms) {
    const auto* atom = std::get_if<Atom>(&term->form);
    const auto* constant = atom == nullptr ? nullptr : std::get_if<Value>(&atom->operand);
    if (constant == nullptr) return call(span, std::move(site), terms);
    constants.push_back(*constant);
  }
  return make(span, Atom{build(constants)});
}

// {. k1 = E1, ... .} = Record("k1", <E1>, ...)
const Term* Translator::record(Span span, const std::vector<std::pair<std::string, const Term*>>& fields) {
  std::vector<const Term*> arguments;
  for (const auto& [key, term] : fields) {
    arguments.push_back(make(span, Atom{library::make_string(key)}));
    arguments.push_back(term);
  }
  return call(span, builtin::record(), arguments);
}

// if E then F else G = if <E> then F else G
const Term* Translator::conditional(const grammar::Expression& test, Span span, Conditional form) {
  Deflations deflations;
  form.test = deflate(expression(test), deflations);
  return deflated(make(span, std::move(form)), deflations);
}

// Vclock(E) >> F = clock(<E>, F)        F >P> G = F >v> match v with P then G else stop
const Term* Translator::sequential(Span span, const grammar::Sequential& sequential) {
  if (const grammar::Expression* comparator = clock_comparator(*sequential.left)) {
    Deflations deflations;
    const Term* clock =
        make(span, Clock{deflate(expression(*comparator), deflations), expression(*sequential.right)});
    return deflated(clock, deflations);
  }
  const Term* left = expression(*sequential.left);
  if (sequential.pattern == nullptr)
    return make(span, Sequential{left, nullptr, expression(*sequential.right)});
  const grammar::Pattern& filter = *sequential.pattern;
  const auto right = [&] { return publishing({&filter, 1}, expression(*sequential.right)); };
  if (is_lenient_pattern(filter)) {
    const std::vector<Binder> names = all_names(filter);
    const Variable* variable = names.empty() ? nullptr : lenient_variable(names);
    return make(span, Sequential{left, variable, right()});
  }
  Bindings bindings;
  return each_match(left, filter, bindings, right);
}

const grammar::Expression* Translator::clock_comparator(const grammar::Expression& expression) const {
  const auto* call = std::get_if<grammar::Call>(&expression.form);
  const auto* target = call == nullptr ? nullptr : std::get_if<grammar::Variable>(&call->target->form);
  if (target == nullptr) return nullptr;
  const auto import = resolution_.imports.find(resolution_.binders.at(&target->name));
  const bool is_clock = import != resolution_.imports.end() && import->second.identical(builtin::vclock());
  return is_clock ? &call->arguments.at(0) : nullptr;
}

}  // namespace orc::core
