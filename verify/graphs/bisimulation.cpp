// Partition refinement by signatures (Blom and Orzan): states stay in one block for as long as
// they can reach the same blocks by the same actions.

#include "verify/graphs/bisimulation.hpp"

#include <algorithm>
#include <numeric>

#include "verify/graphs/paths.hpp"
#include "verify/interner.hpp"

namespace orc::verify {
namespace {

using Partition = Components;
using Signature = std::vector<std::pair<ActionId, StateId>>;

/// A system of blocks, and the block of each original state.
struct Quotient {
  Lts lts;
  std::vector<StateId> of;
};

Quotient quotient(const Lts& lts, Partition blocks, bool mark_cycles) {
  EdgeList list{lts.actions, blocks.count, blocks.of[lts.initial]};
  const ActionId diverge = list.actions.add({Action::Kind::Diverge});
  for (const StateId state : lts.states()) {
    for (const EdgeId edge : lts.edges_from(state)) {
      const StateId target = blocks.of[lts[edge].target];
      const bool is_inert = lts[edge].action == tau && target == blocks.of[state];
      if (!is_inert || mark_cycles)
        list.edges.push_back({blocks.of[state], {target, is_inert ? diverge : lts[edge].action}});
    }
  }
  return {std::move(list).build(), std::move(blocks.of)};
}

/// Afterwards each τ edge leads to a lower state, which the signatures below rely on.
Quotient without_tau_cycles(const Lts& lts, bool mark_cycles) {
  return quotient(lts, strong_components(lts, [&](EdgeId edge) { return lts[edge].action == tau; }),
                  mark_cycles);
}

void normalise(Signature& signature, Budget& budget) {
  budget.spend(1 + signature.size());
  std::ranges::sort(signature);
  signature.erase(std::ranges::unique(signature).begin(), signature.end());
}

void append(Signature& signature, const Signature& more) {
  signature.insert(signature.end(), more.begin(), more.end());
}

/// What each state can do after τ steps that stay inside its block.
std::vector<Signature> branching_signatures(const Lts& lts, const Partition& blocks, Budget& budget) {
  std::vector<Signature> signatures(lts.state_count());
  for (const StateId state : lts.states()) {
    for (const EdgeId id : lts.edges_from(state)) {
      const Edge& edge = lts[id];
      if (edge.action == tau && blocks.of[edge.target] == blocks.of[state]) {
        append(signatures[state], signatures[edge.target]);
      } else {
        signatures[state].emplace_back(edge.action, blocks.of[edge.target]);
      }
    }
    normalise(signatures[state], budget);
  }
  return signatures;
}

/// What each state can do with any τ steps before and after.
std::vector<Signature> weak_signatures(const Lts& lts, const Partition& blocks, Budget& budget) {
  std::vector<Signature> silent(lts.state_count());
  for (const StateId state : lts.states()) {
    silent[state].emplace_back(tau, blocks.of[state]);
    for (const EdgeId edge : lts.edges_from(state)) {
      if (lts[edge].action == tau) append(silent[state], silent[lts[edge].target]);
    }
    normalise(silent[state], budget);
  }
  std::vector<Signature> signatures = silent;
  for (const StateId state : lts.states()) {
    for (const EdgeId id : lts.edges_from(state)) {
      const Edge& edge = lts[id];
      if (edge.action == tau) {
        append(signatures[state], signatures[edge.target]);
        continue;
      }
      for (const auto& reached : silent[edge.target])
        signatures[state].emplace_back(edge.action, reached.second);
    }
    normalise(signatures[state], budget);
  }
  return signatures;
}

Partition split(const Partition& blocks, const std::vector<Signature>& signatures) {
  Interner numbers;
  Partition finer;
  std::string key;
  for (std::size_t state = 0; state < signatures.size(); ++state, key.clear()) {
    append_number(key, blocks.of[state]);
    for (const auto& [action, block] : signatures[state]) {
      append_number(key, action);
      append_number(key, block);
    }
    finer.of.push_back(numbers.intern(key).id);
  }
  finer.count = numbers.size();
  return finer;
}

Partition one_block(const Lts& lts) {
  return {std::vector<StateId>(lts.state_count()), 1};
}

Quotient branching_quotient(const Lts& lts, bool mark_cycles, Budget& budget) {
  Quotient acyclic = without_tau_cycles(lts, mark_cycles);
  Partition blocks = one_block(acyclic.lts);
  for (StateId before = 0; blocks.count != before;) {
    before = blocks.count;
    blocks = split(blocks, branching_signatures(acyclic.lts, blocks, budget));
  }
  // Each block's first state has τ edges only to earlier blocks, so they still lead downwards.
  Quotient result = quotient(acyclic.lts, std::move(blocks), false);
  for (StateId& state : acyclic.of) state = result.of[state];
  return {std::move(result.lts), std::move(acyclic.of)};
}

/// Plays the game on the partitions that refinement went through; the last one parts the two states.
class Game {
 public:
  Game(const Lts& lts, std::vector<Partition> rounds, Budget& budget)
      : lts_(lts), rounds_(std::move(rounds)) {
    Partition singletons{std::vector<StateId>(lts.state_count()), lts.state_count()};
    std::iota(singletons.of.begin(), singletons.of.end(), 0);
    moves_ = weak_signatures(lts, singletons, budget);
  }

