// The judge against the plain search.

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "proptests/language/behaviour.hpp"
#include "proptests/language/dialects.hpp"
#include "proptests/language/endings.hpp"
#include "semantics/report.hpp"
#include "spec-tests/support/catch.hpp"
#include "verify/generate/generator.hpp"
#include "verify/generate/portable.hpp"
#include "verify/judge.hpp"

namespace orc::testing {
namespace {

using verify::Observation;
using verify::Verdict;
using End = Observation::End;
using Finding = Verdict::Finding;
using Lines = std::vector<std::string>;

/// With their line breaks.
Lines lines_in(const std::string& output) {
  Lines lines;
  for (const char next : output) {
    if (lines.empty() || lines.back().ends_with('\n')) lines.emplace_back();
    lines.back() += next;
  }
  return lines;
}

/// With one line dropped, added, duplicated, swapped or altered.
std::set<std::string> mutations_of(const std::string& output) {
  const Lines lines = lines_in(output);
  std::set<std::string> mutations{output + "1\n", output + "signal\n"};
  for (std::ptrdiff_t i = 0; i < std::ssize(lines); ++i) {
    const auto mutate = [&](auto change) {
      Lines changed = lines;
      change(changed, changed.begin() + i);
      mutations.insert(std::accumulate(changed.begin(), changed.end(), std::string()));
    };
    mutate([](Lines& all, auto line) { all.erase(line); });
    mutate([](Lines& all, auto line) { all.insert(line, "0\n"); });
    mutate([](Lines& all, auto line) { all.insert(line, std::string(*line)); });
    mutate([](Lines& all, auto line) { std::iter_swap(line, all.begin()); });
    mutate([](Lines& all, auto line) { std::iter_swap(line, all.end() - 1); });
    mutate([](Lines& /*all*/, auto line) { line->front() = line->front() == '1' ? '2' : '1'; });
  }
  return mutations;
}

bool is_seen_as(const Ending& ending, const Observation& observation) {
  const auto& [output, errors, is_blocked] = ending;
  if (observation.end == End::CutShort) return output.starts_with(observation.output);
  return output == observation.output && observation.errors.value_or(errors) == errors &&
         observation.end != (is_blocked ? End::Halted : End::Blocked);
}

/// What to ask the judge about, near one ending.
std::vector<Observation> observations_around(const Ending& ending) {
  const auto& [output, errors, is_blocked] = ending;
  std::vector<Observation> observations{{output},
                                        {output, errors, End::Halted},
                                        {output, errors, End::Blocked},
                                        {output, errors + 1},
                                        {output, errors / 2},
                                        {output, {}, End::CutShort},
                                        {output.substr(0, output.size() / 2), {}, End::CutShort}};
  for (const std::string& mutation : mutations_of(output)) {
    observations.push_back({mutation});
    observations.push_back({mutation, {}, End::CutShort});
  }
  return observations;
}

std::string describe(const Observation& observation) {
  constexpr auto ends = std::to_array<std::string_view>({"over", "halted", "blocked", "cut short"});
  return fmt::format("a run that is {}, with {} errors and the output\n{}",
                     ends.at(static_cast<std::size_t>(observation.end)),
                     observation.errors ? std::to_string(*observation.errors) : "any", observation.output);
}

bool begins_with(const core::Program& program, semantics::Scheduler& scheduler, const std::string& prefix) {
  semantics::Configuration configuration = semantics::initial_configuration(program);
  std::string output;
  while (output.size() < prefix.size() && can_move(configuration))
    output += output_of(take(configuration, scheduler.choose(configuration)).label, configuration);
  return output.starts_with(prefix);
}

/// A program, with the outcomes that the plain search finds.
class Hearing {
 public:
  Hearing(const std::string& text, const core::Options& options)
      : compiled_(text, options), plain_(compiled_.program(), false) {}

