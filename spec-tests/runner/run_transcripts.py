#!/usr/bin/env python3
"""Runs the commands in the `console` blocks of Markdown pages, and compares what they print.

A command follows `$ `. Below it stand its standard output and error, then `[exit N]` unless the status is 0.
A line of just `...` stands for any lines. Commands run in the project's root; $SCRATCH is an empty folder.
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

SECONDS_PER_COMMAND = 120


def transcripts(page: Path) -> list[tuple[str, str]]:
    blocks = re.findall(r"^```console\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)
    entries = [entry for block in blocks for entry in re.split(r"^\$ ", block, flags=re.M)[1:]]
    return [(command, expected) for command, _, expected in (entry.partition("\n") for entry in entries)]


def printed_by(command: str, environment: dict[str, str]) -> str:
    result = subprocess.run(
        ["bash", "-c", command],
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        timeout=SECONDS_PER_COMMAND,
    )
    return result.stdout + (f"[exit {result.returncode}]\n" if result.returncode else "")


def agrees(expected: str, printed: str) -> bool:
    lines = [r"(?:.*\n)*?" if line == "..." else re.escape(line) + "\n" for line in expected.splitlines()]
    return re.fullmatch("".join(lines), printed) is not None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", metavar="PATH", type=Path, nargs="+", help="a page, or a folder of them")
    parser.add_argument("--bin", type=Path, default=Path("build/bin"), help="the folder of the commands")
    options = parser.parse_args()
    pages = [
        page for path in options.paths for page in (sorted(path.glob("*.md")) if path.is_dir() else [path])
    ]
    search_path = f"{options.bin.resolve()}:{os.environ['PATH']}"
    passed = failed = 0
    for page in pages:
        with tempfile.TemporaryDirectory() as scratch:
            for command, expected in transcripts(page):
                printed = printed_by(command, {**os.environ, "PATH": search_path, "SCRATCH": scratch})
                if agrees(expected, printed):
                    passed += 1
                else:
                    failed += 1
                    print(f"{page}: $ {command}\n--- expected\n{expected}--- printed\n{printed[:4000]}")
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main())
