#include "core/translate.hpp"

#include <algorithm>
#include <ranges>

#include "core/translator.hpp"
#include "grammar/dialect.hpp"
#include "library/catalog.hpp"
#include "library/dialects/names.hpp"

namespace orc::core {

std::unique_ptr<const Program> translate(const Resolution& resolution) {
  auto program = std::make_unique<Program>();
  program->dialect = resolution.program->span.source->dialect;
  program->main = Translator(resolution, *program).whole_program();
  return program;
}

Translator::Translator(const Resolution& resolution, Program& program)
    : resolution_(resolution), program_(program) {
  if (program.dialect->translation.unmatched_calls_are_errors)
    unmatched_call_site_ = library::Catalog().in_dialect(*program.dialect).find_site("orc.lib.util.Error");
  for (const ResolvedDeclaration& declaration : resolution.prelude) {
    if (const auto* group = std::get_if<DependencyGroup>(&declaration)) {
      for (const Function& function : group->functions) prelude_[function.name] = &declaration;
    } else if (const auto* val = std::get_if<const grammar::Val*>(&declaration)) {
      for (const Binder name : binders_of((*val)->pattern)) prelude_[name] = &declaration;
    }
  }
}

const Term* Translator::whole_program() {
  const Contexts includes = declarations(resolution_.includes, resolution_.program->span);
  const Term* main = fill(includes, expression(*resolution_.program));
  main = fill(prelude_values_, main);
  return under_root_clock(main);
}

// A program P that can reach the logical time of an older dialect is   clock(order, start() >> P).
const Term* Translator::under_root_clock(const Term* main) {
  namespace names = library::root_clock;
  const auto binder_of = [](const auto& table, std::string_view name) -> Binder {
    const auto found = std::ranges::find_if(
        table, [&](const auto& entry) { return entry.first->span.bundled() && entry.first->text == name; });
    return found == table.end() ? nullptr : found->first;
  };
  if (!meanings_.contains(binder_of(prelude_, names::reader))) return main;
  const Span span = resolution_.program->span;
  const Term* start = call(span, meaning_of(binder_of(prelude_, names::start)), {});
  return make(span, Clock{meaning_of(binder_of(resolution_.imports, names::order)),
                          make(span, Sequential{start, nullptr, main})});
}

const Term* Translator::fill(const Contexts& contexts, const Term* hole) {
  for (const Context& context : std::views::reverse(contexts)) hole = context(hole);
  return hole;
}

const Variable* Translator::fresh(std::string name) {
  depths_.push_back(open_groups_.size());
  const auto id = static_cast<std::uint32_t>(program_.variables.size());
  return &program_.variables.emplace_back(Variable{std::move(name), id});
}

const Variable* Translator::declare(Binder binder) {
  const Variable* variable = fresh(binder->text);
  meanings_.insert_or_assign(binder, variable);
  return variable;
}

// A variable is free in each group between its binder and its use.
Operand Translator::mention(Operand operand) {
  const Variable* variable = variable_of(operand);
  if (variable == nullptr) return operand;
  for (std::size_t depth = open_groups_.size(); depth > depths_[variable->id]; --depth) {
    OpenGroup& open = open_groups_[depth - 1];
    if (open.group->variable == variable || !open.captured.insert(variable).second) break;
    open.group->free_variables.push_back(variable);
  }
  return operand;
}

Operand Translator::meaning_of(const grammar::Name& use) {
  return meaning_of(resolution_.binders.at(&use));
}

Operand Translator::meaning_of(Binder binder) {
  if (const auto import = resolution_.imports.find(binder); import != resolution_.imports.end()) {
    return import->second;
  }
  if (!meanings_.contains(binder)) declare_from_prelude(binder);
  return mention(meanings_.at(binder));
}

// Functions of the prelude become constants, so they may not mention its `val`s.
void Translator::declare_from_prelude(Binder binder) {
  std::vector<OpenGroup> interrupted = std::exchange(open_groups_, {});
  const ResolvedDeclaration& declaration = *prelude_.at(binder);
  if (const auto* functions = std::get_if<DependencyGroup>(&declaration)) {
    group(*functions, true);
  } else {
    const grammar::Val& val = *std::get<const grammar::Val*>(declaration);
    Context context = pruning(val.value.span, &val.pattern, val.value);
    prelude_values_.push_back(std::move(context));
  }
  open_groups_ = std::move(interrupted);
}

}  // namespace orc::core
