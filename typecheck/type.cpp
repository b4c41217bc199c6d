#include "typecheck/type.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

namespace orc::typecheck {
namespace {

// Far beyond any honest program, yet within the stack and a few hundred megabytes.
constexpr std::size_t greatest_height = 100'000;
constexpr std::size_t most_nodes = 1'500'000;
constexpr std::size_t most_components = 6'000'000;

void summarize(TypeNode& node) {
  node.height = 0;
  node.reach = node.is(Kind::Parameter) ? node.distance + 1 : 0;
  node.has_literals = node.is(Kind::Literal);
  node.has_unknowns = node.is(Kind::Unknown);
  node.has_variables = node.has_unknowns || node.is(Kind::Variable);
  for (const Type part : node.parts) {
    node.height = std::max(node.height, part->height + 1);
    node.reach = std::max(node.reach, part->reach);
    node.has_literals |= part->has_literals;
    node.has_unknowns |= part->has_unknowns;
    node.has_variables |= part->has_variables;
  }
  if (node.is_polymorphic() && node.reach > 0) --node.reach;
}

auto identity_of(const TypeNode& node) {
  return std::tie(node.kind, node.parts, node.labels, node.family, node.index, node.distance, node.special,
                  node.strict);
}

}  // namespace

std::optional<Type> TypeNode::field(std::string_view key) const {
  const auto place = std::ranges::lower_bound(labels, key, std::less<>{});
  if (!is(Kind::Record) || place == labels.end() || *place != key) return std::nullopt;
  return parts[static_cast<std::size_t>(place - labels.begin())];
}

Fields TypeNode::fields() const {
  Fields all;
  for (std::size_t i = 0; i < labels.size(); ++i) all.emplace_hint(all.end(), labels[i], parts[i]);
  return all;
}

Types::Types(const grammar::TypingOptions& options)
    : options_(options),
      top_(intern({.kind = Kind::Top})),
      bot_(intern({.kind = Kind::Bot})),
      number_(nominal(declare("Number"))),
      integer_(nominal(families_.emplace_back(Family{.name = "Integer", .supertypes = {number_}}))),
      string_(nominal(families_.emplace_back(Family{.name = "String", .nullable = true}))),
      boolean_(nominal(families_.emplace_back(Family{.name = "Boolean", .nullable = true}))),
      signal_(options.signals_are_top ? top_ : nominal(declare("Signal"))),
      null_(nominal(declare("Null"))),
      list_(&declare("List", {Variance::Covariant})) {
  declare("Option", {Variance::Covariant});
  built_in_count_ = families_.size();
}

Type Types::literal(std::string_view numeral) {
  const std::size_t first_digit = numeral.find_first_not_of("-0");
  std::string value = "0";
  if (first_digit != std::string_view::npos) {
    value = numeral.starts_with('-') ? "-" : "";
    value += numeral.substr(first_digit);
  }
  return intern({.kind = Kind::Literal, .labels = {std::move(value)}});
}

Type Types::nominal(const Family& family, std::vector<Type> arguments) {
  return intern({.kind = Kind::Nominal, .parts = std::move(arguments), .family = &family});
}

Type Types::tuple(std::vector<Type> items) {
  return intern({.kind = Kind::Tuple, .parts = std::move(items)});
}

Type Types::record(const Fields& fields, bool strict) {
  TypeNode node{.kind = Kind::Record, .strict = strict};
  for (const auto& [key, type] : fields) {
    node.labels.push_back(key);
    node.parts.push_back(type);
  }
  return intern(std::move(node));
}

Type Types::function(std::vector<Type> parameters, Type result) {
  parameters.push_back(result);
  return intern({.kind = Kind::Function, .parts = std::move(parameters)});
}

Type Types::constructor(Type apply, Type unapply) {
  return record({{"apply", apply}, {"unapply", unapply}}, true);
}

Type Types::special(Special special, std::string name) {
  return intern({.kind = Kind::Special, .labels = {std::move(name)}, .special = special});
}

Type Types::variadic(Type function) {
  return intern({.kind = Kind::Special, .parts = function->parts, .special = Special::Variadic});
}

Type Types::parameter(std::size_t distance, std::size_t index) {
  return intern({.kind = Kind::Parameter, .index = index, .distance = distance});
}

Type Types::unknown(std::size_t index, std::string name) {
  return intern({.kind = Kind::Unknown, .labels = {std::move(name)}, .index = index});
}

Type Types::strict(Type type) {
  TypeNode node = *type;
  node.strict = true;
  return intern(std::move(node));
}

Type Types::bundle(std::span<const Type> items) {
  if (items.empty()) return signal_;
  return items.size() == 1 ? items.front() : tuple({items.begin(), items.end()});
}

Type Types::variable(std::string name) {
  return intern({.kind = Kind::Variable, .labels = {std::move(name)}, .index = ++identities_});
}

Type Types::overloaded(std::vector<Type> alternatives) {
  return intern({.kind = Kind::Overloaded, .parts = std::move(alternatives), .index = ++identities_});
}

Family& Types::declare(std::string name, std::vector<Variance> variances) {
  return families_.emplace_back(Family{.name = std::move(name), .variances = std::move(variances)});
}

Family* Types::built_in(std::string_view name) {
  for (std::size_t i = 0; i < built_in_count_; ++i) {
    if (families_[i].name == name) return &families_[i];
  }
  return nullptr;
}

Type Types::rebuild(Type type, std::vector<Type> parts) {
  TypeNode node = *type;
  node.parts = std::move(parts);
  return intern(std::move(node));
}

Type Types::intern(TypeNode node) {
  summarize(node);
  if (node.height > greatest_height)
    throw TypeTooLarge(
        fmt::format("a type here is nested too deeply to check: the limit is {}", greatest_height));
  if (nodes_.size() > most_nodes || components_ > most_components) {
    throw TypeTooLarge(
        fmt::format("the types here are too large to check: the limit is {} types with {} components",
                    most_nodes, most_components));
  }
  const auto [interned, is_new] = nodes_.insert(std::move(node));
  if (is_new) components_ += interned->parts.size();
  return Type(*interned);
}

std::size_t Types::NodeHash::operator()(const TypeNode& node) const {
  auto hash = TypeHash::mix(static_cast<std::size_t>(node.kind), std::hash<const Family*>{}(node.family));
  hash = TypeHash::mix(TypeHash::mix(hash, node.index), node.distance);
  for (const Type part : node.parts) hash = TypeHash::mix(hash, TypeHash{}(part));
  for (const std::string& label : node.labels) hash = TypeHash::mix(hash, std::hash<std::string>{}(label));
  return hash;
}

bool Types::NodeEqual::operator()(const TypeNode& a, const TypeNode& b) const {
  return identity_of(a) == identity_of(b);
}

}  // namespace orc::typecheck
