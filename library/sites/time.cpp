// Real and virtual time. The engine keeps the clocks.

#include <algorithm>

#include "library/data.hpp"
#include "library/numbers/number.hpp"
#include "library/sites/define.hpp"
#include "library/sites/tables.hpp"
#include "library/values/boxes.hpp"

namespace orc::library {
namespace {

/// A longer wait is cut to this, which is some 30,000 years, so that no clock overflows.
constexpr std::int64_t longest_wait = 1'000'000'000'000'000;

Site waiting_site(std::string_view name) {
  return typed_site(name, Effect::Timed, {"lambda(Integer) :: Signal"}, [](Call& call) -> Response {
    const Value& delay = integer_argument(call, 0);
    if (sign_of(delay) < 0) return Halt{};
    if (sign_of(delay) == 0) return publish_signal();
    return Sleep{std::min(whole_value(delay).value_or(longest_wait), longest_wait)};
  });
}

Response real_time(Call& call) {
  return publish_integer(call.engine.now());
}

/// The receiver of a clock's `time` is the time at which the clock was made.
Response real_clock(Call& call) {
  static const Site wait = waiting_site("wait");
  static const Site time = typed_site("time", Effect::ReadsTime, {"lambda() :: Integer"}, [](Call& reading) {
    return publish_integer(reading.engine.now() - reading.self.as_small_integer());
  });
  return Publish{make_record(
      {{"time", make_method(time, Value::integer(call.engine.now()))}, {"wait", Value::site(wait)}})};
}

Response misplaced_clock(Call& /*call*/) {
  return Fail{"Vclock can only be called by its own name, on the left of `>>`"};
}

Response await_virtual_time(Call& call) {
  return AwaitVirtualTime{call.arguments[0]};
}

Response read_virtual_time(Call& /*call*/) {
  return ReadVirtualTime{};
}

Response integer_time_order(Call& call) {
  const Value& first = integer_argument(call, 0);
  return publish_integer(sign_of(subtract(first, integer_argument(call, 1))));
}

}  // namespace

const Exports& time_sites() {
  static const Exports sites{
      {"orc.lib.time.Rwait", waiting_site("Rwait")},
      {"orc.lib.time.Rtime", typed_site("Rtime", Effect::ReadsTime, {"lambda() :: Integer"}, real_time)},
      {"orc.lib.time.Rclock",
       typed_site("Rclock", Effect::ReadsTime,
                  {"lambda() :: {. time :: lambda() :: Integer, wait :: lambda(Integer) :: Signal .}"},
                  real_clock)},
      {"orc.lib.time.Vclock", pure_site("Vclock", {"lambda(Top) :: Signal"}, misplaced_clock)},
      {"orc.lib.time.Vawait",
       typed_site("Vawait", Effect::Timed, {"lambda[A](A) :: Boolean"}, await_virtual_time)},
      {"orc.lib.time.Vtime", typed_site("Vtime", Effect::Timed, {"lambda() :: Top"}, read_virtual_time)},
      {"orc.lib.time.IntegerTimeOrder",
       pure_site("IntegerTimeOrder", {"lambda(Integer, Integer) :: Integer"}, integer_time_order)},
  };
  return sites;
}

}  // namespace orc::library
