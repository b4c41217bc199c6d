#include <initializer_list>
#include <string>

#include "grammar/limits.hpp"
#include "grammar/print.hpp"
#include "spec-tests/support/catch.hpp"
#include "spec-tests/support/tree_shape.hpp"

namespace orc::grammar::testing {
namespace {

struct Reading {
  const char* text;
  const char* shape;
};

void check_readings(std::initializer_list<Reading> readings) {
  for (const Reading& reading : readings) {
    INFO(reading.text);
    const Parsed parsed(reading.text);
    CHECK(parsed.shape() == reading.shape);
    if (parsed.tree) CHECK(Parsed(print(*parsed.tree)).shape() == reading.shape);
  }
}

struct Slip {
  const char* text;
  const char* place;
  const char* words;
};

void check_slips(std::initializer_list<Slip> slips) {
  for (const Slip& slip : slips) {
    const std::string error = Parsed(slip.text).shape();
    INFO(error);
    CHECK(error.starts_with(fmt::format("test.orc:{}: error: ", slip.place)));
    CHECK(error.find(slip.words) != std::string::npos);
  }
}

std::string repeated(std::string_view text, std::size_t count) {
  std::string result;
  for (std::size_t i = 0; i < count; ++i) result += text;
  return result;
}

std::string nest(std::string_view before, std::string_view core, std::string_view after, std::size_t depth) {
  return repeated(before, depth).append(core).append(repeated(after, depth));
}

/// Empty if the text parses.
std::string error_of(std::string text) {
  const Parsed parsed(std::move(text));
  return parsed.tree ? "" : parsed.diagnostics.all().at(0).message;
}

TEST_CASE("The longest token wins") {
  check_readings({
      {"[1.5, 2e3, 4.0E-2, 007]", "(list [number:1.5 number:2e3 number:4.0E-2 007])"},
      {"1.e", "(dot 1 e)"},
      {"{.a=1.}", "(record [(a 1)])"},
      {"{..}", "(record [])"},
      {"1 > > 2", "(>> 1 . 2)"},
      {"a >-1> b", "(>> a -1 b)"},
      {"x--1", "x"},
      {"a {- \" {- -- -} -} + b", "(+ a b)"},
      {"a -- note\u2028+\u200Eb", "(+ a b)"},
      {"f((+), (0-), (**), (?), (.))", "(call f . [+ 0- ** ? .])"},
      {"(0-1)", "(- 0 1)"},
      {"class(site, iffy, x_1'', 編排)", "(call class . [site iffy x_1'' 編排])"},
      {"e\u0301", "\u00E9"},
  });
}

TEST_CASE("Escapes in strings are decoded") {
  check_readings({
      {R"("\f\n\r\t\"\\")", R"(string:<C><A><D><9>"\)"},
      {R"("\u00412")", "string:A2"},
      {R"("\u{41  1F600}")", "string:A<D83D><DE00>"},
      {R"("\b\u12\u{}\u{1234567}")", "string:bu12u{}u{1234567}"},
      {R"("\uD800")", "string:<D800>"},
      {"\"a\\\nb\"", "string:a<A>b"},
      {"\"{- --\"", "string:{-<20>--"},
  });
}

TEST_CASE("Operators and combinators group by precedence and associativity") {
  check_readings({
      {"a ; b <x< c | d >y> e := f || g = h : i + j * k ** -l?",
       "(; a (<< b x (| c (>> d y (:= e (|| f (= g (: h (+ i (* j (** k (0- (? l)))))))))))))"},
      {"a ** b * c + d : e = f && g := h >> i | j << k ; l :: T",
       "(:: (; (<< (| (>> (:= (&& (= (: (+ (* (** a b) c) d) e) f) g) h) . i) j) . k) l) T)"},
      {"a ; b ; c", "(; (; a b) c)"},
      {"a <x< b <y< c", "(<< (<< a x b) y c)"},
      {"a | b | c", "(| (| a b) c)"},
      {"a >x> b >y> c >> d", "(>> a x (>> b y (>> c . d)))"},
      {"a || b && c", "(&& (|| a b) c)"},
      {"a : b : c", "(: a (: b c))"},
      {"a - b + c", "(+ (- a b) c)"},
      {"a / b % c", "(% (/ a b) c)"},
      {"a ** b ** c", "(** a (** b c))"},
      {"-x ** 2", "(** (0- x) 2)"},
      {"a :: A :!: B", "(:!: (:: a A) B)"},
      {"a.b(c)?[T]()", "(call (? (call (dot a b) . [c])) [T] [])"},
      {"if a then b else c ; d :: T", "(if a b (:: (; c d) T))"},
      {"lambda[T](x) :: T if (g) = x | y", "(lambda [T] [x] T g (| x y))"},
  });
}

TEST_CASE("A minus before a numeral makes a constant") {
  check_readings({
      {"- 1", "-1"},
      {"-(1)", "(0- 1)"},
      {"- -1.5", "(0- number:-1.5)"},
      {"~~b", "(~ (~ b))"},
      {"-1.f()", "(0- (call (dot 1 f) . []))"},
      {"a -1", "(- a 1)"},
      {"val x = -1 (x, x)", "(block [(val x -1)] (tuple [x x]))"},
  });
}

TEST_CASE("Patterns, types and declarations") {
  check_readings({
      {"a >b : c : d as e :: T> f", "(>> a (:: (as (: b (: c d)) e) T) f)"},
      {"a >(C(_), [null], {. k = (x) .})> b",
       "(>> a (tuple [(call C [_]) (list [null]) (record [(k x)])]) b)"},
      {"a :: lambda[T]((), (A), (A, B[])) :: {. k :: T .}",
       "(:: a (function [T] [(tuple []) A (tuple [A (B [])])] (record [(k T)])))"},
      {"type T[A] = C(_, A) | D() x", "(block [(datatype T [A] [(C [. A]) (D [])])] x)"},
      {"import site S = \"s\" # import class C = \"c\" import type T = \"t\" include \"i\" x",
       "(block [(import-site S 's') (import-class C 'c') (import-type T 't') (include 'i' [])] x)"},
      {"def class C() = 1 def class(x) = 2 x",
       "(block [(def-class C . [] . . 1) (def class . [x] . . 2)] x)"},
      {"val a = 1 # (val b = 2 b)", "(block [(val a 1)] (block [(val b 2)] b))"},
  });
}

TEST_CASE("A declaration takes all that it can, and gives back what does not parse completely") {
  check_readings({
      {"val x = f\n[x]", "(block [(val x f)] (list [x]))"},
      {"val x = f\n[T](3) x", "(block [(val x (call f [T] [3]))] x)"},
      {"val x = f #\n-1", "(block [(val x f)] -1)"},
      {"type T = A\n(x, y) z", "(block [(datatype T [] [(A [x y])])] z)"},
      {"type T = A\n(1, 2)", "(block [(alias T [] A)] (tuple [1 2]))"},
      {"def f(A) :: B\n[x] y", "(block [(signature f . [A] (B [x]))] y)"},
      {"def f(A) :: B\n[1]", "(block [(signature f . [A] B)] (list [1]))"},
      {"def f(A) :: B = 1 x", "(block [(def f . [A] B . 1)] x)"},
      {"def f(A) :: B if (c) = 1 x", "(block [(def f . [A] B c 1)] x)"},
      {"def f(A) :: B if (c) then 1 else 2", "(block [(signature f . [A] B)] (if c 1 2))"},
      {"def f(A) :: B if (c, d) = e then 1 else 2",
       "(block [(signature f . [A] B)] (if (= (tuple [c d]) e) 1 2))"},
      {"def f(L[A]) :: B if (c) = d then 1 else 2", "(block [(signature f . [(L [A])] B)] (if (= c d) 1 2))"},
  });
}

TEST_CASE("A span covers its node, without the parentheses around it") {
  const Parsed parsed(" (a + b) * c.d(e) >x> (f) >> g -- end");
  REQUIRE(parsed.tree);
  CHECK(parsed.tree->span.text() == "(a + b) * c.d(e) >x> (f) >> g");
  const auto& sequence = std::get<Sequential>(parsed.tree->form);
  CHECK(sequence.pattern->span.text() == "x");
  CHECK(sequence.right->span.text() == "(f) >> g");
  const auto& product = std::get<Call>(sequence.left->form);
  CHECK(product.target->span.text() == "*");
  CHECK(product.arguments[0].span.text() == "a + b");
  CHECK(std::get<Call>(product.arguments[1].form).target->span.text() == "c.d");
}

TEST_CASE("A syntax error says what was expected at the furthest place reached") {
  check_slips({
      {"", "1:1", "expected an expression, but the text is empty"},
      {"f(1 2)", "1:5", "expected an operator, `)` or `,`, but found `2`"},
      {"val = 1", "1:5", "expected a pattern, but found `=`"},
      {"x :: 1", "1:6", "expected a type, but found `1`"},
      {"def f(x :: List[A, ]) = 1 x", "1:20", "expected a type, but found `]`"},
      {"import x", "1:8", "expected `class`, `site` or `type`, but found `x`"},
      {"include x", "1:9", "expected a string, but found `x`"},
      {"def f(x) if (x :> 0) 1", "1:22", "expected `=`, but found `1`"},
      {"type T = A() | B x", "1:18", "expected `(`, but found `x`"},
      {"1 2 $", "1:3", "found `2`"},
      {"1 + $", "1:5", "unexpected character `$`"},
      {"a\r\n+ b\r+ \xFF", "3:3", "not valid UTF-8"},
      {R"("a\u{110000}")", "1:3", "above 10FFFF"},
  });
}

TEST_CASE("A common slip gets a hint") {
  check_slips({
      {"a == b", "1:4", "equality is written `=`"},
      {"a != b", "1:3", "`/=`"},
      {"if a < 3 then b else c", "1:10", "\"less than\" is written `<:`"},
      {"a >x> x > y + 1", "1:13", "\"greater than\" is written `:>`"},
      {"// note", "1:1", "a comment is written"},
      {"1 // note", "1:4", "a comment is written"},
      {"val x = 1\n\n", "1:10", "must be followed by a goal expression"},
      {"val x = f\n(1, 2)", "2:7", "the `(` at line 2, column 1 continues the declaration"},
      {"def f() =\n  val x = g\n  (x, x)\nval y = 1\nf()", "5:4", "the `(` at line 3, column 3 continues"},
      {"1 >> val x = 2 # x", "1:6", "need parentheses"},
      {"1 + if a then b else c", "1:5", "`if ...` needs parentheses"},
      {"f(\"abc)\nx", "1:3", "string is not closed"},
      {"1 {- {- -}", "1:3", "comment is never closed"},
      {"f([1, 2)", "1:8", "the `[` at line 1, column 3 is still open"},
      {"f(g(1)", "1:7", "the `(` at line 1, column 2 is still open"},
      {"f(1))", "1:5", "no bracket is open"},
      {"val (p,) = 1 p", "1:8", "no comma may follow"},
      {"f(())", "1:4", "no empty tuple"},
      {"t.0", "1:3", "`t(1)`"},
      {"f(*, 1)", "1:3", "written `(*)`"},
      {"a <= b <= c", "1:8", "comparisons do not chain"},
      {"{. type = 1 .}", "1:4", "`type` is a keyword"},
      {"val _a = 1 2", "1:6", "cannot start with `_`"},
      {"type R = (A, A) => B\n1", "1:17", "its type `lambda(A) :: B`"},
      {"f(x -> x)", "1:6", "a function is written `lambda(x) = ...`"},
      {"type T = A | B\n1", "1:12", "even if it has no slots"},
      {"class C = \"c\" 1", "1:7", "`import class`"},
      {"if(a) >> b", "1:11", "`Ift(test) >> ...`"},
      {"if a then b", "1:12", "needs an `else`"},
      {"def f(List[A]) :: B = 1 x", "1:21", "parameters are patterns"},
      {"1\nval x = 2 x", "2:1", "declarations come before"},
      {"a :: T | b", "1:8", "binds more loosely"},
  });
}

TEST_CASE("Declarations and types parse on their own") {
  Diagnostics diagnostics;
  CHECK(parse_declarations({"a", "{- nothing -}"}, diagnostics).value().empty());
  CHECK(print(parse_declarations({"b", "val x=1 # def f(A)::B"}, diagnostics).value()) ==
        "val x = 1\ndef f(A) :: B");
  CHECK(print(parse_type({"c", "lambda[](A[B])::(C)"}, diagnostics).value()) == "lambda(A[B]) :: C");
  CHECK_FALSE(diagnostics.has_errors());
  CHECK_FALSE(parse_declarations({"d", "val x = 1 x"}, diagnostics));
  CHECK(diagnostics.all().at(0).notes.at(0) == "hint: an included file holds only declarations");
}

TEST_CASE("The printer breaks lines at declarations, and writes # before a goal that would continue one") {
  CHECK(print(Parsed("def f(x)=val y=((x))#(y,y) val z=1#f(z)").tree.value()) ==
        "def f(x) =\n  val y = x #\n  (y, y)\nval z = 1\nf(z)");
}

// At this depth, a reading that was tried twice at each level would never end.
TEST_CASE("Nothing nested is read again at each level") {
  constexpr std::size_t depth = 5000;
  CHECK(error_of(nest("def f(A) :: B if (", "x", ") then 1 else 2", depth)).empty());
  CHECK(error_of(nest("def f(A) :: B if (", "x", ") = 1 x", depth)).empty());
  CHECK(error_of(nest("val x = f [", "x", "]", depth)).empty());
  CHECK(error_of(nest("type T = A (", "1", ")", depth)).empty());
  CHECK(error_of(nest("val x = f (", "1 +", ")", depth)) == "expected an expression, but found `)`");
  CHECK(error_of(nest("val x = f [T](", "1 +", ")", depth)) == "expected an expression, but found `)`");
  CHECK(error_of(nest("f[", "1", "]", depth)) == "expected a type or `]`, but found `1`");
}

TEST_CASE("A tree may be as high as the limits, and no higher") {
  for (const auto& [before, after] :
       {std::pair("(", ")"), {"f(", ")"}, {"~", ""}, {"if a then ", " else b"}}) {
    INFO(before);
    CHECK(error_of(nest(before, "x", after, max_nesting)).empty());
    CHECK(error_of(nest(before, "x", after, max_nesting + 1)) ==
          "this is nested more than 20000 levels deep");
  }
  CHECK(error_of("x :: " + nest("L[", "T", "]", max_nesting)).starts_with("this is nested"));
  CHECK(error_of("val " + nest("[", "x", "]", max_nesting)).starts_with("this is nested"));

  for (const char* link : {" | x", " >> x", ".k"}) {
    INFO(link);
    const std::string longest = nest("", "x", link, max_chain);
    CHECK((print(Parsed(longest).tree.value()) == longest));
    CHECK(error_of(longest + link) == "this chain has more than 250000 operators");
  }
  const std::string half = repeated(" + x", max_chain / 2 + 1);
  CHECK(error_of(fmt::format("[x{0}, x{0}]", half)).empty());
  CHECK(error_of(fmt::format("(x{0}){0}", half)).starts_with("this chain"));
}

}  // namespace
}  // namespace orc::grammar::testing
