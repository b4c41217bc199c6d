// The fast evaluator against the explorer.

#include "proptests/language/dialects.hpp"
#include "proptests/language/fast_runs.hpp"
#include "spec-tests/support/catch.hpp"
#include "verify/generate/generator.hpp"

namespace orc::testing {
namespace {

bool fast_runs_hold(const std::string& name, int rounds, const verify::GeneratorOptions& options) {
  return holds_for_all(
      name, rounds, [&](verify::Choices& choices) { return verify::random_program(choices, options); },
      [](const std::string& text) { return fast_runs_are_allowed(text); });
}

TEST_CASE("Whatever the fast evaluator does, the explorer finds", "[fast][fast-programs]") {
  using verify::Discipline;
  SECTION("small") {
    CHECK(fast_runs_hold("fast, small", 6, {.depth = 2}));
  }
  SECTION("untyped") {
    CHECK(fast_runs_hold("fast, untyped", 6, {.depth = 3}));
  }
  SECTION("typed") {
    CHECK(fast_runs_hold("fast, typed", 4, {.discipline = Discipline::WellTyped, .depth = 3}));
  }
  SECTION("without clocks") {
    CHECK(fast_runs_hold("fast, no clocks", 4, {.clocks = false, .depth = 3}));
  }
}

TEST_CASE("Whatever the fast evaluator does in an older dialect, the explorer finds", "[fast][dialects]") {
  CHECK(holds_in_older_dialects("fast", {.depth = 2}, fast_runs_are_allowed));
}

TEST_CASE("The fast evaluator keeps to the semantics where it takes short cuts", "[fast]") {
  // clang-format off
  const std::string text = GENERATE(
      "Semaphore(1) >mutex> (mutex.acquire() | mutex.acquire())",
      "MakeSite(lambda() = (lambda(x1) = Error(\"e\")) | (lambda(x2) = Error(\"e\")))()(1)",
      // Code that is entered at the start of a pruning or a `;`.
      "(1 + 2) + 3 | (4 + 5) + 6", "Rwait(1) >> stop ; (stop ; (1 + 2) + 3)",
      "MakeSite(lambda(x) = (x + 1) + (Rwait(1) >> 2))(1)",
      // Dead code that reads what is never written.
      "MakeSite(lambda() = stop >a> stop >b> stop >c> stop >d> stop >e> stop >f> (a, b, c, d, e, f))() ; 1",
      // Registers that are needed after a call only on a side path.
      "def g(x) = Rwait(x) >> stop def f(a, b) = g(a) ; b # f(0, [1]) | f(1, [2])",
      "def g(x) = Rwait(x) >> false def f(a, _) if (g(a)) = 0 def f(_, b) = b # f(0, [1]) | f(1, [2])",
      "def g(x) = x def f(a, b) = g(a) >> (1 | b) # f(0, [1])",
      "def g(x) = Rwait(x) def f(a, b) = b <y< (g(a) >> stop) # f(0, [1]) | f(1, [2])",
      // Operands that halt, fail or come late.
      "Let(Cell().read() + stop ; 1)", "val x = Rwait(2) >> stop # (x + (Rwait(3) >> 1) ; Rtime())",
      "val x = Rwait(2) >> stop val y = Rwait(5) # ((y, x) ; Rtime())",
      "def f(_, _) = Rtime() # f(Rwait(1), 1 / 0)", "(Rwait(1) >> 3)(Cell().read())",
      "def f(1, 2) = 0 def f(_, _) = Rtime() # f(Rwait(5) >> 1, Rwait(1) >> stop)",
      "def f(x) if (x) = 1 def f(_) = 2 # f(Rwait(1) >> 0) | f(Rwait(1) >> stop)",
      "val y = Rwait(1) def f() = y def g() = f # g() >> Rtime()",
      // The edges of machine arithmetic.
      "[9223372036854775807 + 1, -9223372036854775807 - 2, 4294967296 * 4294967296, -7 / 2, -7 % 2, 7 % -2]",
      "1 / 0 ; 1 % 0 ; 1 : 2 ; ~1 ; true && 1 ; (1 = 1.0, 1 <: 1.5)",
      // Constructors and patterns of another size.
      "type T = A() | B(_) | C(_, _) # (A() | B((1, 2)) | C(3, 4)) >v> (v >A(x)> x ; v >B(x, _)> x ; v >C(x)> x)",
      "type T = B(_) # B(1, 2) ; B(stop) ; {. a = 1, a = 2 .}",
      // Loops through `;`, and publications that leave a region while it goes on.
      "def f(n) = if n = 0 then stop else (n | Rwait(1) >> f(n - 1) ; 0) # f(3) ; 9",
      "Let((1 | Rwait(1) >> Println(2)) ; 3) | Rwait(2)",
      // Blocked calls inside the prelude and behind a class.
      "val c = Cell() def class D() = def m() = c.read() # stop # D().m() | map(lambda(_) = c.read(), [1, 2])",
      "withLock(Semaphore(0), lambda() = 1) | head([]) | MakeSite(lambda(x) = x)()");
  // clang-format on
  const Trial trial = fast_runs_are_allowed(text, {});
  INFO(trial.report);
  CHECK(trial.result == Trial::Result::Holds);
}

TEST_CASE("A fast run is told from what another program does", "[fast]") {
  const auto [text, other] = GENERATE(table<std::string, std::string>({
      {"1", "2"},
      {"1", "1 | 1"},
      {"1 | 1", "1"},
      {"1 / 0", "stop"},
      {"1 / 0 ; Println(1)", "Println(1) >x> (1 / 0 ; x)"},
      {"Cell().read()", "stop"},
      {"stop", "Cell().read()"},
      {"def spin() = spin() # spin()", "stop"},
  }));
  INFO(text << " against " << other);
  CHECK(fast_runs_are_behaviours(text, other).result == Trial::Result::Fails);
}

}  // namespace
}  // namespace orc::testing
