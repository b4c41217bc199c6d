#!/usr/bin/env python3
"""Checks and runs large programs under `ulimit -d` of 1 GiB, and again at ten times their size."""

import os
import resource
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from harness import argument_parser, report, verdict
from large_programs import SHAPES, Shape

CAP = 1 << 30
MOST_GROWTH = 20
"""At ten times the size. Larger tables miss the caches, but anything quadratic grows far more."""


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float
    megabytes: int

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes} MB"


def measure(command: list[str | Path], shape: Shape, size: int, cap: int) -> Cost:
    """Processor time and peak memory. A failure or a wrong output ends the benchmark."""
    with tempfile.NamedTemporaryFile("w", suffix=".orc") as program:
        program.write(shape.program(size))
        program.flush()
        with subprocess.Popen(
            [*command, program.name],
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (cap, cap)),
            stdout=subprocess.PIPE,
            encoding="utf-8",
        ) as process:
            assert process.stdout is not None
            output = process.stdout.read()
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0 or sorted(output.split()) != sorted(map(str, shape.published(size))):
        sys.exit(f"{shape.program(2)}\nof size {size}: status {process.returncode}, output {output[:200]!r}")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss // 1024)


def main() -> int:
    parser = argument_parser(__doc__, runs=3)
    parser.add_argument("--results-only", action="store_true", help="check both engines, and measure nothing")
    options = parser.parse_args()
    run = [options.bin / "orc-run", "--time", "virtual"]
    if options.results_only:
        for shape in SHAPES.values():
            measure([*run, "--typecheck"], shape, shape.size, CAP)
            measure([*run, "--engine", "semantics"], shape, min(shape.size, 5000), CAP)
        return 0

    def median(shape: Shape, size: int, cap: int) -> Cost:
        costs = sorted(measure([*run, "--typecheck"], shape, size, cap) for _ in range(options.runs))
        return costs[len(costs) // 2]

    rows = []
    for name, shape in SHAPES.items():
        size = shape.benchmark_size or shape.size
        small, large = median(shape, size, CAP), median(shape, 10 * size, 10 * CAP)
        growth = max(large.seconds / small.seconds, large.megabytes / small.megabytes)
        rows.append([name, f"{size:,}", str(small), str(large), verdict(growth <= MOST_GROWTH)])
    report(["program", "size", "cost", "at ten times the size", "in step"], rows, options.runs)
    return 0 if all(row[-1] == verdict(True) for row in rows) else 1


if __name__ == "__main__":
    sys.exit(main())
