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

PatternLevel level_of(const Pattern& pattern, const SyntaxOptions& /*syntax*/) {
  if (std::holds_alternative<TypedPattern>(pattern.form)) return PatternLevel::Typed;
  if (std::holds_alternative<AsPattern>(pattern.form)) return PatternLevel::Aliased;
  if (std::holds_alternative<ConsPattern>(pattern.form)) return PatternLevel::Cons;
  return PatternLevel::Base;
}

Operator operator_of(const Call& call, const SyntaxOptions& syntax) {
  return find_operator(std::get<Variable>(call.target->form).name.text, syntax).value();
}

Precedence level_of(const Expression& expression, const SyntaxOptions& syntax) {
  using enum Precedence;
  return match(
      expression.form, [](const Literal& e) { return e.digits.starts_with('-') ? Prefix : Primary; },
      [&](const Call& e) {
        return e.notation == Notation::Plain ? Postfix : operator_of(e, syntax).precedence;
      },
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

/// Whether a comparison `<` or `>` would show in the text of an operation, where it could pair with a
/// combinator's.
bool shows_angle(const Expression& expression) {
  const auto* call = std::get_if<Call>(&expression.form);
  if (call == nullptr || call->notation != Notation::Infix) return false;
  const Operator infix = operator_of(*call, {});
  if (infix.precedence < Precedence::Comparison) return std::ranges::any_of(call->arguments, shows_angle);
  return infix.symbol == "<" || infix.symbol == ">";
}

/// Whether a curried signature leaves its result out after these groups.
bool lacks_result(const TypePtr& type) {
  if (!type) return true;
  const auto* function = std::get_if<FunctionType>(&type->form);
  return function != nullptr && lacks_result(function->result);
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
  static std::string text_of(const Node& node, const SyntaxOptions& syntax) {
    Printer printer(syntax);
    printer.put(node);
    return std::move(printer.text_);
  }

 private:
  explicit Printer(const SyntaxOptions& syntax) : syntax_(syntax) {}

  template <class... Pieces>
  void write(const Pieces&... pieces) {
    (put(pieces), ...);
  }

  void put(std::string_view text) { text_ += text; }
  void put(const char* text) { text_ += text; }
  void put(const Name& name) { text_ += print_name(name.text); }
  void put(const Literal& literal) { text_ += print(literal, syntax_); }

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
    if (level_of(placed.node, syntax_) < placed.level) return write("(", placed.node, ")");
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

  void put(const Stop& /*e*/) { put(print_stop(syntax_)); }
  void put(const Variable& e) { put(e.name); }
  void put(const Tuple& e) { write("(", e.items, ")"); }
  void put(const List& e) { write("[", e.items, "]"); }
  void put(const Record& e) { put_record(e.fields); }
  void put(const Dot& e) { write(at(Precedence::Postfix, *e.target), ".", e.key); }
  void put(const Lambda& e) { write("lambda", e.clause); }
  void put(const Conditional& e) {
    const Precedence test = syntax_.short_conditionals ? Precedence::Assignment : Precedence::Open;
    const Precedence branch = syntax_.tight_branches ? Precedence::Sequential : Precedence::Open;
    write("if ", at(test, *e.test), " then ", at(branch, *e.consequent), " else ",
          at(branch, *e.alternative));
  }
  void put(const Ascription& e) {
    const Precedence operand = syntax_.tight_ascription ? Precedence::Assignment : Precedence::Ascription;
    write(at(operand, *e.expression), e.trusted ? " :!: " : " :: ", e.type);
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
      case Notation::Prefix: return put_prefix(operator_of(e, syntax_).symbol, e.arguments.front());
      case Notation::Postfix:
        return write(at(Precedence::Postfix, e.arguments.front()), operator_of(e, syntax_).symbol);
      case Notation::Infix: {
        const Operator infix = operator_of(e, syntax_);
        return put_infix(infix.precedence, infix.associativity, e.arguments.front(), e.arguments.back(),
                         infix.symbol);
      }
    }
  }

  template <class... Symbol>
  void put_infix(Precedence level, Associativity grouping, const Expression& left, const Expression& right,
                 const Symbol&... symbol) {
    const auto placed = [level](Precedence least, const Expression& operand) {
      return at(level <= Precedence::Sequential && shows_angle(operand) ? Precedence::Primary : least,
                operand);
    };
    write(placed(left_operand(level, grouping), left), " ", symbol..., " ",
          placed(right_operand(level, grouping), right));
  }

  void put_prefix(std::string_view symbol, const Expression& operand) {
    if (symbol == "-" && takes_sign(operand)) return write("-(", operand, ")");
    // Two dashes in a row would start a comment.
    const bool spaced = symbol == "-" && level_of(operand, syntax_) == Precedence::Prefix;
    write(symbol, spaced ? " " : "", at(Precedence::Prefix, operand));
  }

  void put(const Block& e) {
    const bool nested = !text_.empty();
    if (nested) {
      ++depth_;
      break_line();
    }
    put(e.declarations);
    const std::size_t last_body = body_start_;
    const std::size_t declarations_end = text_.size();
    break_line();
    const std::size_t goal_start = text_.size();
    if (std::holds_alternative<Block>(e.goal->form)) {
      write("(", e.goal, ")");
    } else {
      put(e.goal);
    }
    if (!syntax_.line_breaks_end_calls &&
        may_continue(e.declarations.back(), std::string_view(text_).substr(goal_start))) {
      if (syntax_.has_hash) {
        text_.insert(declarations_end, " #");
      } else if (text_[goal_start] != '[') {
        // Only a name can be called, so parentheses around the last body end it.
        if (text_[goal_start] == '-') text_.insert(goal_start, "(").append(")");
        text_.insert(declarations_end, ")").insert(last_body, "(");
      }
    }
    if (nested) --depth_;
  }

  void put_body(const Expression& body) {
    put(" = ");
    const std::size_t start = text_.size();
    put(body);
    body_start_ = start;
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
    put_body(*clause.body);
  }

  void put(const Val& d) {
    write("val ", d.pattern);
    put_body(d.value);
  }
  void put(const Def& d) { write(d.is_class ? "def class " : "def ", d.name, d.clause); }
  void put(const Signature& d) {
    write("def ", d.name, d.type_parameters, "(", d.parameters, ")");
    if (!lacks_result(d.result)) return write(" :: ", d.result);
    for (const Type* rest = d.result.get(); rest != nullptr;) {
      const auto& group = std::get<FunctionType>(rest->form);
      write("(", group.parameters, ")");
      rest = group.result.get();
    }
  }
  void put(const Import& d) {
    if (syntax_.bare_addresses) return write(import_word(d.kind), " ", d.name, " = ", d.location);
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

  const SyntaxOptions& syntax_;
  std::string text_;
  std::size_t body_start_ = 0;  ///< Of the `val` or clause that was printed last.
  std::size_t depth_ = 0;
};

}  // namespace

std::string print(const Expression& expression, const SyntaxOptions& syntax) {
  return Printer::text_of(expression, syntax);
}
std::string print(const Pattern& pattern, const SyntaxOptions& syntax) {
  return Printer::text_of(pattern, syntax);
}
std::string print(const Type& type, const SyntaxOptions& syntax) {
  return Printer::text_of(type, syntax);
}
std::string print(const Declaration& declaration, const SyntaxOptions& syntax) {
  return Printer::text_of(declaration, syntax);
}
std::string print(const std::vector<Declaration>& declarations, const SyntaxOptions& syntax) {
  return Printer::text_of(declarations, syntax);
}

}  // namespace orc::grammar
