#include <array>

#include "grammar/dialect.hpp"
#include "interp/compiler/compiler.hpp"
#include "interp/heap.hpp"
#include "library/catalog.hpp"

namespace orc::interp {
namespace {

struct OperatorSite {
  std::string_view location;
  std::size_t operands;
  Op op;
};

constexpr std::array<OperatorSite, 17> operator_sites{{
    {"orc.lib.math.Add", 2, Op::Add},
    {"orc.lib.math.Sub", 2, Op::Subtract},
    {"orc.lib.math.Mult", 2, Op::Multiply},
    {"orc.lib.math.Div", 2, Op::Divide},
    {"orc.lib.math.Mod", 2, Op::Remainder},
    {"orc.lib.comp.Less", 2, Op::Less},
    {"orc.lib.comp.Leq", 2, Op::AtMost},
    {"orc.lib.comp.Greater", 2, Op::Greater},
    {"orc.lib.comp.Greq", 2, Op::AtLeast},
    {"orc.lib.builtin.Eq", 2, Op::Equal},
    {"orc.lib.comp.Inequal", 2, Op::Unequal},
    {"orc.lib.bool.And", 2, Op::And},
    {"orc.lib.bool.Or", 2, Op::Or},
    {"orc.lib.builtin.structured.ConsConstructor", 2, Op::Cons},
    {"orc.lib.bool.Not", 1, Op::Not},
    {"orc.lib.builtin.Ift", 1, Op::Ift},
    {"orc.lib.builtin.Iff", 1, Op::Iff},
}};

}  // namespace

Layout::Layout(const core::Program& program, Code& its_code)
    : code(its_code),
      defers_responses(program.dialect->semantics.calls_before_responses),
      constructors(program.variables.size()) {
  for (const core::Group& group : program.groups) {
    const Function* functions = code.groups.emplace_back(group.definitions.size()).data();
    prelude_closures.push_back(group.variable == nullptr ? Closure::make(functions, {}) : Value{});
  }
  for (const core::Term& term : program.terms) {
    const auto* datatype = std::get_if<core::Datatype>(&term.form);
    if (datatype == nullptr) continue;
    for (const auto& [variable, shape] : datatype->constructors) constructors[variable->id] = &shape;
  }
  const library::Catalog catalog = library::Catalog().in_dialect(*program.dialect);
  for (const auto& [location, operands, op] : operator_sites)
    operators.push_back({catalog.find_site(location).value(), operands, op});
}

std::unique_ptr<const Code> compile(const core::Program& program) {
  auto code = std::make_unique<Code>();
  code->groups.reserve(program.groups.size());
  const Layout layout(program, *code);
  Compiler(layout, nullptr, code->main).body({}, *program.main);
  for (const core::Group& group : program.groups) {
    for (std::size_t i = 0; i < group.definitions.size(); ++i) {
      const core::Definition& definition = group.definitions[i];
      Function& function = code->groups[group.id][i];
      function.definition = &definition;
      function.parameters = static_cast<std::uint32_t>(definition.parameters.size());
      Compiler(layout, &group, function).body(definition.parameters, *definition.body);
    }
  }
  return code;
}

}  // namespace orc::interp
