#pragma once

#include <deque>
#include <map>
#include <optional>
#include <vector>

#include "library/dice.hpp"
#include "verify/judge/options.hpp"
#include "verify/judge/runs.hpp"
#include "verify/states/stepper.hpp"

namespace orc::verify {

/// Each is quick where another is slow.
struct Strategy {
  bool reduces = false;  ///< Takes independent silent steps first, and not when the output calls for them.
  bool prunes = false;   ///< Drops a run as soon as it is bound to fail, and so may miss how far it comes.
  bool follows_leads = false;  ///< Tries silent steps in the order that the output suggests.
  /// Goes breadth first to the next output, so as to join no queue before it must. It keeps only the cheapest
  /// paths, and so is the one strategy that is not complete.
  bool is_frugal = false;
  std::optional<std::uint64_t> seed;  ///< Tries silent steps in a random order.
};

/// Looks for a run that makes the observation. It can be left and taken up again.
class GuidedSearch {
 public:
  GuidedSearch(Inquiry& inquiry, const Strategy& strategy);
  GuidedSearch(const GuidedSearch&) = delete;
  GuidedSearch& operator=(const GuidedSearch&) = delete;
  ~GuidedSearch() = default;

  /// Exhausted means that there is no such run.
  enum class Result : std::uint8_t { Found, Exhausted, Unfinished };

  /// Goes on until it has done this much work without coming any further in the output.
  Result advance(std::uint64_t effort);
  /// Of the run that was found.
  [[nodiscard]] std::vector<Turn> turns() const;

 private:
  static constexpr std::size_t no_turn = SIZE_MAX;
  static constexpr std::uint64_t first_patience = 4096;

  struct Path {
    Candidate candidate;
    std::size_t last_turn = no_turn;
    std::uint64_t length = 0;
    std::uint64_t silence = 0;                ///< Turns since it came further in the output.
    std::uint64_t patience = first_patience;  ///< After a longer silence, other paths go first.
    std::int64_t cost = 0;                    ///< To a frugal search.
  };
  struct Fork {
    Path path;
    std::vector<Option> options;  ///< The next is last.
    std::vector<Guess> guesses;   ///< For that option. The next is last.
    bool is_choice = false;
  };
  struct Visit {
    std::uint64_t length;
    bool is_expanded_in_full;
  };
  struct TrailEntry {
    Turn turn;
    std::size_t previous;
  };

  void examine(Path path);
  bool is_worth_expanding(const Path& path, bool& is_reduced);
  void follow_next_option();
  void arrange(const Candidate& candidate, std::vector<Option>& options);
  void postpone(Path path);
  std::vector<Guess> guesses_for(Candidate& candidate, const Option& option);
  void take_turn(Path& path, const Option& option, Guess guess);
  void settle(Path& path, Turn turn);
  bool take_commuting(semantics::Configuration& configuration, semantics::NodeId node);
  void shuffle_silent(std::vector<Option>& options);
  void spend(std::uint64_t work);

  Inquiry& inquiry_;
  Strategy strategy_;
  OptionFinder finder_{inquiry_};
  Stepper stepper_;
  library::Dice dice_;

  std::optional<Path> current_;
  std::deque<Fork> forks_;
  std::multimap<std::int64_t, Path> postponed_;  ///< By their cost.
  std::deque<TrailEntry> trail_;
  Interner visited_;
  std::vector<Visit> visits_;

  std::size_t furthest_ = 0;
  std::uint64_t work_ = 0;
  std::uint64_t unremembered_turns_ = 0;
  bool may_read_clock_ = false;
};

}  // namespace orc::verify
