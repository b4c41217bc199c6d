#include "typecheck/patterns.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "grammar/overloaded.hpp"
#include "typecheck/errors.hpp"
#include "typecheck/substitution.hpp"

namespace orc::typecheck {
namespace {

using grammar::Span;

TypeError cannot_match(Span span, std::string_view shape, Type matched) {
  return {span, fmt::format("this pattern matches {}, but the value has type {}", shape, brief(matched))};
}

/// Gathers Δ for one whole pattern. Every part of Bot is Bot.
class PatternMatcher {
 public:
  PatternMatcher(Context& context, Lattice& lattice, Applier& applier)
      : context_(context), lattice_(lattice), types_(lattice.types()), applier_(applier) {}

  void match_pattern(const grammar::Pattern& pattern, Type matched) {
    match(pattern.form, [&](const auto& form) { rule(form, matched, pattern.span); });
  }

  // ───────── P-Wildcard
  // _ : T ⊣ ∅
  void rule(const grammar::WildcardPattern& /*pattern*/, Type /*matched*/, Span /*span*/) {
    use(Rule::Wildcard);
  }

  // c ⇒ S    T is Bot, or S ≤ T with literal types read as Integer
  // ────────────────────────────────────────────────────────────── P-Literal
  //                           c : T ⊣ ∅
  void rule(const grammar::Literal& literal, Type matched, Span span) {
    use(Rule::LiteralPattern);
    const Type own = type_of_literal(types_, literal);
    if (matched->is(Kind::Bot) || lattice_.is_subtype(own, widen(types_, matched))) return;
    throw cannot_match(span, "a value of type " + brief(own), matched);
  }

  // ────────────── P-Variable
  // x : T ⊣ x :: T
  void rule(const grammar::VariablePattern& pattern, Type matched, Span /*span*/) {
    use(Rule::VariablePattern);
    bound_.emplace_back(&pattern.name, matched);
  }

  //             pᵢ : Tᵢ ⊣ Δᵢ
  // ───────────────────────────────────── P-Tuple
  // (p₁, …, pₙ) : (T₁, …, Tₙ) ⊣ Δ₁, …, Δₙ
  void rule(const grammar::TuplePattern& pattern, Type matched, Span span) {
    use(Rule::TuplePattern);
    match_components(pattern.items, matched, span);
  }

  //            pᵢ : T ⊣ Δᵢ
  // ───────────────────────────────── P-List
  // [p₁, …, pₙ] : List[T] ⊣ Δ₁, …, Δₙ
  void rule(const grammar::ListPattern& pattern, Type matched, Span span) {
    use(Rule::ListPattern);
    const Type element = element_of(as_list(matched, span));
    for (const grammar::Pattern& item : pattern.items) match_pattern(item, element);
  }

  // p : T ⊣ Δ₁    q : List[T] ⊣ Δ₂
  // ────────────────────────────── P-Cons
  //     p:q : List[T] ⊣ Δ₁, Δ₂
  void rule(const grammar::ConsPattern& pattern, Type matched, Span span) {
    use(Rule::ConsPattern);
    const Type list = as_list(matched, span);
    match_pattern(*pattern.head, element_of(list));
    match_pattern(*pattern.tail, list);
  }

  //                 pᵢ : Tᵢ ⊣ Δᵢ
  // ───────────────────────────────────────────── P-Record
  // {. kᵢ = pᵢ .} : {. kᵢ :: Tᵢ, … .} ⊣ Δ₁, …, Δₙ
  void rule(const grammar::RecordPattern& pattern, Type matched, Span span) {
    use(Rule::RecordPattern);
    const Type record = unfold(types_, matched);
    if (!record->is(Kind::Record) && !record->is(Kind::Bot)) throw cannot_match(span, "a record", matched);
    for (const auto& [key, item] : pattern.fields) match_pattern(*item, applier_.member(record, key));
  }

