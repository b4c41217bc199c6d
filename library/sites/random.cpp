// A random site says how many values a call can give, and is a function of the scheduler's draw.

#include <fmt/core.h>

#include <cmath>
#include <limits>

#include "library/data.hpp"
#include "library/numbers/number.hpp"
#include "library/sites/define.hpp"
#include "library/sites/tables.hpp"

namespace orc::library {
namespace {

using Range = std::uint64_t (*)(std::span<const Value> arguments);

constexpr std::int64_t greatest_bound = std::numeric_limits<std::int32_t>::max();
constexpr int fraction_bits = std::numeric_limits<double>::digits;

Site random_site(std::string_view name, Types types, Range range, Body body) {
  Site site = typed_site(name, Effect::Random, types, std::move(body));
  site.range = [range](const Value&, std::span<const Value> arguments, const Store&) {
    return range(arguments);
  };
  return site;
}

std::uint64_t integer_range(std::span<const Value> arguments) {
  if (arguments.empty()) return std::uint64_t{1} << 32U;
  const std::int64_t bound = is_number(arguments[0]) ? whole_value(arguments[0]).value_or(0) : 0;
  return bound > 0 && bound <= greatest_bound ? static_cast<std::uint64_t>(bound) : 1;
}

Response random_integer(Call& call) {
  if (call.arguments.empty()) return publish_integer(static_cast<std::int32_t>(call.draw));
  if (count_argument(call, 0, greatest_bound) == 0) return Halt{};
  return publish_integer(static_cast<std::int64_t>(call.draw));
}

std::uint64_t fraction_range(std::span<const Value> /*arguments*/) {
  return std::uint64_t{1} << fraction_bits;
}

Response random_fraction(Call& call) {
  return Publish{decimal_of_double(std::ldexp(static_cast<double>(call.draw), -fraction_bits))};
}

std::uint64_t identifier_range(std::span<const Value> /*arguments*/) {
  return std::uint64_t{1} << 62U;
}

/// A version 4 UUID. Its second half holds the draw, so different draws give different identifiers.
Response random_identifier(Call& call) {
  constexpr std::uint64_t golden_ratio = 0x9E37'79B9'7F4A'7C15;
  const std::uint64_t high = (call.draw + 1) * golden_ratio;
  const std::uint64_t low = call.draw | (std::uint64_t{1} << 63U);
  return Publish{
      make_string(fmt::format("{:08x}-{:04x}-4{:03x}-{:04x}-{:012x}", high >> 32U, (high >> 16U) & 0xFFFFU,
                              high & 0xFFFU, low >> 48U, low & 0xFFFF'FFFF'FFFFU))};
}

}  // namespace

const Exports& random_sites() {
  static const Exports sites{
      {"orc.lib.util.Random", random_site("Random", {"lambda() :: Integer", "lambda(Integer) :: Integer"},
                                          integer_range, random_integer)},
      {"orc.lib.util.URandom",
       random_site("URandom", {"lambda() :: Number"}, fraction_range, random_fraction)},
      {"orc.lib.util.UUID", random_site("UUID", {"lambda() :: String"}, identifier_range, random_identifier)},
  };
  return sites;
}

}  // namespace orc::library
