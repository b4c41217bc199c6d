#include "proptests/grammar/random_tree.hpp"

#include <array>
#include <utility>

#include "grammar/operators.hpp"

namespace orc::grammar::testing {
namespace {

constexpr std::array names{"x", "f", "T", "e5", "x'", "class", "site", "ℤ", "+", "-", "0-", ".", "?", ":="};
constexpr std::array operator_names{"+", "0-", "0-", "~",  "?",  "-",  "*",  "/",  "%",  "**",
                                    ":", "=",  "/=", "<:", ":>", "<=", ">=", "||", "&&", ":="};
constexpr std::array<char16_t, 14> code_units{'a', 'u', '"',  '\\', '\n',   '\t',   '{',
                                              '-', 0,   0x85, 0xE9, 0x2028, 0xD83D, 0xDE00};

class TreeMaker {
 public:
  TreeMaker(const Choose& choose, int depth, const SyntaxOptions& syntax)
      : choose_(choose), depth_(depth), syntax_(syntax) {}

  Expression expression() const {
    using Self = TreeMaker;
    if (depth_ <= 0 || choose_(8) == 0) return leaf();
    constexpr std::array makers{&Self::operation,  &Self::operation, &Self::combination, &Self::postfix,
                                &Self::collection, &Self::open_form, &Self::block};
    return (lower().*pick(makers))();
  }

 private:
  TreeMaker lower() const { return {choose_, depth_ - 1, syntax_}; }

  bool has_operator(std::string_view name) const {
    if (name == "**") return syntax_.has_power;
    return (name != "?" && name != ":=") || syntax_.has_reference_operators;
  }

  /// Where `site` can start a declaration, it is no name before `x =`.
  bool has_name(std::string_view name) const {
    if (name == "class" || name == "site") return !syntax_.bare_addresses;
    if (name.ends_with('\'')) return syntax_.primes_in_names;
    return print_name(name) == name || (syntax_.operators_as_names && has_operator(name));
  }

  bool has_literal(Literal::Kind kind) const {
    if (kind == Literal::Kind::Number) return syntax_.has_decimals;
    return kind != Literal::Kind::Null || !syntax_.null_is_stop;
  }

  template <class Item, std::size_t count>
  Item pick(const std::array<Item, count>& items) const {
    return items.at(choose_(count));
  }
  bool flip() const { return choose_(2) == 1; }

  template <class Item>
  std::vector<Item> some(Item (TreeMaker::*make)() const, std::size_t at_least = 0) const {
    std::vector<Item> items;
    for (std::size_t count = at_least + choose_(3); count > 0; --count) items.push_back((this->*make)());
    return items;
  }

  template <class Item>
  std::optional<std::vector<Item>> maybe_some(Item (TreeMaker::*make)() const) const {
    return flip() ? std::optional(some(make)) : std::nullopt;
  }

  template <class Node>
  static std::unique_ptr<Node> box(Node node) {
    return std::make_unique<Node>(std::move(node));
  }

  Name name() const {
    const char* text = pick(names);
    return {has_name(text) ? text : "y"};
  }

  std::optional<std::vector<Name>> maybe_formals() const {
    return syntax_.has_types ? maybe_some(&TreeMaker::name) : std::nullopt;
  }

  ExpressionPtr child() const { return box(expression()); }
  TypePtr maybe_type() const { return syntax_.has_types && flip() ? box(type()) : nullptr; }
  PatternPtr maybe_pattern() const { return flip() ? box(pattern()) : nullptr; }
  Field<Type> type_field() const { return {name(), box(type())}; }
  Field<Pattern> pattern_field() const { return {name(), box(pattern())}; }
  Field<Expression> field() const { return {name(), child()}; }
  char16_t code_unit() const { return pick(code_units); }

  Literal literal() const {
    using enum Literal::Kind;
    const Literal::Kind kind =
        pick(std::array{Integer, Integer, Integer, Number, String, True, False, Signal, Null});
    if (kind == Integer || !has_literal(kind)) return {Integer, pick(std::array{"0", "-1", "007"})};
    if (kind == Number) return {kind, pick(std::array{"1.5", "-2e3", "0.1E-7"})};
    if (kind != String) return {kind};
    const auto units = some(&TreeMaker::code_unit);
    return {kind, "", {units.begin(), units.end()}};
  }

  Type type() const {
    const TreeMaker inner = lower();
    const std::size_t form = depth_ <= 0 ? 0 : choose_(7);
    if (form < 3) return {NamedType{name()}};
    if (form == 3) return {NamedType{name(), inner.some(&TreeMaker::type)}};
    if (form == 4) return {flip() ? TupleType{inner.some(&TreeMaker::type, 2)} : TupleType{}};
    if (form == 5 && syntax_.has_records) return {RecordType{inner.some(&TreeMaker::type_field)}};
    return {FunctionType{some(&TreeMaker::name), inner.some(&TreeMaker::type), box(inner.type())}};
  }

