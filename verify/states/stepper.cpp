#include "verify/states/stepper.hpp"

#include <bit>
#include <string>

namespace orc::verify {
namespace {

using namespace semantics;

/// Brent's method, on the configurations in which a function is about to unfold: every cycle has one.
/// Encoding may cost far more than a step, so each round compares only for as long as it can afford.
class CycleWatch {
 public:
  explicit CycleWatch(Encoder& encoder) : encoder_(encoder) {}

  bool has_come_round(const Configuration& configuration, const core::Term* call) {
    constexpr std::uint64_t work_per_unfolding = 8;
    if (std::has_single_bit(++unfoldings_)) {
      call_ = call;
      size_ = configuration.term.size();
      encoding_ = encoder_.encode(configuration);
      work_left_ = static_cast<std::int64_t>(work_per_unfolding * unfoldings_);
      return false;
    }
    if (work_left_ <= 0 || call != call_ || configuration.term.size() != size_) return false;
    const bool is_same = encoder_.encode(configuration) == encoding_;
    work_left_ -= static_cast<std::int64_t>(encoder_.work());
    return is_same;
  }

 private:
  Encoder& encoder_;
  std::uint64_t unfoldings_ = 0;
  const core::Term* call_ = nullptr;
  std::size_t size_ = 0;
  std::string encoding_;
  std::int64_t work_left_ = 0;
};

}  // namespace

Stepper::Settling Stepper::settle(Configuration& configuration) {
  constexpr std::uint64_t unfoldings_before_watching = 32;
  constexpr std::uint64_t most_unfoldings = std::uint64_t{1} << 16U;
  const std::uint64_t unwatched = configuration.agenda.size() + unfoldings_before_watching;
  CycleWatch watch(encoder_);
  for (std::uint64_t steps = 0, unfoldings = 0;; ++steps) {
    const NodeId id = races_.first_commuting(configuration);
    if (id == no_node) return {steps, true};
    const Node& node = configuration.term[id];
    if (node.axiom == Rule::CallFunction && ++unfoldings > unwatched) {
      if (unfoldings > unwatched + most_unfoldings || watch.has_come_round(configuration, node.from.term))
        return {steps, false};
    }
    if (!taker_) {
      take(configuration, {id});
    } else if (!taker_(configuration, id)) {
      return {steps, false};
    }
    budget_.spend();
  }
}

void Stepper::repeat(Configuration& configuration, const Decision& decision) {
  if (decision.race) take(configuration, {races_.racing(configuration)[*decision.race], decision.choice});
  for (std::uint64_t steps = 0; steps != decision.commuting_steps; ++steps) {
    const NodeId id = races_.first_commuting(configuration);
    if (id == no_node) return;
    take(configuration, {id});
    budget_.spend();
  }
}

}  // namespace orc::verify
