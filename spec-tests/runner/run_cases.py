#!/usr/bin/env python3
"""Holds orc-check and both engines of orc-run to the cases in Orc files, Markdown pages and folders."""

import argparse
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from case import Case, read_cases

ACCEPTED, REJECTED, BLOCKED = 0, 1, 3
ENGINES = ("fast", "semantics")
SECONDS_PER_COMMAND = 120


class Failure(Exception):
    pass


@dataclass(frozen=True)
class Judge:
    tools: Path
    seeds: int

    def call(self, case: Case, tool: str, flags: list[str], status: int) -> subprocess.CompletedProcess[str]:
        if dialect := case.value("DIALECT"):
            flags = ["--dialect", dialect, *flags]
        shown = " ".join([tool, *flags])
        is_file = case.line is None
        try:
            result = subprocess.run(
                [str(self.tools / tool), *flags, case.path.name if is_file else "-"],
                input="" if is_file else case.text,
                cwd=case.path.parent,
                capture_output=True,
                encoding="utf-8",
                timeout=SECONDS_PER_COMMAND,
            )
        except (OSError, subprocess.TimeoutExpired) as error:
            raise Failure(f"{shown}: {error}") from None
        if result.returncode != status:
            raise Failure(f"{shown}: exit status {result.returncode}, not {status}\n{result.stderr}")
        if status == REJECTED and not re.search(r":\d+:\d+: error: ", result.stderr):
            raise Failure(f"{shown}: the error has no place\n{result.stderr}")
        return result

    def check_type(self, case: Case, expected: str) -> None:
        result = self.call(
            case, "orc-check", ["--typecheck"], REJECTED if expected == "rejected" else ACCEPTED
        )
        found = result.stdout.removeprefix("Program type checks as ").strip()
        if expected not in ("accepted", "rejected") and found.replace(" ", "") != expected.replace(" ", ""):
            raise Failure(f"the type is {found}, not {expected}")

    def check_run(self, case: Case, engine: str, schedule: list[str]) -> None:
        flags = ["--engine", engine, "--time", "virtual", *schedule]
        result = self.call(case, "orc-run", flags, BLOCKED if case.has("BLOCKS") else ACCEPTED)
        errors = result.stderr.count(": runtime error: ")
        if not any(output.allows(result.stdout, errors) for output in case.outputs()):
            raise Failure(
                f"orc-run {' '.join(flags)}: no OUTPUT block allows\n{result.stdout}{result.stderr}"
            )

    def check(self, case: Case) -> None:
        expected_type = case.value("TYPE")
        if case.line is None and not (expected_type or case.outputs() or case.has("REJECTED")):
            raise Failure("it expects nothing: give it OUTPUT, TYPE or REJECTED")
        self.call(case, "orc-check", [], REJECTED if case.has("REJECTED") else ACCEPTED)
        if expected_type:
            self.check_type(case, expected_type)
        for engine in ENGINES if case.outputs() else ():
            self.check_run(case, engine, [])
            for seed in range(1, self.seeds + 1):
                self.check_run(case, engine, ["--seed", str(seed)])

    def fault_in(self, case: Case) -> str | None:
        try:
            self.check(case)
        except Failure as failure:
            return f"{case}: {failure}"
        return None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", metavar="PATH", type=Path, nargs="+")
    parser.add_argument("--bin", type=Path, default=Path("build/bin"), help="the folder of the commands")
    parser.add_argument("--seeds", type=int, default=3, help="how many random schedules each case must pass")
    options = parser.parse_args()
    for path in options.paths:
        if not path.exists():
            parser.error(f"{path} does not exist")

    cases = [case for path in options.paths for case in read_cases(path)]
    judge = Judge(options.bin.resolve(), options.seeds)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        faults = [fault for fault in pool.map(judge.fault_in, cases) if fault]
    for fault in faults:
        print(fault)
    print(f"{len(cases) - len(faults)} passed, {len(faults)} failed")
    return 1 if faults or not cases else 0


if __name__ == "__main__":
    sys.exit(main())
