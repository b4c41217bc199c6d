#include "typecheck/errors.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "grammar/wording.hpp"
#include "typecheck/printing.hpp"
#include "typecheck/variance.hpp"

namespace orc::typecheck {
namespace {

constexpr std::size_t brief_limit = 240;
constexpr std::size_t most_places_named = 4;

std::string name_of_part(Type whole, std::size_t part) {
  if (whole->is(Kind::Record)) return fmt::format("the field `{}`", whole->labels[part]);
  if (whole->is(Kind::Tuple)) return fmt::format("component {}", part + 1);
  if (whole->is(Kind::Function)) {
    return part == whole->parameters().size() ? "the result" : fmt::format("parameter {}", part + 1);
  }
  if (whole->parts.size() == 1) return fmt::format("the type argument of {}", whole->family->name);
  return fmt::format("type argument {} of {}", part + 1, whole->family->name);
}

/// From the inside out: "in component 2, in the result".
std::string place_of_clash(const Clash& clash) {
  std::string place;
  std::size_t named = 0;
  for (const Premise& premise : clash) {
    if (!premise.whole) continue;
    if (++named > most_places_named) return place + ", …";
    place += (place.empty() ? "in " : ", in ") + name_of_part(*premise.whole, premise.part);
  }
  return place;
}

/// What keeps two types apart that a reader might take to be related.
std::optional<std::string> reason_for_clash(Type sub, Type super) {
  if (sub->is(Kind::Record) && super->is(Kind::Record)) {
    const auto missing =
        std::ranges::find_if(super->labels, [&](const auto& key) { return !sub->field(key); });
    if (missing != super->labels.end()) return fmt::format("the field `{}` is missing", *missing);
  }
  if (sub->is(Kind::Tuple) && super->is(Kind::Tuple)) {
    return fmt::format("a tuple of {} is not a tuple of {}", sub->parts.size(), super->parts.size());
  }
  if (!super->is(Kind::Function)) return std::nullopt;
  if (sub->field("apply")) return "a record is not a function, even if it can be called; pass its `apply`";
  if (sub->is(Kind::Overloaded) && super->has_unknowns) {
    return "inference does not choose a form of an overloaded site; choose one with `:: lambda(...) :: ...`";
  }
  if (!sub->is(Kind::Function)) return std::nullopt;
  if (sub->parts.size() != super->parts.size()) {
    return fmt::format("a function of {} is not a function of {}",
                       counted(sub->parameters().size(), "parameter"), super->parameters().size());
  }
  if (sub->labels.size() == super->labels.size()) return std::nullopt;
  if (super->is_polymorphic()) return "the two functions differ in their number of type parameters";
  return "a polymorphic function gets its type arguments only in a call; pass a lambda that calls it";
}

std::optional<std::string> invariance_in(const Clash& clash) {
  for (const Premise& premise : clash) {
    if (premise.whole && variance_of_part(*premise.whole, premise.part) == Variance::Invariant) {
      return fmt::format("{} is invariant, so its type arguments must be the same",
                         (*premise.whole)->family->name);
    }
  }
  return std::nullopt;
}

std::vector<std::string> explain_clash(const Clash& clash) {
  std::vector<Type> around;
  for (const Premise& premise : clash) {
    if (premise.whole) around.push_back(*premise.whole);
  }
  std::ranges::reverse(around);
  const Premise& innermost = clash.front();
  const std::string sub = to_string_within(around, innermost.sub, brief_limit);
  const std::string super = to_string_within(around, innermost.super, brief_limit);

  std::vector<std::string> notes;
  if (!around.empty()) {
    notes.push_back(fmt::format("{} is not a subtype of {}, {}", sub, super, place_of_clash(clash)));
  }
  if (const auto reason = reason_for_clash(innermost.sub, innermost.super)) {
    notes.push_back(*reason);
  } else if (innermost.super->is(Kind::Literal)) {
    notes.push_back(fmt::format("only the integer {} fits there", innermost.super->name()));
  } else if (sub == super) {
    notes.push_back(fmt::format("two different types are both written {}", sub));
  }
  if (const auto invariance = invariance_in(clash)) notes.push_back(*invariance);
  return notes;
}

}  // namespace

std::string brief(Type type) {
  return to_string(type, brief_limit);
}

std::string brief(std::span<const Type> types) {
  std::string text;
  for (const Type type : types) {
    if (text.size() > brief_limit) return text + ", …";
    text += (text.empty() ? "" : ", ") + brief(type);
  }
  return text;
}

std::string counted(std::size_t count, std::string_view noun) {
  if (count == 0) return fmt::format("no {}s", noun);
  return grammar::counted(count, noun);
}

TypeError mismatch(grammar::Span span, const Clash& clash) {
  const Premise& whole = clash.back();
  return {span, fmt::format("expected {}, found {}", brief(whole.super), brief(whole.sub)),
          explain_clash(clash)};
}

void require_subtype(Lattice& lattice, Type found, Type expected, grammar::Span span) {
  if (!lattice.is_subtype(found, expected)) throw mismatch(span, find_clash(lattice, found, expected));
}

}  // namespace orc::typecheck
