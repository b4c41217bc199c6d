#include "typecheck/substitution.hpp"

#include <algorithm>
#include <unordered_map>

#include "typecheck/variance.hpp"

namespace orc::typecheck {
namespace {

using Rewritten = std::unordered_map<std::pair<Type, std::size_t>, Type, TypeHash>;

std::size_t depth_inside(Type type, std::size_t depth) {
  return type->is_polymorphic() ? depth + 1 : depth;
}

/// Given a type and the number of binders above it: its replacement, or nothing to rewrite its parts.
using Replace = std::function<std::optional<Type>(Type, std::size_t)>;

Type rewrite_below(Types& types, Type type, std::size_t depth, const Replace& replace, Rewritten& done) {
  if (const auto replacement = replace(type, depth)) return *replacement;
  if (const auto found = done.find({type, depth}); found != done.end()) return found->second;
  std::vector<Type> parts = type->parts;
  for (Type& part : parts) part = rewrite_below(types, part, depth_inside(type, depth), replace, done);
  return done.emplace(std::pair(type, depth), types.rebuild(type, std::move(parts))).first->second;
}

Type rewrite(Types& types, Type type, const Replace& replace) {
  Rewritten done;
  return rewrite_below(types, type, 0, replace, done);
}

/// `type` as it reads under more binders.
Type shift(Types& types, Type type, std::size_t binders) {
  if (type->reach == 0) return type;
  return rewrite(types, type, [&](Type part, std::size_t depth) -> std::optional<Type> {
    if (part->reach <= depth) return part;
    if (part->is(Kind::Parameter)) return types.parameter(part->distance + binders, part->index);
    return std::nullopt;
  });
}

/// Pierce and Turner's elimination of variables by promotion (upward) and demotion.
class Eliminator {
 public:
  explicit Eliminator(Types& types) : types_(types) {}

  Type eliminate(Type type, bool upward, std::size_t depth) {
    if (type->reach <= depth) return type;
    Rewritten& done = upward ? promoted_ : demoted_;
    if (const auto found = done.find({type, depth}); found != done.end()) return found->second;
    const Type result =
        eliminate_in_parts(type, upward, depth).value_or(upward ? types_.top() : types_.bot());
    return done.emplace(std::pair(type, depth), result).first->second;
  }

 private:
  std::optional<Type> eliminate_in_parts(Type type, bool upward, std::size_t depth) {
    if (type->is(Kind::Parameter)) return std::nullopt;
    const std::size_t inside = depth_inside(type, depth);
    std::vector<Type> parts = type->parts;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      const Variance variance = variance_of_part(type, i);
      if (variance == Variance::Invariant && parts[i]->reach > inside) return std::nullopt;
      parts[i] = eliminate(parts[i], upward != (variance == Variance::Contravariant), inside);
    }
    return types_.rebuild(type, std::move(parts));
  }

  Types& types_;
  Rewritten promoted_;
  Rewritten demoted_;
};

Type widen_shared(Types& types, Type type, std::unordered_map<Type, Type, TypeHash>& done) {
  if (type->is(Kind::Literal)) return types.integer();
  if (!type->has_literals) return type;
  if (const auto found = done.find(type); found != done.end()) return found->second;
  std::vector<Type> parts = type->parts;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Variance variance = variance_of_part(type, i);
    if (variance == Variance::Covariant || variance == Variance::Unused) {
      parts[i] = widen_shared(types, parts[i], done);
    }
  }
  return done.emplace(type, types.rebuild(type, std::move(parts))).first->second;
}

}  // namespace

Type abstract(Types& types, Type body, std::span<const Type> variables) {
  if (variables.empty()) return body;
  return rewrite(types, body, [&](Type part, std::size_t depth) -> std::optional<Type> {
    if (!part->has_variables) return part;
    const auto place = std::ranges::find(variables, part);
    if (place == variables.end()) return std::nullopt;
    return types.parameter(depth, static_cast<std::size_t>(place - variables.begin()));
  });
}

Type substitute(Types& types, Type body, std::span<const Type> arguments) {
  if (body->reach == 0) return body;
  return rewrite(types, body, [&](Type part, std::size_t depth) -> std::optional<Type> {
    if (part->reach <= depth) return part;
    if (part->is(Kind::Parameter)) return shift(types, arguments[part->index], depth);
    return std::nullopt;
  });
}

Type generalize(Types& types, Type function, std::span<const Type> variables) {
  if (variables.empty()) return function;
  TypeNode node = *function;
  for (Type& part : node.parts) part = abstract(types, part, variables);
  for (const Type variable : variables) node.labels.push_back(variable->name());
  return types.intern(std::move(node));
}

Type instantiate(Types& types, Type function, std::span<const Type> arguments) {
  if (!function->is_polymorphic()) return function;
  TypeNode node = *function;
  node.labels.clear();
  for (Type& part : node.parts) part = substitute(types, part, arguments);
  return types.intern(std::move(node));
}

std::vector<Type> supertypes_of(Types& types, Type type) {
  std::vector<Type> supertypes = type->family->supertypes;
  for (Type& supertype : supertypes) supertype = substitute(types, supertype, type->parts);
  return supertypes;
}

Type unfold(Types& types, Type type) {
  if (!type->is(Kind::Nominal) || !type->family->structure) return type;
  return substitute(types, *type->family->structure, type->parts);
}

Type promote(Types& types, Type type) {
  return Eliminator(types).eliminate(type, true, 0);
}

Type demote(Types& types, Type type) {
  return Eliminator(types).eliminate(type, false, 0);
}

Type widen(Types& types, Type type) {
  std::unordered_map<Type, Type, TypeHash> done;
  return widen_shared(types, type, done);
}

}  // namespace orc::typecheck
