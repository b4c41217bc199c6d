// Declarations: functions and their clauses, classes and datatypes.

#include <algorithm>
#include <array>
#include <ranges>

#include "core/runtime_errors.hpp"
#include "core/translator.hpp"
#include "grammar/overloaded.hpp"
#include "library/catalog.hpp"

namespace orc::core {

Translator::Contexts Translator::declarations(const ResolvedDeclarations& declarations, Span span) {
  Contexts contexts;
  for (const ResolvedDeclaration& declaration : declarations) {
    match(
        declaration,
        [&](const grammar::Val* val) {
          contexts.push_back(pruning(val->value.span, &val->pattern, val->value));
        },
        [&](const DependencyGroup& functions) {
          contexts.emplace_back([this, span, defined = group(functions, false)](const Term* scope) {
            return make(span, Definitions{defined, scope});
          });
        },
        [&](const grammar::Datatype* type) { contexts.push_back(datatype(*type, span)); },
        [](const grammar::TypeAlias*) {}, [](const grammar::Import*) {});
  }
  return contexts;
}

Translator::Context Translator::datatype(const grammar::Datatype& declaration, Span span) {
  Datatype form{declaration.name.text, {}, nullptr};
  for (const grammar::Constructor& constructor : declaration.constructors) {
    const Variable* variable = declare(&constructor.name);
    constructors_.insert(variable);
    form.constructors.emplace_back(
        variable, library::ConstructorShape{constructor.name.text, constructor.slots.size()});
  }
  return [this, span, form](const Term* scope) {
    return make(span, Datatype{form.name, form.constructors, scope});
  };
}

Group& Translator::open_group(bool constant) {
  Group& group = program_.groups.emplace_back();
  group.id = static_cast<std::uint32_t>(program_.groups.size() - 1);
  group.variable = constant ? nullptr : fresh();
  open_groups_.push_back({&group, {}});
  return group;
}

// def class C(Ps) = B   is   def C(xs) = MakeSite(c)(xs)   def c(Ps) = B',   with c after the named
// functions.
const Group* Translator::group(const DependencyGroup& source, bool constant) {
  Group& group = open_group(constant);
  std::uint32_t count = 0;
  for (const Function& function : source.functions)
    meanings_.insert_or_assign(function.name, FunctionName{&group, count++});
  std::vector<Definition> class_bodies;
  for (const Function& declared : source.functions) {
    open_groups_.back().function = declared.name;
    std::vector<const grammar::Clause*> clauses;
    clauses.reserve(declared.clauses.size());
    for (const grammar::Def* def : declared.clauses) clauses.push_back(&def->clause);
    Definition definition = function(declared.name->text, declared.name->span, clauses, declared.is_class);
    if (declared.is_class) {
      class_bodies.push_back(definition);
      definition = class_site(definition, FunctionName{&group, count++});
    }
    group.definitions.push_back(std::move(definition));
  }
  std::ranges::move(class_bodies, std::back_inserter(group.definitions));
  open_groups_.pop_back();
  return &group;
}

// lambda(Ps) = B   is   def f(Ps) = B in f
const Term* Translator::lambda(Span span, const grammar::Clause& clause) {
  Group& group = open_group(false);
  group.definitions.push_back(function({}, span, std::array{&clause}, false));
  open_groups_.pop_back();
  return make(span, Definitions{&group, make(span, Atom{FunctionName{&group, 0}})});
}

// Where that is an error, it is reported as the prelude's errors are: at the program's call. A lambda has no
// name to tell it by, so its error stays with it.
const Term* Translator::no_clause_matches(const std::string& name, Span span) {
  if (!unmatched_call_site_) return make(span, Stop{});
  static const grammar::Source prelude{.name = "<prelude>", .bundled = true};
  // A program knows nothing of a helper in the prelude, so the error names the function around it.
  const OpenGroup& outermost = open_groups_.front();
  const std::string& callee = outermost.group->variable == nullptr ? outermost.function->text : name;
  return make(span.bundled() || name.empty() ? span : Span{&prelude},
              Call{*unmatched_call_site_, {library::make_string(unmatched_call(callee))}});
}

// def f(x1, ..., xn) = K1, where Ki tries clause i, and the K after the last halts.
Definition Translator::function(std::string name, Span span, std::span<const grammar::Clause* const> clauses,
                                bool is_class) {
  const Term* last = no_clause_matches(name, span);
  Definition definition{std::move(name), {}, last, span};
  for (std::size_t i = 0; i < clauses.front()->parameters.size(); ++i) {
    std::vector<Binder> names;
    for (const grammar::Clause* clause : clauses) {
      const grammar::Pattern& parameter = clause->parameters[i];
      if (is_lenient_pattern(parameter)) std::ranges::copy(all_names(parameter), std::back_inserter(names));
    }
    definition.parameters.push_back(fresh(names.empty() ? "argument" : names.front()->text));
    for (const Binder binder : names) meanings_.insert_or_assign(binder, definition.parameters.back());
  }
  for (const grammar::Clause* source : std::views::reverse(clauses)) {
    definition.body = clause(*source, definition, is_class, definition.body);
  }
  return definition;
}

Definition Translator::class_site(const Definition& body, FunctionName body_name) {
  Definition site{body.name, {}, nullptr, body.span};
  std::vector<const Term*> arguments;
  for (const Variable* parameter : body.parameters) {
    site.parameters.push_back(fresh(parameter->name));
    arguments.push_back(make(body.span, Atom{site.parameters.back()}));
  }
  site.body = call(body.span, make(body.span, Call{library::builtin::make_site(), {body_name}}), arguments);
  return site;
}

// Without extractors:  match xs with Ps then (guard <G> then B else next) else next
// With them, B runs once for each match and `next` only if there is none:
//   (S ; signal) >r> match r with [ys] then B else next,   where S publishes [ys] for each match that passes
//   G.
const Term* Translator::clause(const grammar::Clause& clause, const Definition& definition, bool is_class,
                               const Term* next) {
  const Span span = clause.body->span;
  const auto body = [&] {
    return publishing(clause.parameters, is_class ? class_body(*clause.body) : expression(*clause.body));
  };
  Match form{{}, {}, nullptr, next};
  Bindings bindings;
  for (std::size_t i = 0; i < clause.parameters.size(); ++i) {
    if (is_lenient_pattern(clause.parameters[i])) continue;
    form.subjects.emplace_back(definition.parameters[i]);
    form.patterns.push_back(pattern(clause.parameters[i], bindings));
  }
  Contexts steps;
  if (std::ranges::none_of(form.patterns, [&](const Pattern& p) { return calls_extractor(p); })) {
    form.success = guarded(clause, body(), next);
    if (form.subjects.empty()) return form.success;
    view_as_lists(span, form, steps);
    return fill(steps, make(span, std::move(form)));
  }
  matching(clause.parameters.front().span, std::move(form.subjects), std::move(form.patterns), steps);
  const Term* matches =
      fill(steps, guarded(clause, gather(span, library::builtin::list(), bindings), make(span, Stop{})));
  Pattern unpack{Pattern::Shape::List};
  for (const auto& [binder, variable] : bindings) unpack.items.push_back({.names = {declare(binder)}});
  const Variable* result = fresh();
  const Term* attempt = make(span, Otherwise{matches, make(span, Atom{library::Value::signal()})});
  return make(span, Sequential{attempt, result, make(span, Match{{result}, {unpack}, body(), next})});
}

const Term* Translator::guarded(const grammar::Clause& clause, const Term* success, const Term* failure) {
  if (clause.guard == nullptr) return success;
  return conditional(*clause.guard, clause.guard->span, {{}, success, failure, true});
}

// Ds Goal   is   Ds (Goal >> stop | {. m1 = MakeSite(m1), ... .}),   for the functions m1, ... of Ds.
const Term* Translator::class_body(const grammar::Expression& body) {
  const auto* block = std::get_if<grammar::Block>(&body.form);
  const ResolvedDeclarations none;
  const ResolvedDeclarations& leading = block == nullptr ? none : resolution_.blocks.at(block);
  const Contexts contexts = declarations(leading, body.span);
  std::vector<std::pair<std::string, const Term*>> methods;
  for (const ResolvedDeclaration& declaration : leading) {
    const auto* group = std::get_if<DependencyGroup>(&declaration);
    if (group == nullptr) continue;
    for (const Function& method : group->functions) {
      const Call site{library::builtin::make_site(), {meanings_.at(method.name)}};
      methods.emplace_back(method.name->text, make(method.name->span, site));
    }
  }
  const Term* goal = expression(block == nullptr ? body : *block->goal);
  const Term* silenced = make(goal->span, Sequential{goal, nullptr, make(goal->span, Stop{})});
  return fill(contexts, make(body.span, Parallel{silenced, record(body.span, methods)}));
}

}  // namespace orc::core
