#pragma once

// The rows of a trace in text, for the writer of that format and for the stepper.

#include <cstdint>
#include <ostream>

#include "semantics/trace/tracer.hpp"

namespace orc::semantics {

class TextRows {
 public:
  TextRows(std::ostream& out, bool colour) : out_(out), colour_(colour) {}

  void heading() const;
  void term(const ShownTerm& term) const;
  /// With its remark, what it prints, and its derivation.
  void step(const TracedStep& step, const Configuration& after) const;
  void folded_steps(std::uint64_t count) const;
  void rule_summary(Rule rule) const;

 private:
  void row(std::string_view number, std::string_view label, std::string_view rule,
           std::string_view term) const;
  [[nodiscard]] std::string with_marks(const ShownTerm& term) const;

  std::ostream& out_;
  bool colour_;
};

/// Adds the rules that a step mentions, in the order in which they are first shown.
void note_rules(const TracedStep& step, std::vector<Rule>& rules);

/// What a call prints, as a string in Orc's syntax. Empty for a step that is no such call.
std::string printed_by(const TracedStep& step, const Configuration& after);

}  // namespace orc::semantics
