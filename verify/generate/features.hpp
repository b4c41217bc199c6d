#pragma once

// The parts of the language that a generated program may use.

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace orc::verify {

enum class Feature : std::uint8_t {
  Combinators,
  Vals,
  Operators,
  Conditionals,
  Patterns,
  Data,
  Records,
  Functions,
  Guards,
  Datatypes,
  Classes,
  Sites,
  State,
  Time,
  Clocks,
  Errors,
  Printing,
  Random,
  Types,
  /// What may block, never end, or show something that implementations are free to choose. It has no name.
  Unportable,
};

struct FeatureEntry {
  Feature feature;
  std::string_view name;
  std::string_view description;
};

constexpr auto named_features = std::to_array<FeatureEntry>({
    {Feature::Combinators, "combinators", "constants, variables, stop and the four combinators; always on"},
    {Feature::Vals, "vals", "val declarations"},
    {Feature::Operators, "operators", "arithmetic, comparison, logic and strings"},
    {Feature::Conditionals, "conditionals", "if-then-else and Ift"},
    {Feature::Patterns, "patterns", "patterns other than a variable, and functions with several clauses"},
    {Feature::Data, "data", "tuples and lists"},
    {Feature::Records, "records", "records, with the members apply and unapply"},
    {Feature::Functions, "functions", "def, lambda and recursion"},
    {Feature::Guards, "guards", "clauses with a guard"},
    {Feature::Datatypes, "datatypes", "datatype declarations, Some and None"},
    {Feature::Classes, "classes", "def class"},
    {Feature::Sites, "sites", "Let and MakeSite"},
    {Feature::State, "state", "Ref, Cell, Channel, Semaphore and Array"},
    {Feature::Time, "time", "Rwait"},
    {Feature::Clocks, "clocks", "Vclock, Vawait and Vtime, or an older dialect's Ltimer"},
    {Feature::Errors, "errors", "calls that fail, such as a division by zero"},
    {Feature::Printing, "printing", "Println"},
    {Feature::Random, "random", "Random"},
    {Feature::Types, "types", "type annotations, signatures and aliases"},
});

constexpr std::optional<Feature> feature_named(std::string_view name) {
  for (const FeatureEntry& entry : named_features) {
    if (entry.name == name) return entry.feature;
  }
  return std::nullopt;
}

/// A set of features. It always holds the combinators, because nothing can be written without them.
class Features {
 public:
  constexpr Features() = default;
  // NOLINTNEXTLINE(google-explicit-constructor): one feature is a set, in the tables of productions.
  constexpr Features(Feature feature) : bits_(bit(Feature::Combinators) | bit(feature)) {}

  static constexpr Features all() { return Features((bit(Feature::Unportable) * 2) - 1); }

  [[nodiscard]] constexpr bool has(Features others) const { return (others.bits_ & ~bits_) == 0; }
  [[nodiscard]] constexpr Features with(Features others) const { return Features(bits_ | others.bits_); }
  [[nodiscard]] constexpr Features without(Features others) const {
    return Features().with(Features(bits_ & ~others.bits_));
  }
  constexpr bool operator==(const Features&) const = default;

 private:
  explicit constexpr Features(std::uint32_t bits) : bits_(bits) {}
  static constexpr std::uint32_t bit(Feature feature) { return 1U << static_cast<unsigned>(feature); }

  std::uint32_t bits_ = bit(Feature::Combinators);
};

constexpr Features operator|(Features some, Feature more) {
  return some.with(more);
}
constexpr Features operator|(Feature one, Feature another) {
  return Features(one).with(another);
}

}  // namespace orc::verify
