// A program, from its bytes through the printer, the translation and the typechecker.
// The first byte chooses the dialect: `0` is the newest, `1` the next, and so round.

#include <map>

#include "core/front_end.hpp"
#include "core/recursion.hpp"
#include "core/resolver.hpp"
#include "core/translate.hpp"
#include "fuzz/target.hpp"
#include "grammar/deep_stack.hpp"
#include "grammar/parse.hpp"
#include "grammar/print.hpp"
#include "typecheck/typecheck.hpp"

namespace orc::fuzz {
namespace {

/// A dialect's prelude, parsed once, because that costs more than all the rest of a small program.
struct Prelude {
  explicit Prelude(const grammar::Dialect& dialect) : catalog(library::Catalog().in_dialect(dialect)) {
    grammar::Diagnostics diagnostics;
    program =
        core::resolve_program(sources.add({.text = "1", .dialect = &dialect}), {}, sources, diagnostics);
  }

  library::Catalog catalog;
  grammar::Sources sources;
  std::unique_ptr<const core::ResolvedProgram> program;
};

const Prelude& prelude_of(const grammar::Dialect& dialect) {
  static std::map<const grammar::Dialect*, const Prelude> preludes;
  return preludes.try_emplace(&dialect, dialect).first->second;
}

void check_printing(const grammar::Expression& syntax, const grammar::Dialect& dialect) {
  const grammar::Source printed{.text = grammar::print(syntax, dialect.syntax), .dialect = &dialect};
  grammar::Diagnostics diagnostics;
  const auto again = grammar::parse_program(printed, diagnostics);
  require_same(printed.text,
               again ? grammar::print(*again, dialect.syntax) : grammar::render(diagnostics.all().back()),
               "a printed program parses, and prints the same again");
}

void compile(const grammar::Expression& syntax, const grammar::Dialect& dialect,
             grammar::Diagnostics& diagnostics) {
  const Prelude& prelude = prelude_of(dialect);
  core::Resolution resolution;
  core::Resolver resolver(resolution, prelude.catalog, diagnostics);
  resolution.prelude = resolver.declare(prelude.program->prelude);
  resolver.export_library(dialect);
  resolution.program = &syntax;
  resolver.resolve(syntax);
  if (diagnostics.has_errors()) return;

  core::warn_of_unguarded_recursion(*core::translate(resolution), diagnostics);
  const bool has_type = typecheck::check_program(resolution, library::Catalog(), diagnostics).has_value();
  require(has_type != diagnostics.has_errors(), "a program has either a type or an error");
}

void check_program(std::string_view text, const grammar::Dialect& dialect) {
  grammar::Sources sources;
  const grammar::Source& source =
      sources.add({.name = "fuzz.orc", .text = std::string(text), .dialect = &dialect});
  grammar::Diagnostics diagnostics;
  const auto syntax = grammar::parse_program(source, diagnostics);
  require(syntax.has_value() != diagnostics.has_errors(), "a text gives either a tree or an error");
  if (syntax) check_printing(*syntax, dialect);
  // No file is ever opened, so a program that might include one goes no further.
  if (syntax && source.text.find("include") == std::string::npos) compile(*syntax, dialect, diagnostics);

  for (const grammar::Diagnostic& diagnostic : diagnostics.all()) {
    const auto [file, begin, end] = diagnostic.span;
    require(file != nullptr && begin <= end && end <= file->text.size(),
            "a diagnostic has a place in a source");
    require(grammar::render(diagnostic).starts_with(file->name), "a diagnostic starts with its file's name");
  }
}

}  // namespace
}  // namespace orc::fuzz

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size == 0) return 0;
  const auto dialects = orc::grammar::dialects();
  const auto& dialect = dialects[static_cast<std::uint8_t>(data[0] - '0') % dialects.size()];
  orc::grammar::on_deep_stack(
      [&] { orc::fuzz::check_program(orc::fuzz::as_text(data + 1, size - 1), dialect); });
  return 0;
}
