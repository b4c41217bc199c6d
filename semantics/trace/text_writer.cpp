#include <fmt/core.h>

#include "grammar/wording.hpp"
#include "semantics/trace/text_rows.hpp"
#include "semantics/trace/writers.hpp"

namespace orc::semantics {
namespace {

class TextWriter final : public TraceWriter {
 public:
  TextWriter(std::ostream& out, Replay replay, bool colour)
      : out_(out), rows_(out, colour), replay_(std::move(replay)) {}

  void begin(const Tracer& tracer) override {
    rows_.heading();
    rows_.term(tracer.term());
  }

  void step(const TracedStep& step, const Tracer& tracer) override {
    rows_.folded_steps(step.number - 1 - last_shown_);
    last_shown_ = step.number;
    rows_.step(step, tracer.configuration());
    note_rules(step, rules_used_);
  }

  void end(TraceEnd end, const Tracer& tracer) override {
    rows_.folded_steps(tracer.steps_taken() - last_shown_);
    if (!rules_used_.empty()) out_ << '\n';
    for (const Rule rule : rules_used_) rows_.rule_summary(rule);
    out_ << fmt::format("\n{}\nTo repeat this run: {}\n", closing_sentence(end, tracer), replay_.command);
  }

 private:
  std::ostream& out_;
  TextRows rows_;
  Replay replay_;
  std::uint64_t last_shown_ = 0;
  std::vector<Rule> rules_used_;
};

std::string_view opening_words(TraceEnd end) {
  switch (end) {
    case TraceEnd::Halted: return "The program halted";
    case TraceEnd::Blocked: return "The program is blocked for ever";
    case TraceEnd::StepLimit: return "The limit of --steps cut the run off";
    case TraceEnd::OutsideCall: break;
  }
  return "A call of the outside world cut the run off";
}

}  // namespace

std::string closing_sentence(TraceEnd end, const Tracer& tracer) {
  const std::int64_t now = tracer.configuration().now;
  return fmt::format("{} after {}{}.", opening_words(end), grammar::counted(tracer.steps_taken(), "step"),
                     now == 0 ? "" : fmt::format(" and {} ms of virtual time", now));
}

std::unique_ptr<TraceWriter> text_writer(std::ostream& out, Replay replay, bool colour) {
  return std::make_unique<TextWriter>(out, std::move(replay), colour);
}

}  // namespace orc::semantics
