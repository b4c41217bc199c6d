#pragma once

// Mistakes that an implementer of Orc might make. Each is made in every program, wherever it applies.

#include <span>
#include <string_view>

#include "core/calculus.hpp"

namespace orc::testing {

struct Fault {
  std::string_view name;
  std::string_view declarations;              ///< They hide the prelude's from the program.
  void (*rewrite)(core::Program&) = nullptr;  ///< Of the program and the prelude alike.
};

/// The first is `none`.
std::span<const Fault> faults();

}  // namespace orc::testing
