#pragma once

// Whether two programs do the same. Printed text, publications, run-time errors, elapsed time and the way
// that a run ends are visible. How text or time is cut into steps is not.

#include <optional>
#include <vector>

#include "verify/explore.hpp"

namespace orc::verify {

enum class Relation : std::uint8_t {
  Traces,        ///< Weak trace equivalence.
  Bisimilarity,  ///< Weak bisimilarity.
  Inclusion,     ///< Each trace of the first is one of the second.
};

enum class Side : std::uint8_t { First, Second };

/// A shortest trace that one program has and the other lacks.
struct DistinguishingRun {
  Side side = Side::First;
  std::vector<Action> trace;
  semantics::Schedule witness;
};

/// One program does something, in a shortest game that the other loses by following as well as it can.
/// The other cannot follow the last one.
struct Challenge {
  Side side = Side::First;
  Action action;
};

struct Comparison {
  enum class Verdict : std::uint8_t { Related, Different, Undecided };
  Verdict verdict = Verdict::Related;
  std::optional<DistinguishingRun> run;
  std::vector<Challenge> game;   ///< If they have the same traces, but are not bisimilar.
  std::optional<Cutoff> cutoff;  ///< Of the comparison itself.
};

/// A state space that was cut off can be found different from another, but never related.
Comparison compare(const StateSpace& first, const StateSpace& second, Relation relation, Budget& budget);

}  // namespace orc::verify
