// Operands, and the calls that take them.

#include <algorithm>

#include "grammar/overloaded.hpp"
#include "grammar/unicode.hpp"
#include "interp/compiler/compiler.hpp"
#include "library/catalog.hpp"

namespace orc::interp {
namespace {

const Value* constant_of(const core::Operand& operand) {
  return std::get_if<Value>(&operand);
}

}  // namespace

void Compiler::load(const core::Operand& operand, Register to, Deflations& deflations) {
  const auto constant = [&](Value value) {
    out_.emit({.op = Op::Constant, .to = to, .constant = std::move(value)});
  };
  match(
      operand, constant,
      [&](const core::Variable* variable) {
        const auto deflation = deflations.terms.extract(variable);
        if (deflation.empty()) return load_variable(variable, to);
        // While another operand has yet to start, the form has more to do than to wait for this one.
        const bool is_strict = deflations.terms.empty() &&
                               (deflations.receiver != nullptr ? deflations.receiver == &operand
                                                               : waits_for(*deflations.form, variable));
        pruned(*deflation.mapped(), to, is_strict);
      },
      [&](const core::FunctionName& name) {
        const core::Variable* group = name.group->variable;
        if (group == nullptr)
          return constant(layout_.prelude_closures[name.group->id].with_index(name.index));
        const Register source = name.group == group_ ? 0 : to;
        if (name.group != group_) load_variable(group, to);
        if (name.group == group_ || name.index != 0)
          out_.emit({.op = Op::Sibling, .to = to, .a = source, .b = name.index}, {source});
      });
}

void Compiler::load_variable(const core::Variable* variable, Register to) {
  if (const auto local = locals_.find(variable); local != locals_.end()) {
    bundles_.load(local->second, to);
  } else if (variable == group_->variable) {
    out_.emit({.op = Op::Sibling, .to = to}, {0});
  } else {
    out_.emit({.op = Op::Capture, .to = to, .b = captured_.at(variable)}, {0});
  }
}

Register Compiler::in_register(const core::Operand& operand, Deflations& deflations) {
  const auto* variable = std::get_if<const core::Variable*>(&operand);
  const auto local = variable == nullptr ? locals_.end() : locals_.find(*variable);
  return local == locals_.end() || bundles_.is_packed(local->second) ? push(operand, deflations)
                                                                     : local->second;
}

Register Compiler::push(const core::Operand& operand, Deflations& deflations) {
  const Register to = out_.take();
  load(operand, to, deflations);
  return to;
}

// While very many operands are being computed, those that are done wait in a chain of bundles.
Register Compiler::push_all(std::span<const core::Operand* const> operands, Deflations& deflations) {
  const bool packs = deflations.terms.size() > bundle_size;
  const Register chain = packs ? push(Value{}, deflations) : 0;
  const Register first = out_.height();
  Register unpacked = first;
  for (const core::Operand* operand : operands) {
    if (packs && out_.height() - unpacked == bundle_size) {
      std::vector<Register> members = window(std::exchange(unpacked, out_.height()), bundle_size);
      members.push_back(chain);
      out_.emit({.op = Op::Pack, .to = chain}, std::move(members));
    }
    push(*operand, deflations);
  }
  while (unpacked > first) {
    unpacked -= bundle_size;
    out_.emit({.op = Op::Unpack, .to = unpacked, .a = chain, .b = bundle_size}, {chain}, bundle_size);
  }
  return first;
}

// The window of a call lies on top, so that it becomes the bottom of the callee's registers as it is.
Register Compiler::push_call(const core::Operand& target, std::span<const core::Operand> arguments,
                             Deflations& deflations) {
  std::vector<const core::Operand*> operands{&target};
  for (const core::Operand& argument : arguments) operands.push_back(&argument);
  return push_all(operands, deflations);
}

void Compiler::call(const core::Call& source, Deflations& deflations, Destination to) {
  if (const Value* site = constant_of(source.target)) {
    if (operation(*site, source, deflations, to) || structure(*site, source, deflations, to)) return;
  }
  if (method_call(source, deflations, to)) return;
  const Register first = push_call(source.target, source.arguments, deflations);
  const auto count = static_cast<std::uint32_t>(source.arguments.size());
  const library::ConstructorShape* constructor = constructor_of(source.target);
  Op op = to ? Op::Call : Op::TailCall;
  if (constructor != nullptr && constructor->arity == count) op = Op::Construct;
  publish({.op = op, .a = first, .b = count}, window(first, count + 1), to);
}

bool Compiler::operation(const Value& site, const core::Call& source, Deflations& deflations,
                         Destination to) {
  const auto known = std::ranges::find_if(layout_.operators, [&](const Layout::Operator& candidate) {
    return candidate.site.identical(site) && candidate.operands == source.arguments.size();
  });
  if (known == layout_.operators.end()) return false;
  Instruction instruction{.op = known->op, .a = in_register(source.arguments[0], deflations)};
  std::vector<Register> operands{instruction.a};
  if (known->operands == 2) {
    const Value* constant = constant_of(source.arguments[1]);
    instruction.has_constant = constant != nullptr;
    if (constant != nullptr) instruction.constant = *constant;
    if (constant == nullptr) {
      const bool may_loop = known->op == Op::Cons && !to && !deflations.terms.empty();
      instruction.b = may_loop ? tail_of_cons(instruction.a, source.arguments[1], deflations)
                               : in_register(source.arguments[1], deflations);
      operands.push_back(instruction.b);
    }
  }
  publish(std::move(instruction), std::move(operands), to).site = site;
  return true;
}

// So a function that builds a list as it recurses needs no stack.
Register Compiler::tail_of_cons(Register head, const core::Operand& tail, Deflations& deflations) {
  const Register list = out_.take(3);
  out_.emit({.op = Op::Constant, .to = list + 1}, {}, 2);
  load(tail, list, deflations);
  if (Instruction* call = out_.last_pruned_call()) {
    call->op = Op::ConsCall;
    call->jump = head;
    out_.emit({.op = Op::Splice, .to = list, .a = list}, window(list, 3));
  }
  return list;
}

bool Compiler::structure(const Value& site, const core::Call& source, Deflations& deflations,
                         Destination to) {
  const bool is_let = site.identical(library::builtin::let());
  if (is_let && source.arguments.size() == 1) {
    atom(source.arguments[0], deflations, to);
    return true;
  }
  const bool is_record = site.identical(library::builtin::record());
  const bool is_tuple = (is_let || site.identical(library::builtin::tuple())) && source.arguments.size() > 1;
  if (!is_record && !is_tuple) return false;
  std::vector<const core::Operand*> parts;
  std::vector<std::string> keys;
  for (std::size_t i = 0; i < source.arguments.size(); ++i) {
    if (is_record && i % 2 == 0) {
      keys.push_back(grammar::to_utf8(library::characters_of(*constant_of(source.arguments[i]))));
    } else {
      parts.push_back(&source.arguments[i]);
    }
  }
  const Register first = push_all(parts, deflations);
  const auto count = static_cast<std::uint32_t>(parts.size());
  Place& place =
      publish({.op = is_record ? Op::Record : Op::Tuple, .a = first, .b = count}, window(first, count), to);
  if (is_record) place.record.emplace(keys);
  return true;
}

const library::ConstructorShape* Compiler::constructor_of(const core::Operand& operand) const {
  const auto* variable = std::get_if<const core::Variable*>(&operand);
  return variable == nullptr ? nullptr : layout_.constructors[(*variable)->id];
}

// Whether a term can do nothing, except perhaps halt, until a variable is settled. No is always safe.
bool Compiler::waits_for(const core::Term& term, const core::Variable* variable) const {
  const auto is_it = [&](const core::Operand& operand) {
    const auto* read = std::get_if<const core::Variable*>(&operand);
    return read != nullptr && *read == variable;
  };
  return match(
      term.form, [&](const core::Atom& t) { return is_it(t.operand); },
      [&](const core::Dot& t) { return is_it(t.target); },
      [&](const core::Conditional& t) { return is_it(t.test); },
      [&](const core::Sequential& t) { return waits_for(*t.left, variable); },
      [&](const core::Call& t) {
        const Value* target = constant_of(t.target);
        const bool is_site = target != nullptr
                                 ? library::site_of(*target) != nullptr || library::is_constructor(*target)
                                 : constructor_of(t.target) != nullptr;
        return is_it(t.target) || (is_site && std::ranges::any_of(t.arguments, is_it));
      },
      [](const auto& /*other*/) { return false; });
}

}  // namespace orc::interp