  // Γ(C) . unapply ⇒ F    F · (T) ⇒ R    p₁ : R ⊣ Δ if n = 1, and (p₁, …, pₙ) : R ⊣ Δ if n > 1
  // ────────────────────────────────────────────────────────────────────────────────────────── P-Call
  //                                    C(p₁, …, pₙ) : T ⊣ Δ
  void rule(const grammar::CallPattern& pattern, Type matched, Span span) {
    use(Rule::CallPattern);
    const Type result = unapply(pattern.callee, matched, span);
    if (pattern.arguments.size() == 1) match_pattern(pattern.arguments.front(), result);
    if (pattern.arguments.size() <= 1) return;
    if (!has_components(result, pattern.arguments.size())) {
      throw TypeError(span, fmt::format("this pattern has {} parts, but `{}` takes a value apart into {}",
                                        pattern.arguments.size(), pattern.callee.text, brief(result)));
    }
    match_components(pattern.arguments, result, span);
  }

  //       p : T ⊣ Δ
  // ────────────────────── P-As
  // p as x : T ⊣ Δ, x :: T
  void rule(const grammar::AsPattern& pattern, Type matched, Span /*span*/) {
    use(Rule::AsPattern);
    match_pattern(*pattern.pattern, matched);
    bound_.emplace_back(&pattern.name, matched);
  }

  void rule(const grammar::PublishPattern& /*pattern*/, Type /*matched*/, Span span) {
    throw TypeError(span, "a pattern that publishes cannot be typechecked");
  }

  // S ≤ T    p : T ⊣ Δ
  // ────────────────── P-Typed
  //  (p :: T) : S ⊣ Δ
  void rule(const grammar::TypedPattern& pattern, Type matched, Span span) {
    use(Rule::TypedPattern);
    const Type stated = context_.read(*pattern.type);
    require_subtype(lattice_, matched, stated, span);
    match_pattern(*pattern.pattern, stated);
  }

  // p : T ⊣ Δ    Δ gives some variable Bot
  // ────────────────────────────────────── P-Unmatchable
  //   p : T ⊣ every variable of Δ :: Bot
  void bind_all() {
    const bool unmatchable =
        std::ranges::any_of(bound_, [](const auto& x) { return x.second->is(Kind::Bot); });
    if (unmatchable) use(Rule::Unmatchable);
    for (const auto& [binder, type] : bound_) context_.bind(binder, unmatchable ? types_.bot() : type);
  }

 private:
  void use(Rule rule) { lattice_.used_rules().add(rule); }

  static bool has_components(Type type, std::size_t count) {
    return type->is(Kind::Bot) || (type->is(Kind::Tuple) && type->parts.size() == count);
  }

  void match_components(const std::vector<grammar::Pattern>& items, Type matched, Span span) {
    if (!has_components(matched, items.size())) {
      throw cannot_match(span, fmt::format("a tuple of {}", items.size()), matched);
    }
    for (std::size_t i = 0; i < items.size(); ++i) {
      match_pattern(items[i], matched->is(Kind::Bot) ? matched : matched->parts[i]);
    }
  }

  [[nodiscard]] Type as_list(Type matched, Span span) const {
    if (matched->is(Kind::Bot)) return matched;
    if (const auto list = ancestor_in(types_, matched, &types_.lists())) return *list;
    throw cannot_match(span, "a list", matched);
  }

  static Type element_of(Type list) { return list->is(Kind::Bot) ? list : list->parts.front(); }

  Type unapply(const grammar::Name& callee, Type matched, Span span) {
    const Type function = applier_.member(context_.type_of(callee), {"unapply", callee.span});
    const std::string name = callee.text + ".unapply";
    const Application call{
        .span = span, .callee_name = name, .arguments = {matched}, .argument_spans = {span}};
    return applier_.apply(function, call).result;
  }

  Context& context_;
  Lattice& lattice_;
  Types& types_;
  Applier& applier_;
  std::vector<std::pair<core::Binder, Type>> bound_;
};

}  // namespace

Type type_of_literal(Types& types, const grammar::Literal& literal) {
  using enum grammar::Literal::Kind;
  switch (literal.kind) {
    case Integer: return types.literal(literal.digits);
    case Number: return types.number();
    case String: return types.string();
    case True:
    case False: return types.boolean();
    case Signal: return types.signal();
    case Null: break;
  }
  return types.null();
}

void bind_pattern(const grammar::Pattern& pattern, Type matched, Context& context, Lattice& lattice,
                  Applier& applier) {
  PatternMatcher matcher(context, lattice, applier);
  matcher.match_pattern(pattern, matched);
  matcher.bind_all();
}

}  // namespace orc::typecheck
