#include <fmt/format.h>

#include <filesystem>
#include <fstream>
#include <random>

#include "core/front_end.hpp"
#include "core/recursion.hpp"
#include "core/translate.hpp"
#include "spec-tests/support/catch.hpp"

namespace orc::core {
namespace {

struct Compilation {
  explicit Compilation(std::string text, const Options& options = {})
      : program(resolve_program(sources.add({.name = "test.orc", .text = std::move(text)}), options, sources,
                                diagnostics)) {}

  /// Each diagnostic as `error@TEXT` or `warning@TEXT`, with the text that it underlines.
  [[nodiscard]] std::string summary() const {
    std::vector<std::string> items;
    for (const grammar::Diagnostic& diagnostic : diagnostics.all()) {
      const bool is_error = diagnostic.severity == grammar::Severity::Error;
      items.push_back(fmt::format("{}@{}", is_error ? "error" : "warning", diagnostic.span.text()));
    }
    return fmt::format("{}", fmt::join(items, " "));
  }

  /// The dependency groups of the outermost block, with `*` after a recursive one.
  [[nodiscard]] std::string groups() const {
    REQUIRE(program != nullptr);
    std::vector<std::string> items;
    for (const auto& declaration :
         program->resolution.blocks.at(&std::get<grammar::Block>(program->syntax.form))) {
      const auto* group = std::get_if<DependencyGroup>(&declaration);
      if (group == nullptr) continue;
      std::string names;
      for (const Function& function : group->functions) names += function.name->text;
      items.push_back(group->recursive ? names + "*" : names);
    }
    return fmt::format("{}", fmt::join(items, " "));
  }

