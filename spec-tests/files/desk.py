"""A folder of its own for each test, with the built commands on the PATH."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

ENVIRONMENT = {**os.environ, "PATH": f"{Path(os.environ['ORC_BUILD']) / 'bin'}:{os.environ['PATH']}"}


class DeskTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory(prefix="mes données ")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name: str, contents: str | bytes) -> None:
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_bytes(contents.encode() if isinstance(contents, str) else contents)

    def call(self, *command: str, status: int = 0, **options: Any) -> subprocess.CompletedProcess[str]:
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "input": "", **options}
        result = subprocess.run(
            command, cwd=self.folder, env=ENVIRONMENT, encoding="utf-8", timeout=300, **options
        )
        self.assertEqual(result.returncode, status, f"{result.stdout}{result.stderr}")
        return result
