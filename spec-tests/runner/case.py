"""A case: an Orc program, and what the directives in its comments expect of it (see ../README.md)."""

import re
from dataclasses import dataclass
from pathlib import Path

OUTPUT_BLOCK = re.compile(r"^OUTPUT:(PERMUTABLE:?)?[ \t]*\n(.*?)^-\}", re.MULTILINE | re.DOTALL)
FENCED_PROGRAM = re.compile(r"^```orc[ \t]*\n(.*?)^```", re.MULTILINE | re.DOTALL)


def lines_of(text: str) -> list[str]:
    """Unlike str.splitlines, this ends a line only at a line feed."""
    return text.removesuffix("\n").split("\n") if text else []


@dataclass(frozen=True)
class Output:
    lines: list[str]
    errors: int
    permutable: bool

    @staticmethod
    def parse(block: str, permutable: bool) -> "Output":
        everything = lines_of(block)
        lines = [line for line in everything if not line.startswith("Error:")]
        return Output(lines, len(everything) - len(lines), permutable)

    def allows(self, printed: str, errors: int) -> bool:
        lines = lines_of(printed)
        same = sorted(lines) == sorted(self.lines) if self.permutable else lines == self.lines
        return same and errors == self.errors


@dataclass(frozen=True)
class Case:
    path: Path
    text: str
    line: int | None = None
    """Where the program starts, if it is a block in a page of documentation."""

    def __str__(self) -> str:
        return str(self.path) if self.line is None else f"{self.path}:{self.line}"

    def has(self, directive: str) -> bool:
        return re.search(rf"^{directive}\b", self.text, re.MULTILINE) is not None

    def value(self, directive: str) -> str | None:
        found = re.search(rf"^{directive}:(.*)", self.text, re.MULTILINE)
        return found[1].strip() if found else None

    def outputs(self) -> list[Output]:
        return [
            Output.parse(block, bool(permutable)) for permutable, block in OUTPUT_BLOCK.findall(self.text)
        ]


def read_cases(path: Path) -> list[Case]:
    """The cases in an Orc file, in a Markdown page, or in all such files below a folder."""
    if path.is_dir():
        files = sorted(file for file in path.rglob("*") if file.suffix in (".orc", ".md"))
        return [case for file in files for case in read_cases(file)]
    text = path.read_text(encoding="utf-8")
    if path.suffix != ".md":
        return [Case(path, text)]
    blocks = FENCED_PROGRAM.finditer(text)
    return [Case(path, block[1], text.count("\n", 0, block.start(1)) + 1) for block in blocks]
