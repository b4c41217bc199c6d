#include "verify/states/frontier.hpp"

#include <algorithm>

namespace orc::verify {

void Frontier::push(const semantics::Configuration& configuration, std::uint32_t decision) {
  constexpr std::size_t free_bytes = std::size_t{1} << 20U;
  constexpr std::size_t bytes_per_state = 32;
  const auto state = static_cast<StateId>(origins_.size());
  const bool has_room = anchored_bytes_ < free_bytes + state * bytes_per_state;
  origins_.push_back({current_, decision});
  // However large its states are, a narrow search must not go back ever further for them.
  constexpr std::size_t narrow = 16;
  queue_.push_back(has_room || queue_.size() < narrow ? make_anchor(state, configuration) : current_anchor_);
}

std::shared_ptr<Frontier::Anchor> Frontier::make_anchor(StateId state,
                                                        const semantics::Configuration& configuration) {
  const std::size_t bytes = sizeof(Anchor) + configuration.term.capacity() * sizeof(semantics::Node) +
                            configuration.futures.capacity() * sizeof(semantics::Future) +
                            configuration.store.capacity() * sizeof(std::shared_ptr<library::Object>);
  anchored_bytes_ += bytes;
  const auto release = [this, bytes](Anchor* anchor) {
    anchored_bytes_ -= bytes;
    std::default_delete<Anchor>()(anchor);
  };
  return {std::make_unique<Anchor>(Anchor{state, configuration}).release(), release};
}

void Frontier::push_end() {
  origins_.push_back({current_, no_decision});
  queue_.emplace_back();
}

semantics::Configuration* Frontier::pop() {
  current_ = static_cast<StateId>(origins_.size() - queue_.size());
  current_anchor_ = std::move(queue_.front());
  queue_.pop_front();
  if (current_anchor_ == nullptr) return nullptr;
  if (current_anchor_->state == current_) return &current_anchor_->configuration;

  std::vector<StateId> states;
  for (StateId state = current_; state != current_anchor_->state; state = origins_[state].parent)
    states.push_back(state);
  std::ranges::reverse(states);
  way_.resize(std::max(way_.size(), states.size()));
  for (std::size_t i = 0; i < states.size(); ++i) {
    auto& [state, configuration] = way_[i];
    if (state == states[i]) continue;
    configuration = i == 0 ? current_anchor_->configuration : way_[i - 1].second;
    repeat_(configuration, origins_[states[i]].decision);
    state = states[i];
  }
  return &way_[states.size() - 1].second;
}

}  // namespace orc::verify
