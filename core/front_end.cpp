#include "core/front_end.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>

#include "core/resolver.hpp"
#include "grammar/dialect.hpp"
#include "grammar/includes.hpp"
#include "grammar/parse.hpp"
#include "library/dialects/names.hpp"

namespace orc::core {
namespace {

std::optional<std::string_view> bundled_text(std::string_view name) {
  const auto files = library::bundled_files();
  const auto found = std::ranges::find(files, name, &library::BundledFile::name);
  if (found == files.end()) return std::nullopt;
  return found->text;
}

/// Reads files as if `includer` named them. Throws UnreadableFile.
bool include_files(const std::vector<std::string>& files, const grammar::Source& includer,
                   const grammar::IncludeSearch& search, std::vector<grammar::Declaration>& declarations,
                   grammar::Sources& sources, grammar::Diagnostics& diagnostics) {
  for (const std::string& file : files) {
    grammar::Declaration& include = declarations.emplace_back();
    include.form.emplace<grammar::Include>().file = file;
    include.span.source = &includer;
  }
  grammar::Diagnostics found;
  const bool succeeded = grammar::expand_includes(declarations, search, sources, found);
  for (const grammar::Diagnostic& error : found.all()) {
    if (error.span.source == &includer) throw grammar::UnreadableFile(error.message);
    diagnostics.error(error.span, error.message, error.notes);
  }
  return succeeded;
}

std::ptrdiff_t count_errors(const grammar::Diagnostics& diagnostics) {
  return std::ranges::count(diagnostics.all(), grammar::Severity::Error, &grammar::Diagnostic::severity);
}

bool read_program(const grammar::Source& source, const Options& options, ResolvedProgram& program,
                  grammar::Sources& sources, grammar::Diagnostics& diagnostics) {
  grammar::IncludeSearch search{.path = options.include_path, .bundled = bundled_text};
  // A bundled source includes only bundled files, so none of the user's can stand in for the prelude.
  const grammar::Source& tool = sources.add({.name = "<prelude>", .bundled = true});
  if (options.prelude && !include_files({std::string(source.dialect->prelude)}, tool, search, program.prelude,
                                        sources, diagnostics)) {
    return false;
  }
  if (options.prelude && library::edition_of(*source.dialect) != 0) {
    // The bundled files use names that an older dialect hides, and its prelude has all that its own files
    // had.
    search.bundled = [&source](std::string_view name) {
      return library::is_part_of_prelude(name, *source.dialect) ? std::optional<std::string_view>("")
                                                                : std::nullopt;
    };
  }
  const grammar::Source& command_line = sources.add({.name = "<command line>", .dialect = source.dialect});
  if (!include_files(options.additional_includes, command_line, search, program.includes, sources,
                     diagnostics)) {
    return false;
  }
  std::optional<grammar::Expression> syntax = grammar::parse_program(source, diagnostics);
  if (!syntax) return false;
  program.syntax = std::move(*syntax);
  return grammar::expand_includes(program.syntax, search, sources, diagnostics);
}

}  // namespace

std::unique_ptr<const ResolvedProgram> resolve_program(const grammar::Source& source, const Options& options,
                                                       grammar::Sources& sources,
                                                       grammar::Diagnostics& diagnostics) {
  auto program = std::make_unique<ResolvedProgram>();
  if (!read_program(source, options, *program, sources, diagnostics)) return nullptr;

  const std::ptrdiff_t earlier_errors = count_errors(diagnostics);
  Resolution& resolution = program->resolution;
  const library::Catalog catalog = options.catalog.in_dialect(*source.dialect);
  Resolver resolver(resolution, catalog, diagnostics);
  resolution.prelude = resolver.declare(program->prelude);
  resolver.export_library(*source.dialect);
  resolution.includes = resolver.declare(program->includes);
  resolution.program = &program->syntax;
  resolver.resolve(program->syntax);
  if (count_errors(diagnostics) > earlier_errors) return nullptr;
  return program;
}

}  // namespace orc::core
