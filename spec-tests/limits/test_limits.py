"""Input past each limit of docs/limits.md is refused in its place, under `ulimit -d` of 1 GiB."""

import os
import re
import resource
import subprocess
import tempfile
import unittest
from pathlib import Path

BIN = Path(os.environ.get("ORC_BUILD", Path(__file__).resolve().parents[2] / "build")) / "bin"
MIB = 1 << 20
TOOLS = ["orc-check", "orc-run", "orc-trace", "orc-explore", "orc-oracle judge"]

Result = subprocess.CompletedProcess[str]


def doubling(first: str, template: str, times: int) -> str:
    return first + "".join(template.format(i=i + 1, h=i) for i in range(times))


class CappedTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name)

    def shell(self, line: str, cap: int = 1024 * MIB, kind: int = resource.RLIMIT_DATA) -> Result:
        return subprocess.run(
            line,
            shell=True,
            cwd=self.scratch,
            env={"PATH": f"{BIN.resolve()}:{os.environ['PATH']}"},
            preexec_fn=lambda: resource.setrlimit(kind, (cap, cap)),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            timeout=300,
        )

    def give(
        self, tool: str, program: str, cap: int = 1024 * MIB, kind: int = resource.RLIMIT_DATA
    ) -> Result:
        """The judge is told that the program published 1."""
        (self.scratch / "p.orc").write_text(program)
        (self.scratch / "observed").write_text("1\n")
        return self.shell(f"{tool} p.orc {'observed' if 'judge' in tool else ''}", cap, kind)

    def expect_status(self, result: Result, status: int, message: str) -> None:
        self.assertEqual(result.returncode, status, result.stderr[:1000])
        self.assertIn(message, result.stderr)

    def expect_error(self, result: Result, message: str, status: int = 1) -> None:
        self.expect_status(result, status, message)
        self.assertRegex(result.stderr, r"^\S+\.(orc|inc):\d+:\d+: (runtime )?error: .*" + re.escape(message))


class ProgramTest(CappedTest):
    NESTED = "this is nested more than 20000 levels deep"

    def test_two_million_brackets(self) -> None:
        self.expect_error(self.give("orc-run", "(" * 2_000_000 + "1" + ")" * 2_000_000), self.NESTED)

    def test_every_tool_takes_the_deepest_nesting_and_no_more(self) -> None:
        for tool in TOOLS:
            with self.subTest(tool=tool):
                result = self.give(f"{tool} --typecheck", "[" * 19_999 + "]" * 19_999 + " >> 1")
                self.assertEqual(result.returncode, 0, result.stderr[:1000])
                # The judge keeps status 1 for a forbidden output.
                status = 2 if tool == "orc-oracle judge" else 1
                self.expect_error(self.give(tool, "[" * 20_002), self.NESTED, status)

    def test_the_judge_decides_long_chains(self) -> None:
        for program in ["0 + " * 100_000 + "1", "stop ; " * 100_000 + "1"]:
            with self.subTest(program[:20]):
                self.assertEqual(self.give("orc-oracle judge", program).returncode, 0)

    def test_every_dialect_limits_nesting(self) -> None:
        for dialect in ["0.9.8", "0.9.4", "2008"]:
            with self.subTest(dialect=dialect):
                self.expect_error(self.give(f"orc-check --dialect {dialect}", "(" * 30_000), self.NESTED)

    def test_chains(self) -> None:
        self.expect_error(self.give("orc-check", "1 | " * 250_001 + "1"), "more than 250000 operators")
        self.expect_error(
            self.give("orc-check", "if a then b else " * 250_002 + "c"), "than 250000 `else if`s"
        )

    def test_tokens(self) -> None:
        self.expect_error(self.give("orc-check", "[" + "1," * 4_000_000 + "1]"), "more than 8000000 tokens")

    def test_endless_sources(self) -> None:
        for line in ["orc-run /dev/zero", "yes | orc-check -"]:
            with self.subTest(line=line):
                self.expect_status(self.shell(line), 2, "it is larger than 256 MiB")

    def test_includes(self) -> None:
        for i in range(201):
            (self.scratch / f"deep{i}.inc").write_text(f'include "deep{i + 1}.inc"')
        for i in range(20):
            (self.scratch / f"wide{i}.inc").write_text(f'include "wide{i + 1}.inc" ' * 2 if i < 19 else "")
        self.expect_error(self.give("orc-check", 'include "deep0.inc" 1'), "limit of 200 files included")
        self.expect_error(self.give("orc-check", 'include "wide0.inc" 1'), "limit of 10000 includes")

    def test_literals(self) -> None:
        self.expect_error(self.give("orc-check", "1e9999999999"), "out of range")


