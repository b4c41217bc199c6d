"""What a command says of itself in its --help."""

import re
import subprocess
from dataclasses import dataclass, field
from pathlib import Path

HEADING = re.compile(r"^([A-Z][A-Za-z ]*):\n", re.M)
OPTION = re.compile(
    r"""(?P<names>-[\w-]+(?:,\ *-[\w-]+)*)
        (?:\ :\{(?P<choices>\S+)\}(?:(?:=|\ \[)(?P<default>[^\s\]]+)\]?)?
          |\ (?P<placeholder>[A-Z][A-Z/,.]*)(?!\S))?
        (?P<repeats>\ \.\.\.)?
        \s*(?P<help>.*)""",
    re.X | re.S,
)


@dataclass(frozen=True)
class Option:
    names: list[str]
    placeholder: str
    choices: list[str]
    repeats: bool
    help: str

    @property
    def takes_value(self) -> bool:
        return bool(self.placeholder or self.choices)


@dataclass
class Command:
    words: list[str]
    description: str
    usage: str
    operands: dict[str, str] = field(default_factory=dict)
    options: list[Option] = field(default_factory=list)
    subcommands: list[tuple["Command", str]] = field(default_factory=list)
    other_sections: dict[str, str] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return "-".join(self.words)

    def family(self) -> list["Command"]:
        return [self, *(subcommand for subcommand, _ in self.subcommands)]


def entries(section: str) -> list[str]:
    """The indented rows of a table. A line that is indented far goes on with the row above."""
    return [row.strip() for row in re.sub(r"\n {12,}", "  ", section).splitlines() if row.startswith(" ")]


def named_entries(section: str) -> dict[str, str]:
    rows = (entry.partition(" ") for entry in entries(section))
    return {name: text.removeprefix("...").strip() for name, _, text in rows}


def read_option(entry: str) -> Option:
    parts = OPTION.fullmatch(entry)
    if not parts:
        raise ValueError(f"this line of --help is not an option: {entry}")
    default = f" (default {parts['default']})" if parts["default"] else ""
    return Option(
        names=re.split(", *", parts["names"]),
        placeholder=parts["placeholder"] or "",
        choices=parts["choices"].split(",") if parts["choices"] else [],
        repeats=bool(parts["repeats"]),
        help=" ".join(parts["help"].split()) + default,
    )


def read_command(program: Path, *subcommand: str) -> Command:
    text = subprocess.check_output([program, *subcommand, "--help"], encoding="utf-8")
    opening, *sections = HEADING.split(text)
    description, _, usage = opening.strip().rpartition("\n")
    command = Command([program.name, *subcommand], description.strip(), usage.removeprefix("Usage: "))
    for heading, section in zip(sections[::2], sections[1::2]):
        match heading.lower():
            case "positionals":
                command.operands = named_entries(section)
            case "options":
                command.options = [read_option(entry) for entry in entries(section)]
            case "subcommands":
                purposes = named_entries(section).items()
                command.subcommands = [(read_command(program, name), purpose) for name, purpose in purposes]
            case _:
                command.other_sections[heading] = section
    return command
