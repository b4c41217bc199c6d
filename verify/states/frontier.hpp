#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <vector>

#include "semantics/configuration.hpp"
#include "verify/graphs/lts.hpp"

namespace orc::verify {

/// The states that a breadth-first search has yet to expand, in the order of their numbers.
///
/// A configuration is many times larger than its encoding, so only a few are kept, as anchors.
/// The others are made again from their nearest anchor. Neighbours in the queue share most of
/// that way, so it is cached.
class Frontier {
 public:
  using Repeat = std::function<void(semantics::Configuration&, std::uint32_t decision)>;

  explicit Frontier(Repeat repeat) : repeat_(std::move(repeat)) {}

  /// Adds the next state, which the decision reaches from the one last taken out.
  void push(const semantics::Configuration& configuration, std::uint32_t decision);
  /// Adds the next state, which has no configuration.
  void push_end();

  [[nodiscard]] std::size_t size() const { return queue_.size(); }
  /// Null for the end. Valid until the next call.
  semantics::Configuration* pop();

 private:
  struct Anchor {
    StateId state;
    semantics::Configuration configuration;
  };
  struct Origin {
    StateId parent;
    std::uint32_t decision;
  };

  std::shared_ptr<Anchor> make_anchor(StateId state, const semantics::Configuration& configuration);

  Repeat repeat_;
  std::size_t anchored_bytes_ = 0;
  std::deque<std::shared_ptr<Anchor>> queue_;
  std::deque<Origin> origins_;  ///< For each state.
  StateId current_ = 0;
  std::shared_ptr<Anchor> current_anchor_;
  std::vector<std::pair<StateId, semantics::Configuration>>
      way_;  ///< From below an anchor to the current state.
};

}  // namespace orc::verify
