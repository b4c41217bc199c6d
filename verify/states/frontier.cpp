#include "verify/states/frontier.hpp"

#include <algorithm>

namespace orc::verify {

void Frontier::push(const semantics::Configuration& configuration, std::uint32_t decision) {
  constexpr std::size_t free_anchors = 256;
  constexpr std::size_t states_per_anchor = 64;
  const auto state = static_cast<StateId>(origins_.size());
  const bool has_room =
      static_cast<std::size_t>(census_.use_count()) < free_anchors + state / states_per_anchor;
  origins_.push_back({current_, decision});
  queue_.push_back(has_room ? std::make_shared<Anchor>(Anchor{state, configuration, census_})
                            : current_anchor_);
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
