#pragma once

// Smaller programs, by cutting the syntax tree. Each text that is given must parse.

#include <string>
#include <vector>

#include "grammar/syntax.hpp"

namespace orc::verify {

/// The expressions directly inside another, but for the name that a call calls.
std::vector<grammar::Expression*> subexpressions(grammar::Expression& expression);

/// With no more parentheses than it needs, in whole lines.
std::string reprinted(const std::string& text, const grammar::Dialect& dialect = grammar::default_dialect());

/// The program with one part left out, or replaced by a part of it or by a constant. The largest parts come
/// first. The results are reprinted; they need not be well scoped, nor even shorter.
std::vector<std::string> reductions(const std::string& text,
                                    const grammar::Dialect& dialect = grammar::default_dialect());

}  // namespace orc::verify
