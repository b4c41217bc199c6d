#include <fmt/format.h>

#include "core/patterns.hpp"
#include "grammar/overloaded.hpp"
#include "typecheck/errors.hpp"
#include "typecheck/explanation.hpp"
#include "typecheck/substitution.hpp"

namespace orc::typecheck {
namespace {

std::string_view adjective_for(Variance variance) {
  if (variance == Variance::Covariant) return "covariant";
  if (variance == Variance::Contravariant) return "contravariant";
  return variance == Variance::Invariant ? "invariant" : "constant";
}

class DeclarationExplainer {
 public:
  DeclarationExplainer(const Observations& observations, Context& context, Types& types)
      : observations_(observations), context_(context), types_(types) {}

  std::vector<Remark> take() { return std::move(remarks_); }

  void explain(const core::ResolvedDeclarations& declarations) {
    for (const core::ResolvedDeclaration& declaration : declarations) {
      match(
          declaration, [&](const grammar::Val* d) { val(*d); },
          [&](const core::DependencyGroup& group) {
            for (const core::Function& function : group.functions)
              variable(function.is_class ? "def class" : "def", *function.name);
          },
          [&](const grammar::TypeAlias* d) { alias(d->name, d->type_parameters); },
          [&](const grammar::Datatype* d) { datatype(*d); }, [&](const grammar::Import* d) { import(*d); });
    }
  }

 private:
  void add(std::string_view keyword, grammar::Span name, std::optional<Type> type) {
    remarks_.push_back(
        {name, fmt::format("{} {} {}", keyword, name.text(),
                           type ? ":: " + explained(*type) : "has no type, because of an error")});
  }

  void variable(std::string_view keyword, const grammar::Name& name) {
    add(keyword, name.span, context_.find_type(&name));
  }

  // T-Val-Argument binds no variable, and `val _` has none: then the value tells the type.
  void val(const grammar::Val& val) {
    const std::vector<core::Binder> binders = core::binders_of(val.pattern);
    const bool is_plain = std::holds_alternative<grammar::VariablePattern>(val.pattern.form);
    const auto value = observations_.types.find(&val.value);
    if (binders.empty() || (is_plain && !context_.find_type(binders.front()))) {
      add("val", val.pattern.span,
          value == observations_.types.end() ? std::nullopt : std::optional(value->second));
      return;
    }
    for (const core::Binder binder : binders) variable("val", *binder);
  }

  void alias(const grammar::Name& name, std::span<const grammar::Name> parameters) {
    const std::optional<TypeOperator> meaning = context_.find_meaning(&name);
    if (!meaning) {
      remarks_.push_back({name.span, fmt::format("type {} has no meaning, because of an error", name.text)});
      return;
    }
    std::vector<Type> variables;  // `type L = List` has more of them than it names.
    variables.reserve(meaning->arity);
    for (std::size_t i = 0; i < meaning->arity; ++i)
      variables.push_back(
          types_.variable(i < parameters.size() ? parameters[i].text : fmt::format("T{}", i + 1)));
    const std::string brackets = variables.empty() ? "" : "[" + brief(variables) + "]";
    remarks_.push_back({name.span, fmt::format("type {}{} = {}", name.text, brackets,
                                               explained(substitute(types_, meaning->body, variables)))});
  }

  void datatype(const grammar::Datatype& datatype) {
    const std::optional<TypeOperator> meaning = context_.find_meaning(&datatype.name);
    if (!meaning) return alias(datatype.name, {});
    std::vector<std::string> names;
    std::string variances;
    for (std::size_t i = 0; i < datatype.type_parameters.size(); ++i) {
      names.push_back(datatype.type_parameters[i].text);
      variances +=
          fmt::format(", {} in {}", adjective_for(meaning->body->family->variances[i]), names.back());
    }
    const std::string brackets = names.empty() ? "" : fmt::format("[{}]", fmt::join(names, ", "));
    Remark remark{datatype.name.span, fmt::format("type {}{} is a datatype", datatype.name.text, brackets)};
    for (const grammar::Constructor& constructor : datatype.constructors) {
      if (const auto type = context_.find_type(&constructor.name))
        remark.details.push_back(constructor.name.text + " :: " + explained((*type)->field("apply").value()));
    }
    // The variances are inferred last, so an error leaves them unknown.
    if (remark.details.size() == datatype.constructors.size()) remark.headline += variances;
    remarks_.push_back(std::move(remark));
  }

  void import(const grammar::Import& import) {
    switch (import.kind) {
      case grammar::Import::Kind::Site: variable("site", import.name); break;
      case grammar::Import::Kind::Class:
      case grammar::Import::Kind::Type: alias(import.name, {}); break;
    }
  }

  const Observations& observations_;
  Context& context_;
  Types& types_;
  std::vector<Remark> remarks_;
};

}  // namespace

std::vector<Remark> explain_declarations(const core::Resolution& resolution, const Observations& observations,
                                         Context& context, Types& types) {
  DeclarationExplainer explainer(observations, context, types);
  explainer.explain(resolution.includes);
  for (const auto* block = std::get_if<grammar::Block>(&resolution.program->form); block != nullptr;
       block = std::get_if<grammar::Block>(&block->goal->form)) {
    explainer.explain(resolution.blocks.at(block));
  }
  return explainer.take();
}

}  // namespace orc::typecheck
