#pragma once

#include <span>
#include <string>
#include <vector>

#include "verify/judge/observed.hpp"
#include "verify/states/contents.hpp"

namespace orc::verify {

/// Guesses in which order branches take silent steps, such as joining a queue: in the order in which the
/// values that tell them apart turn up in the output. A wrong guess costs only time.
class Leads {
 public:
  Leads(const core::Program& program, const Observed& observed) : contents_(program), observed_(observed) {}

  /// For each step, the first place from `position` on of a value that only its branch holds; or else `npos`.
  std::vector<std::size_t> places_of(const semantics::Configuration& configuration,
                                     std::span<const semantics::NodeId> steps, std::size_t position);

 private:
  std::vector<std::string> words_of(const semantics::Configuration& configuration, semantics::NodeId step);
  [[nodiscard]] std::size_t next_place(const std::string& word, std::size_t position) const;

  Contents contents_;
  const Observed& observed_;
};

}  // namespace orc::verify
