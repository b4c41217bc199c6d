#include "proptests/language/fast_runs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "interp/run.hpp"
#include "library/data.hpp"
#include "semantics/report.hpp"
#include "verify/outcomes.hpp"

namespace orc::testing {
namespace {

using verify::Action;

constexpr std::string_view error_mark = "‹error›\n";

/// The message and the code at fault. The explorer does not tell copies of a piece of code apart, and
/// generated copies differ only in the numbers of their variables.
std::string headline_of(const grammar::Diagnostic& error) {
  std::string code(error.span.text());
  std::erase_if(code, [](char c) { return c >= '0' && c <= '9'; });
  return error.message + " in " + code + '\n';
}

/// How many calls of each site are blocked. The explorer does not tell equal calls at different places apart.
std::string blocked_sites(const std::vector<grammar::Diagnostic>& notes) {
  std::map<std::string, int> counts;
  for (const grammar::Diagnostic& note : notes) {
    const std::string& text = note.message;
    const std::size_t name = text.find('`');
    counts[text.substr(name, text.rfind('`') + 1 - name)] += text.starts_with("a call") ? 1 : std::stoi(text);
  }
  std::string lines;
  for (const auto& [site, count] : counts) lines += fmt::format("{} in {}\n", count, site);
  return lines;
}

struct FastRun {
  std::string shown;  ///< The output, with a mark for each error.
  std::set<std::string> errors;
  library::Ending ending = library::Ending::Halted;
  std::string blocked;
};

/// Answers nothing, and stops a run that has gone on for longer than any small program that ends.
class Impatience final : public library::Outside {
 public:
  explicit Impatience(const FastRun& run) : run_(run) {}

  void start(library::CallId /*call*/, const library::Value& /*callee*/,
             std::span<const library::Value> /*arguments*/, const library::Store& /*store*/) override {
    throw std::logic_error("the program calls the outside world");
  }
  void abandon(library::CallId /*call*/) override {}
  std::vector<library::OutsideAnswer> poll() override {
    ++polls_;
    return {};
  }
  std::vector<library::OutsideAnswer> wait(Deadline /*deadline*/) override {
    throw std::logic_error("a run in virtual time waits, although nothing is owed to it");
  }
  [[nodiscard]] bool owes_answer() const override { return false; }
  [[nodiscard]] bool is_stopped() const override {
    return polls_ > most_polls || run_.shown.size() > most_shown;
  }

 private:
  static constexpr int most_polls = 100;
  static constexpr std::size_t most_shown = 10'000;

  const FastRun& run_;
  int polls_ = 0;
};

FastRun run_fast(const core::Program& program, std::optional<std::uint64_t> seed) {
  FastRun run;
  Impatience outside(run);
  const library::Audience audience{
      .publication = [&](const library::Value& value,
                         const library::Store& store) { run.shown += library::write(value, store) + '\n'; },
      .printed = [&](std::string_view text) { run.shown += text; },
      .error =
          [&](const grammar::Diagnostic& error) {
            run.shown += error_mark;
            run.errors.insert(headline_of(error));
          },
      .before_waiting = [] {}};
  const interp::Result result = interp::run(program, {library::Time::Virtual, seed}, outside, audience);
  run.ending = result.ending;
  run.blocked = blocked_sites(result.blocked);
  return run;
}

/// What the semantics allows a program to do.
class Allowed {
 public:
  enum class Places : std::uint8_t { Compared, Ignored };

  Allowed(const core::Program& program, Places places) : program_(program), places_(places) {
    const auto note_error = [&](const semantics::Step& step, const semantics::Configuration& /*after*/) {
      if (std::holds_alternative<semantics::RuntimeError>(step.label))
        errors_.insert(headline_of(semantics::error_of(step)));
    };
    verify::Budget budget = small_budget();
    space_ = verify::explore(program, {.observer = note_error}, budget);
  }

  [[nodiscard]] bool is_known() const { return space_.is_complete(); }

