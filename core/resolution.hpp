#pragma once

// What name resolution finds out about a syntax tree. The tree must outlive it and must not move.

#include <unordered_map>
#include <variant>
#include <vector>

#include "grammar/syntax.hpp"
#include "library/value.hpp"

namespace orc::core {

/// The occurrence of a name that binds it. Its address identifies the variable or the type.
using Binder = const grammar::Name*;

/// All that a group of definitions says about one name.
struct Function {
  Binder name = nullptr;  ///< The name in its first clause.
  bool is_class = false;
  std::vector<const grammar::Signature*> signatures;
  std::vector<const grammar::Def*> clauses;
};

/// A strongly connected component of "mentions".
struct DependencyGroup {
  std::vector<Function> functions;
  bool recursive = false;  ///< Its functions lie on a cycle of mentions.
};

using ResolvedDeclaration = std::variant<const grammar::Val*, DependencyGroup, const grammar::TypeAlias*,
                                         const grammar::Datatype*, const grammar::Import*>;

/// Includes are spliced in, and each dependency group comes after those that it mentions.
using ResolvedDeclarations = std::vector<ResolvedDeclaration>;

struct Resolution {
  /// For each use of a name: in a Variable, a CallPattern or a NamedType.
  /// A function's type parameters may be written in its signature and again in its clauses. Each such list
  /// binds its own names, and a clause without a list sees the function's first one.
  /// The name in `import class` binds both a variable and a type.
  std::unordered_map<const grammar::Name*, Binder> binders;
  std::unordered_map<const grammar::Block*, ResolvedDeclarations> blocks;
  /// For the name in each `import site` and `import class`.
  std::unordered_map<Binder, library::Value> imports;

  ResolvedDeclarations prelude;   ///< The outermost scope.
  ResolvedDeclarations includes;  ///< `--additional-includes`: between the prelude and the program.
  const grammar::Expression* program = nullptr;
};

}  // namespace orc::core
