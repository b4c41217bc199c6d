#pragma once

#include <optional>
#include <vector>

#include "verify/judge/observed.hpp"

namespace orc::verify {

/// One way in which a step can turn out.
struct Guess {
  std::uint64_t choice = 0;
  /// A UUID or fraction that was observed, in place of the site's answer: the draws cover only some of them.
  std::optional<library::Value> answer;
};

/// Reads from the output that is still to come what chance, or a real clock, may have given.
class Guesser {
 public:
  Guesser(const core::Program& program, const Observed& observed, std::uint64_t widest_draw);

  struct Guesses {
    std::vector<Guess> likeliest_first;
    bool are_enough = true;  ///< No other can lead to the observation.
  };

  /// Where a run is in the output, and how many draws it has made since it came there.
  struct Place {
    std::size_t position = 0;
    std::size_t draws = 0;
  };

  [[nodiscard]] Guesses draws(const semantics::Configuration& configuration, semantics::NodeId node,
                              Place place) const;
  /// By how many milliseconds a clock may be ahead that would ideally give this reading.
  [[nodiscard]] std::vector<Guess> delays(std::int64_t reading, Place place) const;

 private:
  [[nodiscard]] std::vector<long double> numbers_ahead(Place place) const;
  [[nodiscard]] std::vector<long double> with_arithmetic_undone(std::vector<long double> numbers) const;
  [[nodiscard]] std::vector<long double> last_digits_of_lines(std::size_t position) const;
  [[nodiscard]] std::vector<Guess> fractions_ahead(Place place, std::uint64_t range) const;
  [[nodiscard]] std::vector<Guess> identifiers_ahead(Place place) const;

  const Observed& observed_;
  std::uint64_t widest_draw_;
  std::vector<long double> constants_;  ///< The numbers that the user's program mentions.
};

}  // namespace orc::verify
