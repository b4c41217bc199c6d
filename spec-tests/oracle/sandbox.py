"""A folder of its own for each test of orc-oracle, with the built commands on the PATH."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

BUILD = Path(os.environ["ORC_BUILD"])
ENVIRONMENT = {**os.environ, "PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}"}
OURS = "orc-run --time virtual --seed {seed} --dialect {dialect} {}"


def case(program: str, *outputs: str, directives: str = "") -> str:
    blocks = "".join(f"{{-\nOUTPUT:\n{output}-}}\n" for output in outputs)
    return f"{program}\n{blocks}{{-\n{directives}\n-}}\n"


def printing(text: str, then: str = "true") -> str:
    """An implementation that prints the same for every program."""
    return f": {{}}; printf '{text}'; {then}"


class OracleTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name: str, text: str) -> None:
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text, encoding="utf-8")

    def call(self, *command: str, status: int) -> subprocess.CompletedProcess[str]:
        result = subprocess.run(
            command, cwd=self.folder, env=ENVIRONMENT, capture_output=True, encoding="utf-8", timeout=300
        )
        self.assertEqual(result.returncode, status, result.stdout + result.stderr)
        return result

    def report(self, *arguments: str, status: int) -> Any:
        return json.loads(self.call("orc-oracle", *arguments, "--json", "-", status=status).stdout)

    def assert_refused(self, *arguments: str, saying: str) -> None:
        self.assertIn(saying, self.call("orc-oracle", *arguments, status=2).stderr)
