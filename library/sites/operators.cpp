// Arithmetic, comparison and logic.

#include <compare>
#include <functional>
#include <string>

#include "library/data.hpp"
#include "library/numbers/number.hpp"
#include "library/sites/define.hpp"
#include "library/sites/tables.hpp"
#include "library/values/order.hpp"
#include "library/values/text.hpp"

namespace orc::library {
namespace {

constexpr std::string_view on_integers = "lambda(Integer, Integer) :: Integer";
constexpr std::string_view on_numbers = "lambda(Number, Number) :: Number";
constexpr std::string_view on_booleans = "lambda(Boolean, Boolean) :: Boolean";
constexpr std::string_view on_anything = "lambda(Top, Top) :: Boolean";

Value as_string(const Value& value, const Store& store) {
  return value.is(Kind::String) ? value : make_string(written(value, store));
}

Response plus(Call& call) {
  const Value& a = call.arguments[0];
  const Value& b = call.arguments[1];
  if (is_number(a) && is_number(b)) return Publish{add(a, b)};
  if (a.is(Kind::Record) && b.is(Kind::Record)) return Publish{extend_record(a, b)};
  const Store& store = call.engine.store();
  if (a.is(Kind::String) || b.is(Kind::String)) {
    const Value front = as_string(a, store);
    return Publish{concatenate(front, as_string(b, store))};
  }
  return Fail{"`+` cannot add " + describe_value(a, store) + " and " + describe_value(b, store)};
}

Site arithmetic(std::string_view name, Value (*operation)(const Value&, const Value&)) {
  return pure_site(name, {on_integers, on_numbers}, [operation](Call& call) -> Response {
    const Value& left = number_argument(call, 0);
    return Publish{operation(left, number_argument(call, 1))};
  });
}

Site unary(std::string_view name, Types types, Value (*operation)(const Value&)) {
  return pure_site(name, types, [operation](Call& call) -> Response {
    return Publish{operation(number_argument(call, 0))};
  });
}

Site equality(std::string_view name, bool when_equal) {
  return pure_site(name, {on_anything}, [when_equal](Call& call) {
    return publish_boolean(equal(call.arguments[0], call.arguments[1]) == when_equal);
  });
}

Site ordering(std::string_view name, bool (*holds)(std::strong_ordering)) {
  return pure_site(name, {on_anything}, [holds](Call& call) {
    return publish_boolean(holds(compare(call.arguments[0], call.arguments[1], call.engine.store())));
  });
}

template <class Connective>
Site logic(std::string_view name, Connective connective) {
  return pure_site(name, {on_booleans}, [connective](Call& call) {
    const bool left = boolean_argument(call, 0);
    return publish_boolean(connective(left, boolean_argument(call, 1)));
  });
}

Site condition(std::string_view name, bool passes_on) {
  return pure_site(name, {"lambda(Boolean) :: Signal"}, [passes_on](Call& call) {
    return boolean_argument(call, 0) == passes_on ? publish_signal() : Halt{};
  });
}

Response logical_not(Call& call) {
  return publish_boolean(!boolean_argument(call, 0));
}

}  // namespace

const Exports& operator_sites() {
  static const Exports sites{
      {"orc.lib.math.Add",
       showing_arguments(pure_site(
           "+", {on_integers, on_numbers, "lambda(String, Top) :: String", "lambda(Top, String) :: String"},
           plus))},
      {"orc.lib.math.Sub", arithmetic("-", subtract)},
      {"orc.lib.math.Mult", arithmetic("*", multiply)},
      {"orc.lib.math.Div", arithmetic("/", divide)},
      {"orc.lib.math.Mod", arithmetic("%", remainder)},
      {"orc.lib.math.Exponent", arithmetic("**", power)},
      {"orc.lib.math.UMinus",
       unary("0-", {"lambda(Integer) :: Integer", "lambda(Number) :: Number"}, negate)},
      {"orc.lib.math.Floor", unary("Floor", {"lambda(Number) :: Integer"}, floor)},
      {"orc.lib.math.Ceil", unary("Ceil", {"lambda(Number) :: Integer"}, ceiling)},
      {"orc.lib.builtin.Eq", equality("=", true)},
      {"orc.lib.comp.Inequal", equality("/=", false)},
      {"orc.lib.comp.Less", ordering("<:", [](std::strong_ordering order) { return order < 0; })},
      {"orc.lib.comp.Leq", ordering("<=", [](std::strong_ordering order) { return order <= 0; })},
      {"orc.lib.comp.Greater", ordering(":>", [](std::strong_ordering order) { return order > 0; })},
      {"orc.lib.comp.Greq", ordering(">=", [](std::strong_ordering order) { return order >= 0; })},
      {"orc.lib.bool.Not", pure_site("~", {"lambda(Boolean) :: Boolean"}, logical_not)},
      {"orc.lib.bool.And", logic("&&", std::logical_and{})},
      {"orc.lib.bool.Or", logic("||", std::logical_or{})},
      {"orc.lib.builtin.Ift", condition("Ift", true)},
      {"orc.lib.builtin.Iff", condition("Iff", false)},
  };
  return sites;
}

}  // namespace orc::library
