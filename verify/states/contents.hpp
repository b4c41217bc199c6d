#pragma once

#include <optional>
#include <vector>

#include "library/describe.hpp"
#include "semantics/configuration.hpp"

namespace orc::verify {

/// Says what of a configuration can still affect its behaviour. That leaves out the variables that
/// no remaining code mentions, the numbers of calls, and the time of day unless the program can read it.
class Contents {
 public:
  explicit Contents(const core::Program& program);

  [[nodiscard]] bool time_matters() const { return time_matters_; }

  /// All of a node but its children, and but which call it is.
  void describe(const semantics::Configuration& configuration, const semantics::Node& node,
                library::Describer& describer);

 private:
  using Variables = std::vector<const core::Variable*>;
  const Variables& live_variables(const core::Term& term, const semantics::Environment& environment);

  bool time_matters_ = false;
  std::vector<std::optional<Variables>> live_;  ///< For each term, once it has been met.
};

}  // namespace orc::verify
