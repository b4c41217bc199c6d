#pragma once

#include <array>
#include <string_view>

namespace orc::typecheck::tests {

struct Accepted {
  std::string_view program;
  std::string_view type;
};

inline constexpr auto accepted_programs = std::to_array<Accepted>({
    // Literals and combinators
    {R"((-3, 1e3, "", true, signal, null))", "(Integer, Number, String, Boolean, Signal, Null)"},
    {"null | false", "Boolean"},
    {"null | 1", "Top"},
    {"null | []", "Top"},
    {R"(if true then 1 else "no")", "Top"},
    {"stop ; 2.5 ; 3", "Number"},
    {R"(Error("x") >> [true])", "List[Boolean]"},
    {R"(y <y< 1 << "unused")", "Integer"},
    {"[stop]", "List[Bot]"},
    {"{. a = 1, b = stop .}", "Bot"},
    {R"({. b = 1, a = 2, b = "last" .})", "{. a :: Integer, b :: String .}"},
    {"{. .}", "{. .}"},
    {"(def f(x) = x # f.g) :!: Signal", "Signal"},
    // Joins and meets
    {"(1, 2) | (1, 2, 3)", "Top"},
    {"(+) | (-)", "Top"},
    {"(-) | (*)", "Top"},
    {"(*) | (lambda(a :: Integer, b :: Integer) = 0.5)", "lambda(Integer, Integer) :: Number"},
    {"(lambda(r :: {. a :: Top .}) = 1) | (lambda(r :: {. a :: String, b :: Signal .}) = 2)",
     "lambda({. a :: String, b :: Signal .}) :: Integer"},
    {"(lambda(r :: {. a :: Top .}) = 1) | (lambda(n :: Integer) = 2)", "lambda(Bot) :: Integer"},
    {"(lambda[A](x :: A) = x) | (lambda[B](x :: B) = x)", "lambda[A](A) :: A"},
    {"(lambda[A](x :: A) = 1) | (lambda(x :: Top) = 1)", "Top"},
    {"Semaphore(0) | Semaphore(1)", "Semaphore"},
    {"Counter() | {. inc = lambda() = 1, other = 2 .}", "{. inc :: lambda() :: Top .}"},
    {"Semaphore(0) | Counter()", "{. .}"},
    // Subtyping
    {"Semaphore(0) :: {. release :: lambda() :: Top .}", "{. release :: lambda() :: Top .}"},
    {"def s() = signal # {. inc = s, dec = s, onZero = s, value = lambda() = 0 .} :: Counter", "Counter"},
    {"Let :: lambda(Integer, String) :: (Number, Top)", "lambda(Integer, String) :: (Number, Top)"},
    {"Let :: lambda() :: Signal", "lambda() :: Signal"},
    {"type Box = B(Integer) # map(B, [1])", "List[Box]"},
    {"Some :: lambda[T](T) :: Option[T]", "lambda[T](T) :: Option[T]"},
    // Calls
    {R"((Println(stop), stop + 1, "a" + stop))", "(Signal, Integer, String)"},
    {"Let(1, stop) | Some(stop) | Vawait(stop) | (1, 2)(stop) | {. a = 1 .} + stop | stop.x(1)", "Bot"},
    {R"({. apply = lambda(x :: Integer) = "lenient" .}(stop))", "String"},
    {"{. apply = {. apply = reverse .} .}[Number]([1])", "List[Number]"},
    {R"((Let(), Let(1), Let(1, "a")))", "(Signal, Integer, (Integer, String))"},
    {R"(import site Pack = "orc.lib.builtin.structured.TupleConstructor" # Pack(1, true))",
     "(Integer, Boolean)"},
    {R"(val i = 01 # def one() = i # ((0, "a")(i), (0, "a")(one()), (0, "a")(head([1]))))",
     "(String, String, String)"},
    {R"((0, "a")(0 + 1))", "Top"},
    {R"((0, "a")(2) | (0, "a")(-1) | (0, "a")(18446744073709551616))", "Bot"},
    {"MakeSite(reverse)([1])", "List[Integer]"},
    {"(2 ** 3, 1 /= 2, -(1.5), 1.toString())", "(Integer, Boolean, Number, String)"},
    {"Semaphore(0) + {. acquire = 1 .} >r> r.acquire", "Integer"},
    {"Array[String](1)(0)", "Ref[String]"},
    {R"("a b".split(" "))", "Array[String]"},
    {"Vclock(IntegerTimeOrder) >> Vawait(1)", "Boolean"},
    {"Dictionary() :!: {. n :: Ref[Integer] .}", "{. n :: Ref[Integer] .}"},
    // Inference
    {"max(1, 2.5)", "Number"},
    {"(Ref(0), Ref([]), Ref((1, [2])), Channel())",
     "(Ref[Integer], Ref[List[Bot]], Ref[(Integer, List[Integer])], Channel[Top])"},
    {"val r = Ref((0, [0])) # r := (1, [2])", "Signal"},
    {"Ref(1) :: Ref[Number]", "Ref[Number]"},
    {"def sink[A]() = lambda(x :: A) = signal # sink()", "lambda(Top) :: Signal"},
    {"def run[R](f :: lambda[X](X) :: R) = f(1) # run(lambda[Y](y :: Y) = [y])", "List[Top]"},
    {"def run[R](f :: lambda[X](X) :: R) = f(1) # run(lambda[Y](y :: Y) = Ref[Y](y))", "Top"},
    {"def k[A](x :: A) = lambda[B](y :: B) = x # def f[B](b :: B) = k(b) # f",
     "lambda[B](B) :: lambda[B'](B') :: B"},
    {R"(def nest[A](n :: Integer, x :: A) :: Integer = if n = 0 then 0 else nest(n - 1, [x]) # nest(3, "a"))",
     "Integer"},
    // Expected types
    {"(Channel() | (1 >> Channel() ; (val x = 1 # Channel()))) :: Channel[String]", "Channel[String]"},
    {"val c :: Channel[Integer] = Channel() # c.get()", "Integer"},
    {"Channel[lambda(Integer) :: Integer]().put(lambda(n) = n + 1)", "Signal"},
    {"map[Integer, Number](lambda(n) = n / 2, [1])", "List[Number]"},
    {"Some[lambda(String) :: Top](lambda(s) = s.trim())", "Option[lambda(String) :: Top]"},
    {"(lambda() = lambda(n) = -n) :: lambda() :: lambda(Integer) :: Integer",
     "lambda() :: lambda(Integer) :: Integer"},
    {"(lambda[A](x) = [x]) :: lambda[B](B) :: List[B]", "lambda[B](B) :: List[B]"},
    {"(lambda() = 1) :: Top", "Top"},
    {"def on(f :: lambda(Integer) :: Top, c :: Cell[String]) = 0 # val g = lambda(n) = -n # val c = Cell() # "
     "on(g, c)",
     "Integer"},
    {"def on(f :: lambda(Integer) :: Top) = 0 # on(g) <g< (lambda(n) = -n)", "Integer"},
    // Patterns
    {"[] >h:t> t", "Bot"},
    {R"(stop >(a, [b], {. c = c .}, "d")> a)", "Bot"},
    {R"([(1, "a")] >[(_, s) as p]> (s, p))", "(String, (Integer, String))"},
    {"(1, 2) >(3, n :: Number)> n", "Number"},
    {R"(2.5 >0> "text" >null> 1)", "Integer"},
    {"Counter() >{. value = v .}> v()", "Integer"},
    {R"(type T = Two(Integer, String) | No() # (Two(1, "a") >Two(p)> p, No() >No(s)> s))",
     "((Integer, String), Signal)"},
    {"Some([1]) >Some(h:_)> None() >None()> h", "Integer"},
    {"val Half = {. unapply = lambda(n :: Integer) = (n / 2, n % 2 = 0) .} # 4 >Half(h, true)> h", "Integer"},
    {"def f(x :: Bot, y :: Integer) = y # f", "lambda(Bot, Integer) :: Integer"},
    // Functions and classes
    {R"(def f(0) = "zero" # def f(n :: Integer) if (n :> 0) = null # f)", "lambda(Integer) :: String"},
    {"def f[A](List[A]) :: A # def f[B]((x :: B):_) = x # f", "lambda[A](List[A]) :: A"},
    {"def f() :: Integer = (type P[X] = (X, X) # ((1, 2) :: P[Integer])(0)) # f()", "Integer"},
    {R"(def class C() = def id[A](x :: A) = x # val v = 1 # def class D() = stop # "goal" # C())",
     "{. D :: lambda() :: {. .}, id :: lambda[A](A) :: A .}"},
    {"def class C(n :: Integer) :: {. get :: lambda() :: Number .} = def get() = n # def next() = C(n + 1) # "
     "stop # C(0)",
     "{. get :: lambda() :: Number .}"},
    {"def class Twice() = def apply(n :: Integer) = 2 * n # stop # Twice()(4)", "Integer"},
    // Aliases and datatypes
    {"type L = List # [] :: L[Signal]", "List[Signal]"},
    {R"(import type Maybe = "orc.lib.builtin.structured.OptionType" # None() :: Maybe[Top])", "Option[Top]"},
    {"type Any = Any(_) # Any(1) >Any(x)> x", "Top"},
    {"(type Local = L() # L())", "Local"},
    {"type Sink[A] = S(lambda(A) :: Sink[A]) | End() # End[Number]() :: Sink[Integer]", "Sink[Integer]"},
    {"type Ghost[A] = G(Ghost[A]) | N() # (N[String]() :: Ghost[Integer]) | N[Integer]()", "Ghost[Bot]"},
    {"type P[A, B] = P(A, B) # P.unapply", "lambda[A, B](P[A, B]) :: (A, B)"},
});

}  // namespace orc::typecheck::tests