  Pattern pattern() const {
    const TreeMaker inner = lower();
    const std::size_t form = choose_(depth_ <= 0 ? 3 : 10);
    if (form == 0) return {VariablePattern{name()}};
    if (form == 1) return {WildcardPattern{}};
    if (form == 2) return {literal()};
    if (form == 3) return {TuplePattern{inner.some(&TreeMaker::pattern, 2)}};
    if (form == 4) return {ListPattern{inner.some(&TreeMaker::pattern)}};
    if (form == 5 && syntax_.has_records) return {RecordPattern{inner.some(&TreeMaker::pattern_field)}};
    if (form == 6) return {CallPattern{name(), inner.some(&TreeMaker::pattern)}};
    if (form == 7) return {ConsPattern{box(inner.pattern()), box(inner.pattern())}};
    if (form == 8) return {AsPattern{box(inner.pattern()), name()}};
    if (syntax_.has_publish_patterns) return {PublishPattern{box(inner.pattern())}};
    return {TypedPattern{box(inner.pattern()), box(inner.type())}};
  }

  Expression leaf() const {
    const std::size_t form = choose_(7);
    if (form < 3) return {Variable{name()}};
    if (form < 6) return {literal()};
    return {Stop{}};
  }

  Expression operation() const {
    std::string_view name = pick(operator_names);
    if (!has_operator(name)) name = flip() ? "<:" : ":>";
    if (syntax_.angles_compare && name == "<:") name = "<";
    if (syntax_.angles_compare && name == ":>") name = ">";
    const Operator chosen = find_operator(name).value();
    Call call{.target = box(Expression{Variable{{std::string(chosen.name)}}}), .notation = chosen.notation};
    call.arguments.push_back(expression());
    if (chosen.notation == Notation::Infix) call.arguments.push_back(expression());
    return {std::move(call)};
  }

  Expression combination() const {
    const std::size_t form = choose_(4);
    if (form == 0) return {Parallel{child(), child()}};
    if (form == 1) return {Otherwise{child(), child()}};
    if (form == 2) return {Sequential{child(), maybe_pattern(), child()}};
    return {Pruning{child(), maybe_pattern(), child()}};
  }

  Expression postfix() const {
    const std::size_t form = choose_(syntax_.has_types ? 3 : 2);
    if (form == 0) return {Dot{target(), name()}};
    if (form == 2) return {Ascription{child(), box(type()), flip()}};
    return {Call{target(), syntax_.has_types ? maybe_some(&TreeMaker::type) : std::nullopt,
                 some(&TreeMaker::expression)}};
  }

  ExpressionPtr target() const {
    if (syntax_.calls_any_primary) return child();
    return box(depth_ > 0 && flip() ? lower().postfix() : Expression{Variable{name()}});
  }

  Expression collection() const {
    const std::size_t form = choose_(syntax_.has_records ? 3 : 2);
    if (form == 0) return {List{some(&TreeMaker::expression)}};
    if (form == 1) return {Tuple{some(&TreeMaker::expression, 2)}};
    return {Record{some(&TreeMaker::field)}};
  }

  Expression open_form() const {
    if (!syntax_.has_conditionals || flip()) return {Lambda{clause()}};
    return {Conditional{child(), child(), child()}};
  }

  Expression block() const { return {Block{some(&TreeMaker::declaration, 1), child()}}; }

  Clause clause() const {
    return {maybe_formals(), some(&TreeMaker::pattern), maybe_type(),
            syntax_.has_guards && flip() ? child() : nullptr, child()};
  }

  Constructor constructor() const { return {name(), some(&TreeMaker::maybe_type)}; }

  Declaration declaration() const {
    const std::size_t form = choose_(syntax_.has_types ? 7 : 4);
    if (form == 0) return {Val{pattern(), expression()}};
    if (form == 1) return {Def{name(), syntax_.has_class_definitions && flip(), clause()}};
    if (form == 2)
      return {Import{static_cast<Import::Kind>(choose_(syntax_.has_types ? 3 : 2)), name(), "a.B"}};
    if (form == 3) return {Include{"dir\\é.inc"}};
    if (form == 4)
      return {Signature{name(), maybe_some(&TreeMaker::name), some(&TreeMaker::type), box(type())}};
    if (form == 5) return {TypeAlias{name(), some(&TreeMaker::name), type()}};
    return {Datatype{name(), some(&TreeMaker::name), some(&TreeMaker::constructor, 1)}};
  }

  const Choose& choose_;
  int depth_;
  const SyntaxOptions& syntax_;
};

}  // namespace

Expression random_expression(const Choose& choose, int depth, const SyntaxOptions& syntax) {
  return TreeMaker(choose, depth, syntax).expression();
}

}  // namespace orc::grammar::testing
