// Which names each form of expression binds, and over which of its parts.

#include <fmt/core.h>

#include "core/patterns.hpp"
#include "core/resolver.hpp"
#include "grammar/overloaded.hpp"

namespace orc::core {

void Resolver::resolve(const grammar::Expression& expression) {
  const auto resolve_sides = [&](const auto& combinator) {
    resolve(*combinator.left);
    resolve(*combinator.right);
  };
  match(
      expression.form,  //
      [](const grammar::Stop&) {}, [&](const grammar::Literal& literal) { check(literal, expression.span); },
      [&](const grammar::Variable& variable) { use_variable(variable.name); },
      [&](const grammar::Tuple& tuple) { resolve_all(tuple.items); },
      [&](const grammar::List& list) { resolve_all(list.items); },
      [&](const grammar::Record& record) { resolve(record); },
      [&](const grammar::Call& call) { resolve(call); }, [&](const grammar::Dot& dot) { resolve(dot); },
      [&](const grammar::Parallel& parallel) { resolve_sides(parallel); },
      [&](const grammar::Sequential& sequential) { resolve(sequential); },
      [&](const grammar::Pruning& pruning) { resolve(pruning); },
      [&](const grammar::Otherwise& otherwise) { resolve_sides(otherwise); },
      [&](const grammar::Conditional& conditional) {
        resolve(*conditional.test);
        resolve(*conditional.consequent);
        resolve(*conditional.alternative);
      },
      [&](const grammar::Lambda& lambda) { resolve(lambda.clause, nullptr); },
      [&](const grammar::Ascription& ascription) {
        resolve(*ascription.expression);
        resolve(*ascription.type);
      },
      [&](const grammar::Block& block) { resolve(block); });
}

void Resolver::resolve(const grammar::Record& record) {
  SeenNames keys;
  for (const auto& [key, item] : record.fields) {
    if (!keys.emplace(key.text, &key).second) {
      diagnostics_.warning(key.span, fmt::format("the key `{}` is repeated in this record", key.text),
                           {"the last value wins"});
    }
    resolve(*item);
  }
}

void Resolver::resolve(const grammar::Call& call) {
  std::span<const grammar::Expression> arguments = call.arguments;
  if (call.notation == grammar::Notation::Infix || call.notation == grammar::Notation::Postfix) {
    resolve(arguments.front());
    arguments = arguments.subspan(1);
  }
  resolve(*call.target);
  if (call.type_arguments) resolve_all(*call.type_arguments);
  for (const grammar::Expression& argument : arguments) resolve(argument);
}

void Resolver::resolve(const grammar::Sequential& sequential) {
  if (!resolve_as_clock(sequential)) resolve(*sequential.left);
  const Extent extent(*this);
  if (sequential.pattern) {
    resolve(*sequential.pattern);
    variables_.bind(binders_of(*sequential.pattern));
  }
  resolve(*sequential.right);
}

/// Resolves the left side of `Vclock(e) >> f` or `Vclock(e) >_> f`. No other use of `Vclock` is allowed.
bool Resolver::resolve_as_clock(const grammar::Sequential& sequential) {
  if (sequential.pattern && !std::holds_alternative<grammar::WildcardPattern>(sequential.pattern->form)) {
    return false;
  }
  const auto* call = std::get_if<grammar::Call>(&sequential.left->form);
  if (call == nullptr || call->arguments.size() != 1) return false;
  const auto* target = std::get_if<grammar::Variable>(&call->target->form);
  if (target == nullptr) return false;
  const Binder binder = variables_.find(target->name.text);
  if (!is_vclock(binder)) return false;

  resolution_.binders.emplace(&target->name, binder);
  if (call->type_arguments) resolve_all(*call->type_arguments);
  resolve_all(call->arguments);
  return true;
}

void Resolver::resolve(const grammar::Pruning& pruning) {
  {
    const Extent extent(*this);
    if (pruning.pattern) variables_.bind(binders_of(*pruning.pattern));
    resolve(*pruning.left);
  }
  if (pruning.pattern) resolve(*pruning.pattern);
  resolve(*pruning.right);
}

void Resolver::resolve(const grammar::Block& block) {
  const Extent extent(*this);
  resolution_.blocks.emplace(&block, declare(block.declarations));
  resolve(*block.goal);
}

void Resolver::resolve(const grammar::Clause& clause, const TypeParameters* inherited) {
  const Extent extent(*this);
  bind_type_parameters(clause.type_parameters, inherited);
  PatternContext context{.place = "one list of parameters"};
  for (const grammar::Pattern& parameter : clause.parameters) resolve(parameter, context);
  if (clause.result) resolve(*clause.result);
  variables_.bind(binders_of(clause.parameters));
  if (clause.guard) resolve(*clause.guard);
  resolve(*clause.body);
}

}  // namespace orc::core
