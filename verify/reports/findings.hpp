#pragma once

// All that orc-explore says of one program, and the ways to write it.

#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "verify/equivalence.hpp"
#include "verify/outcomes.hpp"

namespace orc::verify {

struct Findings {
  Outcomes outcomes;

  Cycles cycles;
  /// Summaries, for when the outcomes do not say it all. At most one is given.
  std::optional<std::vector<Outcome>> multisets;
  std::optional<Lts> automaton;
  /// Of the search, and of the listing of its outcomes.
  std::set<Cutoff> cutoffs;
};

Findings analyse(const core::Program& program, const StateSpace& space, std::size_t most_outcomes,
                 Budget& budget);

/// What stopped the work, and the flag that allows more.
std::string explain(Cutoff cutoff, const Limits& limits);
/// The same as one word.
std::string_view name_of(Cutoff cutoff);

/// A program as the report of a comparison calls it.
struct Contender {
  std::string name;
  const StateSpace& space;
};

/// `program` is how a shell command names the program, with its options.
void write_findings(std::ostream& out, const StateSpace& space, const Findings& findings,
                    const std::string& program);
void write_comparison(std::ostream& out, const Contender& first, const Contender& second, Relation relation,
                      const Comparison& comparison);

void write_findings_as_json(std::ostream& out, const StateSpace& space, const Findings& findings);
void write_comparison_as_json(std::ostream& out, const Contender& first, const Contender& second,
                              Relation relation, const Comparison& comparison);

}  // namespace orc::verify
