#include "verify/judge.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <random>

#include "semantics/report.hpp"
#include "spec-tests/support/catch.hpp"
#include "spec-tests/support/compiled.hpp"

namespace orc::verify {
namespace {

using End = Observation::End;
constexpr auto allowed = Verdict::Finding::Allowed;
constexpr auto forbidden = Verdict::Finding::Forbidden;
constexpr auto undecided = Verdict::Finding::Undecided;

Verdict verdict_on(const std::string& program, const Observation& observation, bool loose_time = false) {
  Budget budget({.seconds = 600});
  return judge(testing::Compiled(program).program(), observation, {loose_time}, budget);
}

struct Judgement {
  std::string program;
  Observation observation;
  Verdict::Finding finding;
};

void check_judgements(const std::vector<Judgement>& judgements, bool loose_time = false) {
  for (const auto& [program, observation, finding] : judgements) {
    const Verdict verdict = verdict_on(program, observation, loose_time);
    INFO(program << "\n" << observation.output.substr(0, 200) << "\n" << verdict.explanation);
    CHECK(verdict.finding == finding);
  }
}

std::string output_under(const std::string& text, const semantics::Schedule& schedule) {
  const testing::Compiled compiled(text);
  semantics::Configuration configuration = semantics::initial_configuration(compiled.program());
  semantics::RecordedScheduler scheduler(compiled.program(),
                                         semantics::parse_schedule(print_schedule(schedule)));
  std::string output;
  while (semantics::can_move(configuration))
    output += output_of(take(configuration, scheduler.choose(configuration)).label, configuration);
  scheduler.confirm_end();
  return output;
}

std::string one_a_line(const std::vector<int>& numbers) {
  std::string text;
  for (const int number : numbers) text += std::to_string(number) + '\n';
  return text;
}

TEST_CASE("the judge compares lines, errors and endings") {
  const std::string endless = "def count(n) = n | Rwait(1) >> count(n + 1)  count(0)";
  check_judgements({
      {"1 | 2", {"2\n1\n"}, allowed},
      {"1 | 2", {"2\n1"}, allowed},
      {"1 | 2", {"2\n"}, forbidden},
      {"1 | 2", {"2\n1\n1\n"}, forbidden},
      {"1 | 2", {"2\n1\n\n"}, forbidden},
      {"stop", {"\n"}, forbidden},
      {R"(Print("a") >> stop | Print("b\nc") >> stop | 1)", {"b\nc1\na"}, allowed},
      {R"(Print("a") >> stop | Print("b\nc") >> stop)", {"b\nac"}, forbidden},
      {R"(Println("a\r") >> stop)", {plain_output("a\r\n")}, allowed},
      {"1 / 0 | 2", {"2\n", 1}, allowed},
      {"1 / 0 | 2", {"2\n", 0}, forbidden},
      {"1 / 0 | 2", {"2\n", 2}, forbidden},
      {"Let(1 / 0 | 2)", {"2\n", 0}, allowed},
      {"1 / 0 | 2", {"2\n", 0, End::CutShort}, allowed},
      {"Cell().read()", {"", {}, End::Blocked}, allowed},
      {"Cell().read()", {"", {}, End::Halted}, forbidden},
      {"def spin() = spin()  1 | spin()", {"1\n"}, forbidden},
      {"def spin() = Rwait(1) >> spin()  1 | spin()", {"1\n"}, forbidden},
      {endless, {"0\n1\n2", {}, End::CutShort}, allowed},
      {endless, {"0\n2", {}, End::CutShort}, forbidden},
      {endless, {"0\n1\n"}, forbidden},
      {R"(Prompt("?"))", {"1\n"}, undecided},
  });
}

TEST_CASE("an endless silent branch hides no run from the judge") {
  const std::string grow = "def grow(r) = r := r? + 1 >> grow(r)  ";
  const std::string flip = "def flip(r) = r := ~(r?) >> flip(r)  val s = Ref(0)  ";
  check_judgements({
      {grow + "Let(grow(Ref(0)) | 1 | 2)", {"2\n"}, allowed},
      {grow + "grow(Ref(0)) | 1 | 2", {"2\n1\n", {}, End::CutShort}, allowed},
      {grow + "val r = Ref(0)  Let(grow(r) | r?)", {"7\n"}, allowed},
      {flip + "flip(Ref(true)) | s? | s := 1 >> stop | flip(Ref(true))", {"1\n", {}, End::CutShort}, allowed},
      {flip + "flip(Ref(true)) | s? | s := 1 >> stop", {"2\n", {}, End::CutShort}, forbidden},
  });
}

TEST_CASE("the judge allows any order of fields, and any text for what prints freely") {
  const std::string nested = R"({. a = [{. x = 1, y = ", y = 2" .}], b = 2 .})";
  const std::string table =
      R"(import class M = "java.util.HashMap"  M() >m> m.put(1, 2) >> m.put(3, 4) >> m)";
  check_judgements({
      {nested, {R"({. b = 2, a = [{. y = ", y = 2", x = 1 .}] .})"}, allowed},
      {nested, {R"({. b = 2, a = [{. y = 1, x = ", y = 2" .}] .})"}, forbidden},
      {"{. a = 1, b = 2 .}", {"{. a = 1, a = 1 .}"}, forbidden},
      {"{. a = 1, b = 2 .}", {"{. b = 2, a", {}, End::CutShort}, allowed},
      {R"(Println("is " + {. a = "x", b = 2 .}) >> stop)", {R"(is {. b = 2, a = "x" .})"}, allowed},
      {R"(Write({. a = "x", b = 2 .}))", {R"("{. b = 2, a = \"x\" .}")"}, allowed},
      {R"("{. a = 1, b = 2 .}")", {R"("{. b = 2, a = 1 .}")"}, forbidden},
      {"(lambda(x) = x, 1, [Channel(), Some])", {"(Closure(a, b), 1, [c@1f, Some])"}, allowed},
      {"(lambda(x) = x, 1)", {"(Closure, 2)"}, forbidden},
      {"{. f = Let, g = abs, n = 1 .}", {"{. n = 1, g = G, f = F .}"}, allowed},
      {"{. f = Let, g = abs, n = 1 .}", {"{. n = 1, g = G .}"}, forbidden},
      {R"(Print("f: " + abs) >> 1)", {"f: def 11\n"}, allowed},
      {"abs", {"two\nlines\n"}, forbidden},
      {R"("<function>")", {"\"other\"\n"}, forbidden},
      {"Write(abs).length()", {"3\n"}, undecided},
      {"({. .}, 1)", {"({. .}, 1)\n"}, allowed},
      {"({. .}, 1)", {"({.  .}, 1)\n"}, allowed},
      {"({. .}, 1)", {"({. a = 1 .}, 1)\n"}, forbidden},
      {"Println(WriteJSON({. a = 1, b = 2 .})) >> stop", {R"({"a":1,"b":2})"}, allowed},
      {"Println(WriteJSON({. a = 1, b = 2 .})) >> stop", {R"({"b":2,"a":1})"}, undecided},
      {"Println(WriteJSON([1, 2])) >> stop", {"[1, 2]"}, undecided},
      {"Println(WriteJSON(1)) >> stop", {"2"}, forbidden},
      {R"([XMLElement("a", {. x = "1", y = "2" .}, [])])", {R"([<a y="2" x="1"/>])"}, undecided},
      {R"(XMLElement("a", {. x = "1" .}, []))", {R"(<a x="2"/>)"}, forbidden},
      {R"(xml("a", ["" + Ref()]))", {"<a>a reference</a>"}, undecided},
      {"WriteJSON([])", {R"("[ ]")"}, undecided},
      {"Write({. .}).length()", {"5\n"}, undecided},
      {"[Interval(1, 2)]", {"[from 1 to 2]\n"}, allowed},
      {R"(Write({. a = 1, b = 2 .}) >"{. b = 2, a = 1 .}"> 1)", {"1\n"}, undecided},
      {R"(Write([1, 2]) >"[2, 1]"> 1)", {"1\n"}, forbidden},
      {"[Write(Ref())] = [Write(Ref())]", {"false\n"}, undecided},
      {R"(import class S = "java.util.HashSet"  S() >s> s.add(Write(Ref())) >> s.add(Write(Ref())))",
       {"true\n"},
       undecided},
      {table, {"{3=4, 1=2}\n"}, undecided},
  });
}

TEST_CASE("the judge forbids no text that an older dialect leaves open") {
  const grammar::Dialect* dialect = grammar::find_dialect("0.9.8");
  const auto finding = [&](const std::string& program, const std::string& output) {
    Budget budget({});
    return judge(testing::Compiled(program, {.dialect = dialect}).program(), {output}, {}, budget).finding;
  };
  CHECK(finding("6.0 / 2", "3.0\n") == allowed);
  CHECK(finding("6.0 / 2", "3\n") == undecided);
  CHECK(finding("6 / 2", "3.0\n") == forbidden);
  CHECK(finding(R"(println(Record("a", "5\"", "b", 2)) >> stop)", "{. b = 2, a = 5\" .}\n") == undecided);
  CHECK(finding(R"(println(Record("a", "5", "b", 2)) >> stop)", "{. b = 2, a = 6 .}\n") == forbidden);
}

TEST_CASE("the output tells the judge in which order branches have queued") {
  std::vector<int> numbers(30);
  std::iota(numbers.begin(), numbers.end(), 0);
  std::ranges::shuffle(numbers, std::mt19937(numbers.size()));
  const std::string lock = "val lock = Semaphore(1)  upto(30) >i> ";
  check_judgements({
      {lock + "lock.acquire() >> Println(i) >> lock.release() >> stop", {one_a_line(numbers)}, allowed},
      {lock + "withLock(lock, lambda() = Rwait(1) >> Println(i)) >> stop", {one_a_line(numbers)}, allowed},
      {"collect(lambda() = upto(30))", {fmt::format("[{}]\n", fmt::join(numbers, ", "))}, allowed},
      {"val (lock, sum) = (Semaphore(1), Ref(0))  "
       "upto(10) >i> withLock(lock, lambda() = sum := sum? + i >> sum?) >s> Println(s) >> stop",
       {"7\n19\n10\n20\n28\n34\n32\n32\n45\n39\n"},
       allowed},
  });
}

TEST_CASE("the observation resolves random draws") {
  check_judgements({
      {"Random(6) + Random(6)", {"10\n"}, allowed},
      {"Random(6) + Random(6)", {"11\n"}, forbidden},
      {"Random(1000000000)", {"987654321\n"}, allowed},
      {"Random(1000000000)", {"1000000000\n"}, forbidden},
      {"Random(1000000000)", {"-1\n"}, forbidden},
      {"Random()", {"-123456789\n"}, allowed},
      {"Print(99) >> Random(1000000000)", {"99987654321\n"}, allowed},
      {"Println(2 * Random(1000000000) + 7) >> stop", {"1975308649\n"}, allowed},
      {"2 * Random(1000000000)", {"7\n"}, undecided},
      {"Random(1000000000) :> 600000000", {"true\n"}, allowed},
      {"(Random(1000000), Random(1000000), Random(1000000))", {"(31415, 926535, 89793)\n"}, allowed},
      {"URandom()", {"0.730967787376657\n"}, allowed},
      {"URandom()", {"0.1\n"}, allowed},
      {"UUID()", {"\"f47ac10b-58cc-4372-a567-0e02b2c3d479\"\n"}, allowed},
  });
}

TEST_CASE("a verdict says when only loose time makes the difference") {
  const std::string race = "Rwait(1) >> 1 | 2";
  for (const bool loose_time : {false, true}) {
    const Verdict verdict = verdict_on(race, {"1\n2\n"}, loose_time);
    CHECK(verdict.finding == (loose_time ? allowed : forbidden));
    CHECK(verdict.needs_loose_time);
    CHECK_FALSE(verdict.witness);
    CHECK_FALSE(verdict_on(race, {"2\n1\n"}, loose_time).needs_loose_time);
    CHECK_FALSE(verdict_on(race, {"2\n2\n"}, loose_time).needs_loose_time);
  }
  check_judgements(
      {{"Let(Rwait(2) >> 2 | Rwait(1) >> 1)", {"2\n"}, allowed},
       {"Rwait(1) >> Println(1) >> Rwait(1) >> 2", {"2\n1\n"}, forbidden},
       {"def tree(n) = tree(n + 1) + tree(n + 2)  Let(tree(0) | Rwait(5) >> 1)", {"1\n"}, allowed},
       {"Rwait(100) >> Rtime()", {"163\n"}, allowed},
       {"Rclock() >c> c.wait(100) >> c.time() :> 100", {"true\n"}, allowed},
       {"Rwait(100) >> Rtime()", {"99\n"}, undecided}},
      true);
}

TEST_CASE("the judge decides on 200 branches, and its witness replays") {
  std::vector<int> numbers(200);
  std::iota(numbers.begin(), numbers.end(), 0);
  std::ranges::shuffle(numbers, std::mt19937(numbers.size()));
  const std::string shuffled = one_a_line(numbers);
  numbers[150] = numbers[20];
  for (const std::string program : {
           "upto(200)",
           "upto(200) >x> Println(x) >> stop",
           "upto(200) >x> Ref(0) >r> r := r? + x >> r?",
           "upto(200) >x> Channel() >c> (c.put(x) >> stop | c.get())",
           "upto(200) >x> Counter(1) >c> (c.dec() >> stop | c.onZero() >> x)",
           "def class box(x) = val r = Ref(x)  def get() = r?  stop  upto(200) >x> box(x).get()",
       }) {
    INFO(program);
    CHECK(output_under(program, verdict_on(program, {shuffled}).witness.value_or(semantics::Schedule{})) ==
          shuffled);
    CHECK_THAT(verdict_on(program, {one_a_line(numbers)}).explanation,
               Catch::Contains("Line 151 cannot come next"));
  }
}

TEST_CASE("a refusal says what could have come instead") {
  CHECK(verdict_on("Println(1) >> (2 | 3) ; 4", {"1\n4\n"}).explanation ==
        "The longest allowed prefix has 1 line:\n   | 1\nLine 2 cannot come next:\n   | 4\n"
        "What could have come instead:\n   | 2\n   | 3\n");
  CHECK_THAT(verdict_on("1", {"1\n1\n"}).explanation,
             Catch::EndsWith("instead:\n   the end of the output\n"));
  CHECK_THAT(verdict_on("1 | 2", {"1\n"}).explanation, Catch::Contains("The output cannot end there"));
  CHECK_THAT(verdict_on("1 / 0", {"", 2}).explanation, Catch::EndsWith("   halt after 1 error\n"));
}

TEST_CASE("an allowed run names its rules") {
  const std::set<semantics::Rule> rules = verdict_on("(1 | 2) >x> x", {"2\n1\n"}).rules;
  CHECK(rules.contains(semantics::Rule::SeqSpawn));
  CHECK(rules.contains(semantics::Rule::Par));
  CHECK_FALSE(rules.contains(semantics::Rule::PruneBind));
}

TEST_CASE("captured output reads alike in each encoding") {
  using namespace std::string_view_literals;
  for (const std::string_view bytes :
       {"é\r\n"sv, "\xEF\xBB\xBFé\n"sv, "\xFF\xFE\xE9\0\r\0\n\0"sv, "\xFE\xFF\0\xE9\0\n"sv})
    CHECK(plain_output(bytes) == "é\n");
}

}  // namespace
}  // namespace orc::verify
