#pragma once

// Makes a program a case, by finding its outputs.

#include <string>

#include "core/front_end.hpp"
#include "verify/limits.hpp"

namespace orc::oracle {

struct WrittenCase {
  std::string text;
  /// It lists all that the program can do, and says how each run ends.
  bool is_exact = false;
};

/// The program is in whole lines, and prints nothing whose form is free. It needs a deep stack.
WrittenCase write_case(const std::string& program, const grammar::Dialect& dialect,
                       const core::Options& options, const verify::Limits& limits);

}  // namespace orc::oracle
