#pragma once

// Properties of generated things, checked and shrunk by RapidCheck.

#include <functional>
#include <string>

#include "verify/generate/choices.hpp"

namespace orc::testing {

struct Trial {
  enum class Result : std::uint8_t { Holds, Fails, CutOff };
  Result result = Result::Holds;
  std::string report;  ///< Of a failure.

  static Trial holds() { return {}; }
  static Trial fails(std::string report) { return {Result::Fails, std::move(report)}; }
  static Trial cut_off() { return {Result::CutOff, {}}; }
};

/// Whether no trial fails, and at most a tenth are cut off. Each round has 100 trials that are not,
/// unless RC_PARAMS says otherwise. The name seeds the draws.
bool holds_for_recipes(const std::string& name, int rounds, const std::function<void(verify::Choices&)>& draw,
                       const std::function<Trial(verify::Choices&)>& draw_and_try);

template <class Draw, class Try>
bool holds_for_all(const std::string& name, int rounds, Draw draw, Try try_out) {
  return holds_for_recipes(name, rounds, draw,
                           [&](verify::Choices& choices) { return try_out(draw(choices)); });
}

}  // namespace orc::testing
