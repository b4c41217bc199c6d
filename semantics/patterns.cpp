#include "semantics/patterns.hpp"

#include "library/data.hpp"

namespace orc::semantics {
namespace {

using Shape = core::Pattern::Shape;

class Matcher {
 public:
  /// With `bound` null, it only tests.
  Matcher(const Configuration& configuration, const Environment& scope, Environment* bound)
      : configuration_(configuration), scope_(scope), bound_(bound) {}

  bool all(const std::vector<core::Pattern>& patterns, std::span<const Value> values) {
    if (patterns.size() != values.size()) return false;
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (!one(patterns[i], values[i])) return false;
    }
    return true;
  }

 private:
  bool one(const core::Pattern& pattern, const Value& value) {
    if (bound_ != nullptr) {
      for (const core::Variable* name : pattern.names) *bound_ = bound_->with(name, value);
    }
    switch (pattern.shape) {
      case Shape::Anything: return true;
      case Shape::Constant: return library::equal(value, std::get<Value>(pattern.operand));
      case Shape::Tuple: return value.is(Kind::Tuple) && all(pattern.items, value.parts());
      case Shape::Cons: return value.is(Kind::Cons) && all(pattern.items, value.parts());
      case Shape::List: return list(pattern, value);
      case Shape::Record: return value.is(Kind::Record) && record(pattern, value);
      case Shape::Constructed: return constructed(pattern, value);
    }
    return false;
  }

  bool list(const core::Pattern& pattern, const Value& value) {
    const Value* rest = &value;
    for (const core::Pattern& item : pattern.items) {
      if (!rest->is(Kind::Cons) || !one(item, rest->parts()[0])) return false;
      rest = &rest->parts()[1];
    }
    return rest->is(Kind::Nil);
  }

  bool record(const core::Pattern& pattern, const Value& value) {
    for (std::size_t i = 0; i < pattern.keys.size(); ++i) {
      const Value* field = library::find_field(value, pattern.keys[i]);
      if (field == nullptr || !one(pattern.items[i], *field)) return false;
    }
    return true;
  }

  // As if `unapply` had given signal, the one slot or a tuple of the slots,
  // and that were matched against `_`, the one item or a tuple of the items.
  bool constructed(const core::Pattern& pattern, const Value& value) {
    const auto slots = library::slots_of(value, configuration_.evaluate(pattern.operand, scope_));
    if (!slots || pattern.items.empty()) return slots.has_value();
    if (pattern.items.size() == slots->size()) return all(pattern.items, *slots);
    if (pattern.items.size() == 1)
      return one(pattern.items[0], slots->empty() ? Value::signal() : library::make_tuple(*slots));
    return slots->size() == 1 && slots->front().is(Kind::Tuple) && all(pattern.items, slots->front().parts());
  }

  const Configuration& configuration_;
  const Environment& scope_;
  Environment* bound_;
};

bool match_subjects(const Configuration& configuration, const core::Match& code, const Matching& matching,
                    Environment* bound) {
  return Matcher(configuration, matching.environment, bound)
      .all(code.patterns, {matching.subjects.data(), matching.subjects.size()});
}

}  // namespace

bool matches(const Configuration& configuration, const core::Match& code, const Matching& matching) {
  return match_subjects(configuration, code, matching, nullptr);
}

Environment bind_matches(const Configuration& configuration, const core::Match& code,
                         const Matching& matching) {
  Environment bound = matching.environment;
  match_subjects(configuration, code, matching, &bound);
  return bound;
}

}  // namespace orc::semantics