class TypeTest(CappedTest):
    def test_a_type_with_shared_parts_is_checked_and_cut_off(self) -> None:
        pairs = doubling("val x0 = 1 ", "val x{i} = (x{h}, x{h}) ", 200) + "x200"
        aliases = doubling("type T0 = Integer ", "type T{i} = (T{h}, T{h}) ", 200) + "stop :: T200"
        for program in [pairs, aliases]:
            result = self.give("orc-check --typecheck", program)
            self.assertEqual(result.returncode, 0, result.stderr)
            self.assertIn("…", result.stdout)
            self.assertLess(len(result.stdout), 110_000)

    def test_depth(self) -> None:
        program = doubling("type T0[A] = List[A] ", "type T{i}[A] = T{h}[T{h}[A]] ", 30) + "stop :: T30[Top]"
        self.expect_error(self.give("orc-check --typecheck", program), "nested too deeply to check")

    def test_size(self) -> None:
        program = " + ".join(f"{{. a{i} = 1 .}}" for i in range(20_000))
        self.expect_error(self.give("orc-check --typecheck", program), "too large to check")


class ValueTest(CappedTest):
    REFUSED = {
        "10 ** 2000000000": "the limit is 40 million digits",
        "1e999999999 + 1": "the limit is 40 million digits",
        "def square(x) = x * x >y> square(y) # square(2)": "the limit is 40 million digits",
        'Read("1e9999999999")': "the number is out of range",
        "Array(2000000000)": "no greater than 100000000",
        '"ab".repeat(2000000000)': "the limit is 250000000 characters",
        'Read("[".repeat(2000000))': "nested more than 20000 levels deep",
        'ReadJSON("[".repeat(2000000))': "nested too deeply: the limit is 100000",
        'ReadXML("<a>".repeat(2000000))': "nested too deeply: the limit is 250000",
    }

    def test_the_call_fails_and_the_program_goes_on(self) -> None:
        for program, message in self.REFUSED.items():
            with self.subTest(program=program):
                result = self.give("orc-run", f"({program}) ; 1")
                self.expect_error(result, message, status=0)
                self.assertEqual(result.stdout, "1\n")


class MemoryTest(CappedTest):
    def test_a_site_without_memory_ends_the_work(self) -> None:
        for tool in [*TOOLS[1:], "orc-run --engine semantics"]:
            with self.subTest(tool=tool):
                self.expect_status(self.give(tool, "Array(100000000) >> 2 ; 1"), 4, "out of memory")

    def test_numbers_without_memory_end_the_work(self) -> None:
        program = 'def hoard(x) = x + 1 >y> hoard(y) >z> x : z # Println("so far") >> hoard(2 ** 100000000)'
        result = self.give("orc-run --max-memory 4096", program, 256 * MIB)
        self.expect_status(result, 4, "out of memory")
        self.assertEqual(result.stdout, "so far\n")

    def test_the_default_limit_heeds_the_system(self) -> None:
        for kind, default in [(resource.RLIMIT_DATA, 448), (resource.RLIMIT_AS, 256)]:
            self.assertIn(f"(default {default})", self.shell("orc-run --help", 512 * MIB, kind).stdout)

    def test_a_full_stack_ends_the_work(self) -> None:
        result = self.give("orc-check", "(" * 20_000 + "1" + ")" * 20_000, 128 * MIB, resource.RLIMIT_AS)
        self.expect_status(result, 4, "the stack is full")
