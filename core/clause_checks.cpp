#include "core/clause_checks.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/patterns.hpp"
#include "grammar/wording.hpp"

namespace orc::core {
namespace {

constexpr const char* type_parameters_are = "type parameters are";
constexpr const char* parameter_types_are = "parameter types are";
constexpr const char* result_type_is = "result type is";

bool types_all_parameters(const grammar::Clause& clause) {
  return !clause.parameters.empty() && std::ranges::all_of(clause.parameters, [](const grammar::Pattern& p) {
    return std::holds_alternative<grammar::TypedPattern>(p.form);
  });
}

}  // namespace

void ClauseChecks::check(const grammar::Signature& signature) {
  const grammar::Name& name = signature.name;
  if (function_.clauses.empty()) {
    diagnostics_.error(name.span, fmt::format("`{}` has a signature but no clause", name.text),
                       {"a signature and its clauses belong in one run of `def`s, with no other "
                        "declaration between them"});
    return;
  }
  if (signature.type_parameters && !signature.type_parameters->empty()) {
    give(type_parameters_are, name, type_parameters_);
  }
  if (!signature.parameters.empty()) give(parameter_types_are, name, parameter_types_);
  give(result_type_is, name, result_type_);
}

void ClauseChecks::check(const grammar::Def& def) {
  if (check_against_first_clause(def)) check_reachable(def);
  const grammar::Clause& clause = def.clause;
  if (clause.type_parameters && !clause.type_parameters->empty()) {
    give(type_parameters_are, def.name, type_parameters_);
  }
  if (types_all_parameters(clause)) give(parameter_types_are, def.name, parameter_types_);
  if (clause.result) give(result_type_is, def.name, result_type_);
}

bool ClauseChecks::check_against_first_clause(const grammar::Def& def) {
  const grammar::Def& first = *function_.clauses.front();
  bool agrees = true;
  const auto report = [&](const std::string& difference) {
    agrees = false;
    diagnostics_.error(def.name.span, fmt::format("this clause of `{}` {}", def.name.text, difference),
                       {"the first clause is at " + place_of(first.name.span)});
  };
  if (def.is_class != first.is_class) {
    report(def.is_class ? "is a `def class`, but its first clause is a plain `def`"
                        : "is a plain `def`, but its first clause is a `def class`");
  }
  const std::size_t count = def.clause.parameters.size();
  if (count != first.clause.parameters.size()) {
    report(fmt::format("has {}, but its first clause has {}", grammar::counted(count, "parameter"),
                       first.clause.parameters.size()));
  }
  return agrees;
}

void ClauseChecks::check_reachable(const grammar::Def& def) {
  if (catch_all_ != nullptr) {
    diagnostics_.warning(def.name.span,
                         fmt::format("this clause of `{}` can never be reached", def.name.text),
                         {fmt::format("the clause at {} matches every call", place_of(catch_all_->span))});
  } else if (!def.clause.guard && std::ranges::all_of(def.clause.parameters, is_lenient_pattern)) {
    catch_all_ = &def.name;
  }
}

void ClauseChecks::give(const char* what, const grammar::Name& name, const grammar::Name*& earlier) {
  if (earlier == nullptr) {
    earlier = &name;
    return;
  }
  diagnostics_.warning(name.span, fmt::format("the {} given twice for `{}`", what, name.text),
                       {"first given at " + place_of(earlier->span)});
}

}  // namespace orc::core
