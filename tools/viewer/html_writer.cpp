// Writes a run as the JSON that page/trace.js defines, inside the page that shows it.

#include "tools/viewer/html_writer.hpp"

#include <tuple>

#include "semantics/report.hpp"
#include "semantics/report_json.hpp"
#include "tools/viewer/page.hpp"
#include "tools/viewer/site_changes.hpp"
#include "tools/viewer/term_changes.hpp"

namespace orc::viewer {

using namespace semantics;

namespace {

using Json = nlohmann::json;

/// Numbers things in the order in which they first come.
template <class Item>
class Table {
 public:
  std::size_t operator()(const Item& item) {
    const auto [entry, is_new] = numbers_.try_emplace(item, items_.size());
    if (is_new) items_.push_back(item);
    return entry->second;
  }
  [[nodiscard]] const std::vector<Item>& items() const { return items_; }

 private:
  std::map<Item, std::size_t> numbers_;
  std::vector<Item> items_;
};

// With no `<` in it, no text of the program's can end the script element.
void write_inside_script(std::ostream& out, const Json& json) {
  std::string text;
  for (const char c : text_of_json(json)) {
    text += c == '<' ? std::string_view("\\u003c") : std::string_view(&c, 1);
  }
  out << text;
}

class HtmlWriter final : public TraceWriter {
 public:
  HtmlWriter(std::ostream& out, Replay replay, const grammar::Source& source, TraceOptions options)
      : out_(out), replay_(std::move(replay)), options_(options) {
    strings_("");
    sources_(&source);
  }

  void begin(const Tracer& tracer) override {
    term_.emplace(tracer.configuration(), tracer.objects());
    sites_.emplace(tracer.configuration(), tracer.objects());
    record({}, term_->initial(), 0);
  }

  void before_step(Move move, const Tracer& tracer) override {
    term_->before_step(move.node);
    const Configuration& configuration = tracer.configuration();
    const Node& redex = configuration.term[move.node];
    detail_ = redex.axiom == Rule::Publish
                  ? value_phrase(std::get<Publishing>(redex.form).value, configuration, tracer.objects()).text
                  : "";
  }

  void step(const TracedStep& step, const Tracer& tracer) override {
    if (const auto* error = std::get_if<RuntimeError>(&step.step.label)) detail_ = error->message;
    record(step, term_->after_step(step.footprint), tracer.configuration().now);
  }

  void folded_step(const TracedStep& folded, const Tracer& tracer) override { step(folded, tracer); }

  void end(TraceEnd end, const Tracer& tracer) override {
    if (steps_.back().back().is_null()) steps_.back().back() = encode(sites_->look());
    Json trace{{"repeat", replay_.command},
               {"end", name_of(end)},
               {"stop", stop_phrase(tracer.configuration().dialect->syntax).text},
               {"strings", strings_.items()},
               {"spans", spans_.items()}};
    trace["steps"] = std::move(steps_);
    for (const RuleEntry& rule : all_rules) trace["rules"].push_back(Json::array({rule.name, rule.summary}));
    for (const grammar::Source* source : sources_.items())
      trace["sources"].push_back({{"name", source->name}, {"text", source->text}});

    constexpr std::string_view gap = "{{trace}}";
    const std::string_view page = bundled_files().front().text;
    out_ << page.substr(0, page.find(gap));
    write_inside_script(out_, trace);
    out_ << page.substr(page.find(gap) + gap.size());
  }

 private:
  void record(const TracedStep& step, const TermChange& change, std::int64_t now) {
    const auto sites = sites_->after_step();
    // Time is a string because JavaScript's numbers do not hold all of its values.
    steps_.push_back(Json::array({static_cast<int>(step.step.rule), change.redex,
                                  change.consumer ? Json(*change.consumer) : Json(-1), strings_(step.label),
                                  strings_(detail_), strings_(step.output), strings_(std::to_string(now)),
                                  encode(change.started), encode(change.looks), change.ended, change.killed,
                                  sites ? encode(*sites) : Json()}));
  }

  Json encode(const std::vector<Birth>& started) {
    std::vector<std::size_t> numbers;
    for (const auto& [node, parent, left_side, from] : started) {
      const grammar::Span span = span_of(from);
      const std::size_t place =
          span.source == nullptr ? spans_({0, 0, 0}) : spans_({sources_(span.source), span.begin, span.end});
      const bool folded = !options_.show_prelude && from.in_prelude();
      numbers.insert(numbers.end(), {node, parent, left_side, place, folded ? 1U : 0U});
    }
    return numbers;
  }

  Json encode(const std::vector<std::pair<Serial, Look>>& looks) {
    std::vector<std::uint64_t> numbers;
    for (const auto& [node, look] : looks) {
      numbers.insert(numbers.end(), {node, strings_(std::string(look.kind)), strings_(look.text),
                                     strings_(look.note), look.call});
    }
    return numbers;
  }

  Json encode(const std::vector<SiteState>& sites) {
    std::vector<std::size_t> numbers;
    for (const SiteState& site : sites)
      numbers.insert(numbers.end(), {strings_(site.name), strings_(site.kind), strings_(site.state)});
    return numbers;
  }

  std::ostream& out_;
  Replay replay_;
  TraceOptions options_;
  std::optional<TermChanges> term_;
  std::optional<SiteChanges> sites_;
  std::string detail_;  ///< The value that the step in progress publishes, or its error.
  Table<std::string> strings_;
  Table<const grammar::Source*> sources_;
  Table<std::tuple<std::size_t, std::uint32_t, std::uint32_t>> spans_;
  Json steps_;
};

}  // namespace

std::unique_ptr<TraceWriter> html_writer(std::ostream& out, Replay replay, const grammar::Source& source,
                                         TraceOptions options) {
  return std::make_unique<HtmlWriter>(out, std::move(replay), source, options);
}

}  // namespace orc::viewer