  [[nodiscard]] Trial try_all() const {
    if (!plain_.knows_all()) return Trial::cut_off();
    const bool may_not_end = find_cycles(plain_.space).example.has_value();
    const bool has_free_text = std::ranges::any_of(plain_.endings, [](const Ending& ending) {
      return std::get<0>(ending).find('<') != std::string::npos;
    });
    for (const Observation& observation : observations()) {
      const bool is_found = std::ranges::any_of(
          plain_.endings, [&](const Ending& ending) { return is_seen_as(ending, observation); });
      // More is allowed than the outcomes show: any text for a function, and the start of an endless run.
      if (!is_found && (has_free_text || (may_not_end && observation.end == End::CutShort))) continue;
      Trial trial = try_one(observation, is_found);
      trial.report += describe(observation);
      if (trial.result != Trial::Result::Holds) return trial;
    }
    return Trial::holds();
  }

 private:
  /// Every outcome, and the surroundings of a few.
  [[nodiscard]] std::vector<Observation> observations() const {
    std::vector<Observation> all = observations_around({});
    const std::size_t stride = (plain_.endings.size() / 3) + 1;
    std::size_t count = 0;
    for (const Ending& ending : plain_.endings) {
      const auto& [output, errors, is_blocked] = ending;
      all.push_back({output, errors, is_blocked ? End::Blocked : End::Halted});
      if (count++ % stride == 0) std::ranges::move(observations_around(ending), std::back_inserter(all));
    }
    return all;
  }

  [[nodiscard]] Verdict verdict_on(const Observation& observation, bool loose_time) const {
    verify::Budget budget = small_budget(50'000);
    return judge(compiled_.program(), observation, {.loose_time = loose_time}, budget);
  }

  [[nodiscard]] Trial try_one(const Observation& observation, bool is_found) const {
    const Verdict strict = verdict_on(observation, false);
    if (strict.finding == Finding::Undecided) return Trial::cut_off();
    if (!is_found)
      return strict.finding == Finding::Forbidden ? Trial::holds() : Trial::fails("the judge allows ");
    if (strict.finding == Finding::Forbidden) return Trial::fails(strict.explanation + "The judge forbids ");
    if (!replays(strict, observation)) return Trial::fails("the witness does not replay to ");
    const Verdict loose = verdict_on(observation, true);
    if (loose.finding == Finding::Undecided) return Trial::cut_off();
    if (loose.finding == Finding::Forbidden || loose.needs_loose_time)
      return Trial::fails("loose time changes the verdict on ");
    return Trial::holds();
  }

  [[nodiscard]] bool replays(const Verdict& verdict, const Observation& observation) const {
    if (!verdict.witness) return false;
    constexpr int most_steps = 100'000;
    semantics::RecordedScheduler scheduler(compiled_.program(),
                                           semantics::parse_schedule(print_schedule(*verdict.witness)));
    if (observation.end == End::CutShort)
      return begins_with(compiled_.program(), scheduler, observation.output);
    const std::optional<Ending> ending = run_to_end(compiled_.program(), scheduler, most_steps);
    return ending && is_seen_as(*ending, observation);
  }

  Compiled compiled_;
  Explored plain_;
};

Trial try_judge(const std::string& text, const core::Options& options) {
  Trial trial;
  try {
    trial = Hearing(text, options).try_all();
  } catch (const std::exception& fault) {
    trial = Trial::fails(fault.what());
  }
  trial.report = text + "\n" + trial.report;
  return trial;
}

Trial judge_agrees_with_search(const std::string& text) {
  return try_judge(text, short_prelude());
}

TEST_CASE("In the older dialects the judge allows exactly what the plain search finds", "[judge][dialects]") {
  CHECK(holds_in_older_dialects("judge", {}, try_judge));
}

TEST_CASE("The judge allows exactly what the plain search finds", "[judge]") {
  SECTION("on any program") {
    CHECK(holds_for_all(
        "judge", 6, [](verify::Choices& choices) { return verify::random_program(choices, {}); },
        judge_agrees_with_search));
  }
  SECTION("on the programs that other implementations get") {
    CHECK(holds_for_all(
        "judge, portable", 4, [](verify::Choices& choices) { return verify::portable_program(choices).text; },
        judge_agrees_with_search));
  }
}

}  // namespace
}  // namespace orc::testing
