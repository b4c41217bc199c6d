#pragma once

// From a source to a program that can run, for the commands and the embedding library alike.

#include <memory>
#include <optional>
#include <string>

#include "core/calculus.hpp"
#include "core/front_end.hpp"

namespace orc::tools {

struct Compilation {
  std::unique_ptr<const core::Program> program;
  std::optional<std::string> type;  ///< If it was typechecked.
};

/// Nothing if it has reported an error. It needs a deep stack. `explanation` is for the typechecker.
std::optional<Compilation> compile(const grammar::Source& source, const core::Options& options,
                                   bool typecheck, grammar::Sources& sources,
                                   grammar::Diagnostics& diagnostics, std::string* explanation = nullptr);

}  // namespace orc::tools
