#include "verify/generate/choices.hpp"

#include <algorithm>
#include <utility>

namespace orc::verify {

Choices::Choices(Recipe recipe, Source source) : source_(std::move(source)) {
  open_.push_back({std::move(recipe), {}});
}

std::size_t Choices::below(std::size_t bound) {
  auto& [given, made] = open_.back();
  const std::size_t next = made.choices.size();
  if (next < given.choices.size()) return made.choices.emplace_back(std::min(given.choices[next], bound - 1));
  return made.choices.emplace_back(source_ ? source_(bound) : 0);
}

void Choices::enter() {
  auto& [given, made] = open_.back();
  const std::size_t next = made.parts.size();
  Recipe part = next < given.parts.size() ? std::move(given.parts[next]) : Recipe{};
  open_.push_back({std::move(part), {}});
}

void Choices::leave() {
  Recipe part = std::move(open_.back().made);
  open_.pop_back();
  open_.back().made.parts.push_back(std::move(part));
}

std::vector<Recipe> simpler_recipes(const Recipe& recipe) {
  std::vector<Recipe> simpler;
  for (std::size_t i = 0; i < recipe.parts.size(); ++i) {
    const Recipe& part = recipe.parts[i];
    if (part.choices.empty() && part.parts.empty()) continue;
    simpler.emplace_back(recipe).parts[i] = {};
    for (const Recipe& inner : part.parts) simpler.emplace_back(recipe).parts[i] = inner;
  }
  for (std::size_t i = 0; i < recipe.parts.size(); ++i) {
    for (Recipe& part : simpler_recipes(recipe.parts[i]))
      simpler.emplace_back(recipe).parts[i] = std::move(part);
  }
  for (std::size_t i = 0; i < recipe.choices.size(); ++i) {
    if (recipe.choices[i] > 0) simpler.emplace_back(recipe).choices[i] = 0;
  }
  return simpler;
}

}  // namespace orc::verify
