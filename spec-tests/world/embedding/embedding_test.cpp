#include <cmath>
#include <thread>

#include "orc/program.hpp"
#include "spec-tests/support/catch.hpp"

namespace orc::embed {
namespace {

using Arguments = std::vector<Value>;

struct Outcome {
  std::string output;
  std::string errors;
  Ending ending = Ending::Halted;
};

/// Runs an expression in which `M` is a site of one argument.
Outcome run_with(Engine engine, const Handler& handler, const std::string& expression,
                 RunOptions options = {}) {
  Program program("import site M = \"test.M\"\n# " + expression,
                  {.sites = {{"test.M", "lambda(Top) :: Top", handler}}});
  Outcome outcome;
  options.engine = engine;
  options.on_publication = [&](const Value&, std::string_view text) { outcome.output.append(text) += ' '; };
  options.on_error = [&](std::string_view text) { outcome.errors += text; };
  outcome.ending = program.run(options);
  return outcome;
}

void echo(const Arguments& arguments, const Responder& responder) {
  responder.publish(arguments[0]);
}

bool mentions(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

std::string refusal_of(const std::string& text, const CompileOptions& options) {
  try {
    const Program program(text, options);
  } catch (const Error& error) {
    return error.what();
  }
  return "accepted";
}

TEST_CASE("data comes back from a site unchanged") {
  const Engine engine = GENERATE(Engine::Fast, Engine::Semantics);
  for (const std::string value :
       {"signal", "null", "true", "-7", "18446744073709551616", "-2.50", "\"é𝄞\\n\"", "[]", "[1, [2]]",
        "(1, \"a\")", "{. a = 1, b = (2, 3) .}", "Some(None())"}) {
    CHECK(run_with(engine, echo, "M(" + value + ")").output == value + " ");
  }
  CHECK(run_with(engine, echo, "M(Some(3)) >Some(x)> x").output == "3 ");
}

TEST_CASE("a publication is a plain copy") {
  const Engine engine = GENERATE(Engine::Fast, Engine::Semantics);
  std::vector<Value> seen;
  Program(R"({. n = 1, s = ["x"], f = lambda() = 1 .})")
      .run({.on_publication = [&](const Value& value, auto) { seen.push_back(value); }, .engine = engine});
  REQUIRE(seen.size() == 1);
  const std::vector<Field>& fields = seen[0].as<Record>().fields;
  CHECK(fields.at(0).value.as<Opaque>().text == "<function>");
  CHECK(fields.at(1).value.as<std::int64_t>() == 1);
  CHECK(fields.at(2).value.as<List>().items.at(0).as<std::string>() == "x");
}

TEST_CASE("what Orc cannot hold is a run-time error") {
  const Engine engine = GENERATE(Engine::Fast, Engine::Semantics);
  const std::vector<std::pair<Value, std::string>> faults{
      {std::nan(""), "not finite"},           {Numeral{"1x"}, "malformed numeral"},
      {Numeral{"true"}, "malformed numeral"}, {Tuple{}, "fewer than two"},
      {Option{{1, 2}}, "more than one"},      {Opaque{"<Cell>"}, "opaque"}};
  for (const auto& fault : faults) {
    const Outcome outcome =
        run_with(engine, [&](const Arguments&, const Responder& to) { to.publish(fault.first); }, "M(1) ; 0");
    CHECK(outcome.output == "0 ");
    CHECK(mentions(outcome.errors, fault.second));
  }
  CHECK(mentions(run_with(engine, echo, "M(foldl(lambda(a, _) = [a], [], range(0, 2000)))").errors,
                 "nested over"));
  CHECK(mentions(run_with(engine, echo, "M(1, 2)").errors, "M takes 1 argument, but got 2"));
}

TEST_CASE("a dropped responder halts, an exception fails, and only the first answer counts") {
  const Engine engine = GENERATE(Engine::Fast, Engine::Semantics);
  const Outcome dropped = run_with(engine, [](const Arguments&, const Responder&) {}, "M(1) ; 0");
  CHECK(dropped.output == "0 ");
  CHECK(dropped.errors.empty());

  const Outcome thrown = run_with(
      engine, [](const Arguments&, const Responder&) { throw std::runtime_error("no luck"); }, "M(1) ; 0");
  CHECK(thrown.output == "0 ");
  CHECK(mentions(thrown.errors, "<program>:2:3: runtime error: M failed: no luck"));

  const auto twice = [](const Arguments&, const Responder& responder) {
    responder.publish(1);
    responder.fail("late");
  };
  const Outcome first = run_with(engine, twice, "M(1)");
  CHECK(first.output == "1 ");
  CHECK(first.errors.empty());
}

TEST_CASE("thousands of calls wait at once, and other threads answer them") {
  const Engine engine = GENERATE(Engine::Fast, Engine::Semantics);
  constexpr std::size_t calls = 5000;
  std::vector<Responder> waiting;
  std::jthread worker;
  const auto gather = [&](const Arguments&, const Responder& responder) {
    waiting.push_back(responder);
    if (waiting.size() < calls) return;
    worker = std::jthread([&] {
      for (const Responder& each : waiting) each.publish(1);
    });
  };
  CHECK(run_with(engine, gather, "sum(map(M, range(0, 5000)))").output == "5000 ");
}

TEST_CASE("virtual time stands still for a pending call, but not for a killed one") {
  const Engine engine = GENERATE(Engine::Fast, Engine::Semantics);
  std::jthread worker;
  const auto later = [&](const Arguments&, const Responder& responder) {
    worker = std::jthread([responder] {
      std::this_thread::sleep_for(std::chrono::milliseconds(30));
      responder.publish("site");
    });
  };
  CHECK(run_with(engine, later, "M(0) | Rwait(1) >> Rtime()", {.virtual_time = true}).output ==
        "\"site\" 1 ");

  std::optional<Responder> kept;
  const auto keep = [&](const Arguments& arguments, const Responder& responder) {
    if (arguments[0].as<bool>()) kept = responder;
  };
  const Outcome outcome =
      run_with(engine, keep, "Let(M(true) | (M(false) ; 0)) >> Rwait(5) >> Rtime()", {.virtual_time = true});
  CHECK(outcome.output == "5 ");
  CHECK(outcome.ending == Ending::Halted);
  kept.value().publish("after the run");
}

TEST_CASE("a run ends halted, blocked or stopped") {
  const Engine engine = GENERATE(Engine::Fast, Engine::Semantics);
  CHECK(run_with(engine, echo, "Cell().read()").ending == Ending::Blocked);
  for (const std::string endless : {"Rwait(1000000000)", "repeat(lambda() = signal) >> stop"}) {
    const std::stop_source stop;
    const auto stopper = [&](const Arguments&, const Responder&) { std::stop_source(stop).request_stop(); };
    CHECK(run_with(engine, stopper, "M(0) | " + endless, {.stop = stop.get_token()}).ending ==
          Ending::Stopped);
  }
  const RunOptions throwing{.on_print = [](std::string_view) { throw std::range_error("full"); },
                            .engine = engine};
  CHECK_THROWS_AS(Program("Println(1)").run(throwing), std::range_error);
}

TEST_CASE("a run that passes its memory limit throws, and the program can run again") {
  const Engine engine = GENERATE(Engine::Fast, Engine::Semantics);
  Program program("def grow(xs) = (1 : xs) >ys> grow(ys) # grow([])");
  for (int run = 0; run < 2; ++run)
    CHECK_THROWS_AS(program.run({.engine = engine, .max_memory = 64}), std::bad_alloc);
}

TEST_CASE("the sandbox spares the host's own sites") {
  const Engine engine = GENERATE(Engine::Fast, Engine::Semantics);
  const Outcome outcome = run_with(engine, echo, R"(InvokeExecutable(["true"]) ; M(1))", {.sandbox = true});
  CHECK(outcome.output == "1 ");
  CHECK(mentions(outcome.errors, "the sandbox refuses InvokeExecutable"));
}

TEST_CASE("compiling gives a type, warnings or an error") {
  CHECK(Program("1 | 2.5", {.typecheck = true}).type() == "Number");
  CHECK(Program("def f() = f()  1").warnings().size() == 1);
  CHECK(mentions(refusal_of("1 +", {.name = "sum.orc"}), "sum.orc:1:4: error:"));
  CHECK(mentions(refusal_of("1", {.sites = {{"M", "lambda() :: Top", nullptr}}}), "has no handler"));
  CHECK(mentions(refusal_of("1", {.sites = {{"orc.lib.web.HTTP", "lambda() :: Top", echo}}}), "already"));
}

}  // namespace
}  // namespace orc::embed
