"""Runs the built commands in an empty folder."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(os.environ.get("ORC_BUILD", ROOT / "build")) / "bin"
PATIENCE = 120
"""Seconds after which a wait counts as a hang."""

ENDLESS = "def count(n) = count(n + 1) >> stop # Rwait(1) >> count(0)"
RACES = {
    "2.1": "val c = Channel() # upto(3) >x> c.put(x) >> stop | c.get() + Random(5) | Rwait(2) >> c.get()",
    "0.9.8": "val c = Buffer()\nupto(3) >x> c.put(x) >> stop | c.get() + random(5) | Rtimer(2) >> c.get()",
    "0.9.4": "val c = Buffer()\n(1 | 2) >x> c.put(x) >> null | c.get() + random(5) | Rtimer(2) >> c.get()",
    "2008": "Buffer() >c> ((1 | 2 | 3) >x> c.put(x) | c.get() | Rtimer(2) >> c.get())",
}
"""For each dialect, a program with races, a site that has a state, and a timer."""


class CommandTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name)

    def output(self, name: str, *arguments: str, given: str = "", status: int = 0) -> str:
        result = subprocess.run(
            [BIN / name, *arguments],
            input=given,
            cwd=self.scratch,
            capture_output=True,
            encoding="utf-8",
            timeout=PATIENCE,
        )
        self.assertEqual(result.returncode, status, result.stderr)
        return result.stdout
