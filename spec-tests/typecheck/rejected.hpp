#pragma once

#include <array>
#include <string_view>

namespace orc::typecheck::tests {

struct Rejected {
  std::string_view program;
  std::string_view complaint;  ///< A part of its one error.
};

inline constexpr auto rejected_programs = std::to_array<Rejected>({
    // Mismatches
    {"[(1, {. a = 2.5 .})] :: List[(Top, {. a :: Integer .})]",
     "Number is not a subtype of Integer, in the field `a`, in component 2, in the type argument of List"},
    {"{. a = 1 .} :: {. a :: Top, b :: Top .}", "the field `b` is missing"},
    {"Cell[Integer]() :: Cell[Top]", "Cell is invariant"},
    {"(1, 2) :: (Top, Top, Top)", "a tuple of 2 is not a tuple of 3"},
    {"null :: Integer", "1:1: expected Integer, found Null"},
    {"Ref[Integer]() :: {. read :: lambda() :: Integer .}", "found Ref[Integer]"},
    {"{. apply = abs .} :: lambda(Number) :: Number", "a record is not a function"},
    {"abs :: {. apply :: Top .}", "found lambda(Number) :: Number"},
    {"reverse :: lambda(List[Top]) :: Top", "a polymorphic function gets its type arguments only in a call"},
    {"(lambda[A, B](a :: A, b :: B) = a) :: lambda[X, Y](X, Y) :: Y",
     "X is not a subtype of Y, in the result"},
    {"type T = A() # val a = A() # type T = B() # a :: T", "two different types are both written T"},
    {"type Flip[A] = F(lambda(Flip[A]) :: A) | N() # N[Integer]() :: Flip[Number]", "Flip is invariant"},
    {"(1 /= 2) * 3", "no form of `*` takes (Boolean, Integer)"},
    {"(1 + 0.5) :: Integer", "expected Integer, found Number"},
    // Calls
    {"abs(1, 2)", "`abs` takes 1 argument, but is given 2"},
    {"abs[Integer](1)", "`abs` takes no type arguments, but is given 1"},
    {"Let[Integer](1)", "`Let` takes no type arguments"},
    {"(1, 2)()", "the callee takes 1 argument, but is given 0"},
    {"[1](0)", "the callee has type List[Integer], which cannot be called"},
    {"MakeSite(1)", "expected a function, found Integer"},
    {"Dictionary()", "state the type of this call with `:!:`"},
    {"Cell[Top]().get()", "its members are read, readD, write"},
    {"{. colour = 1 .}.color", "did you mean `colour`?"},
    {"[1].length()", "List[Integer] has no member `length`"},
    {"Cell[Top]()?", "expected Ref[A], found Cell[Top]"},
    // Inference
    {"any(lambda(s :: String) = true, [1])",
     "A must be a supertype of Integer and a subtype of String, and no type is both"},
    {"any(lambda(s :: String) = true, [1])", "as in `any[String](...)`"},
    {R"(Ref[Integer]() := "s")", "as in `(:=)[Integer](...)`"},
    {"reverse([1]) :: List[String]", "expected List[String], found List[Integer]"},
    {"reverse([1]) :: Signal", "expected Signal, found List[Integer]"},
    {"foldl((+), 0, [1])", "inference does not choose a form of an overloaded site"},
    {R"(def f[A](r :: Ref[A], x :: A) :: Signal = f(r, "s") # 0)", "cannot infer the type argument A of `f`"},
    {"def f(a :: Cell[Top], b :: Cell[String]) = 0 # val c = Cell() # f(c, c)", "found Cell[Top]"},
    // Lambdas and functions
    {"(lambda(x) = x)(1)", "1:9: this parameter of a lambda needs a type"},
    {"(lambda(x) = x) :: Top", "needs a type"},
    {"Some(lambda(x) = x) :: Option[lambda(Top) :: Top]", "needs a type"},
    {"{. f = lambda(x) = x .} :: {. f :: lambda(Top) :: Top .}", "needs a type"},
    {"{. apply = lambda(f :: lambda(Top) :: Top) = 0 .}(lambda(x) = x)", "needs a type"},
    {"(lambda(x) :: Top = x) :: lambda(Top) :: Top", "needs a type"},
    {"def on(f :: lambda(Top) :: Top) = 0 # val g = lambda(x) = x # on(g) | 1", "needs a type"},
    {"(lambda(x) = x) :: Integer", "expected Integer, found a lambda with 1 parameter"},
    {"def f(a :: Top, b) = 1 # def f(a, b :: Top) = 2 # 0", "add a signature: `def f(Type, Type) :: Type`"},
    {"def f(Top) :: Top # def f(a, b) = 1 # 0",
     "the signature of `f` has 1 parameter, but its clauses have 2"},
    {"def f[A](A) :: A # def f[A, B](a) = a # 0", "`f` has 2 type parameters here, but 1 elsewhere"},
    {"def f(Number) :: Top # def f(n :: Integer) = n # 0", "expected Integer, found Number"},
    {"def f() :: Top = g() # def g() = f() # 0", "`g` is recursive, so it needs a result type"},
    {"def class C() = def again() = C() # stop # 0", "`C` is recursive"},
    {"def class C() = ~1 # 0", "expected Boolean, found Integer"},
    {"def class C() :: {. m :: Top .} = stop # 0", "the field `m` is missing"},
    // Patterns
    {"1 >2.5> 0", "this pattern matches a value of type Number, but the value has type Integer"},
    {"(1 :: Top) >[]> 0", "this pattern matches a list, but the value has type Top"},
    {"Ref[Top]() >{. read = r .}> 0", "this pattern matches a record"},
    {"(1 :: Top) >Some(x)> x", "expected Option[A], found Top"},
    {"Some(1) >Some(a, b)> a", "this pattern has 2 parts, but `Some` takes a value apart into Integer"},
    {"1 >abs(x)> x", "has no member `unapply`"},
    // Written types
    {"[] :: List[Top, Top]", "`List` takes 1 type argument, but is given 2"},
    {"1 :!: Integer[String]", "`Integer` takes no type arguments, but is given 1"},
    {"type P[A] = List # 0", "`List` takes 1 type argument, but is given 0"},
    {R"(import type T = "no.Such" # 0)", R"(there is no type "no.Such" to import)"},
});

}  // namespace orc::typecheck::tests
