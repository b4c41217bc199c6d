#include <initializer_list>
#include <string>

#include "grammar/dialect.hpp"
#include "grammar/limits.hpp"
#include "grammar/print.hpp"
#include "spec-tests/support/catch.hpp"
#include "spec-tests/support/tree_shape.hpp"

namespace orc::grammar::testing {
namespace {

/// A, B and C are 2008, 0.9.4 and 0.9.8.
const Dialect& dialect_of(char letter) {
  return *find_dialect(letter == 'A' ? "2008" : letter == 'B' ? "0.9.4" : "0.9.8");
}

/// The dialects with these letters read `text` as Orc 2.1 reads `today`, and the other old ones reject it.
struct Spelling {
  std::string_view letters;
  const char* text;
  const char* today;
};

std::string with_todays_comparisons(std::string shape) {
  for (const auto& [old, today] : {std::pair{"(< ", "(<: "}, {"(> ", "(:> "}, {"call < ", "call <: "}}) {
    for (std::size_t at = 0; (at = shape.find(old, at)) != std::string::npos;)
      shape.replace(at, std::string_view(old).size(), today);
  }
  return shape;
}

void check_in(char letter, const Spelling& spelling) {
  const Dialect& dialect = dialect_of(letter);
  INFO(dialect.name << ": " << spelling.text);
  const Parsed parsed(spelling.text, dialect);
  CHECK(with_todays_comparisons(parsed.shape()) == Parsed(spelling.today).shape());
  CHECK(parsed.tree);
  if (parsed.tree) CHECK(Parsed(print(*parsed.tree, dialect.syntax), dialect).shape() == parsed.shape());
}

void check_spellings(std::initializer_list<Spelling> spellings) {
  for (const Spelling& spelling : spellings) {
    for (const char letter : {'A', 'B', 'C'}) {
      if (spelling.letters.find(letter) != std::string_view::npos) {
        check_in(letter, spelling);
      } else {
        INFO(dialect_of(letter).name << ": " << spelling.text);
        CHECK_FALSE(Parsed(spelling.text, dialect_of(letter)).tree);
      }
    }
  }
}

/// For texts that the other dialects read in some other way.
void check_only(std::initializer_list<Spelling> spellings) {
  for (const Spelling& spelling : spellings) {
    for (const char letter : spelling.letters) check_in(letter, spelling);
  }
}

TEST_CASE("An angle compares unless a pattern and a second angle follow") {
  check_spellings({
      {"ABC", "[a < b, a > b, a <: b, a :> b]", "[a <: b, a :> b, a <: b, a :> b]"},
      {"A", "a >: b", "a :> b"},
      {"ABC", "a > b > c", "a >b> c"},
      {"ABC", "a < 2 < 3", "a <2< 3"},
      {"ABC", "a > > b < < c", "a >> b << c"},
      {"ABC", "a < b | c < a", "a <: b | c <: a"},
      {"ABC", "a < b && b < c", "a <: b && b <: c"},
      {"ABC", "1 >x> x > 0", "1 >x> x :> 0"},
      {"ABC", "a < b >x> x", "a <: b >x> x"},
      {"ABC", "(a > b) >x> x", "a :> b >x> x"},
      {"ABC", "a >(h:_, -1) as t> a<-1", "a >(h:_, -1) as t> a <: -1"},
      {"BC", "(<)(a, b)", "(<:)(a, b)"},
      {"", "a > 0 >> b", ""},
  });
  CHECK_FALSE(Parsed("(<)(a, b)").tree);
}

TEST_CASE("Each dialect has its own operators") {
  check_spellings({
      {"ABC", "a || b && c || d", "a || (b && c) || d"},
      {"BC", "a ** b ** c", "(a ** b) ** c"},
      {"A", "a = b = c", "(a = b) = c"},
      {"C", "x' := r?", "x' := r?"},
      {"BC", "1.5 + 2e3", "1.5 + 2e3"},
      {"BC", "def (+)(a, b) = (0-)(a) 1", "def (+)(a, b) = (0-)(a) # 1"},
      {"ABC", "1 + 2 : a : -3", "(1 + 2) : (a : -3)"},
      {"ABC", "f(x)(y).g.h(z)", "f(x)(y).g.h(z)"},
      {"BC", "(f | g)(x)", "(f | g)(x)"},
      {"BC", "\"a\".length()", "\"a\".length()"},
      {"", "val x = 1 # x", ""},
      {"", "{. a = 1 .}", ""},
      {"", "1 >(=x)> 2", ""},
  });
}

TEST_CASE("A line break ends a call and a difference, but in 2008") {
  check_only({
      {"BC", "val a = g\n(b, c)", "val a = g # (b, c)"},
      {"BC", "val a = g {-\n-} -2", "val a = g # -2"},
      {"BC", "val a = g\n[b](c)", "val a = g # [b](c)"},
      {"BC", "val a = b > c\n(d, e) >> a", "val a = b :> c # (d, e) >> a"},
      {"ABC", "g {- -} (b)\n.f\n+ 1 -\n2", "g(b).f + 1 - 2"},
      {"A", "val a = (g)\n(b, c)", "val a = g # (b, c)"},
      {"A", "val a = 1\n(-a)", "val a = 1 # -a"},
  });
  check_spellings({{"A", "(f\n(x))", "f(x)"}, {"A", "(1\n- 2)", "1 - 2"}});
}

TEST_CASE("An `if` is a conditional when a `then` answers it") {
  check_spellings({
      {"BC", "if (a) then b", "if a then b else stop"},
      {"BC", "if a then if b then c else d", "if a then (if b then c else d) else stop"},
      {"BC", "a >> if b > 0 then c >> d else e >> f", "a >> (if b :> 0 then c >> d else e >> f)"},
      {"BC", "if a then val x = 1 x else lambda() = 2", "if a then val x = 1 x else lambda() = 2"},
      {"C", "if a then b | c else d", "if a then b | c else d"},
      {"", "[if a | b then c]", ""},
      {"", "[1 + if a then b]", ""},
  });
  check_only({
      {"B", "if a then b else c | d", "(if a then b else c) | d"},
      {"B", "if a then b ; c", "(if a then b else stop) ; c"},
      {"C", "e | if a then b else c | d <x< f ; g", "e | (if a then b else c | d <x< f ; g)"},
  });
  const Dialect& dialect = dialect_of('B');
  CHECK(Parsed("if(a) >> if b then if", dialect).shape() == "(>> (call if . [a]) . (if b if stop))");
  CHECK(Parsed("if if(a) then b", dialect).shape() == "(if (call if . [a]) b stop)");
  CHECK(Parsed("val if = if\nif a then b", dialect).shape() == "(block [(val if if)] (if a b stop))");
}

TEST_CASE("Each dialect has its own keywords and constants") {
  check_only({
      {"AB", "null", "stop"},
      {"BC", "stop | signal >signal> 1", "stop | signal >signal> 1"},
      {"C", "null >null> 1", "null >null> 1"},
      {"ABC", "() >()> f(())", "signal >signal> f(signal)"},
      {"ABC", "val site = x.class site", "val site = x.class # site"},
  });
  CHECK(Parsed("[then, else, stop, signal, type, import]", dialect_of('A')).shape() ==
        "(list [then else stop signal type import])");
  CHECK(Parsed("type + import", dialect_of('B')).shape() == "(+ type import)");
  CHECK_FALSE(Parsed("type + import", dialect_of('C')).tree);
}

TEST_CASE("A pattern may publish before 0.9.8") {
  for (const char letter : {'A', 'B'})
    CHECK(Parsed("a >!h:!(x, y) as z> b", dialect_of(letter)).shape() ==
          "(>> a (as (: (! h) (! (tuple [x y]))) z) b)");
  CHECK_FALSE(Parsed("a >!h> b", dialect_of('C')).tree);
  CHECK_FALSE(Parsed("a >!h> b").tree);
}

TEST_CASE("The old declarations have the trees of today's") {
  check_spellings({
      {"BC", "def f(a)(b, c)() = a f", "def f(a) = lambda(b, c) = lambda() = a # f"},
      {"BC", "lambda(a)(b) = a", "lambda(a) = lambda(b) = a"},
      {"A", "def f = 1 lambda = f", "def f() = 1 # lambda() = f"},
      {"A", "def f[p, q] = p f", "def f([p, q]) = p # f"},
      {"ABC", "site X = a.val.C$D_1 class Y = Z Y",
       R"(import site X = "a.val.C$D_1" import class Y = "Z" Y)"},
      {"ABC", "include \"x.inc\" 1", "include \"x.inc\" 1"},
      {"", "site X = \"a.B\" 1", ""},
      {"", "def f(x) if (x) = 1 f", ""},
      {"", "def class f() = 1 f", ""},
  });
}

TEST_CASE("Only 0.9.8 has types") {
  check_spellings({
      {"C", "def f[A](A)(B) :: lambda(C)(D) :: E f",
       "def f[A](A) :: lambda(B) :: lambda(C) :: lambda(D) :: E # f"},
      {"C", "lambda(a :: A)(b :: B) :: C = a", "lambda(a :: A) = lambda(b :: B) :: C = a"},
      {"C", "a >x> b + 1 :: T | c :!: U", "a >x> (b + 1 :: T) | (c :!: U)"},
      {"C", "type T = A(_) | B() type U = T\n(a, b)", "type T = A(_) | B() type U = T # (a, b)"},
      {"C", "type T = java.util.Map f[T](1)", "import type T = \"java.util.Map\" f[T](1)"},
      {"", "a :: T >x> b", ""},
  });
  const Parsed open_ended("def f(A)(B) def g() def g() = 1 g", dialect_of('C'));
  CHECK(
      open_ended.shape().starts_with("(block [(signature f . [A] (function [] [B] .)) (signature g . [] .)"));
  CHECK(print(open_ended.tree.value(), dialect_of('C').syntax) == "def f(A)(B)\ndef g()\ndef g() = 1\ng");
}

TEST_CASE("A syntax error speaks the dialect") {
  struct Advice {
    char letter;
    const char* text;
    const char* words;
  };
  for (const auto& [letter, text, words] : std::initializer_list<Advice>{
           {'A', "val x = 1", "use `null` if there is nothing to do"},
           {'A', "val x = f\n(1, 2)", "put the name before it in parentheses"},
           {'A', "if a then b else c", "there is no `then`"},
           {'A', "(f)(1)", "must start from a name"},
           {'A', "2 ** 3", "Orc 2008 has no `**`"},
           {'A', "2.5", "Orc 2008 has no decimal numbers"},
           {'B', "if a then b | c else d", "a branch ends at `|`"},
           {'B', "if a else b", "needs a `then`"},
           {'B', "a != b", "is written `/=`"},
           {'B', "(1\n- 2)", "starts a new expression"},
           {'C', "if a >> b then c", "in the test of a conditional"},
           {'C', "a :: T >x> b", "write `(e :: T)`"},
           {'C', "site X = \"a.B\" 1", "without quotes"},
           {'C', "import site X = \"a.B\" 1", "there is no `import`"},
           {'C', "a | lambda() = 1", "needs parentheses"},
       }) {
    CHECK_THAT(Parsed(text, dialect_of(letter)).shape(), Catch::Matchers::Contains(words));
  }
}

TEST_CASE("The old forms are read in linear time, within the limits") {
  const auto nested = [](std::string_view before, std::string_view core, std::string_view after,
                         std::size_t depth) {
    std::string text;
    for (std::size_t i = 0; i < depth; ++i) text += before;
    text += core;
    for (std::size_t i = 0; i < depth; ++i) text += after;
    return Parsed(text, dialect_of('B'));
  };
  CHECK(nested("a > (", "1", ")", 2000).tree);
  CHECK(nested("if(", "1", ")", 2000).tree);
  CHECK(nested("if (", "1", ") then 1", 2000).tree);
  CHECK_FALSE(nested("if a then ", "1", "", max_nesting + 1).tree);
  CHECK_FALSE(nested("", "lambda", "(a)", max_nesting + 1).tree);
}

}  // namespace
}  // namespace orc::grammar::testing
