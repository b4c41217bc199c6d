#pragma once

// The state of a translation. Its parts are in translate_expressions, _patterns, _old_patterns and
// _declarations.

#include <functional>
#include <optional>
#include <span>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "core/calculus.hpp"
#include "core/patterns.hpp"
#include "core/resolution.hpp"

namespace orc::core {

class Translator {
 public:
  Translator(const Resolution& resolution, Program& program);
  const Term* whole_program();

 private:
  using Span = grammar::Span;
  /// A term with one hole, such as `[] <x< G`.
  using Context = std::function<const Term*(const Term*)>;
  /// Contexts, from the outermost to the innermost.
  using Contexts = std::vector<Context>;
  /// The operands that have to be computed first, from left to right.
  using Deflations = std::vector<std::pair<const Variable*, const Term*>>;
  /// Each name that a pattern binds.
  using Bindings = std::vector<std::pair<Binder, const Variable*>>;

  // Names
  const Variable* fresh(std::string name = {});
  const Variable* declare(Binder binder);
  Operand mention(Operand operand);
  Operand meaning_of(const grammar::Name& use);
  Operand meaning_of(Binder binder);
  void declare_from_prelude(Binder binder);
  const Term* under_root_clock(const Term* main);

  // Expressions
  template <class Form>
  const Term* make(Span span, Form form) {
    return &program_.terms.emplace_back(
        Term{std::move(form), span, static_cast<std::uint32_t>(program_.terms.size())});
  }
  static const Term* fill(const Contexts& contexts, const Term* hole);
  const Term* expression(const grammar::Expression& source);
  Operand deflate(const Term* term, Deflations& deflations);
  const Term* deflated(const Term* term, const Deflations& deflations);
  const Term* call(Span span, const Term* target, std::span<const Term* const> arguments);
  const Term* call(Span span, Operand target, std::span<const Term* const> arguments);
  const Term* dot(Span span, const grammar::Dot& source);
  std::vector<const Term*> expressions(const std::vector<grammar::Expression>& expressions);
  const Term* collection(Span span, library::Value site,
                         library::Value (*build)(std::span<const library::Value>),
                         const std::vector<grammar::Expression>& items);
  const Term* record(Span span, const std::vector<std::pair<std::string, const Term*>>& fields);
  const Term* conditional(const grammar::Expression& test, Span span, Conditional form);
  const Term* sequential(Span span, const grammar::Sequential& sequential);
  [[nodiscard]] const grammar::Expression* clock_comparator(const grammar::Expression& expression) const;

  // Patterns
  const Variable* lenient_variable(const std::vector<Binder>& names);
  Pattern pattern(const grammar::Pattern& source, Bindings& bindings);
  std::vector<Pattern> patterns(const std::vector<grammar::Pattern>& sources, Bindings& bindings);
  [[nodiscard]] bool is_extractor(const Pattern& pattern) const;
  [[nodiscard]] bool calls_extractor(const Pattern& pattern) const;
  void postpone_calls(Pattern& pattern, std::vector<std::pair<const Variable*, Pattern>>& postponed);
  void matching(Span span, std::vector<Operand> subjects, std::vector<Pattern> patterns, Contexts& steps);
  void extracting(Span span, const Variable* subject, Pattern pattern, Contexts& steps);
  const Term* each_match(const Term* source, const grammar::Pattern& filter, Bindings& bindings,
                         const std::function<const Term*()>& continuation);
  const Term* gather(Span span, library::Value site, const Bindings& bindings);
  Context pruning(Span span, const grammar::Pattern* filter, const grammar::Expression& right);

  // Patterns of the older dialects
  Binder published_name(const grammar::Pattern& publish_pattern);
  std::vector<Binder> published_names(std::span<const grammar::Pattern> patterns);
  /// Those that it binds, and those that it publishes.
  std::vector<Binder> all_names(const grammar::Pattern& pattern);
  const Term* publishing(std::span<const grammar::Pattern> patterns, const Term* scope);
  void view_as_lists(Span span, Match& form, Contexts& steps);

  // Declarations
  const Term* no_clause_matches(const std::string& name, Span span);
  Contexts declarations(const ResolvedDeclarations& declarations, Span span);
  Context datatype(const grammar::Datatype& declaration, Span span);
  Group& open_group(bool constant);
  const Group* group(const DependencyGroup& source, bool constant);
  const Term* lambda(Span span, const grammar::Clause& clause);
  Definition function(std::string name, Span span, std::span<const grammar::Clause* const> clauses,
                      bool is_class);
  Definition class_site(const Definition& body, FunctionName body_name);
  const Term* clause(const grammar::Clause& clause, const Definition& definition, bool is_class,
                     const Term* next);
  const Term* guarded(const grammar::Clause& clause, const Term* success, const Term* failure);
  const Term* class_body(const grammar::Expression& body);

  struct OpenGroup {
    Group* group;
    std::unordered_set<const Variable*> captured;
    Binder function = nullptr;  ///< The one being translated, unless that is a lambda.
  };

  const Resolution& resolution_;
  Program& program_;
  std::optional<library::Value> unmatched_call_site_;  ///< `Error`, where an unmatched call is one.
  std::unordered_map<Binder, Operand> meanings_;
  std::unordered_map<const grammar::Pattern*, grammar::Name> published_names_;
  std::unordered_set<const Variable*> constructors_;
  std::vector<OpenGroup> open_groups_;  ///< Those whose bodies enclose the place being translated.
  std::vector<std::size_t> depths_;     ///< For each variable, how many groups were open at its binder.
  /// The prelude is translated on demand, so that a program holds only what it can reach.
  std::unordered_map<Binder, const ResolvedDeclaration*> prelude_;
  Contexts prelude_values_;
};

}  // namespace orc::core
