"""A command's man page, in roff."""

import re
import textwrap
from collections.abc import Iterable

from command import Command, Option

ESCAPES = {"\\": r"\e", "-": r"\-", "'": r"\(aq", "`": r"\(ga", "^": r"\(ha", "~": r"\(ti"}


def roff(text: str) -> str:
    escaped = "".join(ESCAPES.get(c, c if c.isascii() else rf"\[u{ord(c):04X}]") for c in text)
    return re.sub(r"^\.", r"\\&.", escaped, flags=re.M)


def bold(text: str) -> str:
    return rf"\fB{roff(text)}\fR"


def italic(text: str) -> str:
    return rf"\fI{roff(text)}\fR"


def prose(text: str) -> str:
    """Code stands between backquotes."""
    return "".join(bold(part) if index % 2 else roff(part) for index, part in enumerate(text.split("`")))


def definitions(rows: Iterable[tuple[str, str]]) -> str:
    return "\n".join(f".TP\n{term}\n{prose(meaning)}" for term, meaning in rows)


def verbatim(text: str) -> str:
    return f".nf\n{roff(textwrap.dedent(text).strip())}\n.fi"


def option_row(option: Option) -> tuple[str, str]:
    term = ", ".join(map(bold, option.names))
    if option.takes_value:
        term += " " + ("|".join(map(bold, option.choices)) or italic(option.placeholder))
    return term, option.help + (". It may be repeated" if option.repeats else "")


def man_page(command: Command, version: str, statuses: list[tuple[str, str]], all_pages: list[str]) -> str:
    summary = re.split(r"\.\s", command.description + " ")[0]
    call = " ".join(command.words)
    sections = {
        "Name": rf"{roff(command.name)} \- {roff(summary[0].lower() + summary[1:])}",
        "Synopsis": bold(call) + roff(command.usage.removeprefix(call)),
        "Description": prose(command.description),
        "Subcommands": definitions(
            (bold(subcommand.words[-1]), f"{purpose}; see `{subcommand.name}`(1)")
            for subcommand, purpose in command.subcommands
        ),
        "Arguments": definitions((italic(name), meaning) for name, meaning in command.operands.items()),
        "Options": definitions(map(option_row, command.options)),
        "Exit status": definitions((bold(status), meaning) for status, meaning in statuses),
        **{heading: verbatim(text) for heading, text in command.other_sections.items()},
        "See also": ",\n".join(f"{bold(page)}(1)" for page in all_pages if page != command.name)
        + f"\n.PP\nThe manual and the examples are installed in {italic('share/doc/orc')}.",
    }
    title = f'.TH {roff(command.name.upper())} 1 "" "Orc {version}" "Orc Manual"\n.nh\n.ad l\n'
    return title + "".join(f".SH {heading.upper()}\n{text}\n" for heading, text in sections.items() if text)
