#pragma once

// What `orc-check --explain` prints: the types of the top-level declarations, and how the type arguments
// of each call were inferred.

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "typecheck/application.hpp"
#include "typecheck/context.hpp"

namespace orc::typecheck {

/// A call that gives no type arguments.
struct UnannotatedCall {
  Type callee;
  Application application;
  std::optional<Applied> applied;  ///< Nothing if it is ill typed.
};

/// What the checker has met, beyond what it keeps in its context.
struct Observations {
  std::unordered_map<const grammar::Expression*, Type> types;
  std::unordered_map<const grammar::Call*, UnannotatedCall> calls;
};

struct Remark {
  grammar::Span place;
  std::string headline;
  std::vector<std::string> details;
};

/// For the top-level declarations of the program and of its includes, as far as they have types.
std::vector<Remark> explain_declarations(const core::Resolution& resolution, const Observations& observations,
                                         Context& context, Types& types);

/// Nothing if the call has no type arguments to infer.
std::optional<Remark> explain_call(const UnannotatedCall& call, Lattice& lattice);

/// All the remarks outside the prelude, in the order of the source, with the program's own file last.
std::string explain_typing(const core::Resolution& resolution, const Observations& observations,
                           Context& context, Lattice& lattice);

/// A type at a length that suits a remark.
std::string explained(Type type);

}  // namespace orc::typecheck