  /// Empty if the run is allowed.
  [[nodiscard]] std::string objection_to(const FastRun& run) const {
    if (!has_path_for(run)) return "the semantics has no such run";
    if (run.ending == library::Ending::Stopped && !verify::find_cycles(space_).example)
      return "every run of the semantics ends";
    if (places_ == Places::Ignored) return {};
    for (const std::string& error : run.errors) {
      if (!errors_.contains(error)) return "the semantics never reports " + error;
    }
    return {};
  }

 private:
  /// A state, reached by a path that shows the first `shown` bytes of a run.
  struct Visit {
    verify::StateId state = 0;
    std::size_t shown = 0;
    std::size_t previous = 0;
    std::uint32_t decision = verify::no_decision;
  };

  [[nodiscard]] bool has_path_for(const FastRun& run) const {
    std::vector<Visit> visits(1);
    std::set<std::pair<verify::StateId, std::size_t>> seen{{0, 0}};
    for (std::size_t at = 0; at < visits.size(); ++at) {
      const Visit here = visits[at];
      const std::string_view rest = std::string_view(run.shown).substr(here.shown);
      if (rest.empty() && run.ending == library::Ending::Stopped) return true;
      for (const verify::EdgeId id : space_.graph.edges_from(here.state)) {
        const Action& action = space_.graph.action_of(id);
        const std::string_view text = action.kind == Action::Kind::Error ? error_mark : action.text;
        if (!rest.starts_with(text)) continue;
        const Visit next{space_.graph[id].target, here.shown + text.size(), at, space_.graph[id].decision};
        if (rest.empty() && ends_like(run, action, at, visits)) return true;
        if (seen.emplace(next.state, next.shown).second) visits.push_back(next);
      }
    }
    return false;
  }

  [[nodiscard]] bool ends_like(const FastRun& run, const Action& action, std::size_t last,
                               const std::vector<Visit>& visits) const {
    if (action.kind == Action::Kind::Halt) return run.ending == library::Ending::Halted;
    if (action.kind != Action::Kind::Block || run.ending != library::Ending::Blocked) return false;
    if (places_ == Places::Ignored) return true;
    std::vector<std::uint32_t> path;
    for (std::size_t at = last; at != 0; at = visits[at].previous) path.push_back(visits[at].decision);
    std::ranges::reverse(path);
    return run.blocked ==
           blocked_sites(semantics::blocked_calls(verify::replay(program_, space_.schedule_of(path))));
  }

  const core::Program& program_;
  Places places_;
  verify::StateSpace space_;
  std::set<std::string> errors_;
};

std::string_view name_of(library::Ending ending) {
  switch (ending) {
    case library::Ending::Halted: return "halts";
    case library::Ending::Blocked: return "is blocked";
    case library::Ending::Stopped: return "goes on and on";
    case library::Ending::OutOfMemory: break;
  }
  return "runs out of memory";
}

Trial try_runs(const core::Program& program, const Allowed& allowed) {
  constexpr std::uint64_t seeds = 6;
  if (!allowed.is_known()) return Trial::cut_off();
  for (std::uint64_t seed = 0; seed <= seeds; ++seed) {
    const FastRun run = run_fast(program, seed == 0 ? std::nullopt : std::optional(seed));
    const std::string objection = allowed.objection_to(run);
    if (objection.empty()) continue;
    return Trial::fails(fmt::format("{} the fast evaluator shows\n{:.500}and {}\n{}but {}",
                                    seed == 0 ? "Unseeded," : fmt::format("With seed {},", seed), run.shown,
                                    name_of(run.ending), run.blocked, objection));
  }
  return Trial::holds();
}

}  // namespace

Trial fast_runs_are_allowed(const std::string& text, const core::Options& options) {
  const Compiled compiled(text, options);
  Trial trial = try_runs(compiled.program(), Allowed(compiled.program(), Allowed::Places::Compared));
  trial.report = text + "\n" + trial.report;
  return trial;
}

Trial fast_runs_are_behaviours(const std::string& text, const std::string& other) {
  const Compiled running(text, short_prelude());
  const Compiled explored(other, short_prelude());
  Trial trial = try_runs(running.program(), Allowed(explored.program(), Allowed::Places::Ignored));
  trial.report = text + "\n  against\n" + other + "\n" + trial.report;
  return trial;
}

}  // namespace orc::testing
