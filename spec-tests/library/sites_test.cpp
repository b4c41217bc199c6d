#include "library/data.hpp"
#include "spec-tests/library/fake_engine.hpp"
#include "spec-tests/support/catch.hpp"

namespace orc::library {

TEST_CASE("The first write releases all readers, and a cell takes no second") {
  FakeEngine engine;
  engine.define("c", "Cell()");
  engine.define("r", "Ref(1)");
  engine.start("a", "c.read()");
  engine.start("b", "c.read()");
  check_steps(engine, {{"c.readD()", "halt"},
                       {"c.write(null)", "signal"},
                       {"c.write(2)", "halt"},
                       {"c.read()", "null"},
                       {"(r.read(), r.write(2), r.readD())", "(1, signal, 2)"}});
  CHECK(engine.take_log() == "a: null; b: null; ");
}

TEST_CASE("A field of a dictionary is a reference that exists without being made") {
  FakeEngine engine;
  engine.define("d", "Dictionary()");
  engine.start("killed", "d.other.read()");
  engine.kill("killed");
  CHECK(engine.description("d") == engine.description("Dictionary()"));
  engine.start("a", "d.apply.read()");
  check_steps(engine, {{"[d.x = d.x, d.x = d.y, d.x = Dictionary().x]", "[true, false, false]"},
                       {"d.x.readD()", "halt"},
                       {"(d.apply.write(5), d.apply.read())", "(signal, 5)"},
                       {R"(d("x"))", "not callable"}});
  CHECK(engine.take_log() == "a: 5; ");
}

TEST_CASE("A bad index is an error when the reference is used") {
  FakeEngine engine;
  engine.define("a", "Array(2)");
  engine.define("bytes", R"(Array(1, "byte"))");
  check_steps(engine, {{"(a(0).read(), a(1).write(7), a(1).read(), a.length.read())", "(null, signal, 7, 2)"},
                       {"[a(5) = a(5), a(0) = a(1)]", "[true, false]"},
                       {"a(-1).read()", "error: index -1 is outside an array of length 2"},
                       {"a(10 ** 20).write(0)", "error"},
                       {"a(0.0)", "error"},
                       {"a.length.write(3)", "error"},
                       {"Array(1.5)", "error"},
                       {R"(Array(1, "text"))", "error"},
                       {"(bytes(0).read(), bytes(0).write(130), bytes(0).read())", "(0, signal, -126)"},
                       {"bytes(0).write(true)", "error"},
                       {R"(Array(1, "double")(0).read())", "0.0"}});
}

TEST_CASE("A killed get keeps its place and swallows an item") {
  FakeEngine engine;
  engine.define("c", "Channel()");
  for (const char* label : {"a", "b", "c", "d"}) engine.start(label, "c.get()");
  engine.kill("b");
  check_steps(engine, {{"[c.put(1), c.put(2), c.put(3), c.closeD()]", "[signal, signal, signal, signal]"},
                       {"c.put(4)", "halt"},
                       {"c.get()", "halt"}});
  CHECK(engine.take_log() == "a: 1; c: 3; d: halt; ");
}

TEST_CASE("A run of killed calls is described as a count, however it is stored") {
  constexpr int killed = 100;
  FakeEngine engine;
  engine.define("early", "Channel()");
  engine.define("late", "Channel()");
  for (int i = 0; i < killed; ++i) {
    engine.start("at once", "early.get()");
    engine.kill("at once");
    engine.start("at the end", "late.get()");
  }
  engine.kill("at the end");
  engine.start("live", "early.get()");
  engine.start("live", "late.get()");
  CHECK(engine.description("early") == engine.description("late"));
  engine.evaluate("early.put(0)");
  CHECK(engine.description("early") != engine.description("late"));
  for (int i = 1; i < killed; ++i) engine.evaluate("early.put(0)");
  CHECK(engine.take_log().empty());
  engine.evaluate("early.put(1)");
  CHECK(engine.take_log() == "live: 1; ");
  CHECK(engine.description("early") == engine.description("Channel()"));
}

TEST_CASE("Every waiting close returns when the last item is taken") {
  FakeEngine engine;
  engine.define("c", "Channel()");
  engine.evaluate("(c.put(1), c.put(2))");
  engine.start("a", "c.close()");
  engine.start("b", "c.close()");
  check_steps(engine, {{"(c.isClosed(), c.get())", "(true, 1)"}});
  CHECK(engine.take_log().empty());
  check_steps(engine, {{"(c.getAll(), c.getAll(), c.close())", "([2], [], signal)"}});
  CHECK(engine.take_log() == "a: signal; b: signal; ");
}

TEST_CASE("The item of a blocked put stands in a bounded channel, even if the put is killed") {
  FakeEngine engine;
  engine.define("c", "BoundedChannel(1)");
  check_steps(engine, {{"(c.getOpen(), c.putD(1), c.getBound())", "(1, signal, 1)"}, {"c.putD(0)", "halt"}});
  engine.start("a", "c.put(2)");
  engine.start("b", "c.put(3)");
  engine.start("c", "c.put(4)");
  engine.kill("b");
  check_steps(engine, {{"(c.getD(), c.getOpen())", "(1, 0)"}});
  CHECK(engine.take_log() == "a: signal; ");
  check_steps(engine, {{"(c.getAll(), c.getOpen())", "([2, 3, 4], 1)"}, {"BoundedChannel(-1)", "error"}});
  CHECK(engine.take_log() == "c: signal; ");
}

TEST_CASE("Without slots, a reader and a writer wait for each other") {
  FakeEngine engine;
  engine.define("c", "BoundedChannel(0)");
  engine.define("s", "SyncChannel()");
  check_steps(engine, {{"c.putD(1)", "halt"}});
  engine.start("reader", "c.get()");
  engine.start("writer", "s.put(3)");
  check_steps(engine, {{"(c.putD(2), s.get())", "(signal, 3)"}, {"s.close()", "error"}});
  CHECK(engine.take_log() == "reader: 2; writer: signal; ");
}

TEST_CASE("A semaphore hands its permit to the oldest waiter, killed or not") {
  FakeEngine engine;
  engine.define("s", "Semaphore(1)");
  engine.start("snoop", "s.snoop()");
  check_steps(engine, {{"s.acquire()", "signal"}, {"s.acquireD()", "halt"}, {"s.snoopD()", "halt"}});
  engine.start("a", "s.acquire()");
  engine.kill("a");
  check_steps(engine, {{"s.snoopD()", "signal"}});
  engine.start("b", "s.acquire()");
  engine.evaluate("s.release()");
  CHECK(engine.take_log() == "snoop: signal; ");
  check_steps(engine, {{"s.release()", "signal"}, {"s.acquireD()", "halt"}, {"Semaphore(-1)", "error"}});
  CHECK(engine.take_log() == "b: signal; ");
}

TEST_CASE("A counter stops at zero, and releases those who wait for it") {
  FakeEngine engine;
  engine.define("c", "Counter(1)");
  engine.start("a", "c.onZero()");
  check_steps(engine, {{"(c.inc(), c.dec(), c.value())", "(signal, signal, 1)"}});
  CHECK(engine.take_log().empty());
  check_steps(engine, {{"(c.dec(), c.onZero())", "(signal, signal)"}, {"c.dec()", "halt"}});
  CHECK(engine.take_log() == "a: signal; ");
}

TEST_CASE("A copy of a store does not see later changes, and a swept handle is used again") {
  FakeEngine engine;
  engine.define("r", "Ref(1)");
  const Store before = engine.store();
  engine.evaluate("r.write(2)");
  engine.store() = before;
  const Handle garbage = engine.evaluate("Cell()").handle();
  engine.store().sweep({true, false});
  CHECK(engine.store().size() == 1);
  CHECK(engine.evaluate("Cell()").handle() == garbage);
  CHECK(engine.run("r.read()") == "1");
}

TEST_CASE("Intervals are half-open, and a set of them merges those that touch") {
  FakeEngine engine;
  engine.define("i", "Interval(2, 5)");
  engine.define("set", "Intervals().union(Interval(8, 9)).union(Interval(0, 1)).union(i).union(Interval(7))");
  check_steps(
      engine,
      {{"[i.spans(2), i.spans(5), i.isEmpty(), Interval(5, 2).isEmpty()]", "[true, false, false, true]"},
       {"[i.intersects(Interval(5, 6)), i.contiguous(Interval(5, 6))]", "[false, true]"},
       {"[i.intersect(Interval(3, 9)), i.union(Interval(0, 2))]", "[Interval(3, 5), Interval(0, 5)]"},
       {"i.union(Interval(6, 7))", "error"},
       {"set", "Intervals([Interval(0, 1), Interval(2, 5), Interval(8, 9)])"},
       {"set.union(Interval(4, 8))", "Intervals([Interval(0, 1), Interval(2, 9)])"},
       {"set.intersect(Intervals().union(Interval(1, 8.5)))",
        "Intervals([Interval(2, 5), Interval(8, 8.5)])"},
       {"[set.spans(8), set.spans(1), set.isEmpty()]", "[true, false, false]"}});
}

TEST_CASE("Time is left to the engine") {
  FakeEngine engine;
  engine.time = 100;
  engine.define("clock", "Rclock()");
  engine.time = 130;
  check_steps(engine,
              {{"(Rtime(), clock.time(), Rwait(0))", "(130, 30, signal)"},
               {"clock.wait(20)", "sleep 20"},
               {"Rwait(-1)", "halt"},
               {"Rwait(1.0)", "error"},
               {"Vawait(1)", "await virtual time"},
               {"Vtime()", "read virtual time"},
               {"[IntegerTimeOrder(1, 9), IntegerTimeOrder(9, 9), IntegerTimeOrder(9, 1)]", "[-1, 0, 1]"}});
}

TEST_CASE("A random site is a function of the draw") {
  FakeEngine engine;
  engine.draw = (std::uint64_t{1} << 52U) + (std::uint64_t{1} << 31U);
  check_steps(engine, {{"[Random(), Random(7), Random(1.0)]", "[-2147483648, 4, 0]"},
                       {"Random(0)", "halt"},
                       {"Random(-1)", "error"},
                       {"Random(2147483648)", "error"},
                       {"URandom()", "0.5000002384185791"},
                       {R"(UUID().matches("\\p{XDigit}{8}-\\w{4}-4\\w{3}-[89ab]\\w{3}-\\w{12}"))", "true"}});
}

TEST_CASE("Sites declare their effects") {
  FakeEngine engine;
  const auto effect_of = [&](std::string_view callee) { return site_of(engine.evaluate(callee))->effect; };
  for (const char* callee : {"(1, 2)", "Array(1)", "Array(1).length.read", "BoundedChannel(1).getBound",
                             "Error", "Some.apply", "\"\".trim", "ListToTable([])"}) {
    INFO(callee);
    CHECK(effect_of(callee) == Effect::Pure);
  }
  CHECK(effect_of("\"\".split") == Effect::Allocates);
  CHECK(effect_of("Array(1)(0).read") == Effect::Stateful);
  CHECK(effect_of("Rclock().time") == Effect::ReadsTime);
}

}  // namespace orc::library
