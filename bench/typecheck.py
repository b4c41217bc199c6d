#!/usr/bin/env python3
"""Times `orc-check --typecheck`, whole process and prelude included, against the start-up of Python."""

import sys
import tempfile
from pathlib import Path
from string import Template

import harness

BASELINE = ["/usr/bin/python3", "-c", "pass"]
TARGETS = {200: 2, 10_000: 50}
"""For a number of lines, the most start-ups of Python that checking them may take."""


def program(lines: int) -> str:
    """Copies of a module, each with its own names and using the one before, to at least this many lines."""
    module = Template((harness.ROOT / "bench/module.orc.in").read_text(encoding="utf-8"))
    copies = -(-lines // module.template.count("\n"))
    modules = [module.substitute(n=n, previous=n - 1) for n in range(1, copies + 1)]
    return "".join(["def total0() = 0\n", *modules, f"total{copies}()\n"])


def main() -> int:
    options = harness.argument_parser(__doc__, runs=21).parse_args()
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder) / f"{lines}.orc" for lines in TARGETS]
        texts = [program(lines) for lines in TARGETS]
        for file, text in zip(files, texts):
            file.write_text(text, encoding="utf-8")
        checks = [
            ([options.bin / "orc-check", "--typecheck", file], "Program type checks as Integer\n")
            for file in files
        ]
        baseline, *times = harness.median_seconds([(BASELINE, ""), *checks], options.runs)

    rows = [[f"`{' '.join(BASELINE)}`", f"{baseline * 1000:.1f} ms", "1.00", ""]]
    all_met = True
    for text, seconds, limit in zip(texts, times, TARGETS.values()):
        ratio = seconds / baseline
        all_met &= ratio <= limit
        work = f"`orc-check --typecheck`, {len(text.splitlines()):,} lines"
        target = f"at most {limit}: {harness.verdict(ratio <= limit)}"
        rows.append([work, f"{seconds * 1000:.1f} ms", f"{ratio:.2f}", target])
    harness.report(["command", "time", "Python start-ups", "target"], rows, options.runs)
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
