// Object, System and Thread.

#include <limits>
#include <utility>

#include "grammar/unicode.hpp"
#include "library/host/objects.hpp"
#include "library/host/registry.hpp"
#include "library/sites/arrays.hpp"
#include "library/values/boxes.hpp"

namespace orc::library {
namespace {

/// It has nothing but its identity.
struct PlainObject final : CopyableObject<PlainObject> {
  PlainObject() {
  }  // NOLINT(modernize-use-equals-default): only a constructor of its own may call the base's.
  void describe(Describer& /*describer*/) const override {}
};

constexpr std::int64_t nanoseconds_per_millisecond = 1'000'000;

/// Unlike `Rwait`, it holds a virtual clock. Part of a millisecond counts as a whole one.
Response sleep_thread(Args a) {
  if (a.int64(0) < 0) throw BadArgument(0, "an integer that is not negative");
  if (a.count() > 1 && std::cmp_greater_equal(a.natural(1), nanoseconds_per_millisecond))
    throw BadArgument(1, "an integer below 1000000");
  const bool rounds_up =
      a.count() > 1 && a.natural(1) > 0 && a.int64(0) < std::numeric_limits<std::int64_t>::max();
  const std::int64_t milliseconds = a.int64(0) + (rounds_up ? 1 : 0);
  if (milliseconds == 0) return Publish{};
  return Sleep{.milliseconds = milliseconds, .quiescent = false};
}

void copy_array(Args a) {
  const std::size_t count = a.natural(4);
  for (const std::size_t i : {std::size_t{0}, std::size_t{2}})
    if (a.natural(i + 1) + count > elements_of(a[i], a.store()).size())
      throw BadArgument(4, "a length that fits both arrays");
  const auto part = std::span(elements_of(a[0], a.store())).subspan(a.natural(1), count);
  // The two ranges may overlap.
  const std::vector<Value> items(part.begin(), part.end());
  for (std::size_t i = 0; i < count; ++i) set_element(a[2], a.natural(3) + i, items[i], a.store());
}

void print_text(Args a, std::string_view ending) {
  a.call().engine.print(grammar::to_utf8(a.count() > 0 ? java_string(a[0], a.store()) : u"").append(ending));
}

std::int64_t time_in_nanoseconds(Args a) {
  return static_cast<std::int64_t>(static_cast<std::uint64_t>(a.call().engine.now()) *
                                   nanoseconds_per_millisecond);
}

}  // namespace

const Class& object_class() {
  static const Class type = object_members(Effect::Pure).instances("Object");
  return type;
}

const Class& object_proxy() {
  static const Class type =
      Members()
          .allocating(
              {{"() :: Object",
                [](Args a) { return a.store().add(object_class(), std::make_shared<PlainObject>()); }}})
          .proxy("Object");
  return type;
}

/// Its one value is also the field that holds it, so `System.out.println` needs no `?`.
const Class& print_stream_class() {
  static const Class type =
      object_members(Effect::Pure)
          .pure({
              {"flush() :: Signal", [](Args) {}},
              {"read() :: PrintStream", [](Args a) { return a.self(); }},
              {"write(PrintStream) :: Signal",
               [](Args) { throw SiteError("a final field cannot be changed"); }},
          })
          .with(Effect::Prints,
                {
                    {"print(Top) :: Signal", [](Args a) { print_text(a, ""); }},
                    {"println() :: Signal; println(Top) :: Signal", [](Args a) { print_text(a, "\n"); }},
                })
          .values("PrintStream <: Object & Ref[PrintStream]");
  return type;
}

const Class& system_proxy() {
  static const Class type =
      Members()
          .with(Effect::ReadsTime,
                {
                    {"currentTimeMillis() :: Integer", [](Args a) { return a.call().engine.now(); }},
                    {"nanoTime() :: Integer", time_in_nanoseconds},
                })
          .pure({
              {"identityHashCode(Top) :: Integer", [](Args a) { return a[0].is(Kind::Null) ? 0 : 1; }},
              {"lineSeparator() :: String", [](Args) { return std::string("\n"); }},
              {"gc() :: Signal", [](Args) {}},
          })
          .stateful({{"arraycopy[T](Array[T], Integer, Array[T], Integer, Integer) :: Signal", copy_array}})
          .field("out", "PrintStream", [] { return make_instance(print_stream_class()); })
          .proxy("System");
  return type;
}

const Class& thread_proxy() {
  static const Class type =
      Members()
          .with(Effect::Timed,
                {{"sleep(Integer) :: Signal; sleep(Integer, Integer) :: Signal", sleep_thread}})
          .pure({{"yield() :: Signal", [](Args) {}}})
          .proxy("Thread");
  return type;
}

}  // namespace orc::library
