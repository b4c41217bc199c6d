#pragma once

// Rewriting the leaves of a type. Each function visits a shared part once.

#include <span>
#include <vector>

#include "typecheck/type.hpp"

namespace orc::typecheck {

/// The body of a type operator over `variables`: they become its Parameters.
Type abstract(Types& types, Type body, std::span<const Type> variables);

/// The body of a type operator, with `arguments` for its Parameters.
Type substitute(Types& types, Type body, std::span<const Type> arguments);

/// A monomorphic function type, made polymorphic in `variables`.
Type generalize(Types& types, Type function, std::span<const Type> variables);

/// A function type, made monomorphic by an argument for each of its type parameters.
Type instantiate(Types& types, Type function, std::span<const Type> arguments);

/// The declared supertypes of a Nominal type.
std::vector<Type> supertypes_of(Types& types, Type type);

/// The record type that `type` is a name for; any other type as it is.
Type unfold(Types& types, Type type);

/// The least supertype of a part of a polymorphic type that mentions none of the type parameters around it.
Type promote(Types& types, Type type);
/// The greatest such subtype.
Type demote(Types& types, Type type);

/// A supertype with `Integer` for the literal types in covariant places.
Type widen(Types& types, Type type);

}  // namespace orc::typecheck
