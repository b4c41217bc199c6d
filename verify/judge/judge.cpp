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

  /// Plays one more round. Nothing if that leaves the matter open.
  std::optional<Verdict> play() {
    try {
      if (std::optional<Verdict> verdict = take_turns(round_++)) return verdict;
    } catch (const LimitReached& limit) {
      return undecided(limit.cutoff, "it was " + explain(limit.cutoff, inquiry_.budget.limits()));
    }
    // Now only a lucky guess can settle the matter.
    const std::optional<Doubt>& doubt = inquiry_.latitude.doubt();
    if (doubt && is_exhausted_ && ++rounds_of_luck_ == rounds_for_a_side_question)
      return undecided(doubt->cutoff, doubt->cause);
    return std::nullopt;
  }

  Verdict verdict(std::uint64_t rounds) {
    while (round_ < rounds) {
      if (std::optional<Verdict> verdict = play()) return *std::move(verdict);
    }
    return {};
  }

  [[nodiscard]] bool has_met_time() const { return inquiry_.latitude.has_met_time(); }

 private:
  std::optional<Verdict> take_turns(std::uint64_t round) {
    // Once each has had a try, the thorough search gets a long run, since it settles most questions alone.
    const std::uint64_t thorough_share = round == 1 ? 16 : 3;
    GuidedSearch gambler(inquiry_, {.reduces = round % 2 == 1, .prunes = true, .seed = round});
    for (GuidedSearch* search : {&thorough_, &led_, &frugal_, &lazy_, &eager_, &gambler}) {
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
  GuidedSearch led_{inquiry_, {.reduces = true, .prunes = true, .follows_leads = true}};
  GuidedSearch frugal_{inquiry_, {.reduces = true, .prunes = true, .follows_leads = true, .is_frugal = true}};
  std::uint64_t round_ = 0;
  std::uint64_t rounds_of_luck_ = 0;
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

// Ideal time goes first, since its witness replays. But it may never get past a computation that a timer
// ends.
Verdict judge_in_loose_time(const core::Program& program, const Observed& observed, Budget& budget) {
  Trial loose_trial(program, observed, true, budget);
  std::optional<Verdict> ideal;
  std::optional<Verdict> loose;
  {
    Trial ideal_trial(program, observed, false, budget);
    for (std::uint64_t round = 0; round < rounds_for_a_side_question && !ideal && !loose; ++round) {
      ideal = ideal_trial.play();
      if (!ideal) loose = loose_trial.play();
    }
  }
  if (ideal && ideal->finding == Finding::Allowed) return *std::move(ideal);
  Verdict verdict = loose ? *std::move(loose) : loose_trial.verdict(rounds_without_end);
  if (verdict.finding == Finding::Allowed && ideal && ideal->finding == Finding::Forbidden) {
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
    if (std::optional<Verdict> verdict = allowed_by_default(program, observed, options.loose_time, budget))
      return *std::move(verdict);
  } catch (const LimitReached& limit) {
    return undecided(limit.cutoff, "it was " + explain(limit.cutoff, budget.limits()));
  }
  return (options.loose_time ? judge_in_loose_time : judge_in_ideal_time)(program, observed, budget);
}

}  // namespace orc::verify
