#pragma once

// A syntax tree as an S-expression that shows all but its spans. It shares nothing with the printer.

#include <fmt/core.h>

#include <array>
#include <string>

#include "grammar/parse.hpp"

namespace orc::grammar::testing {

class Shape {
 public:
  template <class Node>
    requires requires(Node node) { node.form; }
  static std::string of(const Node& node) {
    return std::visit([](const auto& form) { return of(form); }, node.form);
  }

  template <class Item>
  static std::string of(const std::vector<Item>& items) {
    std::string text;
    for (const Item& item : items) text.append(text.empty() ? "" : " ").append(of(item));
    return fmt::format("[{}]", text);
  }

 private:
  template <class... Parts>
  static std::string node(std::string head, const Parts&... parts) {
    (head.append(" ").append(of(parts)), ...);
    return fmt::format("({})", head);
  }

  // A dot marks a part that is absent.
  template <class Part>
  static std::string of(const std::unique_ptr<Part>& part) {
    return part ? of(*part) : ".";
  }
  template <class Part>
  static std::string of(const std::optional<Part>& part) {
    return part ? of(*part) : ".";
  }
  template <class Item>
  static std::string of(const Field<Item>& field) {
    return node(field.key.text, field.item);
  }

  static std::string of(const std::string& text) { return fmt::format("'{}'", text); }
  static std::string of(const Name& name) { return name.text; }
  static std::string of(const Literal& literal) {
    constexpr std::array tags{"", "number:", "string:", "true", "false", "signal", "null"};
    std::string text = tags.at(static_cast<std::size_t>(literal.kind)) + literal.digits;
    for (const int unit : literal.characters) {
      text +=
          unit > ' ' && unit <= '~' ? std::string(1, static_cast<char>(unit)) : fmt::format("<{:X}>", unit);
    }
    return text;
  }

  static std::string of(const NamedType& t) {
    return t.arguments ? node(t.name.text, t.arguments) : t.name.text;
  }
  static std::string of(const TupleType& t) { return node("tuple", t.items); }
  static std::string of(const RecordType& t) { return node("record", t.fields); }
  static std::string of(const FunctionType& t) {
    return node("function", t.type_parameters, t.parameters, t.result);
  }

  static std::string of(const WildcardPattern& /*p*/) { return "_"; }
  static std::string of(const VariablePattern& p) { return p.name.text; }
  static std::string of(const TuplePattern& p) { return node("tuple", p.items); }
  static std::string of(const ListPattern& p) { return node("list", p.items); }
  static std::string of(const ConsPattern& p) { return node(":", p.head, p.tail); }
  static std::string of(const RecordPattern& p) { return node("record", p.fields); }
  static std::string of(const CallPattern& p) { return node("call", p.callee, p.arguments); }
  static std::string of(const AsPattern& p) { return node("as", p.pattern, p.name); }
  static std::string of(const PublishPattern& p) { return node("!", p.pattern); }
  static std::string of(const TypedPattern& p) { return node("::", p.pattern, p.type); }

  static std::string of(const Stop& /*e*/) { return "stop"; }
  static std::string of(const Variable& e) { return e.name.text; }
  static std::string of(const Tuple& e) { return node("tuple", e.items); }
  static std::string of(const List& e) { return node("list", e.items); }
  static std::string of(const Record& e) { return node("record", e.fields); }
  static std::string of(const Dot& e) { return node("dot", e.target, e.key); }
  static std::string of(const Parallel& e) { return node("|", e.left, e.right); }
  static std::string of(const Sequential& e) { return node(">>", e.left, e.pattern, e.right); }
  static std::string of(const Pruning& e) { return node("<<", e.left, e.pattern, e.right); }
  static std::string of(const Otherwise& e) { return node(";", e.left, e.right); }
  static std::string of(const Conditional& e) { return node("if", e.test, e.consequent, e.alternative); }
  static std::string of(const Lambda& e) { return clause("lambda", e.clause); }
  static std::string of(const Ascription& e) { return node(e.trusted ? ":!:" : "::", e.expression, e.type); }
  static std::string of(const Block& e) { return node("block", e.declarations, e.goal); }
  static std::string of(const Call& e) {
    if (e.notation == Notation::Plain) return node("call", e.target, e.type_arguments, e.arguments);
    if (e.notation == Notation::Infix) return node(of(e.target), e.arguments.at(0), e.arguments.at(1));
    return node(of(e.target), e.arguments.at(0));
  }

  static std::string clause(const std::string& head, const Clause& c) {
    return node(head, c.type_parameters, c.parameters, c.result, c.guard, c.body);
  }
  static std::string of(const Val& d) { return node("val", d.pattern, d.value); }
  static std::string of(const Def& d) {
    return clause((d.is_class ? "def-class " : "def ") + d.name.text, d.clause);
  }
  static std::string of(const Signature& d) {
    return node("signature", d.name, d.type_parameters, d.parameters, d.result);
  }
  static std::string of(const TypeAlias& d) { return node("alias", d.name, d.type_parameters, d.type); }
  static std::string of(const Constructor& c) { return node(c.name.text, c.slots); }
  static std::string of(const Datatype& d) {
    return node("datatype", d.name, d.type_parameters, d.constructors);
  }
  static std::string of(const Include& d) { return node("include", d.file, d.declarations); }
  static std::string of(const Import& d) {
    constexpr std::array heads{"import-site", "import-class", "import-type"};
    return node(heads.at(static_cast<std::size_t>(d.kind)), d.name, d.location);
  }
};

/// A program's text, parsed.
struct Parsed {
  explicit Parsed(std::string text, const Dialect& dialect = default_dialect())
      : tree(parse_program(sources.add({.name = "test.orc", .text = std::move(text), .dialect = &dialect}),
                           diagnostics)) {}

  /// The shape of the tree, or else the error as a user would see it.
  [[nodiscard]] std::string shape() const {
    return tree ? Shape::of(*tree) : render(diagnostics.all().at(0));
  }

  Sources sources;
  Diagnostics diagnostics;
  std::optional<Expression> tree;
};

}  // namespace orc::grammar::testing
