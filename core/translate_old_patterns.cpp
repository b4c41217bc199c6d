// What patterns do only in the older dialects: they publish, and they take apart arrays and Iterables.

#include <algorithm>
#include <iterator>
#include <optional>
#include <ranges>

#include "core/translator.hpp"
#include "grammar/dialect.hpp"
#include "library/catalog.hpp"

namespace orc::core {
namespace {

void collect_publish_patterns(const grammar::Pattern& pattern, std::vector<const grammar::Pattern*>& found) {
  if (std::holds_alternative<grammar::PublishPattern>(pattern.form)) found.push_back(&pattern);
  for (const grammar::Pattern* part : subpatterns_of(pattern)) collect_publish_patterns(*part, found);
}

/// A list pattern that has been taken out of a larger one.
struct CutList {
  Pattern list;
  Pattern path;  ///< Tests only what leads to the list's place, and binds `place` there.
};

/// Cuts out the first list pattern whose subject may be no real list. Its names stay, for the subject itself.
std::optional<CutList> cut_list(Pattern& pattern, bool is_real_list,
                                const std::function<const Variable*()>& place) {
  using Shape = Pattern::Shape;
  if (!is_real_list && (pattern.shape == Shape::List || pattern.shape == Shape::Cons)) {
    Pattern rest{.names = std::exchange(pattern.names, {})};
    return CutList{std::exchange(pattern, std::move(rest)), {.names = {place()}}};
  }
  for (std::size_t i = 0; i < pattern.items.size(); ++i) {
    const bool is_tail = pattern.shape == Shape::Cons && i == 1;
    std::optional<CutList> cut = cut_list(pattern.items[i], is_tail, place);
    if (!cut) continue;
    Pattern path{pattern.shape, pattern.operand, std::vector<Pattern>(pattern.items.size()), pattern.keys};
    path.items[i] = std::move(cut->path);
    return CutList{std::move(cut->list), std::move(path)};
  }
  return std::nullopt;
}

}  // namespace

// !P is P as x, for a name x that no program can mention.
Binder Translator::published_name(const grammar::Pattern& publish_pattern) {
  return &published_names_.try_emplace(&publish_pattern, grammar::Name{"published", publish_pattern.span})
              .first->second;
}

std::vector<Binder> Translator::published_names(std::span<const grammar::Pattern> patterns) {
  std::vector<const grammar::Pattern*> found;
  for (const grammar::Pattern& pattern : patterns) collect_publish_patterns(pattern, found);
  std::vector<Binder> names;
  names.reserve(found.size());
  for (const grammar::Pattern* pattern : found) names.push_back(published_name(*pattern));
  return names;
}

std::vector<Binder> Translator::all_names(const grammar::Pattern& pattern) {
  std::vector<Binder> names = binders_of(pattern);
  std::ranges::copy(published_names({&pattern, 1}), std::back_inserter(names));
  return names;
}

// The scope F of patterns that publish x1, ..., xn is x1 | ... | xn | F.
const Term* Translator::publishing(std::span<const grammar::Pattern> patterns, const Term* scope) {
  const std::vector<Binder> names = published_names(patterns);
  for (const Binder name : std::views::reverse(names))
    scope = make(name->span, Parallel{make(name->span, Atom{meanings_.at(name)}), scope});
  return scope;
}

// For each list pattern L, where Ps[L] is Ps with L in it:
//   match xs with Ps[L] then F else G
//     = (match xs with Ps[v] then AsList(v) else signal) >y> match xs, y with Ps[_], L then F else G
// The first match waits as the original does, and `signal` is no list. A tail is a real list already.
void Translator::view_as_lists(Span span, Match& form, Contexts& steps) {
  if (!program_.dialect->translation.list_patterns_take_iterables) return;
  const std::vector<Operand> subjects = form.subjects;
  const Variable* place = nullptr;
  for (std::size_t i = 0; i < form.patterns.size(); ++i) {
    const bool is_view = i >= subjects.size();
    while (std::optional<CutList> cut =
               cut_list(form.patterns[i], is_view, [&] { return place = fresh(); })) {
      Match find{is_view ? std::vector{form.subjects[i]} : subjects,
                 {},
                 make(span, Call{library::builtin::as_list(), {place}}),
                 make(span, Atom{library::Value::signal()})};
      find.patterns.resize(find.subjects.size());
      find.patterns[is_view ? 0 : i] = std::move(cut->path);
      const Variable* view = fresh("list");
      steps.emplace_back([this, span, view, found = make(span, std::move(find))](const Term* hole) {
        return make(span, Sequential{found, view, hole});
      });
      form.subjects.emplace_back(view);
      form.patterns.push_back(std::move(cut->list));
    }
  }
}

}  // namespace orc::core
