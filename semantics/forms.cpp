#include "semantics/forms.hpp"

#include <array>

#include "grammar/overloaded.hpp"
#include "library/data.hpp"

namespace orc::semantics {
namespace {

/// A comparator is pure, so it asks nothing of its engine.
class NoEngine final : public library::Engine {
 public:
  library::Store& store() override { return store_; }
  void print(std::string_view /*utf8*/) override {}
  [[nodiscard]] std::int64_t now() const override { return 0; }
  void answer(CallId /*call*/, library::Answer /*answer*/) override {}
  [[nodiscard]] bool is_waiting(CallId /*call*/) const override { return false; }

 private:
  library::Store store_;
};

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

std::variant<int, std::string> TimeOrder::compare(const Value& a, const Value& b,
                                                  library::Engine& engine) const {
  const std::array arguments{a, b};
  library::Call call{engine, 0, arguments};
  const library::Response response = library::invoke(comparator, call);
  if (const auto* failure = std::get_if<library::Fail>(&response)) return failure->message;
  const auto* result = std::get_if<library::Publish>(&response);
  if (result == nullptr || !result->value.is(Kind::SmallInteger)) {
    return "the comparator of this clock must give -1, 0 or 1";
  }
  const std::int64_t sign = result->value.as_small_integer();
  return sign < 0 ? -1 : static_cast<int>(sign > 0);
}

// Asking both ways keeps a map intact even if the site is no order at all.
bool TimeOrder::operator()(const Value& a, const Value& b) const {
  NoEngine engine;
  const auto gives = [&](const Value& first, const Value& second, int sign) {
    const auto order = compare(first, second, engine);
    return std::holds_alternative<int>(order) && std::get<int>(order) == sign;
  };
  return gives(a, b, -1) && gives(b, a, 1);
}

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
