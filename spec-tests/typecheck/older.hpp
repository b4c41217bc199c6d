#pragma once

// Programs of Orc 0.9.8.

#include "spec-tests/typecheck/accepted.hpp"
#include "spec-tests/typecheck/rejected.hpp"

namespace orc::typecheck::tests {

inline constexpr auto accepted_older_programs = std::to_array<Accepted>({
    // Signals
    {"[signal, (), let(), Semaphore(1).release()]", "List[Top]"},
    {"def f(()) :: ()  def f(x) = x  f(3)", "Top"},
    {"def f(x :: Top) = x >()> 1  f", "lambda(Top) :: Integer"},
    {"type T = A() | B(Integer)  A() >A()> None() >None()> 1", "Integer"},
    {"if 1 < 2 then 3", "Integer"},
    // Signatures
    {"def f(Integer)(String) :: Top  def f(n)(s) = s  f", "lambda(Integer) :: lambda(String) :: Top"},
    {"def f(Integer)(String) :: String  def f(n) = cat  f(1)", "lambda(String) :: String"},
    {"def f(lambda(Integer)(Integer) :: Number) :: Number  def f(g) = g(1)(2)  1", "Integer"},
    {"def f[A](A)  def f(x) = [x]  f(true)", "List[Boolean]"},
    {"def f(Integer)  def f(0) = 1  def f(_) = 0.5  f(1)", "Number"},
    {"def f(Integer)  def f(n) :: Top = f(n)  f(1)", "Top"},
    {"def f[A](A)(String)(A)  def f(a)(s)(b) = (s, [a, b])  f[Number](1)(\"\")(2)", "(String, List[Number])"},
    {"def f(Integer)(Integer)  def f(a)(b) :: Number = a + b  f(1)(2)", "Number"},
    {"def f(Integer)(Integer)  def f(_) = abs  f(1)(2)", "Number"},
    {"def f(a :: Integer)(b :: String) :: String = if a = 0 then b else f(a - 1)(b)  f(2)(\"\")", "String"},
    // The library
    {"(cat(), cat(1, true), print(1, 2), println())", "(String, String, Top, Top)"},
    {"cat", "lambda(Top, ...) :: String"},
    {"map(cat, [1])", "List[String]"},
    {"let", "let"},
    {"(ignore[String, Top](let), joinMap[Integer, String](cat, [1]))", "(lambda(String) :: Top, Top)"},
    {"let(1, \"\")", "(Integer, String)"},
    {"(Buffer[Top](), BoundedBuffer[Top](1), SyncChannel[Top]())",
     "(Buffer[Top], BoundedBuffer[Top], SyncChannel[Top])"},
    {"val c = Cell[Integer]()  c := 1 >> (c?, c.readnb(), c)", "(Integer, Integer, Cell[Integer])"},
    {"val a = Array[String](1)  a.fill(\"\") >> (a.get(0), a(0)?, a.length(), head(a))",
     "(String, String, Integer, String)"},
    {"Array[String](1) >h:t> (h, t)", "(String, List[String])"},
    {"IArray[Boolean](2, lambda(i) = i = 0)(1)", "Boolean"},
    {"(Set[Integer]().add(1), Map[String, Number]().get(\"\"))", "(Boolean, Number)"},
    {"each(Set[Integer]())", "Integer"},
    {"(Rtimer.time(), Ltimer.time(), Ltimer(1), Clock()())", "(Integer, Integer, Top, Integer)"},
    {"withLtimer(lambda() = 1) | seqMap(Rtimer, [1]) >> 2", "Integer"},
    {"read[List[Integer]](\"[1]\")", "List[Integer]"},
    // Unchecked values
    {"Record(\"a\", 1).a | Dictionary().a? | apply((+), [1, 2]) | Thread(let)(1)", "Bot"},
    {"class Stack = java.util.LinkedList  Stack().pop() + 1", "Integer"},
});

inline constexpr auto rejected_older_programs = std::to_array<Rejected>({
    {"println(1) + 1 :: Integer", "Top"},
    {"Buffer[Integer]().put(\"\")", "expected Integer, found String"},
    {"Buffer[Integer]().getD()", "Buffer[Integer] has no member `getD`"},
    {"Ref[Integer]() :: Cell[Integer]", "expected Cell[Integer], found Ref[Integer]"},
    {"[1] :: Array[Integer]", "expected Array[Integer], found List[Integer]"},
    {"cat[String](1)", "takes no type arguments"},
    {"cat :: lambda(Top) :: Integer", "found lambda(Top, ...) :: String"},
    {"def f(Integer)  def f(n) = f(n)  0", "`f` is recursive, so it needs a result type"},
    {"def f(Integer)(String)  def f(a)(b) = ~b  0", "expected Boolean, found String"},
    {"def f(Integer)(String)  def f(a) = a  0", "expected lambda(String) :: Top, found Integer"},
    {"def f(Integer)(String)  def f(a)(b, c) = a  0", "found a lambda with 2 parameters"},
});

}  // namespace orc::typecheck::tests
