"""What the benchmarks share: their options, timing a command, and the report."""

import argparse
import platform
import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Run:
    seconds: float
    stdout: str
    stderr: str


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


def argument_parser(description: str | None, runs: int) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--bin", type=Path, default=ROOT / "build/bin", help="the folder of the commands")
    parser.add_argument("--runs", type=positive, default=runs, help="how many runs each median is taken over")
    return parser


def run(command: Sequence[str | Path], expected: str | None) -> Run:
    """Times a whole process. A failure or a wrong output ends the benchmark; None expects any output."""
    shown = " ".join(map(str, command))
    start = time.perf_counter()
    try:
        result = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")
    except OSError as error:
        sys.exit(f"{shown}: {error.strerror}")
    seconds = time.perf_counter() - start
    if result.returncode != 0 or expected not in (None, result.stdout):
        sys.exit(
            f"{shown}: expected {expected!r}, but it printed {result.stdout[:200]!r}"
            f" and ended with status {result.returncode}\n{result.stderr[:2000]}"
        )
    return Run(seconds, result.stdout, result.stderr)


def median_seconds(commands: Sequence[tuple[Sequence[str | Path], str]], runs: int) -> list[float]:
    """For each command and its expected output. They take turns, so that drift hits all alike."""
    rounds = [[run(command, expected).seconds for command, expected in commands] for _ in range(runs + 1)]
    warm_rounds = rounds[1:]
    return [statistics.median(times) for times in zip(*warm_rounds)]


def resized(workload: Path, size: int) -> str:
    """The text of a workload, with a new number in its line `val size = N`."""
    try:
        lines = workload.read_text(encoding="utf-8").split("\n")
    except OSError as error:
        sys.exit(f"{workload}: {error.strerror}")
    for number, line in enumerate(lines):
        if line.startswith("val size = "):
            lines[number] = f"val size = {size}"
            return "\n".join(lines)
    sys.exit(f"{workload}: no line starts with `val size = `")


def processor() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    for line in cpuinfo.read_text().splitlines() if cpuinfo.exists() else []:
        if line.startswith("model name"):
            return line.partition(":")[2].strip()
    return platform.machine()


def table(heading: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """Prints a Markdown table, ready for the docs."""
    for row in [heading, ["---"] * len(heading), *rows]:
        print("| " + " | ".join(cell.replace("|", r"\|") for cell in row) + " |")
    print(flush=True)


def report(heading: Sequence[str], rows: Sequence[Sequence[str]], runs: int) -> None:
    """Prints the last table, and how it was measured."""
    table(heading, rows)
    print(f"Medians of {runs} runs on: {processor()}.")


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"
