#include "semantics/forms.hpp"

namespace orc::semantics {
namespace {

template <class Item, class SomeForm>
std::span<Item> operand_span(SomeForm& form) {
  if (auto* leaf = std::get_if<Calling>(&form)) return {leaf->operands.data(), leaf->operands.size()};
  if (auto* leaf = std::get_if<Publishing>(&form)) return {&leaf->value, 1};
  if (auto* leaf = std::get_if<Selecting>(&form)) return {&leaf->target, 1};
  if (auto* leaf = std::get_if<Testing>(&form)) return {&leaf->test, 1};
  if (auto* leaf = std::get_if<Matching>(&form)) return {leaf->subjects.data(), leaf->subjects.size()};
  if (auto* leaf = std::get_if<StartingClock>(&form)) return {&leaf->comparator, 1};
  return {};
}

}  // namespace

std::span<Value> operands_of(Form& form) {
  return operand_span<Value>(form);
}
std::span<const Value> operands_of(const Form& form) {
  return operand_span<const Value>(form);
}

const Environment* environment_of(const Form& form) {
  return std::visit(
      [](const auto& some) -> const Environment* {
        if constexpr (requires { some.environment; }) return &some.environment;
        return nullptr;
      },
      form);
}

}  // namespace orc::semantics
