#pragma once

// What the typechecker promises of a program.

#include <string>

#include "proptests/language/property.hpp"
#include "spec-tests/support/compiled.hpp"
#include "typecheck/typecheck.hpp"

namespace orc::testing {

struct TypedProgram {
  explicit TypedProgram(std::string source);

  /// The text, and its errors if it is rejected.
  [[nodiscard]] std::string report() const;

  std::string text;
  Compiled compiled;
  typecheck::Types types;
  grammar::Diagnostics diagnostics;
  typecheck::Typing typing;
};

/// Of an accepted program: no schedule reaches a type error, or publishes a value outside its type.
Trial is_sound(const TypedProgram& program);

/// The text of an accepted program, with each inferred type argument that has a spelling written out.
std::string with_type_arguments(const TypedProgram& program);

}  // namespace orc::testing
