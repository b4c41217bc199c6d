// The call of a member, as in `x.k(y)`. Its operands come first, and the member is looked up just before the
// call, so that a method needs no box.

#include <algorithm>

#include "interp/compiler/compiler.hpp"

namespace orc::interp {
namespace {

/// The key k of a function of the prelude that is `def f(x, y…) = x.k(y…)`, as `?` and `:=` are. No call
/// stack shows such a function, so its body can stand in for its call.
const std::string* forwarded_key(const core::Call& call) {
  const auto* name = std::get_if<core::FunctionName>(&call.target);
  if (name == nullptr || name->group->variable != nullptr) return nullptr;
  const core::Definition& definition = name->group->definitions[name->index];
  const std::span<const core::Variable* const> parameters = definition.parameters;
  const auto* body = std::get_if<core::Pruning>(&definition.body->form);
  if (body == nullptr || parameters.empty() || parameters.size() != call.arguments.size()) return nullptr;
  const auto* member = std::get_if<core::Dot>(&body->right->form);
  const auto* inner = std::get_if<core::Call>(&body->left->form);
  const bool forwards = member != nullptr && inner != nullptr &&
                        core::variable_of(member->target) == parameters.front() &&
                        core::variable_of(inner->target) == body->variable &&
                        std::ranges::equal(inner->arguments, parameters.subspan(1), {}, core::variable_of);
  return forwards ? &member->key : nullptr;
}

}  // namespace

bool Compiler::method_call(const core::Call& source, Deflations& deflations, Destination to) {
  // There the lookup is a step of its own.
  if (layout_.defers_responses) return false;
  if (const std::string* key = forwarded_key(source)) {
    deflations.receiver = &source.arguments.front();
    emit_method_call(*deflations.form, *key, std::span(source.arguments).subspan(1), deflations, to);
    return true;
  }
  const auto target = deflations.terms.find(core::variable_of(source.target));
  if (target == deflations.terms.end()) return false;
  Deflations access = deflations_of(*target->second);
  const auto* dot = std::get_if<core::Dot>(&access.form->form);
  if (dot == nullptr) return false;
  deflations.terms.erase(target);
  deflations.terms.merge(access.terms);
  deflations.receiver = &dot->target;
  emit_method_call(*access.form, dot->key, source.arguments, deflations, to);
  return true;
}

void Compiler::emit_method_call(const core::Term& access, const std::string& key,
                                std::span<const core::Operand> arguments, Deflations& deflations,
                                Destination to) {
  const Register first = push_call(*deflations.receiver, arguments, deflations);
  out_.at(access);
  out_.emit({.op = Op::Method, .to = first, .a = first}, {first}).member = MemberCache(key);
  out_.at(*deflations.form);
  const auto count = static_cast<std::uint32_t>(arguments.size());
  publish({.op = to ? Op::Call : Op::TailCall, .a = first, .b = count}, window(first, count + 1), to);
}

}  // namespace orc::interp
