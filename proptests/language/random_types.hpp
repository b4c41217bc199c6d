#pragma once

#include <memory>
#include <vector>

#include "typecheck/type.hpp"
#include "verify/generate/choices.hpp"

namespace orc::testing {

/// Types of every kind. They are variations on one another, so that many pairs are related.
struct TypeSample {
  std::unique_ptr<typecheck::Types> owner;
  std::vector<typecheck::Type> types;
};

TypeSample random_types(verify::Choices& choices);

}  // namespace orc::testing
