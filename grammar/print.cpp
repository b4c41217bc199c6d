#include "grammar/print.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "grammar/operators.hpp"
#include "grammar/overloaded.hpp"
#include "grammar/unicode.hpp"

namespace orc::grammar {
namespace {

/// How tightly a pattern binds, loosest first.
enum class PatternLevel : std::uint8_t { Typed, Aliased, Cons, Base };

PatternLevel level_of(const Pattern& pattern) {
  if (std::holds_alternative<TypedPattern>(pattern.form)) return PatternLevel::Typed;
  if (std::holds_alternative<AsPattern>(pattern.form)) return PatternLevel::Aliased;
  if (std::holds_alternative<ConsPattern>(pattern.form)) return PatternLevel::Cons;
  return PatternLevel::Base;
}

Operator operator_of(const Call& call) {
  return find_operator(std::get<Variable>(call.target->form).name.text).value();
}

Precedence level_of(const Expression& expression) {
  using enum Precedence;
  return match(
      expression.form, [](const Literal& e) { return e.digits.starts_with('-') ? Prefix : Primary; },
      [](const Call& e) { return e.notation == Notation::Plain ? Postfix : operator_of(e).precedence; },
      [](const Dot&) { return Postfix; }, [](const grammar::Sequential&) { return Sequential; },
      [](const grammar::Parallel&) { return Parallel; }, [](const grammar::Pruning&) { return Pruning; },
      [](const grammar::Otherwise&) { return Otherwise; },
      [](const grammar::Ascription&) { return Ascription; }, [](const Conditional&) { return Open; },
      [](const Lambda&) { return Open; }, [](const Block&) { return Open; },
      [](const auto&) { return Primary; });
}

/// Whether a `-` before the expression would be read as the sign of its first numeral.
bool takes_sign(const Expression& expression) {
  if (const auto* literal = std::get_if<Literal>(&expression.form)) {
    return !literal->digits.empty() && !literal->digits.starts_with('-');
  }
  const Expression* operand = nullptr;
  if (const auto* dot = std::get_if<Dot>(&expression.form)) operand = dot->target.get();
  if (const auto* call = std::get_if<Call>(&expression.form)) {
    if (call->notation == Notation::Plain) return takes_sign(*call->target);
    if (call->notation == Notation::Postfix) operand = &call->arguments.front();
  }
  // A numeral directly before `.` or `?` takes no sign.
  return operand != nullptr && !std::holds_alternative<Literal>(operand->form) && takes_sign(*operand);
}

/// Whether a goal that starts so could be read as more of the declaration before it.
bool may_continue(const Declaration& last, std::string_view goal) {
  if (std::holds_alternative<Import>(last.form) || std::holds_alternative<Include>(last.form)) return false;
  if (std::holds_alternative<Signature>(last.form) && goal.starts_with("if (")) return true;
  return goal.starts_with('(') || goal.starts_with('[') || goal.starts_with('-');
}

std::string_view import_word(Import::Kind kind) {
  switch (kind) {
    case Import::Kind::Site: return "site";
    case Import::Kind::Class: return "class";
    case Import::Kind::Type: return "type";
  }
  return {};
}

/// A node in a place where only forms at least as tight as `level` stand without parentheses.
template <class Node, class Level>
struct Placed {
  const Node& node;
  Level level;
};

template <class Node, class Level>
Placed<Node, Level> at(Level level, const Node& node) {
  return {node, level};
}

class Printer {
 public:
  template <class Node>
  static std::string text_of(const Node& node) {
    Printer printer;
    printer.put(node);
    return std::move(printer.text_);
  }

 private:
  template <class... Pieces>
  void write(const Pieces&... pieces) {
    (put(pieces), ...);
  }

  void put(std::string_view text) { text_ += text; }
  void put(const char* text) { text_ += text; }
  void put(const Name& name) { text_ += print_name(name.text); }
  void put(const Literal& literal) { text_ += print(literal); }

  template <class Node>
    requires requires(Node node) { node.form; }
  void put(const Node& node) {
    std::visit([&](const auto& form) { this->put(form); }, node.form);
  }

