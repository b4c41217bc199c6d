#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/front_end.hpp"
#include "typecheck/typecheck.hpp"

namespace orc::typecheck::tests {

/// What the checker makes of a program.
struct Checked {
  std::string type;  ///< Empty if the program is rejected.
  /// Each is `LINE:COLUMN: message`, and then a line for each note.
  std::vector<std::string> errors;
  std::vector<std::string> warnings;
  std::vector<std::string> inferred;  ///< Each is `call: type arguments`; sorted.
  RuleSet used_rules;
};

/// Throws if the program does not compile.
Checked check(std::string_view program, const core::Options& options = {},
              PreludeCheck prelude = PreludeCheck::Signatures);

}  // namespace orc::typecheck::tests
