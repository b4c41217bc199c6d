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
  TreeMaker(const Choose& choose, int depth) : choose_(choose), depth_(depth) {}

  Expression expression() const {
    using Self = TreeMaker;
    if (depth_ <= 0 || choose_(8) == 0) return leaf();
    constexpr std::array makers{&Self::operation,  &Self::operation, &Self::combination, &Self::postfix,
                                &Self::collection, &Self::open_form, &Self::block};
    return (TreeMaker(choose_, depth_ - 1).*pick(makers))();
  }

 private:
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

  Name name() const { return {pick(names)}; }
  ExpressionPtr child() const { return box(expression()); }
  TypePtr maybe_type() const { return flip() ? box(type()) : nullptr; }
  PatternPtr maybe_pattern() const { return flip() ? box(pattern()) : nullptr; }
  Field<Type> type_field() const { return {name(), box(type())}; }
  Field<Pattern> pattern_field() const { return {name(), box(pattern())}; }
  Field<Expression> field() const { return {name(), child()}; }
  char16_t code_unit() const { return pick(code_units); }

  Literal literal() const {
    using enum Literal::Kind;
    const Literal::Kind kind =
        pick(std::array{Integer, Integer, Integer, Number, String, True, False, Signal, Null});
    if (kind == Integer) return {kind, pick(std::array{"0", "-1", "007"})};
    if (kind == Number) return {kind, pick(std::array{"1.5", "-2e3", "0.1E-7"})};
    if (kind != String) return {kind};
    const auto units = some(&TreeMaker::code_unit);
    return {kind, "", {units.begin(), units.end()}};
  }

  Type type() const {
    const TreeMaker inner(choose_, depth_ - 1);
    const std::size_t form = depth_ <= 0 ? 0 : choose_(7);
    if (form < 3) return {NamedType{name()}};
    if (form == 3) return {NamedType{name(), inner.some(&TreeMaker::type)}};
    if (form == 4) return {flip() ? TupleType{inner.some(&TreeMaker::type, 2)} : TupleType{}};
    if (form == 5) return {RecordType{inner.some(&TreeMaker::type_field)}};
    return {FunctionType{some(&TreeMaker::name), inner.some(&TreeMaker::type), box(inner.type())}};
  }

  Pattern pattern() const {
    const TreeMaker inner(choose_, depth_ - 1);
    const std::size_t form = choose_(depth_ <= 0 ? 3 : 10);
    if (form == 0) return {VariablePattern{name()}};
    if (form == 1) return {WildcardPattern{}};
    if (form == 2) return {literal()};
    if (form == 3) return {TuplePattern{inner.some(&TreeMaker::pattern, 2)}};
    if (form == 4) return {ListPattern{inner.some(&TreeMaker::pattern)}};
    if (form == 5) return {RecordPattern{inner.some(&TreeMaker::pattern_field)}};
    if (form == 6) return {CallPattern{name(), inner.some(&TreeMaker::pattern)}};
    if (form == 7) return {ConsPattern{box(inner.pattern()), box(inner.pattern())}};
    if (form == 8) return {AsPattern{box(inner.pattern()), name()}};
    return {TypedPattern{box(inner.pattern()), box(inner.type())}};
  }

  Expression leaf() const {
    const std::size_t form = choose_(7);
    if (form < 3) return {Variable{name()}};
    if (form < 6) return {literal()};
    return {Stop{}};
  }

  Expression operation() const {
    const Operator chosen = find_operator(pick(operator_names)).value();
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
    const std::size_t form = choose_(3);
    if (form == 0) return {Dot{child(), name()}};
    if (form == 1) return {Call{child(), maybe_some(&TreeMaker::type), some(&TreeMaker::expression)}};
    return {Ascription{child(), box(type()), flip()}};
  }

  Expression collection() const {
    const std::size_t form = choose_(3);
    if (form == 0) return {List{some(&TreeMaker::expression)}};
    if (form == 1) return {Tuple{some(&TreeMaker::expression, 2)}};
    return {Record{some(&TreeMaker::field)}};
  }

  Expression open_form() const {
    if (flip()) return {Lambda{clause()}};
    return {Conditional{child(), child(), child()}};
  }

  Expression block() const { return {Block{some(&TreeMaker::declaration, 1), child()}}; }

  Clause clause() const {
    return {maybe_some(&TreeMaker::name), some(&TreeMaker::pattern), maybe_type(), flip() ? child() : nullptr,
            child()};
  }

  Constructor constructor() const { return {name(), some(&TreeMaker::maybe_type)}; }

  Declaration declaration() const {
    const std::size_t form = choose_(7);
    if (form == 0) return {Val{pattern(), expression()}};
    if (form == 1) return {Def{name(), flip(), clause()}};
    if (form == 2)
      return {Signature{name(), maybe_some(&TreeMaker::name), some(&TreeMaker::type), box(type())}};
    if (form == 3) return {TypeAlias{name(), some(&TreeMaker::name), type()}};
    if (form == 4) return {Datatype{name(), some(&TreeMaker::name), some(&TreeMaker::constructor, 1)}};
    if (form == 5) return {Import{static_cast<Import::Kind>(choose_(3)), name(), "a.B"}};
    return {Include{"dir\\é.inc"}};
  }

  const Choose& choose_;
  int depth_;
};

}  // namespace

Expression random_expression(const Choose& choose, int depth) {
  return TreeMaker(choose, depth).expression();
}

}  // namespace orc::grammar::testing
