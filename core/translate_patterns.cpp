// Patterns. Those that only look at a value stay patterns, and so do the constructors of datatypes.
// Any other call pattern is an extractor: it becomes a call of `unapply`.

#include <algorithm>
#include <ranges>

#include "core/translator.hpp"
#include "grammar/overloaded.hpp"
#include "library/catalog.hpp"

namespace orc::core {
namespace {

using Shape = Pattern::Shape;

Pattern shaped(Shape shape, std::vector<Pattern> items) {
  return {.shape = shape, .items = std::move(items)};
}

template <class... Items>
std::vector<Pattern> pattern_list(Items... items) {
  std::vector<Pattern> list;
  (list.push_back(std::move(items)), ...);
  return list;
}

// [P1, ..., Pn] = P1 : ... : Pn : []
Pattern as_cons_cells(Pattern list) {
  Pattern cells = shaped(Shape::List, {});
  for (Pattern& item : std::views::reverse(list.items)) {
    cells = shaped(Shape::Cons, pattern_list(std::move(item), std::move(cells)));
  }
  cells.names = std::move(list.names);
  return cells;
}

}  // namespace

// All the names of a lenient pattern stand for one variable.
const Variable* Translator::lenient_variable(const std::vector<Binder>& names) {
  const Variable* variable = fresh(names.empty() ? "_" : names.front()->text);
  for (const Binder name : names) meanings_.insert_or_assign(name, variable);
  return variable;
}

Pattern Translator::pattern(const grammar::Pattern& source, Bindings& bindings) {
  const auto named = [&](Pattern pattern, const grammar::Name& name) {
    pattern.names.push_back(bindings.emplace_back(&name, declare(&name)).second);
    return pattern;
  };
  return match(
      source.form, [&](const grammar::WildcardPattern&) { return Pattern{}; },
      [&](const grammar::Literal& p) { return Pattern{Shape::Constant, library::literal_value(p).value()}; },
      [&](const grammar::VariablePattern& p) { return named({}, p.name); },
      [&](const grammar::TuplePattern& p) { return shaped(Shape::Tuple, patterns(p.items, bindings)); },
      [&](const grammar::ListPattern& p) { return shaped(Shape::List, patterns(p.items, bindings)); },
      [&](const grammar::ConsPattern& p) {
        Pattern head = pattern(*p.head, bindings);
        return shaped(Shape::Cons, pattern_list(std::move(head), pattern(*p.tail, bindings)));
      },
      [&](const grammar::RecordPattern& p) {
        Pattern record{Shape::Record};
        for (const auto& field : p.fields) {
          record.keys.push_back(field.key.text);
          record.items.push_back(pattern(*field.item, bindings));
        }
        return record;
      },
      [&](const grammar::CallPattern& p) {
        return Pattern{Shape::Constructed, meaning_of(p.callee), patterns(p.arguments, bindings)};
      },
      [&](const grammar::AsPattern& p) { return named(pattern(*p.pattern, bindings), p.name); },
      [&](const grammar::PublishPattern& p) {
        return named(pattern(*p.pattern, bindings), *published_name(source));
      },
      [&](const grammar::TypedPattern& p) { return pattern(*p.pattern, bindings); });
}

std::vector<Pattern> Translator::patterns(const std::vector<grammar::Pattern>& sources, Bindings& bindings) {
  std::vector<Pattern> result;
  result.reserve(sources.size());
  for (const grammar::Pattern& source : sources) result.push_back(pattern(source, bindings));
  return result;
}

bool Translator::is_extractor(const Pattern& pattern) const {
  if (pattern.shape != Shape::Constructed) return false;
  const auto* constant = std::get_if<library::Value>(&pattern.operand);
  return constant != nullptr ? !library::is_constructor(*constant)
                             : !constructors_.contains(variable_of(pattern.operand));
}

bool Translator::calls_extractor(const Pattern& pattern) const {
  return is_extractor(pattern) ||
         std::ranges::any_of(pattern.items, [&](const Pattern& item) { return calls_extractor(item); });
}

// Puts a variable in the place of the first extractor and of each test to its right,
// because the extractor must be called before they can fail.
void Translator::postpone_calls(Pattern& pattern,
                                std::vector<std::pair<const Variable*, Pattern>>& postponed) {
  if (pattern.shape == Shape::Anything) return;
  if (is_extractor(pattern) || !postponed.empty()) {
    Pattern placeholder{.names = std::exchange(pattern.names, {})};
    placeholder.names.push_back(fresh());
    postponed.emplace_back(placeholder.names.back(), std::move(pattern));
    pattern = std::move(placeholder);
    return;
  }
  if (pattern.shape == Shape::List && calls_extractor(pattern)) pattern = as_cons_cells(std::move(pattern));
  for (Pattern& item : pattern.items) postpone_calls(item, postponed);
}

// Adds the steps that run their hole once for each way in which the subjects match.
void Translator::matching(Span span, std::vector<Operand> subjects, std::vector<Pattern> patterns,
                          Contexts& steps) {
  std::vector<std::pair<const Variable*, Pattern>> postponed;
  for (Pattern& pattern : patterns) postpone_calls(pattern, postponed);
  Match form{std::move(subjects), std::move(patterns)};
  view_as_lists(span, form, steps);
  steps.emplace_back([this, span, form = std::move(form)](const Term* hole) {
    return make(span, Match{form.subjects, form.patterns, hole, make(span, Stop{})});
  });
  for (auto& [subject, pattern] : postponed) {
    if (is_extractor(pattern)) {
      extracting(span, subject, std::move(pattern), steps);
    } else {
      matching(span, {subject}, pattern_list(std::move(pattern)), steps);
    }
  }
}

// v matches C(P1, ..., Pn) once for each y of C.unapply >u> u(v) that matches _, P1 or (P1, ..., Pn).
void Translator::extracting(Span span, const Variable* subject, Pattern pattern, Contexts& steps) {
  const Variable* unapply = fresh("unapply");
  const Variable* result = fresh();
  const Term* member = make(span, Dot{pattern.operand, "unapply"});
  const Term* results = make(span, Sequential{member, unapply, make(span, Call{unapply, {subject}})});
  steps.emplace_back([=, this](const Term* hole) { return make(span, Sequential{results, result, hole}); });
  if (pattern.items.size() > 1) pattern.items = pattern_list(shaped(Shape::Tuple, std::move(pattern.items)));
  if (!pattern.items.empty()) matching(span, {result}, std::move(pattern.items), steps);
}

// source >filter> continuation
const Term* Translator::each_match(const Term* source, const grammar::Pattern& filter, Bindings& bindings,
                                   const std::function<const Term*()>& continuation) {
  const Variable* subject = fresh();
  Contexts steps;
  matching(filter.span, {subject}, pattern_list(pattern(filter, bindings)), steps);
  return make(filter.span, Sequential{source, subject, fill(steps, continuation())});
}

const Term* Translator::gather(Span span, library::Value site, const Bindings& bindings) {
  Call form{std::move(site), {}};
  for (const auto& [binder, variable] : bindings) form.arguments.emplace_back(variable);
  return make(span, std::move(form));
}

// F <P< G = F <x< (G >P> x)                                              if P binds x alone, or nothing
// F <P< G = (F <x1< t(0) ... <xn< t(n-1)) <t< (G >P> (x1, ..., xn))      otherwise
Translator::Context Translator::pruning(Span span, const grammar::Pattern* filter,
                                        const grammar::Expression& right) {
  const Term* source = expression(right);
  Deflations deflations;
  if (filter == nullptr || is_lenient_pattern(*filter)) {
    deflations.emplace_back(lenient_variable(filter == nullptr ? std::vector<Binder>{} : all_names(*filter)),
                            source);
  } else {
    Bindings bindings;
    const Term* matches = each_match(source, *filter, bindings, [&] {
      if (bindings.size() > 1) return gather(filter->span, library::builtin::tuple(), bindings);
      return make(filter->span, bindings.empty() ? Atom{library::Value::signal()} : Atom{bindings[0].second});
    });
    const Variable* whole =
        bindings.size() == 1 ? declare(bindings[0].first) : fresh(bindings.empty() ? "_" : "parts");
    for (std::int64_t i = 0; bindings.size() > 1 && i < std::ssize(bindings); ++i) {
      deflations.emplace_back(declare(bindings[i].first),
                              make(filter->span, Call{whole, {library::Value::integer(i)}}));
    }
    deflations.emplace_back(whole, matches);
  }
  return [this, span, filter, deflations](const Term* hole) {
    if (filter != nullptr) hole = publishing({filter, 1}, hole);
    for (const auto& [variable, term] : deflations) hole = make(span, Pruning{hole, variable, term});
    return hole;
  };
}

}  // namespace orc::core
