#pragma once

#include <functional>
#include <unordered_map>
#include <unordered_set>

#include "semantics/configuration.hpp"
#include "semantics/trace/phrase.hpp"

namespace orc::semantics {

/// Shows code that has not started, with the values of its environment put in and the
/// translation undone as far as possible. Long code is cut off with `…`.
class CodePrinter {
 public:
  using ShowOperand = std::function<Phrase(const Value&)>;

  CodePrinter(const Configuration& configuration, const Environment& environment, ShowOperand show)
      : configuration_(configuration),
        syntax_(configuration.dialect->syntax),
        environment_(environment),
        show_(std::move(show)) {}

  Phrase term(const core::Term& code);

  // For forms that have started, whose operands or left side the caller has already shown.
  Phrase sequential(const Phrase& left, const core::Sequential& code);
  Phrase conditional(const Phrase& test, const core::Conditional& code);
  Phrase matching(const std::vector<Phrase>& subjects, const core::Match& code);
  Phrase clock(const Phrase& comparator, const core::Clock& code);

 private:
  Phrase operand(const core::Operand& operand);
  std::vector<Phrase> operands(const std::vector<core::Operand>& operands);
  Phrase pruning(const core::Pruning& code);
  Phrase definitions(const core::Definitions& code);
  Phrase pattern(const core::Pattern& pattern);
  Phrase shape(const core::Pattern& pattern);
  std::vector<Phrase> patterns(const std::vector<core::Pattern>& patterns);

  const Configuration& configuration_;
  const grammar::SyntaxOptions& syntax_;
  const Environment& environment_;
  ShowOperand show_;
  std::unordered_map<const core::Variable*, const core::Term*> deflated_;
  /// By the code itself. To look for one of these would take a pass over the whole environment.
  std::unordered_set<const core::Variable*> bound_;
  int terms_left_ = 60;
};

}  // namespace orc::semantics
