"""--plugin, and the examples of the installed API, built as a user would build them."""

import shutil
import subprocess
from pathlib import Path

from harness import BUILD, ROOT, WorldTest

ECHO = ("--plugin", str(BUILD / "tests" / "echo_plugin.so"))
IMPORT = 'import site Echo = "test.Echo"\n'


def output_of(*command: str | Path) -> str:
    result = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8")
    assert result.returncode == 0, result.stdout
    return result.stdout


class PluginTest(WorldTest):
    def test_each_tool_knows_the_site(self) -> None:
        program = IMPORT + "Echo([1])"
        self.expect(program, "[1]", flags=ECHO)
        result = self.tool("orc-check", "--typecheck", *ECHO, "-e", program)
        self.assertEqual(result.stdout, "Program type checks as List[Integer]\n")
        self.expect_refusal(self.tool("orc-trace", *ECHO, "-e", program), 4, "define `Echo` in Orc")
        self.expect_refusal(self.tool("orc-run", "-e", program), 1, "there is no site")

    def test_the_explorers_advice_keeps_the_plugin(self) -> None:
        shutil.copy(ECHO[1], self.scratch / "mine.so")
        report = self.tool("orc-explore", "--plugin", "mine.so", "-e", IMPORT + "1").stdout
        self.assertIn("orc-trace --schedule SCHEDULE --plugin mine.so -e ", report)

    def test_bare_name_is_a_file_here(self) -> None:
        shutil.copy(ECHO[1], self.scratch / "mine.so")
        self.expect(IMPORT + "Echo(1)", "1", flags=("--plugin", "mine.so"))

    def test_faulty_plugins(self) -> None:
        for file, cause in [
            ("absent.so", "No such file"),
            ("future_plugin.so", "version 2 of the plug-in interface, not 1"),
            ("hollow_plugin.so", "no entry point"),
        ]:
            self.expect_refusal(self.tool("orc-run", "--plugin", BUILD / "tests" / file, "-e", "1"), 2, cause)
        self.expect_refusal(self.tool("orc-run", *ECHO, *ECHO, "-e", "1"), 2, 'already a site "test.Echo"')

    def test_faulty_types(self) -> None:
        for text, cause in [
            ("lambda(", "faulty type `lambda(`"),
            ("Integer", "must be a function type"),
            ("lambda(Intger) :: Top", "there is no type `Intger`"),
        ]:
            self.environment["ECHO_TYPE"] = text
            self.expect_refusal(self.tool("orc-check", *ECHO, "-e", "1"), 2, cause)

    def test_sandbox_refuses_before_loading(self) -> None:
        result = self.tool("orc-run", "--plugin", "absent.so", "--sandbox", "-e", "1")
        self.expect_refusal(result, 2, "--sandbox refuses plug-ins")

    def test_examples_build_against_the_installation(self) -> None:
        prefix, build = self.scratch / "prefix", self.scratch / "build"
        output_of("cmake", "--install", BUILD, "--prefix", prefix)
        source = ROOT / "examples" / "embedding"
        output_of("cmake", "-S", source, "-B", build, "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={prefix}")
        output_of("cmake", "--build", build)
        self.assertEqual(output_of(build / "stock"), "no cogs\n42 parts\n")

        flags = ("--plugin", str(build / "libprimes.so"))
        factor = 'import site Factor = "example.Factor"\n'
        self.expect(factor + '[Factor(91), Factor(97) ; "prime"]', '[7, "prime"]', flags=flags)
        self.expect_failure(factor + "Factor(1)", "Factor failed: the number must be 2 or more", flags=flags)
        self.expect_failure(factor + 'Factor("a")', "not of the kind that it needs", flags=flags)
