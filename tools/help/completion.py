"""A command's completion script, for each of bash, zsh and fish."""

import re
from enum import Enum, auto
from shlex import quote
from textwrap import indent

from command import Command, Option


class Offer(Enum):
    FILES = auto()
    FOLDERS = auto()
    NOTHING = auto()


def offer_for(placeholder: str) -> Offer:
    if placeholder in ("FILE", "OTHER", "PATH", "REPORT"):
        return Offer.FILES
    return Offer.FOLDERS if placeholder == "DIR" else Offer.NOTHING


def operand_offer(command: Command) -> Offer:
    return offer_for(next(iter(command.operands), ""))


BASH_OFFERS = {Offer.FILES: "compopt -o default", Offer.FOLDERS: "compopt -o dirnames", Offer.NOTHING: ":"}
BASH_SCRIPT = """\
{function}() {{
  local word=$2 previous=$3 words=
  # Bash splits --flag=value into three words.
  if [[ $previous == = ]]; then previous=${{COMP_WORDS[COMP_CWORD - 2]}}; fi
{body}
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}}
complete -F {function} {name}
"""


def bash_words(words: list[str]) -> str:
    return f"words={quote(' '.join(words))}"


def case_statement(subject: str, branches: list[tuple[str, str]]) -> str:
    lines = "".join(f"{pattern})\n{indent(action, '  ')} ;;\n" for pattern, action in branches)
    return f"case {subject} in\n{indent(lines, '  ')}esac"


def bash_body(command: Command) -> str:
    if command.subcommands:
        names = [subcommand.words[-1] for subcommand, _ in command.subcommands]
        branches = [(f"*:{each.words[-1]}", bash_body(each)) for each, _ in command.subcommands]
        first_word = ("1:*", bash_words([*names, "--help", "--version"]))
        return case_statement("$COMP_CWORD:${COMP_WORDS[1]}", [first_word, *branches])
    values = [
        (
            " | ".join(f"{name}:*" for name in option.names),
            bash_words(option.choices) if option.choices else BASH_OFFERS[offer_for(option.placeholder)],
        )
        for option in command.options
        if option.takes_value
    ]
    flags = bash_words([name for option in command.options for name in option.names])
    return case_statement(
        "$previous:$word", [*values, ("*:-*", flags), ("*", BASH_OFFERS[operand_offer(command)])]
    )


def bash(command: Command) -> str:
    function = "_" + command.name.replace("-", "_")
    return BASH_SCRIPT.format(function=function, name=command.name, body=indent(bash_body(command), "  "))


ZSH_OFFERS = {Offer.FILES: "_files", Offer.FOLDERS: "_files -/", Offer.NOTHING: " "}


def zsh_specification(name: str, option: Option) -> str:
    explanation = re.sub(r"[][\\:]", r"\\\g<0>", option.help)
    repeats = "*" if option.repeats else ""
    if not option.takes_value:
        return f"{repeats}{name}[{explanation}]"
    offer = f"({' '.join(option.choices)})" if option.choices else ZSH_OFFERS[offer_for(option.placeholder)]
    return f"{repeats}{name}[{explanation}]:{option.placeholder or 'value'}:{offer}"


def zsh_body(command: Command) -> str:
    if command.subcommands:
        purposes = " ".join(quote(f"{each.words[-1]}:{purpose}") for each, purpose in command.subcommands)
        branches = [(each.words[-1], zsh_body(each)) for each, _ in command.subcommands]
        return (
            f"local -a subcommands=({purposes})\n"
            "if ((CURRENT == 2)); then _describe subcommand subcommands; return; fi\n"
            "shift words\n((CURRENT--))\n" + case_statement("$words[1]", branches)
        )
    specifications = [zsh_specification(name, option) for option in command.options for name in option.names]
    specifications += [f"*:{name}:{ZSH_OFFERS[offer_for(name)]}" for name in list(command.operands)[:1]]
    return " \\\n  ".join(["_arguments", *map(quote, specifications)])


def zsh(command: Command) -> str:
    return f"#compdef {command.name}\n{zsh_body(command)}\n"


FISH_OFFERS = {Offer.FILES: "-F", Offer.FOLDERS: "-f -a '(__fish_complete_directories)'", Offer.NOTHING: "-f"}


def fish_lines(command: Command, start: str) -> list[str]:
    lines = [f"{start} {FISH_OFFERS[operand_offer(command)]}"] if command.operands else []
    for option in command.options:
        words = [f"-l {name[2:]}" if name.startswith("--") else f"-s {name[1:]}" for name in option.names]
        if option.choices:
            words.append(f"-x -a {quote(' '.join(option.choices))}")
        elif option.takes_value:
            words.append(f"-r {FISH_OFFERS[offer_for(option.placeholder)]}")
        lines.append(f"{start} {' '.join(words)} -d {quote(option.help)}")
    for subcommand, purpose in command.subcommands:
        name = subcommand.words[-1]
        lines.append(f"{start} -n __fish_use_subcommand -f -a {name} -d {quote(purpose)}")
        lines += fish_lines(subcommand, f"{start} -n '__fish_seen_subcommand_from {name}'")
    return lines


def fish(command: Command) -> str:
    return "".join(f"{line}\n" for line in fish_lines(command, f"complete -c {command.name}"))
