#pragma once

// What generated programs can say in a dialect. Productions are written in Orc 2.1, and a vocabulary finds
// out by trial how the dialect spells their words, and which of them it then compiles.

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "grammar/dialect.hpp"
#include "verify/generate/productions.hpp"

namespace orc::verify {

class Vocabulary {
 public:
  /// For an older dialect this compiles every production, so make one and keep it.
  explicit Vocabulary(const grammar::Dialect& dialect);
  /// That of the default dialect.
  static const Vocabulary& standard();

  [[nodiscard]] const grammar::Dialect& dialect() const { return *dialect_; }
  /// Those of `features` that the dialect has.
  [[nodiscard]] Features within(Features features) const { return features.without(lacking_); }

  [[nodiscard]] std::span<const Production> expressions() const { return expressions_; }
  [[nodiscard]] std::span<const Production> patterns() const { return patterns_; }
  [[nodiscard]] std::span<const Production> probes() const { return probes_; }

  /// What productions have made, in the words of the dialect.
  [[nodiscard]] std::string spell(std::string text) const;

 private:
  void learn_spellings();
  /// Each production is tried in the place of the `%` in `context`.
  void keep_what_compiles(std::vector<Production>& productions, std::string_view context) const;

  const grammar::Dialect* dialect_;
  Features lacking_;
  std::vector<std::pair<std::string_view, std::string_view>> spellings_;
  std::vector<Production> expressions_, patterns_, probes_;
};

}  // namespace orc::verify
