#include "verify/generate/reductions.hpp"

#include <functional>
#include <stdexcept>

#include "grammar/overloaded.hpp"
#include "grammar/parse.hpp"
#include "grammar/print.hpp"

namespace orc::verify {
namespace {

using grammar::Expression;

Expression syntax_of(const grammar::Source& source) {
  grammar::Diagnostics diagnostics;
  std::optional<Expression> syntax = grammar::parse_program(source, diagnostics);
  if (!syntax) throw std::logic_error("a generated program does not parse: " + source.text);
  return std::move(*syntax);
}

/// Changes a tree in place, after which no other cut of that tree may be made.
using Cut = std::function<void()>;

template <class Item>
void add_omissions(std::vector<Item>& items, std::size_t least, std::vector<Cut>& cuts) {
  for (std::size_t i = 0; items.size() > least && i < items.size(); ++i)
    cuts.emplace_back([&items, i] { items.erase(items.begin() + static_cast<std::ptrdiff_t>(i)); });
}

void add_cuts(Expression& whole, std::vector<Cut>& cuts) {
  for (Expression* part : subexpressions(whole)) {
    cuts.emplace_back([&whole, part] {
      Expression kept = std::move(*part);
      whole = std::move(kept);
    });
  }
  cuts.emplace_back([&whole] { whole.form = grammar::Stop{}; });
  for (const char* digits : {"0", "1"})
    cuts.emplace_back(
        [&whole, digits] { whole.form = grammar::Literal{grammar::Literal::Kind::Integer, digits}; });
  match(
      whole.form, [&](grammar::Block& e) { add_omissions(e.declarations, 1, cuts); },
      [&](grammar::List& e) { add_omissions(e.items, 0, cuts); },
      [&](grammar::Call& e) { cuts.emplace_back([&e] { e.type_arguments.reset(); }); },
      [&](auto& e) {
        if constexpr (requires { e.pattern; }) cuts.emplace_back([&e] { e.pattern.reset(); });
      });
}

std::vector<Cut> cuts_of(Expression& program) {
  std::vector<Cut> cuts;
  std::vector<Expression*> breadth_first{&program};
  for (std::size_t next = 0; next < breadth_first.size(); ++next) {
    add_cuts(*breadth_first[next], cuts);
    for (Expression* part : subexpressions(*breadth_first[next])) breadth_first.push_back(part);
  }
  return cuts;
}

}  // namespace

std::vector<Expression*> subexpressions(Expression& expression) {
  std::vector<Expression*> parts;
  const auto add = [&](auto&... pointers) { (parts.push_back(pointers.get()), ...); };
  const auto add_each = [&](std::vector<Expression>& items) {
    for (Expression& item : items) parts.push_back(&item);
  };
  const auto add_declared = [&](grammar::Declaration& declaration) {
    if (auto* val = std::get_if<grammar::Val>(&declaration.form)) parts.push_back(&val->value);
    if (auto* def = std::get_if<grammar::Def>(&declaration.form)) add(def->clause.body, def->clause.guard);
  };
  match(
      expression.form, [&](grammar::Tuple& e) { add_each(e.items); },
      [&](grammar::List& e) { add_each(e.items); },
      [&](grammar::Record& e) {
        for (auto& field : e.fields) add(field.item);
      },
      [&](grammar::Call& e) {
        // The printer relies on an operator's name, and a name alone would be published as a function.
        if (!std::holds_alternative<grammar::Variable>(e.target->form)) add(e.target);
        add_each(e.arguments);
      },
      [&](grammar::Dot& e) { add(e.target); },
      [&](grammar::Conditional& e) { add(e.consequent, e.alternative, e.test); },
      [&](grammar::Lambda& e) { add(e.clause.body, e.clause.guard); },
      [&](grammar::Ascription& e) { add(e.expression); },
      [&](grammar::Block& e) {
        add(e.goal);
        for (grammar::Declaration& declaration : e.declarations) add_declared(declaration);
      },
      [&](auto& e) {
        if constexpr (requires { e.left; }) add(e.left, e.right);
      });
  std::erase(parts, nullptr);
  return parts;
}

std::string reprinted(const std::string& text, const grammar::Dialect& dialect) {
  grammar::Sources sources;
  return grammar::print(syntax_of(sources.add({.name = "generated", .text = text, .dialect = &dialect})),
                        dialect.syntax) +
         "\n";
}

std::vector<std::string> reductions(const std::string& text, const grammar::Dialect& dialect) {
  grammar::Sources sources;
  const grammar::Source& source = sources.add({.name = "generated", .text = text, .dialect = &dialect});
  std::vector<std::string> results;
  while (true) {
    // A tree cannot be copied, so each cut gets one of its own.
    Expression program = syntax_of(source);
    const std::vector<Cut> cuts = cuts_of(program);
    if (results.size() == cuts.size()) return results;
    cuts[results.size()]();
    results.push_back(grammar::print(program, dialect.syntax) + "\n");
  }
}

}  // namespace orc::verify
