"""Runs the built commands for the tests of the outside world. No test asserts how long anything takes."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("ORC_BUILD", ROOT / "build"))
ENGINE = os.environ.get("ORC_ENGINE", "fast")
SANITIZED = "ORC_SANITIZE:BOOL=ON" in (BUILD / "CMakeCache.txt").read_text(encoding="utf-8")
PATIENCE = 120
"""Seconds after which a wait counts as a hang."""

Result = subprocess.CompletedProcess[str]


def literal(value: object) -> str:
    """A string, or a list of them, in Orc's syntax."""
    return json.dumps(value, ensure_ascii=False, default=str)


def command(name: str) -> list[str | Path]:
    """The start of a command line, which for orc-run names the engine under test."""
    path = BUILD / "bin" / name
    return [path, "--engine", ENGINE] if name == "orc-run" else [path]


class WorldTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name)
        self.environment = {key: value for key, value in os.environ.items() if "proxy" not in key.lower()}
        self.environment["no_proxy"] = "*"

    def tool(self, name: str, *arguments: str | Path, given: str = "") -> Result:
        return subprocess.run(
            [*command(name), *arguments],
            input=given,
            env=self.environment,
            cwd=self.scratch,
            capture_output=True,
            encoding="utf-8",
            timeout=PATIENCE,
        )

    def start(self, program: str, stdin: int = subprocess.PIPE) -> "subprocess.Popen[str]":
        process = subprocess.Popen(
            [*command("orc-run"), "-e", program],
            env=self.environment,
            cwd=self.scratch,
            stdin=stdin,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
        )
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def expect(self, program: str, *lines: str, flags: tuple[str, ...] = (), given: str = "") -> Result:
        """The program halts without an error, and publishes these lines."""
        result = self.tool("orc-run", *flags, "-e", program, given=given)
        self.assertNotIn("error", result.stderr)
        self.assertEqual((result.returncode, result.stdout.splitlines()), (0, list(lines)))
        return result

    def expect_failure(self, call: str, cause: str, flags: tuple[str, ...] = ()) -> None:
        """The call reports one error that names the cause, and halts."""
        result = self.tool("orc-run", *flags, "-e", f'({call}) ; "fallback"')
        self.assertEqual((result.returncode, result.stdout), (0, '"fallback"\n'), result.stderr)
        self.assertEqual(result.stderr.count(": runtime error: "), 1, result.stderr)
        self.assertIn(cause, result.stderr.splitlines()[0])

    def expect_refusal(self, result: Result, status: int, cause: str) -> None:
        self.assertEqual(result.returncode, status, result.stderr)
        self.assertIn(cause, result.stderr)
