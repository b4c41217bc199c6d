#include "semantics/trace/code_printer.hpp"

#include <fmt/core.h>

#include "grammar/overloaded.hpp"
#include "semantics/trace/names.hpp"

namespace orc::semantics {
namespace {

using grammar::Precedence;

std::string variable_name(const core::Variable* variable) {
  if (variable == nullptr) return "";
  return variable->name.empty() ? "it" : grammar::print_name(variable->name);
}

bool is_stop(const core::Term* term) {
  return std::holds_alternative<core::Stop>(term->form);
}

}  // namespace

Phrase CodePrinter::term(const core::Term& code) {
  if (terms_left_-- <= 0) return {"…"};
  const auto both = [&](const auto& t) { return std::vector{term(*t.left), term(*t.right)}; };
  return match(
      code.form, [&](const core::Stop&) { return stop_phrase(syntax_); },
      [&](const core::Atom& t) { return operand(t.operand); },
      [&](const core::Call& t) {
        const auto* constant = std::get_if<Value>(&t.target);
        const Phrase target = operand(t.target);
        return call_phrase(constant == nullptr ? Value{} : *constant, target, operands(t.arguments), syntax_);
      },
      [&](const core::Dot& t) { return dot_phrase(operand(t.target), t.key); },
      [&](const core::Parallel& t) { return parallel_phrase(both(t), syntax_); },
      [&](const core::Sequential& t) { return sequential(term(*t.left), t); },
      [&](const core::Pruning& t) { return pruning(t); },
      [&](const core::Otherwise& t) {
        const std::vector<Phrase> sides = both(t);
        return otherwise_phrase(sides[0], sides[1]);
      },
      [&](const core::Conditional& t) { return conditional(operand(t.test), t); },
      [&](const core::Match& t) { return matching(operands(t.subjects), t); },
      [&](const core::Definitions& t) { return definitions(t); },
      [&](const core::Datatype& t) {
        return block_phrase(fmt::format("type {} = …", t.name), term(*t.scope), syntax_);
      },
      [&](const core::Clock& t) { return clock(operand(t.comparator), t); });
}

Phrase CodePrinter::operand(const core::Operand& operand) {
  const core::Variable* variable = core::variable_of(operand);
  if (variable == nullptr || (!bound_.contains(variable) && environment_.find(variable) != nullptr))
    return show_(configuration_.evaluate(operand, environment_));
  if (const auto* function = std::get_if<core::FunctionName>(&operand))
    return {function_name(function->group->definitions[function->index])};
  const auto deflated = deflated_.find(variable);
  return deflated != deflated_.end() ? term(*deflated->second) : Phrase{variable_name(variable)};
}

std::vector<Phrase> CodePrinter::operands(const std::vector<core::Operand>& operands) {
  std::vector<Phrase> phrases;
  phrases.reserve(operands.size());
  for (const core::Operand& each : operands) phrases.push_back(operand(each));
  return phrases;
}

// F >v> match v with P then G else stop   was written   F >P> G
Phrase CodePrinter::sequential(const Phrase& left, const core::Sequential& code) {
  bound_.insert(code.variable);
  const auto* filter = std::get_if<core::Match>(&code.right->form);
  if (filter != nullptr && code.variable != nullptr && code.variable->name.empty() &&
      is_stop(filter->failure) && core::variable_of(filter->subjects.front()) == code.variable) {
    const Phrase filtering = pattern(filter->patterns.front());
    return sequential_phrase(left, filtering.text, term(*filter->success));
  }
  return sequential_phrase(left, variable_name(code.variable), term(*code.right));
}

Phrase CodePrinter::pruning(const core::Pruning& code) {
  bound_.insert(code.variable);
  if (code.variable->name.empty()) {
    deflated_[code.variable] = code.right;
    return term(*code.left);
  }
  const Phrase left = term(*code.left);
  return pruning_phrase(left, variable_name(code.variable), term(*code.right));
}

Phrase CodePrinter::conditional(const Phrase& test, const core::Conditional& code) {
  const bool tight = syntax_.tight_branches;
  const std::string consequent =
      term(*code.consequent).at(tight ? Precedence::Sequential : Precedence::Otherwise);
  const Phrase alternative = term(*code.alternative);
  return {fmt::format(
              "{} {} then {} else {}", code.is_guard ? "guard" : "if",
              syntax_.short_conditionals && !test.shows_angle ? test.at(Precedence::Assignment) : test.text,
              consequent, tight ? alternative.at(Precedence::Sequential) : alternative.text),
          Precedence::Open};
}

Phrase CodePrinter::matching(const std::vector<Phrase>& subjects, const core::Match& code) {
  const std::vector<Phrase> filters = patterns(code.patterns);
  const std::string success = term(*code.success).at(Precedence::Otherwise);
  return {fmt::format("match {} with {} then {} else {}", comma_separated(subjects), comma_separated(filters),
                      success, term(*code.failure).text),
          Precedence::Open};
}

Phrase CodePrinter::clock(const Phrase& comparator, const core::Clock& code) {
  return sequential_phrase(call_phrase({"Vclock"}, {comparator}, syntax_), "", term(*code.scope));
}

Phrase CodePrinter::definitions(const core::Definitions& code) {
  const core::Definition& first = code.group->definitions.front();
  if (!first.name.empty()) {
    return block_phrase(fmt::format("def {} …", function_name(first)), term(*code.scope), syntax_);
  }
  std::vector<Phrase> parameters;
  parameters.reserve(first.parameters.size());
  for (const core::Variable* parameter : first.parameters) parameters.push_back({variable_name(parameter)});
  return {fmt::format("lambda({}) = {}", comma_separated(parameters), term(*first.body).text),
          Precedence::Open};
}

Phrase CodePrinter::pattern(const core::Pattern& pattern) {
  Phrase phrase = shape(pattern);
  for (const core::Variable* name : pattern.names) {
    bound_.insert(name);
    phrase = phrase.text == "_" ? Phrase{variable_name(name)}
                                : Phrase{phrase.text + " as " + variable_name(name), Precedence::Open};
  }
  return phrase;
}

Phrase CodePrinter::shape(const core::Pattern& pattern) {
  using Shape = core::Pattern::Shape;
  std::vector<Phrase> items = patterns(pattern.items);
  switch (pattern.shape) {
    case Shape::Anything: break;
    case Shape::Constant: return operand(pattern.operand);
    case Shape::Tuple: return {"(" + comma_separated(items) + ")"};
    case Shape::List: return {"[" + comma_separated(items) + "]"};
    case Shape::Cons: return call_phrase({"(:)"}, items, syntax_);
    case Shape::Constructed: return call_phrase(operand(pattern.operand), items, syntax_);
    case Shape::Record:
      for (std::size_t i = 0; i < items.size(); ++i) items[i].text = pattern.keys[i] + " = " + items[i].text;
      return {"{. " + comma_separated(items) + " .}"};
  }
  return {"_"};
}

std::vector<Phrase> CodePrinter::patterns(const std::vector<core::Pattern>& patterns) {
  std::vector<Phrase> phrases;
  phrases.reserve(patterns.size());
  for (const core::Pattern& each : patterns) phrases.push_back(pattern(each));
  return phrases;
}

}  // namespace orc::semantics
