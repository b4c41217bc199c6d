#pragma once

// The judgement  p : T ⊣ Δ  — matching the pattern p against a T binds the variables of Δ.

#include <utility>
#include <vector>

#include "typecheck/application.hpp"
#include "typecheck/context.hpp"

namespace orc::typecheck {

Type type_of_literal(Types& types, const grammar::Literal& literal);

/// Adds Δ to the context, or throws TypeError and adds nothing.
void bind_pattern(const grammar::Pattern& pattern, Type matched, Context& context, Lattice& lattice,
                  Applier& applier);

}  // namespace orc::typecheck