  [[nodiscard]] std::vector<std::pair<std::size_t, Action>> play(std::array<StateId, 2> states) const {
    std::vector<std::pair<std::size_t, Action>> challenges;
    while (true) {
      const Turn turn = best_turn(states);
      challenges.emplace_back(turn.side, lts_.actions[turn.action]);
      if (turn.rounds_left == 0) return challenges;
      states = turn.states;
    }
  }

 private:
  struct Turn {
    std::size_t side = 0;
    ActionId action = tau;
    std::array<StateId, 2> states{};
    std::size_t rounds_left = 0;  ///< After the best reply; 0 if there is none.
  };

  [[nodiscard]] std::size_t rounds_to_part(std::array<StateId, 2> states) const {
    const auto together = [&](const Partition& blocks) {
      return blocks.of[states[0]] == blocks.of[states[1]];
    };
    return std::ranges::partition_point(rounds_, together) - rounds_.begin();
  }

  [[nodiscard]] Turn best_turn(std::array<StateId, 2> states) const {
    Turn best{.rounds_left = SIZE_MAX};
    for (std::size_t side = 0; side < 2; ++side) {
      for (const auto& [action, target] : moves_[states.at(side)]) {
        Turn turn{side, action};
        for (const auto& [reply, reached] : moves_[states.at(1 - side)]) {
          const std::array next = side == 0 ? std::array{target, reached} : std::array{reached, target};
          if (reply == action && rounds_to_part(next) > turn.rounds_left)
            turn = {side, action, next, rounds_to_part(next)};
        }
        if (turn.rounds_left < best.rounds_left) best = turn;
      }
    }
    return best;
  }

  const Lts& lts_;
  std::vector<Partition> rounds_;
  std::vector<Signature> moves_;
};

}  // namespace

Lts minimised(const Lts& lts, Budget& budget) {
  return reachable_part(branching_quotient(lts, true, budget).lts);
}

// Branching bisimilarity implies weak, and is cheap, so it first makes the system small.
std::vector<std::pair<std::size_t, Action>> find_losing_game(const Lts& lts, std::array<StateId, 2> roots,
                                                             Budget& budget) {
  const Quotient small = branching_quotient(lts, false, budget);
  const std::array states{small.of[roots[0]], small.of[roots[1]]};
  if (states[0] == states[1]) return {};
  std::vector<Partition> rounds{one_block(small.lts)};
  while (rounds.back().of[states[0]] == rounds.back().of[states[1]]) {
    Partition finer = split(rounds.back(), weak_signatures(small.lts, rounds.back(), budget));
    if (finer.count == rounds.back().count) return {};
    rounds.push_back(std::move(finer));
  }
  return Game(small.lts, std::move(rounds), budget).play(states);
}

}  // namespace orc::verify
