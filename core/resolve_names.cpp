// Uses of names, and the types and patterns in which they stand.

#include <fmt/core.h>

#include "core/patterns.hpp"
#include "core/resolver.hpp"
#include "core/suggestion.hpp"
#include "grammar/dialect.hpp"
#include "grammar/operators.hpp"
#include "grammar/overloaded.hpp"
#include "library/data.hpp"
#include "library/dialects/names.hpp"

namespace orc::core {
namespace {

/// Each search reads the whole scope, so without a limit a file full of errors would take quadratic time.
constexpr std::size_t most_suggestions = 50;

using grammar::print_name;

bool is_operator_name(std::string_view name) {
  return print_name(name) != name;
}

/// For a name from the library of another dialect: what the dialect of its source has in its place.
std::optional<std::string> note_on_renaming(const grammar::Name& name, const Scope& scope) {
  const grammar::Dialect& dialect = *name.span.source->dialect;
  const std::string_view today = library::todays_name(name.text).value_or(name.text);
  const std::string_view here = library::old_name_for(today, dialect).value_or(today);
  if (scope.find(here) == nullptr) return std::nullopt;
  return fmt::format("in place of `{}`, Orc {} has `{}`", print_name(name.text), dialect.name,
                     print_name(here));
}

}  // namespace

void Resolver::use_variable(const grammar::Name& name) {
  const Binder binder = variables_.find(name.text);
  if (binder == nullptr) return report_unbound("variable", name, variables_);
  resolution_.binders.emplace(&name, binder);
  if (const auto found = open_functions_.find(binder); found != open_functions_.end()) {
    const auto [group, index] = found->second;
    group->mentions.emplace_back(group->current, index);
  } else if (is_vclock(binder)) {
    diagnostics_.error(name.span, fmt::format("`{0}` can only be used as `{0}(comparator) >> expression`",
                                              print_name(name.text)));
  }
}

void Resolver::use_type(const grammar::Name& name) {
  const Binder binder = types_.find(name.text);
  if (binder == nullptr) return report_unbound("type", name, types_);
  resolution_.binders.emplace(&name, binder);
}

void Resolver::report_unbound(const char* kind, const grammar::Name& name, const Scope& scope) {
  std::vector<std::string> notes;
  if (being_declared_.find(name.text) != nullptr) {
    notes.emplace_back(&scope == &types_
                           ? "an alias is not in its own scope; only a datatype can be recursive"
                           : "a `val` is not in its own scope; only a `def` can be recursive");
  } else if (std::optional<std::string> note = note_on_renaming(name, scope)) {
    notes.push_back(*std::move(note));
  } else if (suggestions_sought_++ < most_suggestions) {
    std::vector<std::string_view> candidates = scope.names();
    std::erase_if(candidates, [&](std::string_view other) {
      return is_operator_name(other) != is_operator_name(name.text);
    });
    if (const auto nearest = nearest_name(name.text, candidates)) {
      notes.push_back(fmt::format("did you mean `{}`?", print_name(*nearest)));
    }
  }
  diagnostics_.error(name.span, fmt::format("unbound {} `{}`", kind, print_name(name.text)),
                     std::move(notes));
}

void Resolver::check_bound_once(const grammar::Name& name, SeenNames& seen, const char* place) {
  const auto [first, is_new] = seen.emplace(name.text, &name);
  if (is_new) return;
  diagnostics_.error(name.span, fmt::format("`{}` is bound twice in {}", print_name(name.text), place),
                     {"first bound at " + place_of(first->second->span)});
}

bool Resolver::is_vclock(Binder binder) const {
  const auto found = resolution_.imports.find(binder);
  return found != resolution_.imports.end() && found->second.identical(library::builtin::vclock());
}

void Resolver::bind_type_parameters(const TypeParameters& parameters) {
  SeenNames seen;
  for (const grammar::Name& parameter : parameters) {
    check_bound_once(parameter, seen, "one list of type parameters");
    types_.bind(parameter);
  }
}

void Resolver::bind_type_parameters(const std::optional<TypeParameters>& own,
                                    const TypeParameters* inherited) {
  if (own) {
    bind_type_parameters(*own);
  } else if (inherited != nullptr) {
    for (const grammar::Name& parameter : *inherited) types_.bind(parameter);
  }
}

void Resolver::resolve(const grammar::Type& type) {
  match(
      type.form,
      [&](const grammar::NamedType& named) {
        use_type(named.name);
        if (named.arguments) resolve_all(*named.arguments);
      },
      [&](const grammar::TupleType& tuple) { resolve_all(tuple.items); },
      [&](const grammar::RecordType& record) {
        for (const auto& field : record.fields) resolve(*field.item);
      },
      [&](const grammar::FunctionType& function) {
        const Extent extent(*this);
        bind_type_parameters(function.type_parameters);
        resolve_all(function.parameters);
        if (function.result) resolve(*function.result);
      });
}

void Resolver::resolve(const grammar::Pattern& pattern) {
  PatternContext context{.place = "one pattern"};
  resolve(pattern, context);
}

/// Binds nothing, because the callee of a call pattern is looked up outside the pattern.
void Resolver::resolve(const grammar::Pattern& pattern, PatternContext& context) {
  const auto resolve_parts = [&] {
    for (const grammar::Pattern* part : subpatterns_of(pattern)) resolve(*part, context);
  };
  match(
      pattern.form,  //
      [&](const grammar::Literal& literal) { check(literal, pattern.span); },
      [&](const grammar::VariablePattern& variable) {
        check_bound_once(variable.name, context.seen, context.place);
      },
      [&](const grammar::CallPattern& call) {
        if (context.enclosing_as_patterns > 0) {
          diagnostics_.warning(pattern.span, "a call pattern inside an `as` pattern",
                               {"`as` names the value that was matched, not what `unapply` makes of it"});
        }
        use_variable(call.callee);
        resolve_parts();
      },
      [&](const grammar::AsPattern& as) {
        ++context.enclosing_as_patterns;
        resolve_parts();
        --context.enclosing_as_patterns;
        check_bound_once(as.name, context.seen, context.place);
      },
      [&](const grammar::TypedPattern& typed) {
        resolve_parts();
        resolve(*typed.type);
      },
      [&](const auto&) { resolve_parts(); });
}

void Resolver::check(const grammar::Literal& literal, grammar::Span span) {
  if (literal.kind == grammar::Literal::Kind::Number && !library::literal_value(literal)) {
    diagnostics_.error(span, "the exponent of this number is out of range");
  }
}

}  // namespace orc::core
