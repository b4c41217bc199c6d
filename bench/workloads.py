"""The workloads of a folder, their twins in other languages, and the commands that run them."""

import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import harness

Command = list[str | Path]


@dataclass(frozen=True)
class Language:
    name: str
    suffix: str
    package: str


PYTHON = Language("CPython", ".py", "python3")
LUA = Language("Lua", ".lua", "lua5.4")
ERLANG = Language("Erlang", ".erl", "erlang-base")
LANGUAGES = [PYTHON, LUA, ERLANG]

# Where the work is exponential in the size: what to add to the size, and how many times the calls that makes.
EXPONENTIAL = {"fib": (5, 11.1), "queens": (2, 33.7)}


@dataclass(frozen=True)
class Workload:
    file: Path
    size: int
    output: str

    @property
    def name(self) -> str:
        return self.file.stem

    @property
    def languages(self) -> list[Language]:
        return [language for language in LANGUAGES if self.file.with_suffix(language.suffix).exists()]

    def enlarged(self) -> tuple[int, float]:
        """A size with at least ten times the work, and how many times that is."""
        step, work = EXPONENTIAL.get(self.name, (9 * self.size, 10))
        return self.size + step, work

    def command(self, tools: Path, size: int, scratch: Path) -> Command:
        file = scratch / f"{self.name}-{size}.orc"
        file.write_text(harness.resized(self.file, size), encoding="utf-8")
        return [tools / "orc-run", file]

    def twin_command(self, language: Language, size: int, scratch: Path) -> Command:
        """The size of a twin is the first numeral in it that equals the workload's."""
        twin = self.file.with_suffix(language.suffix)
        text, found = re.subn(rf"\b{self.size}\b", str(size), twin.read_text(encoding="utf-8"), count=1)
        if not found:
            sys.exit(f"{twin}: it does not mention the size of {self.file.name}, {self.size}")
        # A folder of its own, so that no twin hides a module of its language from another.
        folder = scratch / f"{self.name}-{size}"
        folder.mkdir(exist_ok=True)
        file = folder / twin.name
        file.write_text(text, encoding="utf-8")
        if language == ERLANG:
            harness.run(["erlc", "-W0", "-o", folder, file], "")
            return ["erl", "+P", "2000000", "-noshell", "-pa", folder, "-s", self.name, "main"]
        return ["/usr/bin/python3" if language == PYTHON else "lua5.4", file]


def read_workload(file: Path) -> Workload:
    text = file.read_text(encoding="utf-8")
    size = re.search(r"^val size = (\d+)$", text, re.MULTILINE)
    output = re.search(r"^OUTPUT:\n(.*?)^-\}", text, re.MULTILINE | re.DOTALL)
    if not size or not output:
        sys.exit(f"{file}: a workload needs a line `val size = N` and an `OUTPUT:` comment")
    workload = Workload(file, int(size[1]), output[1])
    if not workload.languages:
        sys.exit(f"{file}: there is no twin beside it ({', '.join(each.suffix for each in LANGUAGES)})")
    return workload


def find(folder: Path, names: list[str]) -> list[Workload]:
    """Those with these names, or else all."""
    files = {file.stem: file for file in sorted(folder.glob("*.orc"))}
    if not files:
        sys.exit(f"{folder}: there is no workload here")
    for name in names:
        if name not in files:
            sys.exit(f"{folder}: there is no workload `{name}`; there are {', '.join(files)}")
    return [read_workload(files[name]) for name in names or files]


def install_baselines(workloads: list[Workload]) -> None:
    packages = sorted({language.package for workload in workloads for language in workload.languages})
    script = 'source scripts/common.sh && require_packages time "$@"'
    if subprocess.run(
        ["bash", "-c", script, "bash", *packages], cwd=harness.ROOT, stdout=sys.stderr
    ).returncode:
        sys.exit(f"install these Debian packages, and try again: time {' '.join(packages)}")
