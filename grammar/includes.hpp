#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "grammar/diagnostic.hpp"
#include "grammar/syntax.hpp"

namespace orc::grammar {

/// Where included files are looked for, in order.
struct IncludeSearch {
  /// A relative entry starts at the including file's directory. An empty path means `.`.
  std::vector<std::filesystem::path> path;
  /// The text of a bundled file, such as `prelude/list.inc`. May be unset.
  std::function<std::optional<std::string_view>(std::string_view name)> bundled;
};

// Each fills `Include::declarations` at any depth, or reports why it cannot and gives false.

bool expand_includes(Expression& program, const IncludeSearch& search, Sources& sources,
                     Diagnostics& diagnostics);
bool expand_includes(std::vector<Declaration>& declarations, const IncludeSearch& search, Sources& sources,
                     Diagnostics& diagnostics);

}  // namespace orc::grammar
