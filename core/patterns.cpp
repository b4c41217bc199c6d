#include "core/patterns.hpp"

#include "grammar/overloaded.hpp"

namespace orc::core {
namespace {

using Subpatterns = std::vector<const grammar::Pattern*>;

Subpatterns addresses_of(const std::vector<grammar::Pattern>& patterns) {
  Subpatterns addresses;
  for (const grammar::Pattern& pattern : patterns) addresses.push_back(&pattern);
  return addresses;
}

void collect_binders(const grammar::Pattern& pattern, std::vector<Binder>& binders) {
  for (const grammar::Pattern* part : subpatterns_of(pattern)) collect_binders(*part, binders);
  if (const auto* variable = std::get_if<grammar::VariablePattern>(&pattern.form)) {
    binders.push_back(&variable->name);
  } else if (const auto* as = std::get_if<grammar::AsPattern>(&pattern.form)) {
    binders.push_back(&as->name);
  }
}

}  // namespace

std::vector<const grammar::Pattern*> subpatterns_of(const grammar::Pattern& pattern) {
  return match(
      pattern.form,  //
      [](const grammar::WildcardPattern&) { return Subpatterns{}; },
      [](const grammar::Literal&) { return Subpatterns{}; },
      [](const grammar::VariablePattern&) { return Subpatterns{}; },
      [](const grammar::TuplePattern& tuple) { return addresses_of(tuple.items); },
      [](const grammar::ListPattern& list) { return addresses_of(list.items); },
      [](const grammar::ConsPattern& cons) { return Subpatterns{cons.head.get(), cons.tail.get()}; },
      [](const grammar::RecordPattern& record) {
        Subpatterns items;
        for (const auto& field : record.fields) items.push_back(field.item.get());
        return items;
      },
      [](const grammar::CallPattern& call) { return addresses_of(call.arguments); },
      [](const grammar::AsPattern& as) { return Subpatterns{as.pattern.get()}; },
      [](const grammar::PublishPattern& published) { return Subpatterns{published.pattern.get()}; },
      [](const grammar::TypedPattern& typed) { return Subpatterns{typed.pattern.get()}; });
}

std::vector<Binder> binders_of(std::span<const grammar::Pattern> patterns) {
  std::vector<Binder> binders;
  for (const grammar::Pattern& pattern : patterns) collect_binders(pattern, binders);
  return binders;
}

bool is_lenient_pattern(const grammar::Pattern& pattern) {
  if (const auto* as = std::get_if<grammar::AsPattern>(&pattern.form))
    return is_lenient_pattern(*as->pattern);
  if (const auto* published = std::get_if<grammar::PublishPattern>(&pattern.form))
    return is_lenient_pattern(*published->pattern);
  if (const auto* typed = std::get_if<grammar::TypedPattern>(&pattern.form)) {
    return is_lenient_pattern(*typed->pattern);
  }
  return std::holds_alternative<grammar::WildcardPattern>(pattern.form) ||
         std::holds_alternative<grammar::VariablePattern>(pattern.form);
}

}  // namespace orc::core
