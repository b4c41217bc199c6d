#include "typecheck/checker.hpp"

#include <stdexcept>

#include "typecheck/patterns.hpp"
#include "typecheck/printing.hpp"

namespace orc::typecheck {

Checker::Checker(const core::Resolution& resolution, const library::Catalog& catalog, Types& types,
                 grammar::Diagnostics& diagnostics)
    : resolution_(resolution),
      catalog_(catalog),
      diagnostics_(diagnostics),
      types_(types),
      lattice_(types),
      library_(types, catalog),
      applier_(lattice_, library_),
      context_(types, resolution),
      place_(resolution.program->span) {}

Typing Checker::run(PreludeCheck prelude) {
  try {
    if (prelude == PreludeCheck::Everything) {
      for (const auto& declaration : resolution_.prelude) declare(declaration, Bodies::Checked);
    } else {
      context_.declare_on_demand(resolution_.prelude, [this](const core::ResolvedDeclaration& declaration) {
        const Span user = place_;
        declare(declaration, Bodies::Trusted);
        place_ = user;
      });
    }
    for (const auto& declaration : resolution_.includes) declare(declaration, Bodies::Checked);
    attempt([&] { typing_.type = synthesize(*resolution_.program); });
  } catch (const TypeTooLarge& limit) {
    report({place_, limit.what(), {"state a simpler type with `::`"}});
  }
  if (abandoned_ && !reported_) throw std::logic_error("the typechecker met a name that it had not declared");
  if (reported_) typing_.type.reset();
  typing_.used_rules = lattice_.used_rules();
  return std::move(typing_);
}

Typing Checker::run_explaining(std::string& explanation) {
  const Observations& observations = observations_.emplace();
  Typing typing = run(PreludeCheck::Signatures);
  explanation = explain_typing(resolution_, observations, context_, lattice_);
  return typing;
}

void Checker::report(const TypeError& error) {
  reported_ = true;
  diagnostics_.error(error.span.source == nullptr ? place_ : error.span, error.message, error.notes);
}

void Checker::bind(const grammar::Pattern& pattern, Type matched) {
  bind_pattern(pattern, matched, context_, lattice_, applier_);
}

Typing type_program(const core::Resolution& resolution, const library::Catalog& catalog, Types& types,
                    grammar::Diagnostics& diagnostics, PreludeCheck prelude) {
  const library::Catalog of_dialect = catalog.in_dialect(*resolution.program->span.source->dialect);
  return Checker(resolution, of_dialect, types, diagnostics).run(prelude);
}

std::optional<std::string> check_program(const core::Resolution& resolution, const library::Catalog& catalog,
                                         grammar::Diagnostics& diagnostics, std::string* explanation) {
  const grammar::Dialect& dialect = *resolution.program->span.source->dialect;
  const library::Catalog of_dialect = catalog.in_dialect(dialect);
  Types types(dialect.typing);
  Checker checker(resolution, of_dialect, types, diagnostics);
  const Typing typing =
      explanation == nullptr ? checker.run(PreludeCheck::Signatures) : checker.run_explaining(*explanation);
  return typing.type ? std::optional(to_string(*typing.type)) : std::nullopt;
}

}  // namespace orc::typecheck
