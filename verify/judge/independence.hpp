#pragma once

// Reductions that go beyond semantics::Races. They look at the whole configuration, and keep only what a
// run can show and how it can end.

#include <span>
#include <string>
#include <vector>

#include "verify/states/contents.hpp"

namespace orc::verify {

class Independence {
 public:
  Independence(const core::Program& program, bool loose_time);

  /// Quiescence makes a virtual clock depend on steps anywhere, so then no steps count as independent.
  [[nodiscard]] bool has_virtual_clocks() const { return has_virtual_clocks_; }

  /// Some of the `silent` steps, such that nothing the rest of the program can do before one of them is
  /// taken has any bearing on them: a persistent set. A search may take one of them first. Empty if none is
  /// found.
  std::vector<semantics::NodeId> persistent_among(const semantics::Configuration& configuration,
                                                  std::span<const semantics::NodeId> silent);

  /// Steps with equal signatures are in interchangeable branches, so one of them stands for all.
  std::string signature(const semantics::Configuration& configuration, semantics::NodeId node);

 private:
  Contents contents_;
  bool loose_time_;
  bool has_virtual_clocks_;
};

}  // namespace orc::verify
