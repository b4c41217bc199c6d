#include <fmt/core.h>

#include <algorithm>
#include <ranges>

#include "grammar/wording.hpp"
#include "library/data.hpp"
#include "semantics/trace/writers.hpp"

namespace orc::semantics {
namespace {

std::string counted_steps(std::uint64_t count) {
  return grammar::counted(count, "step");
}

class TextWriter final : public TraceWriter {
 public:
  TextWriter(std::ostream& out, Replay replay, bool colour)
      : out_(out), replay_(std::move(replay)), colour_(colour) {}

  void begin(const Tracer& tracer) override {
    row("step", "label", "rule", colour_ ? "term" : "term, with the ⟦changed part⟧ marked");
    row("", "", "", tracer.term().text);
  }

  void step(const TracedStep& step, const Tracer& tracer) override {
    mention_folded_steps(step.number - 1);
    last_shown_ = step.number;
    row(std::to_string(step.number), step.label, use(step.step.rule), with_marks(step.term));
    if (!step.remark.empty()) row("", "", "", "-- " + step.remark);
    if (std::holds_alternative<SiteCall>(step.step.label) && !step.output.empty()) {
      row("", "", "",
          "-- prints " + library::write(library::make_string(step.output), tracer.configuration().store));
    }
    std::string indent(6, ' ');
    for (const Judgement& line : std::views::reverse(step.derivation)) {
      out_ << fmt::format("{}└ {}:  {}  ─{}→  {}\n", indent, use(line.rule), line.source, line.label,
                          line.target);
      indent += "  ";
    }
  }

  void end(TraceEnd end, const Tracer& tracer) override {
    mention_folded_steps(tracer.steps_taken());
    if (!rules_used_.empty()) out_ << '\n';
    for (const Rule rule : rules_used_)
      out_ << fmt::format("{:>16}: {}\n", entry_of(rule).name, entry_of(rule).summary);
    const std::int64_t now = tracer.configuration().now;
    out_ << fmt::format("\n{} after {}{}.\nTo repeat this run: {}\n", ending(end),
                        counted_steps(tracer.steps_taken()),
                        now == 0 ? "" : fmt::format(" and {} ms of virtual time", now), replay_.command);
  }

 private:
  static std::string_view ending(TraceEnd end) {
    switch (end) {
      case TraceEnd::Halted: return "The program halted";
      case TraceEnd::Blocked: return "The program is blocked for ever";
      case TraceEnd::StepLimit: return "The limit of --steps cut the run off";
      case TraceEnd::OutsideCall: break;
    }
    return "A call of the outside world cut the run off";
  }

  void row(std::string_view number, std::string_view label, std::string_view rule, std::string_view term) {
    out_ << fmt::format("{:>4}  {:<18} {:<15} {}\n", number, label, rule, term);
  }

  std::string_view use(Rule rule) {
    if (std::ranges::find(rules_used_, rule) == rules_used_.end()) rules_used_.push_back(rule);
    return entry_of(rule).name;
  }

  void mention_folded_steps(std::uint64_t up_to) {
    if (up_to == last_shown_) return;
    out_ << fmt::format("      ({} inside the prelude; --prelude-steps shows them)\n",
                        counted_steps(up_to - last_shown_));
  }

  [[nodiscard]] std::string with_marks(const ShownTerm& term) const {
    std::string text = term.text;
    for (const auto& [begin, end] : std::views::reverse(term.marks)) {
      text.insert(end, colour_ ? "\x1b[0m" : "⟧");
      text.insert(begin, colour_ ? "\x1b[1;4;36m" : "⟦");
    }
    return text;
  }

  std::ostream& out_;
  Replay replay_;
  bool colour_;
  std::uint64_t last_shown_ = 0;
  std::vector<Rule> rules_used_;
};

}  // namespace

std::unique_ptr<TraceWriter> text_writer(std::ostream& out, Replay replay, bool colour) {
  return std::make_unique<TextWriter>(out, std::move(replay), colour);
}

}  // namespace orc::semantics
