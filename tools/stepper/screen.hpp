#pragma once

#include <cstdint>
#include <string>

#include "semantics/trace/text_rows.hpp"
#include "tools/command.hpp"
#include "tools/stepper/timeline.hpp"

namespace orc::stepper {

/// All that the stepper shows of a run.
class Screen {
 public:
  Screen(const tools::Command& command, const grammar::Source& source, const Timeline& timeline,
         const semantics::Races& races);

  void heading() const { rows_.heading(); }
  void term() const { rows_.term(timeline_.now().term()); }
  /// The step that was just taken, and its diagnostics.
  void step(const semantics::TracedStep& step) const;
  /// One page of the enabled transitions, which are numbered from 1; or why there are none.
  void transitions(std::uint64_t first = 1) const;
  void derivation(std::uint64_t number) const;
  /// The steps from this number on.
  void trace(std::uint64_t first) const;
  void sites() const;
  void clocks() const;

  /// What the choices at a node mean, if it has more than one.
  [[nodiscard]] std::string choices(semantics::NodeId node) const;

 private:
  void transition(std::uint64_t number, semantics::NodeId node, bool races) const;
  void ending() const;
  [[nodiscard]] std::string place(semantics::NodeId node) const;

  const tools::Command& command_;
  const grammar::Source& source_;
  const Timeline& timeline_;
  const semantics::Races& races_;
  semantics::TextRows rows_;
};

}  // namespace orc::stepper
