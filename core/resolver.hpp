#pragma once

// Name resolution and the static checks. The walk follows the text, so diagnostics come in its order.

#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "core/dependencies.hpp"
#include "core/resolution.hpp"
#include "core/scope.hpp"
#include "grammar/diagnostic.hpp"
#include "library/catalog.hpp"

namespace orc::core {

class Resolver {
 public:
  Resolver(Resolution& resolution, const library::Catalog& catalog, grammar::Diagnostics& diagnostics)
      : resolution_(resolution), catalog_(catalog), diagnostics_(diagnostics) {}

  /// Leaves the declared names in scope.
  ResolvedDeclarations declare(const std::vector<grammar::Declaration>& declarations);
  /// After the prelude of an older dialect: leaves in scope only the names of its library.
  void export_library(const grammar::Dialect& dialect);
  void resolve(const grammar::Expression& expression);

 private:
  /// The names seen so far in a place where each may stand once.
  using SeenNames = std::unordered_map<std::string_view, const grammar::Name*>;
  using TypeParameters = std::vector<grammar::Name>;

  /// The variables and the types that are bound while it lives.
  struct Extent {
    explicit Extent(Resolver& resolver) : variables(resolver.variables_), types(resolver.types_) {}
    Scope::Extent variables;
    Scope::Extent types;
  };

  /// The group of definitions whose clauses are being resolved.
  struct OpenGroup {
    std::size_t current = 0;
    std::vector<Mention> mentions;
  };
  struct GroupMember {
    OpenGroup* group;
    std::size_t index;
  };

  /// Where a pattern stands.
  struct PatternContext {
    const char* place;
    SeenNames seen;
    int enclosing_as_patterns = 0;
  };

  // resolve_names.cpp
  void use_variable(const grammar::Name& name);
  void use_type(const grammar::Name& name);
  void report_unbound(const char* kind, const grammar::Name& name, const Scope& scope);
  void check_bound_once(const grammar::Name& name, SeenNames& seen, const char* place);
  [[nodiscard]] bool is_vclock(Binder binder) const;
  void bind_type_parameters(const TypeParameters& parameters);
  void bind_type_parameters(const std::optional<TypeParameters>& own, const TypeParameters* inherited);
  void resolve(const grammar::Type& type);
  void resolve(const grammar::Pattern& pattern);
  void resolve(const grammar::Pattern& pattern, PatternContext& context);
  void check(const grammar::Literal& literal, grammar::Span span);

  // resolve_expressions.cpp
  void resolve(const grammar::Record& record);
  void resolve(const grammar::Call& call);
  void resolve(const grammar::Sequential& sequential);
  void resolve(const grammar::Pruning& pruning);
  void resolve(const grammar::Block& block);
  void resolve(const grammar::Clause& clause, const TypeParameters* inherited);
  bool resolve_as_clock(const grammar::Sequential& sequential);

  // resolve_library.cpp
  void resolve(const grammar::Dot& dot);

  // resolve_declarations.cpp
  void declare(const grammar::Val& val);
  void declare(const grammar::TypeAlias& alias);
  void declare(const grammar::Datatype& datatype);
  void declare(const grammar::Import& import);
  std::vector<DependencyGroup> declare_group(std::span<const grammar::Declaration* const> declarations);
  void resolve(const grammar::Signature& signature, const TypeParameters* inherited);

  template <class Node>
  void resolve_all(const std::vector<Node>& nodes) {
    for (const Node& node : nodes) resolve(node);
  }

  Resolution& resolution_;
  const library::Catalog& catalog_;
  grammar::Diagnostics& diagnostics_;
  Scope variables_;
  Scope types_;
  Scope being_declared_;  ///< By the enclosing `val`s and aliases, which are not in their own scope.
  /// For a name of the prelude and a key: the function of the prelude that gives that member.
  std::map<std::pair<Binder, std::string_view>, Binder> prelude_members_;
  std::unordered_map<Binder, GroupMember> open_functions_;
  std::size_t suggestions_sought_ = 0;
};

}  // namespace orc::core
