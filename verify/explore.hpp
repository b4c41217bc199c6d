#pragma once

// The state space of a program.

#include <functional>
#include <memory>
#include <optional>
#include <set>
#include <span>

#include "grammar/diagnostic.hpp"
#include "semantics/schedule.hpp"
#include "verify/graphs/lts.hpp"
#include "verify/limits.hpp"

namespace orc::verify {

struct ExploreOptions {
  bool reduce = true;
  /// Called now and then with the numbers of states found and of states still to expand.
  std::function<void(std::uint64_t, std::uint64_t)> progress;
  /// Called after each racing step, with the configuration that it led to.
  std::function<void(const semantics::Step&, const semantics::Configuration&)> observer;
};

struct SearchRecord;

/// To give schedules, it needs its program.
struct StateSpace {
  /// From state 0. Each run that ends does so with a Halt or a Block edge.
  Lts graph;
  std::uint64_t states = 0;       ///< Configurations.
  std::uint64_t transitions = 0;  ///< Edges between configurations.

  std::set<Cutoff> cutoffs;
  std::optional<grammar::Diagnostic> stand_in_advice;  ///< For an OutsideCall.

  bool reduced = true;
  Numbering<semantics::Decision> decisions;
  std::optional<semantics::Decision> opening;  ///< If state 0 has commuting steps left.
  std::shared_ptr<SearchRecord> record;

  [[nodiscard]] bool is_complete() const { return cutoffs.empty(); }
  /// The schedule of a path from state 0, given by the decisions of its edges.
  [[nodiscard]] semantics::Schedule schedule_of(std::span<const std::uint32_t> path) const;
};

/// Searches breadth first. Where a limit stops it, the graph has Unknown edges.
StateSpace explore(const core::Program& program, const ExploreOptions& options, Budget& budget);

}  // namespace orc::verify
