#pragma once

// A quick look at a program, through one run that is the same every time.

#include <cstddef>
#include <cstdint>
#include <string>

#include "grammar/source.hpp"

namespace orc::verify {

/// From the worst to the best.
enum class Health : std::uint8_t {
  Rejected,
  Unending,  ///< It blocks, or does not end soon.
  Failing,   ///< It halts, after run-time errors.
  Clean,
};

struct SampleRun {
  Health health = Health::Rejected;
  std::size_t lines = 0;  ///< Of its output.
};

SampleRun sample_run(const std::string& text, const grammar::Dialect& dialect = grammar::default_dialect());

}  // namespace orc::verify
