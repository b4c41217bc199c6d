#pragma once

// From the text of a program to its resolved syntax tree.

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "core/resolution.hpp"
#include "grammar/diagnostic.hpp"
#include "library/catalog.hpp"

namespace orc::core {

struct Options {
  std::vector<std::filesystem::path> include_path = {"."};
  std::vector<std::string> additional_includes;
  bool prelude = true;
  bool recursion_warnings = true;
  library::Catalog catalog;
  /// What a tool gives to the sources that it reads. Each phase follows the dialect of the program's source.
  const grammar::Dialect* dialect = &grammar::default_dialect();
};

/// A program that has passed every static check but the typechecker's.
struct ResolvedProgram {
  std::vector<grammar::Declaration> prelude;
  std::vector<grammar::Declaration> includes;
  grammar::Expression syntax;
  Resolution resolution;
};

/// Parses, reads includes and resolves names. Null if it has reported an error.
/// Throws UnreadableFile if an additional include cannot be found.
std::unique_ptr<const ResolvedProgram> resolve_program(const grammar::Source& source, const Options& options,
                                                       grammar::Sources& sources,
                                                       grammar::Diagnostics& diagnostics);

}  // namespace orc::core
