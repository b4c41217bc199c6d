#include "verify/judge/search.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "library/data.hpp"
#include "verify/judge/previews.hpp"

namespace orc::verify {

using namespace semantics;

namespace {

constexpr std::int64_t cost_of_a_choice = 1;
constexpr std::int64_t cost_of_queueing = 24;
constexpr std::int64_t worth_of_output = 64;

bool is_queued(const Tree& tree, NodeId call) {
  const auto* pending = tree.holds(call) ? std::get_if<Pending>(&tree[call].form) : nullptr;
  return pending != nullptr && pending->on == Pending::On::Site;
}

}  // namespace

GuidedSearch::GuidedSearch(Inquiry& inquiry, const Strategy& strategy)
    : inquiry_(inquiry),
      strategy_(strategy),
      stepper_(
          inquiry.races, inquiry.encoder, inquiry.budget,
          [this](Configuration& configuration, NodeId node) { return take_commuting(configuration, node); }),
      dice_(strategy.seed.value_or(0)) {}

GuidedSearch::Result GuidedSearch::advance(std::uint64_t effort) {
  if (trail_.empty()) settle(current_.emplace(Path{{initial_configuration(inquiry_.program)}}), {});
  for (work_ = 0; work_ < effort;) {
    if (current_) {
      const Candidate& candidate = current_->candidate;
      if (inquiry_.observed.accepts(candidate.configuration, candidate.positions, candidate.errors))
        return Result::Found;
      examine(*std::exchange(current_, std::nullopt));
    } else if (!forks_.empty()) {
      follow_next_option();
    } else if (!postponed_.empty()) {
      current_ = std::move(postponed_.extract(postponed_.begin()).mapped());
    } else {
      return strategy_.is_frugal ? Result::Unfinished : Result::Exhausted;
    }
  }
  return Result::Unfinished;
}

std::vector<Turn> GuidedSearch::turns() const {
  std::vector<Turn> turns;
  for (std::size_t i = current_ ? current_->last_turn : no_turn; i != no_turn; i = trail_[i].previous)
    turns.push_back(trail_[i].turn);
  std::ranges::reverse(turns);
  return turns;
}

void GuidedSearch::examine(Path path) {
  Candidate& candidate = path.candidate;
  const Configuration& configuration = candidate.configuration;
  inquiry_.refusal.note_reached(candidate.positions.back());
  if (!can_move(configuration))
    return inquiry_.refusal.note_end(candidate.positions.back(), configuration.has_halted(),
                                     candidate.errors);
  const bool has_nothing_to_tell =
      inquiry_.observed.is_cut_short() && inquiry_.observed.has_end_among(candidate.positions);
  if (candidate.errors > inquiry_.observed.errors().value_or(0) && (strategy_.prunes || has_nothing_to_tell))
    return;
  if (path.silence > path.patience) {
    path.patience = 2 * path.silence;
    return postpone(std::move(path));
  }

  std::vector<Option> all = finder_.options_of(candidate, strategy_.prunes);
  spend(configuration.term.size() / 2 + 1);
  if (all.empty()) return;
  std::vector<Option> options = all;
  bool is_reduced = strategy_.reduces && finder_.reduce(configuration, options);
  if (strategy_.reduces && all.size() > 1) spend(configuration.term.size());
  finder_.merge_symmetric(configuration, options);

  // Where there is no choice, a state is remembered only now and then, which is enough to notice a cycle.
  const bool is_choice =
      options.size() > 1 || (options[0].race && choices_at(configuration, options[0].node) > 1);
  const bool is_due = path.silence > 0 && (options[0].kind == Option::Kind::Settles ||
                                           ++unremembered_turns_ > inquiry_.encoder.work() / 8);
  if ((is_choice || is_due) && !is_worth_expanding(path, is_reduced)) return;
  if (!is_reduced && options.size() < all.size()) {
    options = std::move(all);
    finder_.merge_symmetric(configuration, options);
  }
  arrange(candidate, options);
  forks_.push_back({std::move(path), std::move(options), {}, is_choice});
}

/// Puts the option to try first last.
void GuidedSearch::arrange(const Candidate& candidate, std::vector<Option>& options) {
  if (strategy_.is_frugal && options.front().kind == Option::Kind::Shows)
    std::erase_if(options, [](const Option& option) { return option.kind != Option::Kind::Shows; });
  if (strategy_.follows_leads) {
    constexpr std::uint64_t steps_for_a_lead = 4;
    finder_.follow_leads(candidate, options);
    spend(steps_for_a_lead * options.size());
  }
  if (strategy_.seed) shuffle_silent(options);
  std::ranges::reverse(options);
}

void GuidedSearch::postpone(Path path) {
  constexpr std::size_t most_frugal_nodes = 200'000;
  const std::size_t room = 1 + (most_frugal_nodes / path.candidate.configuration.term.capacity());
  const std::int64_t cost = strategy_.is_frugal ? path.cost : 0;
  postponed_.emplace(cost, std::move(path));
  while (strategy_.is_frugal && postponed_.size() > room) postponed_.erase(std::prev(postponed_.end()));
}

// A cycle of reduced states would put the other steps off for ever. Some state of each cycle is met again
// by a longer path, and is then expanded in full. A run that must end cannot stay in such a cycle.
bool GuidedSearch::is_worth_expanding(const Path& path, bool& is_reduced) {
  unremembered_turns_ = 0;
  std::string key;
  append_number(key, path.candidate.errors);
  append_number(key, path.candidate.positions.size());
  for (const std::size_t position : path.candidate.positions) append_number(key, position);
  key += inquiry_.encoder.encode(path.candidate.configuration);
  spend(inquiry_.encoder.work());

  const auto [state, is_new] = visited_.intern(key);
  if (is_new) {
    if (++inquiry_.states > inquiry_.budget.limits().states) throw LimitReached(Cutoff::States);
    visits_.push_back({path.length, !is_reduced});
    return true;
  }
  Visit& visit = visits_[state];
  const bool minds_cycles = strategy_.reduces && (!strategy_.prunes || inquiry_.observed.is_cut_short());
  if (!minds_cycles || path.length <= visit.length || std::exchange(visit.is_expanded_in_full, true))
    return false;
  is_reduced = false;
  return true;
}

void GuidedSearch::follow_next_option() {
  Fork& fork = forks_.back();
  if (fork.guesses.empty()) {
    fork.guesses = guesses_for(fork.path.candidate, fork.options.back());
    std::ranges::reverse(fork.guesses);
  }
  const bool is_choice = fork.is_choice;
  const Option option = fork.options.back();
  const Guess guess = std::move(fork.guesses.back());
  fork.guesses.pop_back();
  if (fork.guesses.empty()) fork.options.pop_back();
  if (fork.options.empty()) {
    current_ = std::move(fork.path);
    forks_.pop_back();
  } else {
    current_ = fork.path;
    spend(fork.path.candidate.configuration.term.capacity() / 2);
  }
  take_turn(*current_, option, guess);
  if (!strategy_.is_frugal || !is_choice) return;
  current_->cost += cost_of_a_choice;
  postpone(*std::exchange(current_, std::nullopt));
}

std::vector<Guess> GuidedSearch::guesses_for(Candidate& candidate, const Option& option) {
  const Guesser::Place place{candidate.positions.front(), candidate.draws};
  if (option.kind == Option::Kind::Reads) {
    inquiry_.latitude.note_doubt(Cutoff::OutsideCall,
                                 "the program reads a real clock, which may be any amount ahead");
    return inquiry_.guesser.delays(reading_at(candidate.configuration, option.node).value_or(0), place);
  }
  if (!option.race) return {Guess{}};
  Guesser::Guesses guesses = inquiry_.guesser.draws(candidate.configuration, option.node, place);
  if (!guesses.are_enough) {
    inquiry_.latitude.note_doubt(
        Cutoff::Draw, fmt::format("the program draws from more than {} values, and none that was tried fits; "
                                  "--max-draw raises the limit",
                                  inquiry_.budget.limits().draw));
  }
  spend(guesses.likeliest_first.size());
  return std::move(guesses.likeliest_first);
}

void GuidedSearch::take_turn(Path& path, const Option& option, Guess guess) {
  Candidate& candidate = path.candidate;
  Configuration& configuration = candidate.configuration;
  Turn turn{{option.race, option.race ? guess.choice : 0}};
  if (option.kind == Option::Kind::Fires) turn.time = configuration.timers.begin()->first;
  may_read_clock_ = option.kind == Option::Kind::Reads;
  if (may_read_clock_ && guess.choice > 0)
    turn.time = configuration.now + static_cast<std::int64_t>(guess.choice);
  if (may_read_clock_ || (option.race && choices_at(configuration, option.node) > 1)) ++candidate.draws;

  if (const std::optional<Step> step = begin_turn(configuration, turn, option.node)) {
    inquiry_.latitude.note_step(*step, configuration, option.node);
    const std::optional<std::uint64_t>& errors = inquiry_.observed.errors();
    if (errors && candidate.errors <= *errors && std::holds_alternative<RuntimeError>(step->label))
      ++candidate.errors;
    if (is_queued(configuration.term, option.node)) path.cost += cost_of_queueing;
  }
  if (guess.answer) {
    std::optional<Value>& answer = std::get<Answered>(configuration.term[option.node].form).value;
    if (!answer || !library::equal(*answer, *guess.answer)) answer = turn.answer = std::move(guess.answer);
  }
  ++path.silence;
  if (option.kind == Option::Kind::Shows && option.positions != candidate.positions) {
    candidate.positions = option.positions;
    candidate.draws = path.silence = 0;
    path.cost -= worth_of_output;
  }
  settle(path, std::move(turn));
  if (candidate.positions.back() > furthest_) {
    furthest_ = candidate.positions.back();
    work_ = 0;
  }
}

void GuidedSearch::settle(Path& path, Turn turn) {
  const Stepper::Settling settling = stepper_.settle(path.candidate.configuration);
  if (!settling.is_settled || (!turn.decision.race && path.length > 0))
    turn.decision.commuting_steps = settling.steps;
  constexpr std::uint64_t steps_worth_a_turn = 64;
  if (!settling.is_settled) path.silence += settling.steps / steps_worth_a_turn;
  work_ += settling.steps;
  ++path.length;
  trail_.push_back({std::move(turn), std::exchange(path.last_turn, trail_.size())});
}

bool GuidedSearch::take_commuting(Configuration& configuration, NodeId node) {
  if (inquiry_.loose_time && reading_at(configuration, node) && !std::exchange(may_read_clock_, false))
    return false;
  inquiry_.latitude.note_step(take(configuration, {node}), configuration, node);
  return true;
}

void GuidedSearch::shuffle_silent(std::vector<Option>& options) {
  const auto shows =
      static_cast<std::size_t>(std::ranges::count(options, Option::Kind::Shows, &Option::kind));
  for (std::size_t i = options.size(); i > shows + 1; --i)
    std::swap(options[i - 1], options[shows + dice_.below(i - shows)]);
}

void GuidedSearch::spend(std::uint64_t work) {
  work_ += work;
  inquiry_.budget.spend(work);
}

}  // namespace orc::verify
