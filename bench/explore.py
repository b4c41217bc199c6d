#!/usr/bin/env python3
"""Measures orc-explore beside SPIN, which it installs: one whole process against SPIN's whole pipeline."""

import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import harness

MOST_BYTES_PER_STATE = 500
BLOCKED = 3


@dataclass(frozen=True)
class Search:
    seconds: float
    peak_bytes: int
    report: dict[str, Any]


@dataclass(frozen=True)
class Workload:
    name: str
    size: int
    is_right: Callable[[dict[str, Any]], bool]
    target: str
    meets: Callable[[float, float], bool]
    has_twin: bool = True


def totals_are(size: int) -> Callable[[dict[str, Any]], bool]:
    return lambda report: [int(o["output"]) for o in report["outcomes"]] == list(range(2, 2 * size + 1))


def never_ends(report: dict[str, Any]) -> bool:
    return not report["outcomes"] and "endless" in report


def deadlocks(report: dict[str, Any]) -> bool:
    return [outcome["end"] for outcome in report["outcomes"]] == ["blocked"]


WORKLOADS = [
    Workload("lost-update", 5, totals_are(5), "faster than SPIN", lambda ours, spin: ours < spin),
    Workload("lost-update", 6, totals_are(6), "under 60 s", lambda ours, _: ours < 60, has_twin=False),
    Workload("philosophers", 8, never_ends, "at most 5 times SPIN", lambda ours, spin: ours <= 5 * spin),
    Workload("deadlock", 8, deadlocks, "the witness replays", lambda ours, _: True, has_twin=False),
]


def search(tools: Path, file: Path) -> Search:
    start = time.perf_counter()
    result = subprocess.run(
        [tools / "orc-explore", "--format", "json", "--stats", file], capture_output=True, text=True
    )
    seconds = time.perf_counter() - start
    peak = re.search(r"at most (\d+) bytes", result.stderr)
    if result.returncode not in (0, BLOCKED) or not peak:
        sys.exit(f"orc-explore {file.name} ended with status {result.returncode}\n{result.stderr}")
    return Search(seconds, int(peak[1]), json.loads(result.stdout))


def check(tools: Path, file: Path, workload: Workload, report: dict[str, Any]) -> None:
    if not report["complete"] or not workload.is_right(report):
        sys.exit(f"{workload.name}: wrong result: {report}")
    for outcome in report["outcomes"]:
        replay = subprocess.run(
            [tools / "orc-run", "--schedule", outcome["schedule"], file], capture_output=True, text=True
        )
        if (replay.stdout, replay.returncode) != (
            outcome["output"],
            BLOCKED if outcome["end"] == "blocked" else 0,
        ):
            sys.exit(f"{workload.name}: the schedule {outcome['schedule']} does not replay")


def spin_seconds(model: Path, size: int, scratch: Path) -> float:
    pipeline = [
        ["spin", f"-DSIZE={size}", "-a", str(model)],
        ["gcc", "-O2", "-DSAFETY", "-o", "pan", "pan.c"],
        ["./pan", "-m600000"],
    ]
    start = time.perf_counter()
    printed = [
        subprocess.run(command, cwd=scratch, capture_output=True, text=True, check=True).stdout
        for command in pipeline
    ]
    seconds = time.perf_counter() - start
    if "errors: 0" not in printed[-1] or "too small" in printed[-1]:
        sys.exit(f"SPIN did not finish {model.name}:\n{printed[-1]}")
    return seconds


def measure(workload: Workload, folder: Path, tools: Path, runs: int) -> tuple[list[str], bool]:
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch) / "workload.orc"
        file.write_text("stop", encoding="utf-8")
        idle_bytes = search(tools, file).peak_bytes
        file.write_text(harness.resized(folder / f"{workload.name}.orc", workload.size), encoding="utf-8")
        model = folder / f"{workload.name}.pml"
        rounds = [
            (
                search(tools, file),
                spin_seconds(model, workload.size, Path(scratch)) if workload.has_twin else 0.0,
            )
            for _ in range(runs)
        ]
        last = rounds[-1][0]
        check(tools, file, workload, last.report)
    ours = statistics.median(found.seconds for found, _ in rounds)
    spin = statistics.median(seconds for _, seconds in rounds)
    bytes_per_state = (last.peak_bytes - idle_bytes) / last.report["states"]
    is_fast, is_small = workload.meets(ours, spin), bytes_per_state <= MOST_BYTES_PER_STATE
    row = [
        f"`{workload.name}`, size {workload.size}",
        f"{last.report['states']:,}",
        f"{ours:.2f} s",
        f"{spin:.2f} s" if workload.has_twin else "",
        f"{workload.target}: {harness.verdict(is_fast)}",
        f"{bytes_per_state:.0f}: {harness.verdict(is_small)}",
    ]
    return row, is_fast and is_small


def main() -> int:
    parser = harness.argument_parser(__doc__, runs=3)
    parser.add_argument(
        "folder", type=Path, nargs="?", default=harness.ROOT / "bench/explore", help="where the workloads are"
    )
    options = parser.parse_args()
    subprocess.run(
        ["bash", "-c", "source scripts/common.sh && require_packages spin gcc"], cwd=harness.ROOT, check=True
    )
    results = [measure(each, options.folder.resolve(), options.bin, options.runs) for each in WORKLOADS]
    heading = [
        "workload",
        "states",
        "orc-explore",
        "SPIN",
        "target",
        f"bytes a state, at most {MOST_BYTES_PER_STATE}",
    ]
    harness.report(heading, [row for row, _ in results], options.runs)
    return 0 if all(met for _, met in results) else 1


if __name__ == "__main__":
    sys.exit(main())