  /// An absent part prints as nothing.
  template <class Node>
  void put(const std::unique_ptr<Node>& node) {
    if (node) put(*node);
  }

  template <class Node, class Level>
  void put(const Placed<Node, Level>& placed) {
    if (level_of(placed.node) < placed.level) return write("(", placed.node, ")");
    put(placed.node);
  }

  template <class Item>
  void put(const std::vector<Item>& items) {
    put_each(items, ", ", [this](const Item& item) { put(item); });
  }

  /// Type parameters or type arguments.
  template <class Item>
  void put(const std::optional<std::vector<Item>>& items) {
    if (items) write("[", *items, "]");
  }

  template <class Item, class PutItem>
  void put_each(const std::vector<Item>& items, std::string_view separator, PutItem put_item) {
    for (const Item& item : items) {
      if (&item != &items.front()) put(separator);
      put_item(item);
    }
  }

  template <class Item>
  void put(const Field<Item>& field) {
    write(field.key, std::is_same_v<Item, Type> ? " :: " : " = ", field.item);
  }

  template <class Item>
  void put_record(const std::vector<Field<Item>>& fields) {
    write("{. ", fields, fields.empty() ? ".}" : " .}");
  }

  void put_formals(const std::vector<Name>& names) {
    if (!names.empty()) write("[", names, "]");
  }

  // Types

  void put(const NamedType& type) { write(type.name, type.arguments); }
  void put(const TupleType& type) { write("(", type.items, ")"); }
  void put(const RecordType& type) { put_record(type.fields); }
  void put(const FunctionType& type) {
    put("lambda");
    put_formals(type.type_parameters);
    write("(", type.parameters, ") :: ", type.result);
  }

  // Patterns

  void put(const WildcardPattern& /*pattern*/) { put("_"); }
  void put(const VariablePattern& pattern) { put(pattern.name); }
  void put(const TuplePattern& pattern) { write("(", pattern.items, ")"); }
  void put(const ListPattern& pattern) { write("[", pattern.items, "]"); }
  void put(const RecordPattern& pattern) { put_record(pattern.fields); }
  void put(const CallPattern& pattern) { write(pattern.callee, "(", pattern.arguments, ")"); }
  void put(const PublishPattern& pattern) { write("!", at(PatternLevel::Base, *pattern.pattern)); }
  void put(const ConsPattern& pattern) {
    write(at(PatternLevel::Base, *pattern.head), " : ", at(PatternLevel::Cons, *pattern.tail));
  }
  void put(const AsPattern& pattern) {
    write(at(PatternLevel::Cons, *pattern.pattern), " as ", pattern.name);
  }
  void put(const TypedPattern& pattern) {
    write(at(PatternLevel::Aliased, *pattern.pattern), " :: ", pattern.type);
  }

  // Expressions

  void put(const Stop& /*e*/) { put("stop"); }
  void put(const Variable& e) { put(e.name); }
  void put(const Tuple& e) { write("(", e.items, ")"); }
  void put(const List& e) { write("[", e.items, "]"); }
  void put(const Record& e) { put_record(e.fields); }
  void put(const Dot& e) { write(at(Precedence::Postfix, *e.target), ".", e.key); }
  void put(const Lambda& e) { write("lambda", e.clause); }
  void put(const Conditional& e) { write("if ", e.test, " then ", e.consequent, " else ", e.alternative); }
  void put(const Ascription& e) {
    write(at(Precedence::Ascription, *e.expression), e.trusted ? " :!: " : " :: ", e.type);
  }
  void put(const Otherwise& e) {
    put_infix(Precedence::Otherwise, Associativity::Left, *e.left, *e.right, ";");
  }
  void put(const Pruning& e) {
    put_infix(Precedence::Pruning, Associativity::Left, *e.left, *e.right, "<", e.pattern, "<");
  }
  void put(const Parallel& e) {
    put_infix(Precedence::Parallel, Associativity::Left, *e.left, *e.right, "|");
  }
  void put(const Sequential& e) {
    put_infix(Precedence::Sequential, Associativity::Right, *e.left, *e.right, ">", e.pattern, ">");
  }

