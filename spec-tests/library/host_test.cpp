// The host classes. Where Java has an answer, the expected one is that of Java 17.

#include "library/catalog.hpp"
#include "library/data.hpp"
#include "spec-tests/library/fake_engine.hpp"
#include "spec-tests/support/catch.hpp"

namespace orc::library {
namespace {

/// Binds each class to the last part of its location.
void import_classes(FakeEngine& engine) {
  const Catalog catalog;
  for (const std::string& location : catalog.class_locations())
    engine.bind(location.substr(location.rfind('.') + 1), catalog.find_class(location).value().proxy);
}

/// Runs the steps with `x` bound to the value of `subject`.
void check_host(std::string_view subject, std::initializer_list<Step> steps) {
  FakeEngine engine;
  import_classes(engine);
  engine.define("x", subject);
  check_steps(engine, steps);
}

}  // namespace

TEST_CASE("arguments and results are converted as the manual says") {
  check_host("signal", {
                           {"Integer.valueOf(4294967297)", "1"},
                           {"Long.valueOf(4294967297)", "4294967297"},
                           {"Math.sqrt(4)", "2.0"},
                           {"Math.pow(10, 10)", "1.0E+10"},
                           {"Math.sqrt(-1)", "error"},
                           {"Math.abs(-2147483648)", "-2147483648"},
                           {"Math.abs(-3000000000)", "3000000000"},
                           {"Math.max(1, 2.5)", "2.5"},
                           {"Math.round(-2.5)", "-2"},
                           {"Math.floorMod(-7, 2)", "1"},
                           {"Math.addExact(2147483647, 1)", "error"},
                           {"Math.PI.read()", "3.141592653589793"},
                           {"Math.PI.write(3)", "error: a final field cannot be changed"},
                           {"Integer.toHexString(-12)", R"("fffffff4")"},
                           {R"(Integer.decode("-#ff"))", "-255"},
                           {R"(Integer.parseInt("2147483648"))", "error"},
                           {R"(Double.parseDouble(" 1e3d "))", "1000.0"},
                           {R"(Character.toUpperCase("a".charAt(0)))", "A"},
                           {R"(String.format("%-4d|%05d|%,.2f|%.1e", 7, -42, 1234.125, 0.00999))",
                            R"("7   |-0042|1,234.13|1.0e-02")"},
                           {R"(String.format("%d"))", "error"},
                           {R"(String.format("%.1e", 2.5e-5000))", R"("2.5e-5000")"},
                           {"Thread.sleep(5)", "sleep 5"},
                           {"Thread.sleep(0)", "signal"},
                           {"Thread.sleep(-1)", "error"},
                       });
}

TEST_CASE("a call that fits no overload says what was needed") {
  check_host(
      "ArrayList()",
      {
          {"ArrayList(true)", "error: ArrayList needs an integer or a Collection, but got a Boolean (true)"},
          {R"(x.add("a", "b"))", R"(error: add needs an integer as argument 1, but got a string ("a"))"},
          {"x.get(0)", "error: index 0 is outside a list of length 0"},
          {"BitSet().get(null)", "error"},
          {R"(URL("a", "b", "c", "d", "e"))", "error"},
      });
}

TEST_CASE("lists and their views") {
  check_host("LinkedList(List.of(5, 6, 7, 8))",
             {
                 {"x.remove(0)", "5"},
                 {"x.equals(List.of(6, 7, 8))", "true"},
                 {"x.hashCode()", "35782"},
                 {"x.subList(1, 2).clear()", "signal"},
                 {"x.descendingIterator().next()", "8"},
                 {"(x.subList(0, 1), x.push(1))", "(<stale view>, signal)"},
                 {"x.addAll(x)", "true"},
                 {"x.add((0, x))", "true"},
                 {"x", "[1, 6, 8, 1, 6, 8, (0, (this Collection))]"},
                 {"x.add(x)", "true"},
                 {"x.hashCode()", "error"},
                 {"List.of(1).add(2)", "error"},
                 {"LinkedList().poll()", "null"},
                 {"LinkedList().pop()", "error"},
                 {"PriorityQueue(List.of(5, 4, 3, 2, 1))", "[1, 2, 3, 5, 4]"},
             });
}

TEST_CASE("hash tables keep Java's order and compare keys by value") {
  check_host("HashMap()", {
                              {"HashSet(List.of(17, 1, -1, 100, 65536))", "[-1, 17, 1, 65536, 100]"},
                              {"LinkedHashSet(List.of(17, -1, 1))", "[17, -1, 1]"},
                              {R"(x.put(1, "a"))", "null"},
                              {R"(x.put(1.0, "b"))", R"("a")"},
                              {R"(x.put(ArrayList(List.of(2)), "c"))", "null"},
                              {"x.get(List.of(2))", R"("c")"},
                              {R"(x.entrySet().iterator().next().setValue("d"))", R"("b")"},
                              {R"(x.values().remove("c"))", "true"},
                              {"x", "{1=d}"},
                              {"x.keySet().add(2)", "error"},
                          });
}

TEST_CASE("sorted collections and their ranges") {
  check_host("TreeSet(List.of(10, 30, 20, 40))",
             {
                 {"(x.floor(25), x.higher(30), x.lower(10))", "(20, 40, null)"},
                 {"x.descendingSet().headSet(20)", "[40, 30]"},
                 {"(x.headSet(30), x.add(5))", "([5, 10, 20], true)"},
                 {"x.headSet(30).add(30)", "error"},
                 {"x.tailSet(20).pollFirst()", "20"},
                 {R"(x.add("a"))", "error"},
                 {"x", "[5, 10, 30, 40]"},
                 {"x.descendingSet().headSet(5).tailSet(30).descendingSet()", "[10, 30]"},
                 {"x.headSet(30).tailSet(35)", "error"},
                 {R"((x.headSet(30), x.clear(), x.add("a")))", "(<stale view>, signal, true)"},
                 {"TreeSet().add([1])", "error"},
             });
}

TEST_CASE("builders, bit sets and URLs") {
  check_host(R"(StringBuilder("ab"))",
             {
                 {"x.append(1.50).insert(0, true).delete(1, 4).reverse()", "05.1bat"},
                 {R"(x.indexOf("b"))", "4"},
                 {"x.deleteCharAt(7)", "error"},
             });
  check_host("BitSet()", {
                             {"x.set(62, 66)", "signal"},
                             {"x.flip(63)", "signal"},
                             {"(x, x.length(), x.size(), x.nextClearBit(62), x.get(63, 70))",
                              "({62, 64, 65}, 66, 128, 63, {1, 2})"},
                         });
  check_host(
      R"(URL("HTTP://me@host:81/a/b/c?q=1#top"))",
      {
          {"(x.getHost(), x.getPort(), x.getFile(), x.getRef())", R"(("host", 81, "/a/b/c?q=1", "top"))"},
          {R"(URL(x, "../d"))", "http://me@host:81/a/d"},
          {"x.openConnection()", "error"},
          {R"(URL("host/path"))", "error"},
      });
}

TEST_CASE("a seeded Random is Java's") {
  check_host("Random(42)", {
                               {"x.nextInt()", "-1170105035"},
                               {"x.nextInt(10)", "3"},
                               {"Random(42).nextLong()", "-5025562857975149833"},
                               {"Random(42).nextDouble()", "0.7275636800328681"},
                               {"x.nextInt(0)", "error"},
                           });
}

TEST_CASE("unseeded randomness draws from no more values than it needs") {
  FakeEngine engine;
  import_classes(engine);
  const auto range = [&](std::string_view callee, std::string_view arguments) {
    const Value site = engine.evaluate(callee);
    return range_of(site, items_of(engine.evaluate(arguments)), engine.store());
  };
  CHECK(range("Random().nextInt", "[6]") == 6);
  CHECK(range("Random().nextInt", R"(["six"])") == 1);
  CHECK(range("Random().nextBoolean", "[]") == 2);
  CHECK(range("Random(1).nextInt", "[6]") == 1);
  CHECK(range("Collections.shuffle", "[List.of(1, 2, 3)]") == 6);
  CHECK(range("Collections.shuffle", "[List.of(1, 2, 3), Random(1)]") == 1);
}

TEST_CASE("a call is stateful just when it reads an object") {
  FakeEngine engine;
  import_classes(engine);
  const auto effect = [&](std::string_view callee, std::string_view arguments) {
    return effect_of(engine.evaluate(callee), items_of(engine.evaluate(arguments)));
  };
  CHECK(effect("ArrayList", "[]") == Effect::Allocates);
  CHECK(effect("ArrayList", "[HashSet()]") == Effect::Stateful);
  CHECK(effect("Write", "[(1, Ref())]") == Effect::Pure);
  CHECK(effect("Write", "[(1, BitSet())]") == Effect::Stateful);
  CHECK(effect("String.valueOf", "[1]") == Effect::Pure);
  CHECK(effect("String.valueOf", "[StringBuilder()]") == Effect::Stateful);
  CHECK(effect("System.nanoTime", "[]") == Effect::ReadsTime);
  CHECK(engine.run("Math.abs([List.of(1)])") ==
        "error: abs needs an integer or a number, but got a list ([<JavaList>])");
}

TEST_CASE("collections that behave alike are described alike") {
  FakeEngine engine;
  import_classes(engine);
  for (const std::string_view constructor :
       {"ArrayList()", "LinkedHashSet()", "TreeSet()", "PriorityQueue()"}) {
    INFO(constructor);
    engine.define("x", constructor);
    engine.evaluate("x.add(1)");
    const std::string before = engine.description("x");
    engine.evaluate("(x.iterator(), x.add(2))");
    CHECK(engine.description("x") != before);
    engine.evaluate("x.removeAll(List.of(2))");
    CHECK(engine.description("x") == before);
  }
}

}  // namespace orc::library
