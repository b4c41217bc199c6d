#include <array>

#include "semantics/report.hpp"
#include "semantics/report_json.hpp"
#include "semantics/trace/writers.hpp"

namespace orc::semantics {
namespace {

using Json = nlohmann::ordered_json;

constexpr int trace_format_version = 1;

// In the order of Label's alternatives.
constexpr std::array<const char*, std::variant_size_v<Label>> label_kinds{"internal", "publish", "call",
                                                                          "response", "error",   "time"};

class JsonWriter final : public TraceWriter {
 public:
  JsonWriter(std::ostream& out, Replay replay) : out_(out), replay_(std::move(replay)) {}

  void begin(const Tracer& tracer) override {
    line({{"version", trace_format_version},
          {"program", replay_.program},
          {"seed", replay_.seed ? Json(*replay_.seed) : Json()},
          {"term", tracer.term().text}});
  }

  void step(const TracedStep& step, const Tracer& tracer) override {
    Json object{{"step", step.number},
                {"kind", label_kinds.at(step.step.label.index())},
                {"label", step.label},
                {"rule", entry_of(step.step.rule).name},
                {"term", step.term.text},
                {"changed", step.term.marks},
                {"time", tracer.configuration().now}};
    if (step.step.place.term != nullptr) object["place"] = grammar::place_of(span_of(step.step.place));
    if (!step.output.empty()) object["output"] = step.output;
    if (!step.remark.empty()) object["remark"] = step.remark;
    for (const Judgement& judgement : step.derivation) {
      object["derivation"].push_back({{"rule", entry_of(judgement.rule).name},
                                      {"source", judgement.source},
                                      {"label", judgement.label},
                                      {"target", judgement.target}});
    }
    line(object);
  }

  void end(TraceEnd end, const Tracer& tracer) override {
    Json object{{"end", name_of(end)},
                {"steps", tracer.steps_taken()},
                {"time", tracer.configuration().now},
                {"repeat", replay_.command}};
    if (end == TraceEnd::Blocked) add_blocked_calls(object, blocked_calls(tracer.configuration()));
    line(object);
  }

 private:
  void line(const Json& object) { out_ << text_of_json(object) << '\n'; }

  std::ostream& out_;
  Replay replay_;
};

}  // namespace

std::string_view name_of(TraceEnd end) {
  switch (end) {
    case TraceEnd::Halted: return "halted";
    case TraceEnd::Blocked: return "blocked";
    case TraceEnd::StepLimit: return "step-limit";
    case TraceEnd::OutsideCall: break;
  }
  return "outside-call";
}

std::unique_ptr<TraceWriter> json_writer(std::ostream& out, Replay replay) {
  return std::make_unique<JsonWriter>(out, std::move(replay));
}

}  // namespace orc::semantics
