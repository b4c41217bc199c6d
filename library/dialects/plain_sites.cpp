// The sites that are alike in all the older libraries: for text, data and time.

#include <array>
#include <chrono>
#include <string>
#include <utility>

#include "grammar/unicode.hpp"
#include "library/catalog.hpp"
#include "library/data.hpp"
#include "library/dialects/parts.hpp"
#include "library/dialects/renaming.hpp"
#include "library/numbers/number.hpp"
#include "library/sites/define.hpp"
#include "library/values/boxes.hpp"
#include "library/values/text.hpp"

namespace orc::library {
namespace {

/// By location. Only their names differ.
constexpr auto renamed_sites = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"orc.lib.builtin.Let", "let"},
    {"orc.lib.builtin.Ift", "if"},
    {"orc.lib.util.Error", "error"},
    {"orc.lib.comp.Less", "<"},
    {"orc.lib.comp.Greater", ">"},
    {"orc.lib.math.Floor", "floor"},
    {"orc.lib.math.Ceil", "ceil"},
    {"orc.lib.str.Write", "write"},
    {"orc.lib.util.Random", "random"},
    {"orc.lib.util.URandom", "urandom"},
    {"orc.lib.time.Rwait", "Rtimer"},
    {"orc.lib.time.Vawait", "Ltimer"},
});

/// The one parameter in the type stands for any number of them.
Site taking_any_number(std::string_view name, Effect effect, std::string_view type, Body body) {
  Site site = untyped_site(name, effect, 0, Site::any_number, std::move(body));
  site.types.emplace_back(type);
  return site;
}

std::u16string joined_text(const Call& call, std::u16string_view ending = {}) {
  std::u16string text;
  for (const Value& value : call.arguments) {
    text.append(unquoted(value, call.engine.store())).append(ending);
    check_string_length(text.size());
  }
  return text;
}

Response join_text(Call& call) {
  return Publish{make_string(joined_text(call))};
}

Site printer_of_many(std::string_view name, std::u16string_view ending) {
  return taking_any_number(name, Effect::Prints, "lambda(Top) :: Signal", [ending](Call& call) {
    call.engine.print(
        grammar::to_utf8(call.arguments.empty() ? std::u16string(ending) : joined_text(call, ending)));
    return publish_signal();
  });
}

Site unquoting_addition() {
  Site site = todays_site("orc.lib.math.Add");
  site.body = [add = site.body](Call& call) -> Response {
    const Value& front = call.arguments[0];
    const Value& back = call.arguments[1];
    if (front.is(Kind::String) == back.is(Kind::String)) return add(call);
    const Value text = make_string(unquoted(front.is(Kind::String) ? back : front, call.engine.store()));
    return Publish{front.is(Kind::String) ? concatenate(front, text) : concatenate(text, back)};
  };
  return site;
}

Response read_any_type(Call& call) {
  static const Site& today = todays_site("orc.lib.str.Read");
  try {
    return today.body(call);
  } catch (const SiteError& fault) {
    const std::string message = fault.what();
    return Fail{message.starts_with(today.name) ? "read" + message.substr(today.name.size()) : message};
  }
}

Response integer_from_text(Call& call) {
  std::u16string_view digits = string_argument(call, 0);
  const bool is_negative = digits.starts_with(u'-');
  if (is_negative || digits.starts_with(u'+')) digits.remove_prefix(1);
  if (digits.empty() || digits.find_first_not_of(u"0123456789") != std::u16string_view::npos) return Halt{};
  const Value magnitude = read_value(make_string(std::u16string(digits)), call.engine.store());
  return Publish{is_negative ? negate(magnitude) : magnitude};
}

Response boolean_from_text(Call& call) {
  const std::u16string& text = string_argument(call, 0);
  return text == u"true" || text == u"false" ? publish_boolean(text == u"true") : Halt{};
}

Response record_from_pairs(Call& call) {
  if (call.arguments.size() % 2 != 0) return Fail{"Record needs a value after each name"};
  for (std::size_t key = 0; key < call.arguments.size(); key += 2) string_argument(call, key);
  return builtin::record().as_site().body(call);
}

