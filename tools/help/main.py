"""Writes the man pages and shell completions of commands, from their --help."""

import argparse
import gzip
import re
from pathlib import Path

import completion
from command import read_command
from man_page import man_page


def without_links(markdown: str) -> str:
    return re.sub(r"\[(.*?)\]\(.*?\)", r"\1", markdown)


def exit_statuses(manual: Path) -> list[tuple[str, str]]:
    statuses = re.findall(r"^\| (\d+) \| (.*) \|$", manual.read_text(encoding="utf-8"), re.M)
    if not statuses:
        raise ValueError(f"{manual} has no table of exit statuses")
    return [(status, without_links(meaning).replace(r"\|", "|")) for status, meaning in statuses]


def write(path: Path, contents: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(contents)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", metavar="COMMAND", type=Path, nargs="+")
    parser.add_argument("--version", required=True, help="the version that the man pages state")
    parser.add_argument("--manual", type=Path, required=True, help="the page with the exit statuses")
    parser.add_argument("--output", type=Path, required=True, help="gets man/, bash/, zsh/ and fish/")
    options = parser.parse_args()

    commands = [read_command(program) for program in options.programs]
    for command in commands:
        write(options.output / "bash" / command.name, completion.bash(command).encode())
        write(options.output / "zsh" / f"_{command.name}", completion.zsh(command).encode())
        write(options.output / "fish" / f"{command.name}.fish", completion.fish(command).encode())

    subjects = [subject for command in commands for subject in command.family()]
    statuses = exit_statuses(options.manual)
    for subject in subjects:
        page = man_page(subject, options.version, statuses, sorted(each.name for each in subjects))
        write(options.output / "man" / f"{subject.name}.1.gz", gzip.compress(page.encode(), mtime=0))


if __name__ == "__main__":
    main()
