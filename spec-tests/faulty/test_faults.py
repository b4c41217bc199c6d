"""orc-oracle fuzz finds each fault of faulty-orc, and accuses it of nothing without one.

ORC_BUILD names the build folder. ORC_SEEDS may list other seeds than 1, separated by spaces.
"""

import json
import os
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

BUILD = Path(os.environ["ORC_BUILD"])
SEEDS = os.environ.get("ORC_SEEDS", "1").split()
FAULTS = [
    "pruning-does-not-kill",
    "strict-calls",
    "otherwise-after-publication",
    "sequence-drops-publications",
    "last-in-first-out",
    "timers-out-of-order",
]


def oracle(subcommand: str, fault: str, *arguments: str) -> tuple[int, Any]:
    """Its status and its report."""
    implementation = f"{shlex.quote(str(BUILD / 'tests/faulty-orc'))} --fault {fault} {{}}"
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "report.json")
        command = [str(BUILD / "bin/orc-oracle"), subcommand, "--impl", implementation, "--json", str(report)]
        command += ["--runs", "1"]  # faulty-orc always takes the same schedule.
        status = subprocess.run([*command, *arguments], stdout=subprocess.DEVNULL, check=False).returncode
        return status, json.loads(report.read_text())


class Fuzzing(unittest.TestCase):
    def check_is_found(self, fault: str, seed: str, folder: str) -> None:
        status, report = oracle("fuzz", fault, "--seed", seed, "--count", "2000", "--save", folder)
        failure = report["results"][-1]
        print(f"{fault}, seed {seed}, program {failure['index']}:\n{failure.get('program')}")
        self.assertEqual((status, failure["verdict"]), (1, "forbidden"))
        self.assertLess(failure["index"], 300)

        lines = failure["program"].splitlines()
        self.assertLessEqual(len(lines), 5)
        self.assertLessEqual(max(map(len, lines)), 110)

        case = failure["saved_as"]
        self.assertIn("OUTPUT:", Path(case).read_text())
        self.assertEqual(oracle("test", fault, case)[0], 1)
        self.assertEqual(oracle("test", "none", case)[0], 0)

    def test_each_fault_is_found_and_shrunk(self) -> None:
        for fault in FAULTS:
            for seed in SEEDS:
                with self.subTest(fault=fault, seed=seed), tempfile.TemporaryDirectory() as folder:
                    self.check_is_found(fault, seed, folder)

    def test_without_a_fault_all_is_allowed(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            status, report = oracle("fuzz", "none", "--seed", SEEDS[0], "--count", "200", "--save", folder)
        self.assertEqual((status, report["counts"]["allowed"]), (0, 200))