  void put(const Call& e) {
    switch (e.notation) {
      case Notation::Plain:
        return write(at(Precedence::Postfix, *e.target), e.type_arguments, "(", e.arguments, ")");
      case Notation::Prefix: return put_prefix(operator_of(e).symbol, e.arguments.front());
      case Notation::Postfix:
        return write(at(Precedence::Postfix, e.arguments.front()), operator_of(e).symbol);
      case Notation::Infix: {
        const Operator infix = operator_of(e);
        return put_infix(infix.precedence, infix.associativity, e.arguments.front(), e.arguments.back(),
                         infix.symbol);
      }
    }
  }

  template <class... Symbol>
  void put_infix(Precedence level, Associativity grouping, const Expression& left, const Expression& right,
                 const Symbol&... symbol) {
    write(at(left_operand(level, grouping), left), " ", symbol..., " ",
          at(right_operand(level, grouping), right));
  }

  void put_prefix(std::string_view symbol, const Expression& operand) {
    if (symbol == "-" && takes_sign(operand)) return write("-(", operand, ")");
    // Two dashes in a row would start a comment.
    const bool spaced = symbol == "-" && level_of(operand) == Precedence::Prefix;
    write(symbol, spaced ? " " : "", at(Precedence::Prefix, operand));
  }

  void put(const Block& e) {
    const bool nested = !text_.empty();
    if (nested) {
      ++depth_;
      break_line();
    }
    put(e.declarations);
    const std::size_t declarations_end = text_.size();
    break_line();
    const std::size_t goal_start = text_.size();
    if (std::holds_alternative<Block>(e.goal->form)) {
      write("(", e.goal, ")");
    } else {
      put(e.goal);
    }
    if (may_continue(e.declarations.back(), std::string_view(text_).substr(goal_start)))
      text_.insert(declarations_end, " #");
    if (nested) --depth_;
  }

  void break_line() {
    // Without a bound, the text would be quadratic in the depth of nesting.
    constexpr std::size_t deepest_indent = 20;
    if (text_.ends_with(' ')) text_.pop_back();
    text_.append("\n").append(2 * std::min(depth_, deepest_indent), ' ');
  }

  // Declarations

  void put(const std::vector<Declaration>& declarations) {
    for (const Declaration& declaration : declarations) {
      if (&declaration != &declarations.front()) break_line();
      put(declaration);
    }
  }

  void put(const Clause& clause) {
    write(clause.type_parameters, "(", clause.parameters, ")");
    if (clause.result) write(" :: ", clause.result);
    if (clause.guard) write(" if (", clause.guard, ")");
    write(" = ", clause.body);
  }

  void put(const Val& d) { write("val ", d.pattern, " = ", d.value); }
  void put(const Def& d) { write(d.is_class ? "def class " : "def ", d.name, d.clause); }
  void put(const Signature& d) {
    write("def ", d.name, d.type_parameters, "(", d.parameters, ") :: ", d.result);
  }
  void put(const Import& d) {
    write("import ", import_word(d.kind), " ", d.name, " = ", print_string(to_utf16(d.location)));
  }
  void put(const Include& d) { write("include ", print_string(to_utf16(d.file))); }

  void put(const TypeAlias& d) {
    write("type ", d.name);
    put_formals(d.type_parameters);
    write(" = ", d.type);
  }

  void put(const Datatype& d) {
    write("type ", d.name);
    put_formals(d.type_parameters);
    put(" = ");
    put_each(d.constructors, " | ", [this](const Constructor& constructor) {
      write(constructor.name, "(");
      put_each(constructor.slots, ", ", [this](const TypePtr& slot) { slot ? put(slot) : put("_"); });
      put(")");
    });
  }

  std::string text_;
  std::size_t depth_ = 0;
};

}  // namespace

std::string print(const Expression& expression) {
  return Printer::text_of(expression);
}
std::string print(const Pattern& pattern) {
  return Printer::text_of(pattern);
}
std::string print(const Type& type) {
  return Printer::text_of(type);
}
std::string print(const Declaration& declaration) {
  return Printer::text_of(declaration);
}
std::string print(const std::vector<Declaration>& declarations) {
  return Printer::text_of(declarations);
}

}  // namespace orc::grammar
