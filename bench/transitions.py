#!/usr/bin/env python3
"""Measures how many transitions a second the semantics makes, by default on a naive Fibonacci of 22."""

import re
import statistics
import sys
import tempfile
from pathlib import Path

import harness

TARGET = 500_000
PYTHON_FIBONACCI = "def f(n): return n if n <= 1 else f(n - 1) + f(n - 2)\nprint(f({size}))"


def fibonacci(n: int) -> int:
    current, following = 0, 1
    for _ in range(n):
        current, following = following, current + following
    return current


def statistics_of(run: harness.Run) -> tuple[int, float]:
    found = re.search(r"(\d+) transitions in (\S+) s", run.stderr)
    if not found:
        sys.exit(f"orc-run --stats gave no count of transitions:\n{run.stderr}")
    return int(found[1]), float(found[2])


def main() -> int:
    parser = harness.argument_parser(__doc__, runs=5)
    parser.add_argument(
        "workload",
        type=Path,
        nargs="?",
        default=harness.ROOT / "bench/fib.orc",
        help="an Orc program with a line `val size = N`",
    )
    parser.add_argument("--size", type=harness.positive, default=22)
    parser.add_argument("--expect", help="what the workload prints, if not the Fibonacci number of its size")
    options = parser.parse_args()
    expected = f"{fibonacci(options.size) if options.expect is None else options.expect}\n"

    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / options.workload.name
        file.write_text(harness.resized(options.workload, options.size), encoding="utf-8")
        command = [options.bin / "orc-run", "--engine", "semantics", "--time", "virtual", "--stats", file]
        runs = [harness.run(command, expected) for _ in range(options.runs)]

    counts, times = zip(*map(statistics_of, runs))
    if statistics.median(times) == 0:
        sys.exit("the run is too short to time; raise --size")
    rate = counts[0] / statistics.median(times)
    whole = statistics.median(run.seconds for run in runs)
    target = f"at least {TARGET:,}: {harness.verdict(rate >= TARGET)}"
    name = f"`{options.workload.name}`, size {options.size}"
    rows = [[name, f"{whole:.3f} s", f"{counts[0]:,}", f"{rate:,.0f}", target]]
    if options.expect is None:
        twin = ["/usr/bin/python3", "-c", PYTHON_FIBONACCI.format(size=options.size)]
        (seconds,) = harness.median_seconds([(twin, expected)], options.runs)
        rows.append(["the same function in Python", f"{seconds:.3f} s", "", "", ""])
    harness.report(["workload", "whole process", "transitions", "a second", "target"], rows, options.runs)
    return 0 if rate >= TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
