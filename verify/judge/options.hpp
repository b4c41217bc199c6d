#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <string>
#include <vector>

#include "verify/judge/guesses.hpp"
#include "verify/judge/independence.hpp"
#include "verify/judge/leads.hpp"
#include "verify/judge/refusal.hpp"
#include "verify/states/encoder.hpp"

namespace orc::verify {

/// What all searches for one observation, under one kind of time, share.
struct Inquiry {
  const core::Program& program;
  const Observed& observed;
  bool loose_time;
  Budget& budget;

  semantics::Races races{program, true};
  Encoder encoder{program};
  Independence independence{program, loose_time};
  Guesser guesser{program, observed, budget.limits().draw};
  Leads leads{program, observed};
  Latitude latitude{program};
  Refusal refusal{observed};
  std::uint64_t states = 0;
};

/// A run that agrees with the observation so far.
struct Candidate {
  semantics::Configuration configuration;
  Positions positions{0};
  std::uint64_t errors = 0;  ///< Counted only to one more than were observed.
  std::size_t draws = 0;     ///< Since it last showed something.
};

/// A way for a candidate to go on.
struct Option {
  enum class Kind : std::uint8_t {
    Shows,    ///< A racing step that adds what was observed next.
    Silent,   ///< Another racing step.
    Settles,  ///< The commuting steps that are left.
    Fires,    ///< Under loose time: the next timer.
    Reads,    ///< Under loose time: a real clock, which may be ahead.
  };
  Kind kind = Kind::Silent;
  semantics::NodeId node = semantics::no_node;
  std::optional<std::uint64_t> race;
  Positions positions;  ///< After one that Shows.
  std::size_t lead =
      0;  ///< Where the output next mentions the branch of a Silent one, if that was looked up.
};

/// Finds the options of candidates, and tells the inquiry of the steps that contradict the observation.
class OptionFinder {
 public:
  explicit OptionFinder(Inquiry& inquiry) : inquiry_(inquiry) {}

  /// Those that show something come first. With `prunes`, there are none if the candidate has something
  /// to show for which the rest of the output has no room.
  std::vector<Option> options_of(Candidate& candidate, bool prunes);

  /// Keeps a persistent set of the options, and says whether that left any out.
  bool reduce(const semantics::Configuration& configuration, std::vector<Option>& options);
  void merge_symmetric(const semantics::Configuration& configuration, std::vector<Option>& options);
  /// Puts the silent steps in the order that the output suggests.
  void follow_leads(const Candidate& candidate, std::vector<Option>& options);

 private:
  bool has_room_for(const std::vector<std::string>& texts, std::size_t position);
  void add_unraced(const semantics::Configuration& configuration, std::vector<Option>& options);

  Inquiry& inquiry_;
  boost::unordered_flat_map<std::string, std::vector<std::size_t>> occurrences_;
};

}  // namespace orc::verify
