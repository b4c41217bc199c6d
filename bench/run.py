#!/usr/bin/env python3
"""Measures orc-run beside twins in CPython, Lua and Erlang, which it installs, and checks every output."""

import os
import statistics
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import harness
import workloads
from workloads import ERLANG, LANGUAGES, PYTHON, Command, Language, Workload

MOST_TIMES_PYTHON = 1.5
MOST_BYTES_PER_PROCESS = 300
MOST_PYTHON_STARTS = 2
# Beyond the growth of the work: for the logarithm in a sort or a tree, for caches and for noise.
GROWTH_ALLOWANCE = 1.5


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_bytes: float


@dataclass(frozen=True)
class Comparison:
    workload: Workload
    ours: Cost
    twins: dict[Language, Cost]

    def ratio(self, language: Language) -> float:
        return self.ours.seconds / self.twins[language].seconds


def on_one_core(command: Command) -> Command:
    """Virtual cores can differ in speed by half, so what is compared must run on the same."""
    return ["taskset", "--cpu-list", str(min(os.sched_getaffinity(0))), *command]


class Benchmark:
    def __init__(self, tools: Path, runs: int, scratch: Path) -> None:
        self.tools, self.runs, self.scratch = tools, runs, scratch
        self.all_met = True

    def verdict(self, target: str, met: bool) -> str:
        self.all_met = self.all_met and met
        return f"{target}: {harness.verdict(met)}"

    def cost(self, command: Command, expected: str) -> Cost:
        # A child's peak memory starts from its parent's, so the parent must be smaller than Python.
        peak = self.scratch / "peak"
        run = harness.run(["/usr/bin/time", "--format=%M", f"--output={peak}", *command], expected)
        return Cost(run.seconds, 1024 * int(peak.read_text()))

    def median_costs(self, commands: list[Command], expected: str) -> list[Cost]:
        """The commands take turns, so that drift hits all alike."""
        rounds = [[self.cost(command, expected) for command in commands] for _ in range(self.runs)]
        return [
            Cost(statistics.median(c.seconds for c in costs), statistics.median(c.peak_bytes for c in costs))
            for costs in zip(*rounds)
        ]

    def compare(self, workload: Workload) -> Comparison:
        commands = [on_one_core(workload.command(self.tools, workload.size, self.scratch))]
        for language in workload.languages:
            twin = workload.twin_command(language, workload.size, self.scratch)
            commands.append(twin if language == ERLANG else on_one_core(twin))
        ours, *twins = self.median_costs(commands, workload.output)
        return Comparison(workload, ours, dict(zip(workload.languages, twins)))

    def speed_row(self, found: Comparison) -> list[str]:
        ratios = [
            f"{found.ratio(each):.2f} ({found.twins[each].seconds:.2f} s)" if each in found.twins else ""
            for each in LANGUAGES
        ]
        targets = []
        if PYTHON in found.twins:
            targets.append(
                self.verdict(f"at most {MOST_TIMES_PYTHON}", found.ratio(PYTHON) <= MOST_TIMES_PYTHON)
            )
        if ERLANG in found.twins:
            targets.append(self.verdict("below 1", found.ratio(ERLANG) < 1))
        cost = [f"{found.ours.seconds:.3f} s", f"{found.ours.peak_bytes / 2**20:.0f} MiB"]
        return [f"`{found.workload.name}`", *cost, *ratios, "; ".join(targets)]

    def mean_row(self, comparisons: list[Comparison]) -> list[str]:
        ratios = {each: [c.ratio(each) for c in comparisons if each in c.twins] for each in LANGUAGES}
        means = {each: statistics.geometric_mean(found) for each, found in ratios.items() if found}
        target = self.verdict("at most 1 on CPython", means[PYTHON] <= 1) if PYTHON in means else ""
        return [
            "geometric mean",
            "",
            "",
            *(f"{means[e]:.2f}" if e in means else "" for e in LANGUAGES),
            target,
        ]

    def overhead_rows(self, comparisons: list[Comparison]) -> list[list[str]]:
        idle: Command = [self.tools / "orc-run", "-e", "1"]
        starts = [(idle, "1\n"), (["/usr/bin/python3", "-c", "pass"], "")]
        ours, python = harness.median_seconds(starts, 7 * self.runs)
        rows = [
            [
                "start to exit on `1`",
                f"{1000 * ours:.1f} ms, {ours / python:.2f} times `python3 -c pass`",
                self.verdict(f"at most {MOST_PYTHON_STARTS} times", ours <= MOST_PYTHON_STARTS * python),
            ]
        ]
        for crowd in (found for found in comparisons if found.workload.name == "crowd"):
            each = (crowd.ours.peak_bytes - self.cost(idle, "1\n").peak_bytes) / crowd.workload.size
            target = self.verdict(f"at most {MOST_BYTES_PER_PROCESS}", each <= MOST_BYTES_PER_PROCESS)
            rows.append(["a blocked process in `crowd`", f"{each:.0f} bytes", target])
        return rows

    def output_at(self, workload: Workload, size: int) -> str:
        # `crowd` counts its processes, and ten times as many would not fit in Erlang.
        if workload.name == "crowd":
            return f"{size}\n"
        return harness.run(workload.twin_command(workload.languages[0], size, self.scratch), None).stdout

    def growth_row(self, workload: Workload) -> list[str]:
        size, work = workload.enlarged()
        sizes = [(workload.size, workload.output), (size, self.output_at(workload, size))]
        small, large = (
            self.median_costs([on_one_core(workload.command(self.tools, n, self.scratch))], output)[0]
            for n, output in sizes
        )
        time, memory = large.seconds / small.seconds, large.peak_bytes / small.peak_bytes
        most = GROWTH_ALLOWANCE * work
        target = self.verdict(f"at most {most:.0f}", max(time, memory) <= most)
        return [f"`{workload.name}`", f"{size:,}", f"{work:.1f}", f"{time:.1f}", f"{memory:.1f}", target]


def main() -> int:
    parser = harness.argument_parser(__doc__, runs=5)
    parser.add_argument(
        "folder", type=Path, nargs="?", default=harness.ROOT / "bench/run", help="where the workloads are"
    )
    parser.add_argument(
        "--only", nargs="+", default=[], metavar="NAME", help="the workloads to run, if not all"
    )
    parser.add_argument("--no-growth", action="store_true", help="skip the runs at ten times the work")
    options = parser.parse_args()
    chosen = workloads.find(options.folder, options.only)
    workloads.install_baselines(chosen)

    with tempfile.TemporaryDirectory() as scratch:
        benchmark = Benchmark(options.bin, options.runs, Path(scratch))
        comparisons = [benchmark.compare(workload) for workload in chosen]
        harness.table(
            ["workload", "`orc-run`", "memory", *(f"times {each.name}" for each in LANGUAGES), "target"],
            [*map(benchmark.speed_row, comparisons), benchmark.mean_row(comparisons)],
        )
        if not options.no_growth:
            harness.table(
                ["workload", "larger size", "times the work", "times the time", "times the memory", "target"],
                [benchmark.growth_row(workload) for workload in chosen],
            )
        harness.report(["overhead", "measured", "target"], benchmark.overhead_rows(comparisons), options.runs)
    return 0 if benchmark.all_met else 1


if __name__ == "__main__":
    sys.exit(main())