  grammar::Sources sources;
  grammar::Diagnostics diagnostics;
  std::unique_ptr<const ResolvedProgram> program;
};

class TemporaryFolder {
 public:
  TemporaryFolder() { std::filesystem::create_directory(path_); }
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  void write(const std::string& name, std::string_view text) const { std::ofstream(path_ / name) << text; }
  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_ =
      std::filesystem::temp_directory_path() / fmt::format("orc-test-{}", std::random_device()());
};

using Example = std::pair<const char*, const char*>;

TEST_CASE("Names are visible exactly in their scope") {
  const auto [text, expected] = GENERATE(values<Example>({
      {"1 >x> x", ""},
      {"x >x> 1", "error@x"},
      {"(1 >x> 2) | x", "error@x"},
      {"x <x< 1", ""},
      {"1 <x< x", "error@x"},
      {"val x = x # 1", "error@x"},
      {"(val x = 1 # x) | x", "error@x"},
      {"def f() = g() def g() = 1 # f()", ""},
      {"def f() = g() val x = 1 def g() = 1 # f()", "error@g"},
      {"def f(x) if (x) = x # x", "error@x"},
      {"def f(C, C(x)) = x # 1", "error@C"},
      {"unknown :!: Integer", "error@unknown"},
      {"type T = List[T] # 1", "error@T"},
      {"type T[A] = Leaf() | Node(T[A], A, _) # Leaf() :: T[A]", "error@A"},
      {"def f[A](A) :: A def f(x) = x :: A # 1", ""},
      {"def f(A) :: A def f[A](x) = x # 1", ""},
      {"def f[A](A) :: A def f[B](x) = x :: A # 1", "warning@f error@A"},
      {"type F = lambda[A](A) :: A # 1 :: A", "error@A"},
      {"val Name = 1 # 1 :: Name", "error@Name"},
      {"def class C() = stop # C() :: C", "error@C"},
      {"import type T = \"not.looked.Up\" # 1 :: T", ""},
      {"a + b <C(_)< c", "error@a error@b error@C error@c"},
      {"def f(0) = a def g() = b def f(_) = c # d", "error@a error@b error@c error@d"},
  }));
  CAPTURE(text);
  CHECK(Compilation(text).summary() == expected);
}

TEST_CASE("Static errors reject a program, and warnings do not") {
  const auto [text, expected] = GENERATE(values<Example>({
      {"(1, 2) >(x, x)> x", "error@x"},
      {"1 >x as x> x", "error@x"},
      {"lambda(x, [x]) = x", "error@x"},
      {"def f[A, A]() = 1 # 1", "error@A"},
      {"type P[A, A] = A # 1", "error@A"},
      {"type T = C() | C(_) # 1", "error@C"},
      {"def f(a) = 1 def f(a, b) = 2 # 1", "error@f"},
      {"def f(Integer, Integer) :: Integer def f(a) = 2 # 1", ""},
      {"def f(0) = 1 def class f(_) = stop # 1", "error@f"},
      {"def f() :: Integer # f()", "error@f"},
      {"import site S = \"no.Such\" # S()", "error@\"no.Such\""},
      {"import class C = \"no.Such\" # C() :: C", "error@\"no.Such\""},
      {"1e99999999999999999999", "error@1e99999999999999999999"},
      {"1 >1e99999999999999999999> 1", "error@1e99999999999999999999"},
      {"Vclock(IntegerTimeOrder) >> Vclock(IntegerTimeOrder) >_> 1", ""},
      {"Vclock(IntegerTimeOrder) >c> 1", "error@Vclock"},
      {"Vclock() >> 1", "error@Vclock"},
      {"1 >> Vclock(IntegerTimeOrder)", "error@Vclock"},
      {"val V = Vclock # 1", "error@Vclock"},
      {"import site V = \"orc.lib.time.Vclock\" # V(1)", "error@V"},
      {"def Vclock(x) = x # Vclock(1)", ""},
      {"{. a = 1, b = 2, a = 3 .}", "warning@a"},
      {"{. a = 1 .} >{. a = x, a = y .}> x", ""},
      {"def f(_ as x) = 1 def f(0) = 2 # 1", "warning@f"},
      {"def f(x) if (x) = 1 def f(_) = 2 # 1", ""},
      {"def f(Integer) :: Integer def f(x :: Integer) = x # 1", "warning@f"},
      {"def f() :: Integer def f() :: Integer = 1 # 1", "warning@f"},
      {"def f() :: Integer def f() = 1 # 1", ""},
      {"1 >[Some(x)] as y> y", "warning@Some(x)"},
      {"1 >Some(x as y)> y", ""},
  }));
  CAPTURE(text);
  const Compilation compilation(text);
  CHECK(compilation.summary() == expected);
  CHECK((compilation.program == nullptr) == compilation.diagnostics.has_errors());
}

TEST_CASE("An unknown name comes with a hint") {
  const auto [text, hint] = GENERATE(values<Example>({
      {"println(1)", "in place of `println`, Orc 2.1 has `Println`"},
      {"rwait(1)", "did you mean `Rwait`?"},
      {"val total = 1 # totla", "did you mean `total`?"},
      {"1 :: Intger", "did you mean `Integer`?"},
      {"val n = n + 1 # n", "a `val` is not in its own scope; only a `def` can be recursive"},
      {"import site C = \"orc.lib.Chanel\" # 1", "did you mean \"orc.lib.state.Channel\"?"},
      {"nothingLikeThis", ""},
      {"val h = 1 # t", ""},
  }));
  CAPTURE(text);
  const Compilation compilation(text);
  REQUIRE(compilation.diagnostics.all().size() == 1);
  CHECK(fmt::format("{}", fmt::join(compilation.diagnostics.all().front().notes, "\n")) == hint);
}

TEST_CASE("A group splits into dependency groups") {
  const auto [text, expected] = GENERATE(values<Example>({
      {"def a() = 1 def b() = 2 def c() = 3 # 1", "a b c"},
      {"def a() = c() def b() = 2 def c() = 3 # 1", "c a b"},
      {"def a() = a # 1", "a*"},
      {"def a() = b() def c() = a() def b() = a() # 1", "ab* c"},
      {"def a() if (b()) = 1 def b() = true # 1", "b a"},
      {"def a(b(_)) = 1 def b() = 1 # 1", "b a"},
      {"def a(b) = b def b() = 1 # 1", "a b"},
      {"def a() = (def inner() = b() # 1) def b() = 1 # 1", "b a"},
      {"def a() = 1 val x = 1 def a() = 2 # 1", "a a"},
  }));
  CAPTURE(text);
  CHECK(Compilation(text).groups() == expected);
}

TEST_CASE("Includes are textual, but the prelude and additional includes are outer scopes") {
  const TemporaryFolder folder;
  folder.write("middle.inc", "def b() = c()");
  folder.write("extra.inc", "def a(x) = x");
  folder.write("prelude.inc", "not Orc");
  Options options{.include_path = {folder.path()}, .additional_includes = {"extra.inc"}};

  CHECK(Compilation("def a() = b() include \"middle.inc\" def c() = a() # 1", options).groups() == "abc*");
  CHECK(Compilation("def map() = a(1) # map()", options).summary().empty());
  CHECK(Compilation("include \"prelude/list.inc\" # length([])").summary().empty());
  CHECK(Compilation("Let(1)", {.prelude = false}).summary() == "error@Let");
  options.additional_includes = {"absent.inc"};
  CHECK_THROWS_AS(Compilation("1", options), grammar::UnreadableFile);
}

TEST_CASE("Recursion that nothing guards is warned of") {
  const auto [text, expected] = GENERATE(values<Example>({
      {"def f(n) = 1 + f(n)", "warning@f(n)"},
      {"def f() = 1 >> f()", "warning@f()"},
      {"def f() = Rwait(1) | f()", "warning@f()"},
      {"def f() = (Rwait(1) | 1) >> f()", "warning@f()"},
      {"def f() = g() def g() = f()", "warning@g() warning@f()"},
      {"def f() = (def g() = f() # 1)", "warning@f()"},
      {"def f(n) = if f(n) then 1 else 2", "warning@f(n)"},
      {"def f(n) = if n then (def g() = g() # 1) else 2", "warning@g()"},
      {"def f(0) = 0 def f(n) if (n) = 1 def f(n) = (def g() = g() # 1)", "warning@g()"},
      {"def f() = Rwait(1) >> f()", ""},
      {"def f() = stop ; f()", ""},
      {"def f(r) = r.next >s> f(s)", ""},
      {"def f(n) = if n then f(n) else f(n)", ""},
      {"def f(n) if (f(n)) = f(n)", ""},
      {"def f(0) = f(1) def f(n) = f(0)", ""},
      {"def f() = g() def g() = 1", ""},
  }));
  CAPTURE(text);
  Compilation compilation(std::string(text) + " # 1");
  REQUIRE(compilation.program != nullptr);
  warn_of_unguarded_recursion(*translate(compilation.program->resolution), compilation.diagnostics);
  CHECK(compilation.summary() == expected);
}

TEST_CASE("A long chain of definitions is put in order") {
  constexpr std::size_t count = 10000;
  std::string text;
  for (std::size_t i = 0; i < count; ++i) text += fmt::format("def f{}() = f{}()\n", i, i + 1);
  const Compilation compilation(text + fmt::format("def f{}() = 1\nf0()", count));
  CHECK(compilation.groups().starts_with("f10000 f9999 f9998 "));
}

}  // namespace
}  // namespace orc::core
