#include "library/clocks.hpp"

#include <array>
#include <limits>

namespace orc::library {
namespace {

/// A comparator is pure, so it asks nothing of its engine.
class NoEngine final : public Engine {
 public:
  Store& store() override { return store_; }
  void print(std::string_view /*utf8*/) override {}
  [[nodiscard]] std::int64_t now() const override { return 0; }
  void answer(CallId /*call*/, Answer /*answer*/) override {}
  [[nodiscard]] bool is_waiting(CallId /*call*/) const override { return false; }

 private:
  Store store_;
};

}  // namespace

std::int64_t deadline_after(std::int64_t now, std::int64_t milliseconds) {
  return now + std::min(milliseconds, std::numeric_limits<std::int64_t>::max() - now);
}

bool is_comparator(const Value& value) {
  const Site* site = site_of(value);
  return site != nullptr && site->effect == Effect::Pure;
}

std::variant<int, std::string> TimeOrder::compare(const Value& a, const Value& b, Engine& engine) const {
  const std::array arguments{a, b};
  Call call{engine, 0, arguments};
  const Response response = invoke(comparator, call);
  if (const auto* failure = std::get_if<Fail>(&response)) return failure->message;
  const auto* result = std::get_if<Publish>(&response);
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

std::optional<Answer> answer_at_once(const TimeOrder& order, const Value& time,
                                     const std::optional<Value>& now, const Value* tie, Engine& engine) {
  // A time must equal itself, and any awaited time that is neither before nor after it.
  auto sign = order.compare(time, tie == nullptr ? time : *tie, engine);
  if (auto* message = std::get_if<std::string>(&sign)) return Fail{std::move(*message)};
  if (std::get<int>(sign) != 0)
    return Fail{"the comparator of this clock does not put its times in an order"};

  sign = order.compare(time, now.value_or(time), engine);
  if (auto* message = std::get_if<std::string>(&sign)) return Fail{std::move(*message)};
  if (!now || std::get<int>(sign) > 0) return std::nullopt;
  if (std::get<int>(sign) < 0) return Halt{};
  return Publish{Value::boolean(false)};
}

}  // namespace orc::library
