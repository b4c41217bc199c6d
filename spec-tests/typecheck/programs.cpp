#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "spec-tests/support/catch.hpp"
#include "spec-tests/typecheck/accepted.hpp"
#include "spec-tests/typecheck/checked.hpp"
#include "spec-tests/typecheck/older.hpp"
#include "spec-tests/typecheck/rejected.hpp"

namespace orc::typecheck::tests {
namespace {

using Lines = std::vector<std::string>;

std::string contents_of(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

bool mentions(const std::string& text, std::string_view part) {
  return text.find(part) != std::string::npos;
}

/// Unlike `empty()`, it shows the lines when it fails.
auto is_empty() {
  static const Lines none;
  return Catch::Matchers::Equals(none);
}

Checked check_older(std::string_view program) {
  return check(program, {.dialect = grammar::find_dialect("0.9.8")});
}

Lines places_of(const Lines& messages) {
  Lines places;
  for (const std::string& message : messages) places.push_back(message.substr(0, message.find(": ")));
  return places;
}

/// `line` once for each n from 1 to `count`, with n for `$` and n - 1 for `@`.
std::string numbered_lines(std::string_view line, int count) {
  std::string text;
  for (int n = 1; n <= count; ++n) {
    for (const char c : line) {
      text += c == '$' ? std::to_string(n) : c == '@' ? std::to_string(n - 1) : std::string(1, c);
    }
    text += '\n';
  }
  return text;
}

std::string import_of_whole_catalog() {
  const library::Catalog catalog;
  std::string program;
  for (const std::string& site : catalog.site_locations()) program += "import site S = \"" + site + "\"\n";
  for (const std::string& host : catalog.class_locations()) program += "import class C = \"" + host + "\"\n";
  return program + "signal";
}

}  // namespace

TEST_CASE("well-typed programs have their types") {
  for (const auto& [program, type] : accepted_programs) {
    INFO(program);
    const Checked checked = check(program);
    CHECK_THAT(checked.errors, is_empty());
    CHECK(checked.type == std::string(type));
  }
}

TEST_CASE("ill-typed programs get one error that says why") {
  for (const auto& [program, complaint] : rejected_programs) {
    const Checked checked = check(program);
    CAPTURE(program, complaint, checked.errors);
    CHECK(checked.type.empty());
    CHECK((checked.errors.size() == 1 && mentions(checked.errors.front(), complaint)));
  }
}

TEST_CASE("well-typed programs of Orc 0.9.8 have their types") {
  for (const auto& [program, type] : accepted_older_programs) {
    INFO(program);
    const Checked checked = check_older(program);
    CHECK_THAT(checked.errors, is_empty());
    CHECK(checked.type == std::string(type));
  }
}

TEST_CASE("ill-typed programs of Orc 0.9.8 get one error, in its terms") {
  for (const auto& [program, complaint] : rejected_older_programs) {
    const Checked checked = check_older(program);
    CAPTURE(program, complaint, checked.errors);
    CHECK(checked.type.empty());
    CHECK((checked.errors.size() == 1 && mentions(checked.errors.front(), complaint)));
  }
}

TEST_CASE("the whole prelude typechecks, with no guesses") {
  const Checked checked = check("signal", {}, PreludeCheck::Everything);
  CHECK_THAT(checked.errors, is_empty());
  CHECK_THAT(checked.warnings, is_empty());
  CHECK(checked.used_rules.contains(Rule::Def));
}

TEST_CASE("all that can be imported has a well-formed type") {
  CHECK_THAT(check(import_of_whole_catalog()).errors, is_empty());
}

TEST_CASE("an ordinary run trusts the signatures of the prelude") {
  CHECK_FALSE(check("sort([2, 1])").used_rules.contains(Rule::Clause));
}

TEST_CASE("every rule is documented, stands in the code, and is fired by a test") {
  const std::string manual = contents_of("docs/typing.md");
  std::string code;
  for (const auto& file : std::filesystem::directory_iterator("typecheck")) code += contents_of(file.path());
  std::vector<RuleSet> runs = {check(import_of_whole_catalog()).used_rules};
  runs.reserve(accepted_programs.size() + accepted_older_programs.size() + 1);
  for (const Accepted& accepted : accepted_programs) runs.push_back(check(accepted.program).used_rules);
  for (const Accepted& accepted : accepted_older_programs)
    runs.push_back(check_older(accepted.program).used_rules);

  for (const NamedRule& named : rule_names) {
    INFO(named.name);
    const std::string form = "─ " + std::string(named.name) + "\n";
    CHECK(mentions(manual, form));
    CHECK(mentions(code, form));
    // No program can import a class unless the catalog has one.
    if (named.rule == Rule::ImportClass && library::Catalog().class_locations().empty()) continue;
    CHECK(std::ranges::any_of(runs, [&](const RuleSet& run) { return run.contains(named.rule); }));
  }
}

TEST_CASE("one run reports each independent error, and none that follows from another") {
  const Checked checked = check(
      "val a = ~1\n"
      "val b = a + a.nothing\n"
      "def f(n :: Integer) :: String = n\n"
      "def g(x) = x\n"
      "type T = List[Top, Top]\n"
      "val c = [1](0)\n"
      "def h(t :: T) = g(c)\n"
      "f(1) * 2 | h(c) | 3.x\n");
  CHECK(places_of(checked.errors) == Lines{"1:10", "2:15", "3:33", "4:7", "5:10", "6:9", "8:1", "8:21"});
}

TEST_CASE("the arguments of a failed call keep their own errors") {
  const Checked checked = check("def f(x, y) = x\nval a = 1 * true\nval b = 2 * true\nf(a, b)");
  CHECK(places_of(checked.errors) == Lines{"1:7", "2:9", "3:9"});
}

TEST_CASE("only a guessed type argument is warned of") {
  const Checked guessed = check("Ref(0)");
  REQUIRE(guessed.warnings.size() == 1);
  CHECK(mentions(guessed.warnings.front(), "write `Ref[Integer](...)`"));
  CHECK_THAT(check("(Ref(1) :: Ref[Number], Channel() :: Channel[Top], Ref[Top]()?)").warnings, is_empty());
}

TEST_CASE("the inferred type arguments are offered for each call") {
  CHECK(check("zip([1], reverse[Top]([])) | Some(2.5)").inferred ==
        Lines{"Some: Number", "zip: Integer, Top"});
}

TEST_CASE("types that are exponentially long are compared, joined, inferred and printed") {
  const std::string program =
      "val a0 = 1 val b0 = 2.5 type T0[X] = X\n" +
      numbered_lines("val a$ = (a@, a@) val b$ = (b@, b@) type T$[X] = (T@[X], T@[X])", 200) +
      "def first[X](t :: T200[X]) = Ref(t)\n";
  const Checked accepted = check(program + "first(a200 | b200)");
  CHECK(accepted.type.starts_with("Ref[((("));
  CHECK(mentions(accepted.type, "…"));
  CHECK(check(program + "b200 :: T200[Integer]").errors.size() == 1);
}

TEST_CASE("a type that is huge even when shared is an error") {
  const Checked checked =
      check("def f0[A](x :: A) = [x]\n" + numbered_lines("def f$[A](x :: A) = f@(f@(x))", 40) + "0");
  REQUIRE(checked.errors.size() == 1);
  CHECK(mentions(checked.errors.front(), "nested too deeply"));
}

TEST_CASE("long programs are checked") {
  CHECK(check("val v0 = 0\n" + numbered_lines("val v$ = Some(v@)", 20'000) + "v20000 >> 1").type ==
        "Integer");
  CHECK(check(numbered_lines("$ |", 20'000) + "0.5").type == "Number");
}

}  // namespace orc::typecheck::tests
