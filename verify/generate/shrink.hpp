#pragma once

// From a program that shows a fault to a small one that does.

#include <cstddef>
#include <functional>
#include <string>

#include "verify/generate/portable.hpp"

namespace orc::verify {

using StillFails = std::function<bool(const std::string& text)>;

constexpr std::size_t default_shrinking_trials = 500;

/// The shortest failing text that it finds, in whole lines; at worst the program's own. `still_fails` is
/// called at most `most_trials` times, never twice on one text, and only on programs that compile and whose
/// sample run is as healthy as that of the program.
std::string shrink(const PortableProgram& program, const StillFails& still_fails,
                   std::size_t most_trials = default_shrinking_trials);

}  // namespace orc::verify
