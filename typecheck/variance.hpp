#pragma once

#include <span>
#include <vector>

#include "typecheck/type.hpp"

namespace orc::typecheck {

/// How `type` varies with one of its parts.
Variance variance_of_part(Type type, std::size_t part);

/// How `type` varies with a Variable or an Unknown.
Variance variance_in(Type type, Type variable);

/// Sets the variances of a datatype from the slots of its constructors, which may mention it.
void infer_variances(Family& datatype, std::span<const Type> variables, Type slots);

}  // namespace orc::typecheck
