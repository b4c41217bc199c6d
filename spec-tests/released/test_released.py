"""What commit 71a50cd wrote for the programs in this folder still holds."""

import json
import os
import shlex
import subprocess
import unittest
from pathlib import Path
from typing import Any

HERE = Path(__file__).parent
BIN = Path(os.environ["ORC_BUILD"]) / "bin"
# A search may find a smaller graph or another witness, and a message may be worded better.
FREE_TO_CHANGE = {"states", "transitions", "schedule", "message", "remark"}


def run(command: str, *arguments: str) -> "subprocess.CompletedProcess[str]":
    return subprocess.run([BIN / command, *arguments], cwd=HERE, capture_output=True, encoding="utf-8")


def without_corrected_results(line: dict[str, Any]) -> dict[str, Any]:
    """That release gave the premises of PruneBind a wrong target: what was left after the kill."""
    proof = line.get("derivation", [])
    if any(judgement["rule"] == "PruneBind" for judgement in proof):
        for judgement in proof:
            if judgement["label"].startswith("!"):
                del judgement["target"]
    return line


class Released(unittest.TestCase):
    def samples(self, pattern: str) -> list[Path]:
        paths = sorted(HERE.glob(pattern))
        self.assertTrue(paths)
        return paths

    def assert_only_gained_fields(self, stored: Any, current: Any) -> None:
        self.assertIs(type(current), type(stored))
        if isinstance(stored, dict):
            for name, value in stored.items():
                if name in FREE_TO_CHANGE:
                    self.assertIs(type(current[name]), type(value))
                else:
                    self.assert_only_gained_fields(value, current[name])
        elif isinstance(stored, list):
            for old, new in zip(stored, current, strict=True):
                self.assert_only_gained_fields(old, new)
        else:
            self.assertEqual(current, stored)

    def test_a_stored_trace_is_repeated_by_its_own_command(self) -> None:
        for path in self.samples("*.jsonl"):
            with self.subTest(path.name):
                lines = path.read_text(encoding="utf-8").splitlines()
                stored = [without_corrected_results(json.loads(line)) for line in lines]
                current = run(*shlex.split(stored[-1]["repeat"])).stdout
                self.assert_only_gained_fields(stored, list(map(json.loads, current.splitlines())))

    def test_a_stored_exploration_is_found_again(self) -> None:
        for path in self.samples("*.r1.json"):
            with self.subTest(path.name):
                current = run("orc-explore", "--format", "json", path.name.replace(".r1.json", ".orc")).stdout
                self.assert_only_gained_fields(json.loads(path.read_bytes()), json.loads(current))

    def test_a_stored_schedule_leads_to_its_outcome(self) -> None:
        for path in self.samples("*.r1.json") + self.samples("*.p1.json"):
            for outcome in json.loads(path.read_bytes())["outcomes"]:
                with self.subTest(path.name, schedule=outcome["schedule"]):
                    result = run(
                        "orc-run", "--schedule", outcome["schedule"], path.name.split(".")[0] + ".orc"
                    )
                    self.assertEqual(result.stdout, outcome["output"])
                    self.assertEqual(result.stderr.count(": runtime error: "), outcome["errors"])
                    self.assertEqual(result.returncode, {"halted": 0, "blocked": 3}[outcome["end"]])
