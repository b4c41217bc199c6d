#include "semantics/trace/text_rows.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ranges>

#include "grammar/wording.hpp"
#include "library/data.hpp"

namespace orc::semantics {

void TextRows::heading() const {
  row("step", "label", "rule", colour_ ? "term" : "term, with the ⟦changed part⟧ marked");
}

void TextRows::term(const ShownTerm& term) const {
  row("", "", "", with_marks(term));
}

void TextRows::step(const TracedStep& step, const Configuration& after) const {
  row(std::to_string(step.number), step.label, entry_of(step.step.rule).name, with_marks(step.term));
  if (!step.remark.empty()) row("", "", "", "-- " + step.remark);
  if (const std::string printed = printed_by(step, after); !printed.empty())
    row("", "", "", "-- prints " + printed);
  std::string indent(6, ' ');
  for (const Judgement& line : std::views::reverse(step.derivation)) {
    out_ << fmt::format("{}└ {}:  {}  ─{}→  {}\n", indent, entry_of(line.rule).name, line.source, line.label,
                        line.target);
    indent += "  ";
  }
}

void TextRows::folded_steps(std::uint64_t count) const {
  if (count == 0) return;
  out_ << fmt::format("      ({} inside the prelude; --prelude-steps shows them)\n",
                      grammar::counted(count, "step"));
}

void TextRows::rule_summary(Rule rule) const {
  out_ << fmt::format("{:>16}: {}\n", entry_of(rule).name, entry_of(rule).summary);
}

void TextRows::row(std::string_view number, std::string_view label, std::string_view rule,
                   std::string_view term) const {
  out_ << fmt::format("{:>4}  {:<18} {:<15} {}\n", number, label, rule, term);
}

std::string TextRows::with_marks(const ShownTerm& term) const {
  std::string text = term.text;
  for (const auto& [begin, end] : std::views::reverse(term.marks)) {
    text.insert(end, colour_ ? "\x1b[0m" : "⟧");
    text.insert(begin, colour_ ? "\x1b[1;4;36m" : "⟦");
  }
  return text;
}

void note_rules(const TracedStep& step, std::vector<Rule>& rules) {
  const auto note = [&](Rule rule) {
    if (std::ranges::find(rules, rule) == rules.end()) rules.push_back(rule);
  };
  note(step.step.rule);
  for (const Judgement& line : std::views::reverse(step.derivation)) note(line.rule);
}

std::string printed_by(const TracedStep& step, const Configuration& after) {
  if (!std::holds_alternative<SiteCall>(step.step.label) || step.output.empty()) return "";
  return library::write(library::make_string(step.output), after.store);
}

}  // namespace orc::semantics
