#pragma once

// Finds where silence begins in a run: the steps by which something halts although it lacked no value.

#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/origins.hpp"
#include "semantics/silence/variables.hpp"
#include "semantics/transitions.hpp"

namespace orc::semantics {

class SilenceWatcher {
 public:
  explicit SilenceWatcher(const core::Program& program);

  /// As `semantics::take`.
  Step take(Configuration& configuration, Move move);

  /// One note for each place and cause, in the order of the source.
  [[nodiscard]] std::vector<grammar::Diagnostic> notes(const Configuration& last) const;

 private:
  /// What a node no longer knows of its call, once it has the response.
  struct MadeCall {
    CallId id = 0;
    std::string site;
    std::string example;   ///< Empty if there are no arguments.
    std::string state;     ///< Of the object that answered, just after it did.
    bool is_test = false;  ///< The site is pure, like `Ift`.
  };

  void before_step(const Configuration& configuration, NodeId id);
  void before_publication(const Tree& term, NodeId id);
  void before_failure(const Configuration& configuration, NodeId id, const core::Term& next);
  void before_halted_response(const Tree& term, NodeId id);
  void before_starting(const Tree& term, NodeId id, const core::Term& next, const core::Term* caller);
  void after_call(const Configuration& configuration, const SiteCall& call, const Footprint& footprint);

  /// Where to count what the library does in the ordinary course of its work, such as `each` at the end of a
  /// list.
  Silences& unless_routine(const Provenance& from) { return from.in_prelude() ? routine_ : certain_; }

  core::ClauseEnds clause_ends_;
  UnboundVariables variables_;
  std::unordered_map<NodeId, MadeCall> calls_;

  Silences certain_;
  Silences routine_;  ///< Shown only for a call of the library that never published.
  std::set<core::Extent> fruitful_calls_;
  Silences deliberate_;  ///< `>> stop`, shown only if the program has no output.
  bool has_output_ = false;
};

}  // namespace orc::semantics