/// The date is read once, so that from then on the engine's time, which may be virtual, is the only one.
Site epoch_time() {
  using namespace std::chrono;
  const std::int64_t start = duration_cast<milliseconds>(system_clock::now().time_since_epoch()).count();
  return typed_site("time", Effect::ReadsTime, {"lambda() :: Integer"},
                    [start](Call& call) { return publish_integer(start + call.engine.now()); });
}

// A logical time is (units, round, more). A delay of 0 ends in the next round, so it too waits for all that
// can run. The rest of the tuple is the prelude's.

Response logical_time_after(Call& call) {
  const Value& delay = integer_argument(call, 0);
  if (sign_of(delay) < 0) return Halt{};
  const std::span<const Value> now = call.self.parts();
  const Value round = Value::integer(sign_of(delay) == 0 ? now[1].as_small_integer() + 1 : 0);
  return Publish{library::make_tuple(std::array{add(now[0], delay), round, now[2]})};
}

const Value& logical_time_argument(const Call& call, std::size_t index) {
  const Value& time = call.arguments[index];
  const std::span<const Value> parts = time.parts();
  if (!time.is(Kind::Tuple) || parts.size() != 3 || !is_integer(parts[0]) || !parts[1].is(Kind::SmallInteger))
    throw BadArgument(index, "a logical time");
  return time;
}

/// Gives a site of the delay alone, so that a bad delay is reported as the argument of `Ltimer`.
Response logical_time_from(Call& call) {
  static const Site after = untyped_site("Ltimer", Effect::Pure, 1, 1, logical_time_after);
  return Publish{make_method(after, logical_time_argument(call, 0))};
}

Response logical_time_order(Call& call) {
  const std::span<const Value> first = logical_time_argument(call, 0).parts();
  const std::span<const Value> second = logical_time_argument(call, 1).parts();
  const std::size_t decisive = equal(first[0], second[0]) ? 1 : 0;
  return publish_integer(sign_of(subtract(first[decisive], second[decisive])));
}

}  // namespace

void add_plain_sites(OldLibrary& library) {
  Exports& sites = library.sites;
  for (const auto& [location, name] : renamed_sites)
    sites.push_back({location, renamed(todays_site(location), name)});
  const Exports others{
      {"orc.lib.math.Add", unquoting_addition()},
      {"orc.lib.str.Cat",
       showing_arguments(taking_any_number("cat", Effect::Pure, "lambda(Top) :: String", join_text))},
      {"orc.lib.str.Print", printer_of_many("print", u"")},
      {"orc.lib.str.Println", printer_of_many("println", u"\n")},
      {"orc.lib.str.Read", pure_site("read", {"lambda[A](String) :: A"}, read_any_type)},
      {"orc.lib.str.ParseInt", pure_site("parseInt", {"lambda(String) :: Integer"}, integer_from_text)},
      {"orc.lib.str.ParseBool", pure_site("parseBool", {"lambda(String) :: Boolean"}, boolean_from_text)},
      {"orc.lib.state.Record",
       taking_any_number("Record", Effect::Pure, "lambda(Top) :: Bot", record_from_pairs)},
      {"orc.lib.util.Null",
       pure_site("Null", {"lambda() :: Bot"}, [](Call&) -> Response { return Publish{Value::null()}; })},
      {"orc.lib.util.ThreadSite",
       pure_site("Thread", {"lambda(Top) :: Bot"},
                 [](Call& call) -> Response { return Publish{call.arguments[0]}; })},
      {"orc.lib.time.EpochTime", epoch_time()},
      {"orc.lib.time.LogicalTimeFrom",
       untyped_site("LogicalTimeFrom", Effect::Pure, 1, 1, logical_time_from)},
      {"orc.lib.time.LogicalTimeOrder",
       untyped_site("LogicalTimeOrder", Effect::Pure, 2, 2, logical_time_order)},
  };
  sites.insert(sites.end(), others.begin(), others.end());
}

}  // namespace orc::library
