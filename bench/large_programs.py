"""Large programs of every shape, each with what it publishes."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Shape:
    size: int
    program: Callable[[int], str]
    published: Callable[[int], Iterable[object]]
    benchmark_size: int | None = None
    """Where ten times the size would pass a stated limit."""


def each(size: int, template: str, separator: str = "\n") -> str:
    """The template for i from 1 to the size, where h is the number before i."""
    return separator.join(template.format(i=i, h=i - 1) for i in range(1, size + 1)) + "\n"


def nested(opening: str, closing: str) -> Shape:
    return Shape(1000, lambda n: f"def f(x :: Integer) = x # {opening * n}1{closing * n} >> 1", lambda n: [1])


def listed(item: str) -> Shape:
    return Shape(100_000, lambda n: f"val x = 1\nlength([{each(n, item, ', ')}])", lambda n: [n])


def counting(program: Callable[[int], str], size: int = 20_000) -> Shape:
    """A program that publishes its size."""
    return Shape(size, program, lambda n: [n])


def total(size: int) -> str:
    """The last of the variables, once all have been read."""
    return f"last([{each(size, 'x{i}', ', ')}])"


SHAPES = {
    "parentheses": nested("(", ")"),
    "lists": nested("[", "]"),
    "tuples": nested("(0, ", ")"),
    "records": nested("{. a = ", " .}"),
    "calls": nested("f(", ")"),
    "lambdas": replace(nested("(lambda() = ", ")"), benchmark_size=500),
    "list of constants": listed("{i}"),
    "list of sums": listed("{i} + x"),
    "list of variables": listed("x"),
    "list of waits": listed("Rwait({i})"),
    "independent vals": counting(lambda n: each(n, "val x{i} = {i}") + f"x{n}"),
    "chained vals": counting(lambda n: "val x0 = 0\n" + each(n, "val x{i} = x{h} + 1") + f"x{n}"),
    "live vals": counting(lambda n: each(n, "val x{i} = {h} + 1") + total(n)),
    "waiting vals": counting(lambda n: each(n, "val x{i} = Rwait(1) >> {i}") + f"x{n}"),
    "live waiting vals": counting(lambda n: each(n, "val x{i} = Rwait({i}) >> {i}") + total(n)),
    "vals with patterns": counting(lambda n: each(n, "val (x{i}, _) = Rwait(1) >> ({i}, 0)") + total(n)),
    "defs": counting(lambda n: "def f0() = 0\n" + each(n, "def f{i}() = f{h}() + 1") + f"f{n}()"),
    "chain of >>": counting(lambda n: each(n, "{i}", " >> ")),
    "chain of >x>": counting(lambda n: "0 " + each(n, ">x{h}> x{h} + 1")),
    "chain of waits": replace(
        counting(lambda n: "0 " + each(n, ">x{h}> Rwait(1) >> x{h} + 1")), benchmark_size=10_000
    ),
    "chain of <x<": counting(lambda n: "x " + each(n, "<x< x + 1") + "<x< 0"),
    "chain of |": Shape(20_000, lambda n: each(n, "{i}", " | "), lambda n: range(1, n + 1)),
    "chain of +": counting(lambda n: each(n, "1", " + ")),
    "chain of ;": counting(lambda n: each(n, "stop ;") + str(n)),
    "chain of :": counting(lambda n: f"length({each(n, '{i} :')} [])"),
    "chain of else if": counting(lambda n: f"val x = {n}\n" + each(n, "if x = {i} then {i} else") + "0"),
    "recursion": counting(
        lambda n: f"def f(Integer) :: Integer\ndef f(0) = 0\ndef f(n) = 1 + f(n - 1)\nf({n})", 1_000_000
    ),
}
