#pragma once

#include <functional>
#include <optional>
#include <utility>

#include "semantics/schedule.hpp"
#include "verify/limits.hpp"
#include "verify/states/encoder.hpp"

namespace orc::verify {

/// Takes the commuting steps between one state of a search and the next.
class Stepper {
 public:
  /// Takes the step at a node in the stepper's place; or gives false, which ends the settling before it.
  using Taker = std::function<bool(semantics::Configuration&, semantics::NodeId)>;

  Stepper(const semantics::Races& races, Encoder& encoder, Budget& budget, Taker taker = {})
      : races_(races), encoder_(encoder), budget_(budget), taker_(std::move(taker)) {}

  struct Settling {
    std::uint64_t steps = 0;
    bool is_settled = true;  ///< No commuting step is left.
  };

  /// Takes commuting steps until none is left, or they go round in a cycle, or there have been very many.
  /// Each that was enabled at the start has been taken by then, so none is put off for ever.
  Settling settle(semantics::Configuration& configuration);

  /// Takes a decision that a search has taken before.
  void repeat(semantics::Configuration& configuration, const semantics::Decision& decision);

 private:
  const semantics::Races& races_;
  Encoder& encoder_;
  Budget& budget_;
  Taker taker_;
};

}  // namespace orc::verify
