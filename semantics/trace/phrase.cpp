#include "semantics/trace/phrase.hpp"

#include <fmt/core.h>

#include "grammar/print.hpp"

namespace orc::semantics {

using grammar::Precedence;

std::string comma_separated(const std::vector<Phrase>& items) {
  std::string text;
  for (const Phrase& item : items) text += (text.empty() ? "" : ", ") + item.text;
  return text;
}

Phrase stop_phrase(const grammar::SyntaxOptions& syntax) {
  return {std::string(grammar::print_stop(syntax))};
}

Phrase block_phrase(const std::string& declaration, const Phrase& scope,
                    const grammar::SyntaxOptions& syntax) {
  return {declaration + (syntax.has_hash ? " # " : " ") + scope.text, Precedence::Open};
}

Phrase parallel_phrase(const std::vector<Phrase>& branches, const grammar::SyntaxOptions& syntax) {
  if (branches.empty()) return stop_phrase(syntax);
  if (branches.size() == 1) return branches.front();
  std::string text;
  for (const Phrase& branch : branches) text += (text.empty() ? "" : " | ") + branch.at(Precedence::Parallel);
  return {text, Precedence::Parallel};
}

Phrase sequential_phrase(const Phrase& left, const std::string& pattern, const Phrase& right) {
  return {
      fmt::format("{} >{}> {}", left.at(Precedence::Assignment), pattern, right.at(Precedence::Sequential)),
      Precedence::Sequential};
}

// A `|` beside a pruning gets parentheses that the grammar does not need, but a learner does.
Phrase pruning_phrase(const Phrase& left, const std::string& variable, const Phrase& right) {
  const Precedence least =
      left.precedence == Precedence::Pruning ? Precedence::Pruning : Precedence::Sequential;
  return {fmt::format("{} <{}< {}", left.at(least), variable, right.at(Precedence::Sequential)),
          Precedence::Pruning};
}

Phrase otherwise_phrase(const Phrase& left, const Phrase& right) {
  return {left.at(Precedence::Otherwise) + " ; " + right.at(Precedence::Pruning), Precedence::Otherwise};
}

Phrase dot_phrase(const Phrase& target, const std::string& key) {
  return {target.at(Precedence::Postfix) + "." + grammar::print_name(key), Precedence::Postfix};
}

Phrase call_phrase(const Phrase& target, const std::vector<Phrase>& arguments,
                   const grammar::SyntaxOptions& syntax) {
  const std::string_view name = target.text;
  const bool in_parentheses = name.size() > 2 && name.front() == '(' && name.back() == ')';
  const auto op =
      in_parentheses ? grammar::find_operator(name.substr(1, name.size() - 2), syntax) : std::nullopt;
  if (op && op->notation == grammar::Notation::Infix && arguments.size() == 2) {
    const bool shows_angle =
        op->symbol == "<" || op->symbol == ">" ||
        (op->precedence < Precedence::Comparison && (arguments[0].shows_angle || arguments[1].shows_angle));
    return {fmt::format("{} {} {}", arguments[0].at(left_operand(op->precedence, op->associativity)),
                        op->symbol, arguments[1].at(right_operand(op->precedence, op->associativity))),
            op->precedence, shows_angle};
  }
  if (op && op->notation != grammar::Notation::Infix && arguments.size() == 1) {
    const std::string operand = arguments[0].at(Precedence::Postfix);
    const std::string symbol(op->symbol);
    return {op->notation == grammar::Notation::Prefix ? symbol + operand : operand + symbol, op->precedence};
  }
  return {target.at(Precedence::Postfix) + "(" + comma_separated(arguments) + ")", Precedence::Postfix};
}

}  // namespace orc::semantics
