#pragma once

// The bidirectional checker. Its judgements are
//   e ⇒ T   synthesis: e has the type T
//   e ⇐ T   checking: e has the expected type T
//   e ⇔ T   either one, the same throughout a rule
//   d ⊣ Δ   the declaration d binds Δ
// Γ is left implicit; `Δ ⊢` adds to it.

#include <span>
#include <unordered_map>
#include <vector>

#include "typecheck/application.hpp"
#include "typecheck/context.hpp"
#include "typecheck/errors.hpp"
#include "typecheck/explanation.hpp"
#include "typecheck/typecheck.hpp"

namespace orc::typecheck {

class Checker {
 public:
  Checker(const core::Resolution& resolution, const library::Catalog& catalog, Types& types,
          grammar::Diagnostics& diagnostics);

  Typing run(PreludeCheck prelude);
  /// As `run`, and says in `explanation` what it found, even if it has reported errors.
  Typing run_explaining(std::string& explanation);

 private:
  using Expression = grammar::Expression;
  using Span = grammar::Span;

  /// `val pattern = value`, or `<pattern< value`, whose pattern may be missing.
  struct Binding {
    const grammar::Pattern* pattern;
    const Expression* value;
  };
  /// What a function's annotations say of its type.
  struct Heading {
    std::vector<Type> variables;
    std::vector<Type> parameters;
    std::optional<Type> result;
    /// The further parameters in a curried signature that states no result.
    std::vector<std::vector<Type>> later_groups;
  };
  /// Whether to check the body of a function whose whole type is stated.
  enum class Bodies : std::uint8_t { Trusted, Checked };

  // checker.cpp
  void use(Rule rule) { lattice_.used_rules().add(rule); }
  void report(const TypeError& error);
  void bind(const grammar::Pattern& pattern, Type matched);

  /// Does one piece of work whose failure need not stop the rest. False if it has failed.
  template <class Work>
  bool attempt(const Work& work) {
    try {
      work();
      return true;
    } catch (const TypeError& error) {
      report(error);
    } catch (const AlreadyReported&) {
      abandoned_ = true;
    }
    return false;
  }

  // expressions.cpp
  Type type_of(const Expression& expression, Expected expected);
  Type synthesize(const Expression& expression) { return type_of(expression, std::nullopt); }
  std::vector<Type> synthesize(std::span<const Expression> expressions);
  /// Reports a failure and goes on, because what surrounds the expression does not depend on it.
  void check(const Expression& expression, Type expected);
  void subsume(Type found, Type expected, Span span);
  Type branches(const Expression& left, const Expression& right, Expected expected);
  Type stop();
  Type literal(const grammar::Literal& literal);
  Type variable(const grammar::Variable& variable);
  Type tuple(const grammar::Tuple& tuple);
  Type list(const grammar::List& list);
  Type record(const grammar::Record& record);
  Type dot(const grammar::Dot& dot);
  Type parallel(const grammar::Parallel& parallel, Expected expected);
  Type otherwise(const grammar::Otherwise& otherwise, Expected expected);
  Type conditional(const grammar::Conditional& conditional, Expected expected);
  Type sequence(const grammar::Sequential& sequence, Expected expected);
  Type prune(const grammar::Pruning& pruning, Expected expected);
  Type ascribe(const grammar::Ascription& ascription);
  Type override_type(const grammar::Ascription& ascription);
  Type block(const grammar::Block& block, Expected expected);

  // calls.cpp
  Type call(const grammar::Call& call, Span span, Expected expected);
  Type call_checked(const grammar::Call& call, Type function, const Application& application);
  Type call_synthesized(const grammar::Call& call, Type callee, Application& application);
  void postpone_arguments(std::span<const Binding> bindings, const Expression& body);
  [[nodiscard]] bool is_postponed(const Binding& binding) const;
  const Expression* argument_at(const grammar::Call& call, std::size_t position);
  Type body_of(std::span<const Binding> bindings, const Expression& body, Expected expected);

  // declarations.cpp
  void declare(const core::ResolvedDeclaration& declaration, Bodies bodies);
  void val(const Binding& binding);
  void alias(const grammar::TypeAlias& alias);
  void datatype(const grammar::Datatype& datatype);
  void import(const grammar::Import& import);
  void import_site(const grammar::Import& import);
  void import_class(const grammar::Import& import);
  void import_type(const grammar::Import& import);

  // functions.cpp
  static bool needs_parameter_types(const Expression& expression);
  void define(const core::DependencyGroup& group, Bodies bodies);
  void def(const core::Function& function, const Heading& heading);
  void def_inferred(const core::Function& function, const Heading& heading);
  Type clause(const grammar::Clause& clause, const Heading& heading, bool is_class);
  Type class_body(const Expression& body);
  Type lambda(const grammar::Lambda& lambda, Span span, Expected expected);
  Type lambda_synthesized(const grammar::Clause& lambda);
  Type lambda_checked(const grammar::Clause& lambda, Span span, Type expected);
  std::optional<Type> result_type_of(const core::Function& function);
  Heading heading_of(const core::Function& function, bool recursive);
  std::vector<Type> type_variables_of(const core::Function& function);
  std::vector<Type> parameter_types_of(const core::Function& function);
  std::vector<Type> stated_parameter_types(const grammar::Clause& clause);
  Type function_type(const Heading& heading, Type result);

  // currying.cpp
  static bool ends_in_result(const grammar::Type* written);
  std::vector<std::vector<Type>> groups_in(const grammar::Type* written);
  Type curried_body(const Expression& body, std::span<const std::vector<Type>> groups);
  std::optional<Type> type_stated_by(const Expression& body);

  const core::Resolution& resolution_;
  const library::Catalog& catalog_;
  grammar::Diagnostics& diagnostics_;
  Types& types_;
  Lattice lattice_;
  LibraryTypes library_;
  Applier applier_;
  Context context_;

  /// The values of the variables that T-Val-Argument types at their one use.
  std::unordered_map<core::Binder, const Expression*> postponed_;
  Typing typing_;
  std::optional<Observations> observations_;  ///< Only when explaining.
  Span place_;  ///< What is being checked: the place of an error that has none of its own.
  bool reported_ = false;
  bool abandoned_ = false;
};

}  // namespace orc::typecheck
