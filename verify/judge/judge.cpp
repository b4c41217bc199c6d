#include "verify/judge.hpp"

#include "verify/judge/search.hpp"
#include "verify/reports/findings.hpp"

namespace orc::verify {
namespace {

using Finding = Verdict::Finding;
using Result = GuidedSearch::Result;

/// A round gives each strategy this much work, in units of about one step.
constexpr std::uint64_t effort_of_a_round = 100'000;
constexpr std::uint64_t rounds_for_a_side_question = 8;
constexpr std::uint64_t rounds_without_end = UINT64_MAX;

Verdict undecided(Cutoff cutoff, const std::string& cause) {
  return {.cutoff = cutoff,
          .explanation = "No run was found, but the search is not complete: " + cause + ".\n"};
}

/// Lets several strategies take turns, until one of them finds the run or has looked everywhere.
class Trial {
 public:
  Trial(const core::Program& program, const Observed& observed, bool loose_time, Budget& budget)
      : inquiry_{program, observed, loose_time, budget} {}

  Verdict verdict(std::uint64_t rounds) {
    try {
      for (std::uint64_t round = 0; round < rounds; ++round) {
        if (std::optional<Verdict> verdict = play(round)) return *std::move(verdict);
        // Now only a lucky guess can settle the matter.
        if (is_exhausted_) rounds = std::min(rounds, round + rounds_for_a_side_question);
      }
    } catch (const LimitReached& limit) {
      return undecided(limit.cutoff, "it was " + explain(limit.cutoff, inquiry_.budget.limits()));
    }
    const std::optional<Doubt>& doubt = inquiry_.latitude.doubt();
    return doubt ? undecided(doubt->cutoff, doubt->cause) : Verdict{};
  }

  [[nodiscard]] bool has_met_time() const { return inquiry_.latitude.has_met_time(); }

 private:
  std::optional<Verdict> play(std::uint64_t round) {
    // The thorough search has a head start, since it settles most questions alone.
    const std::uint64_t thorough_share = round == 0 ? 16 : 2;
    GuidedSearch gambler(inquiry_, {.reduces = round % 2 == 1, .prunes = true, .seed = round});
    for (GuidedSearch* search : {&thorough_, &lazy_, &eager_, &gambler}) {
      const Result result = search->advance((search == &thorough_ ? thorough_share : 1) * effort_of_a_round);
      if (result == Result::Found) return allowed_by(inquiry_.program, search->turns());
      if (result != Result::Exhausted) continue;
      is_exhausted_ = true;
      if (!inquiry_.latitude.doubt()) return forbidden();
    }
    return std::nullopt;
  }

  // Only the thorough search knows how much of the output is allowed.
  Verdict forbidden() {
    const bool is_exact = finish_thorough_search() && !inquiry_.latitude.doubt();
    return {.finding = Finding::Forbidden, .explanation = inquiry_.refusal.explanation(is_exact)};
  }

  bool finish_thorough_search() {
    try {
      return thorough_.advance(2 * rounds_for_a_side_question * effort_of_a_round) == Result::Exhausted;
    } catch (const LimitReached&) {
      return false;
    }
  }

  Inquiry inquiry_;
  GuidedSearch thorough_{inquiry_, {.reduces = true}};
  GuidedSearch lazy_{inquiry_, {.prunes = true}};
  GuidedSearch eager_{inquiry_, {.reduces = true, .prunes = true}};
  bool is_exhausted_ = false;
};

Verdict judge_in_ideal_time(const core::Program& program, const Observed& observed, Budget& budget) {
  Trial trial(program, observed, false, budget);
  Verdict verdict = trial.verdict(rounds_without_end);
  if (verdict.finding == Finding::Forbidden && trial.has_met_time() &&
      Trial(program, observed, true, budget).verdict(2).finding == Finding::Allowed) {
    verdict.needs_loose_time = true;
    verdict.explanation += "With --loose it is allowed: only ideal time forbids it.\n";
  }
  return verdict;
}

Verdict judge_in_loose_time(const core::Program& program, const Observed& observed, Budget& budget) {
  Verdict ideal = Trial(program, observed, false, budget).verdict(rounds_for_a_side_question);
  if (ideal.finding == Finding::Allowed) return ideal;
  Verdict verdict = Trial(program, observed, true, budget).verdict(rounds_without_end);
  if (verdict.finding == Finding::Allowed && ideal.finding == Finding::Forbidden) {
    verdict.needs_loose_time = true;
    verdict.explanation = "Only --loose allows it: ideal time does not.\n";
  }
  return verdict;
}

}  // namespace

Verdict judge(const core::Program& program, const Observation& observation, const JudgeOptions& options,
              Budget& budget) {
  const Observed observed(observation);
  try {
    if (std::optional<Verdict> verdict = allowed_by_default(program, observed, budget))
      return *std::move(verdict);
  } catch (const LimitReached& limit) {
    return undecided(limit.cutoff, "it was " + explain(limit.cutoff, budget.limits()));
  }
  return (options.loose_time ? judge_in_loose_time : judge_in_ideal_time)(program, observed, budget);
}

}  // namespace orc::verify
