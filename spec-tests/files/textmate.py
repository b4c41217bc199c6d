"""As much of TextMate as our grammar uses. Its patterns mean the same to Python and to Oniguruma."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Rule = dict[str, Any]

PROJECT = Path(__file__).parents[2]
GRAMMAR: Rule = json.loads((PROJECT / "editors/orc.tmLanguage.json").read_text())


def rules_in(container: Rule) -> Iterator[Rule]:
    for rule in container.get("patterns", []):
        if "include" in rule:
            rule = GRAMMAR["repository"][rule["include"].removeprefix("#")]
        yield from [rule] if "match" in rule or "begin" in rule else rules_in(rule)


def next_match(inside: Rule, line: str, position: int) -> tuple[re.Match[str], Rule | None] | None:
    """The leftmost, and of those the first listed. No rule stands for the end of `inside`."""
    candidates: list[tuple[str, Rule | None]] = [(inside["end"], None)] if "end" in inside else []
    candidates += [(rule.get("match") or rule["begin"], rule) for rule in rules_in(inside)]
    found = [
        (match, rule) for pattern, rule in candidates if (match := re.compile(pattern).search(line, position))
    ]
    found.sort(key=lambda each: each[0].start())
    return found[0] if found else None


def scopes_of(text: str) -> list[str]:
    """The innermost scope of each character."""
    scopes: list[str] = []
    stack: list[Rule] = [{**GRAMMAR, "name": ""}]
    for line in text.splitlines(keepends=True):
        painted: list[str] = []
        while found := next_match(stack[-1], line, len(painted)):
            match, rule = found
            outer = stack[-1]["name"]
            painted += [outer] * (match.start() - len(painted))
            name: str = rule.get("name", outer) if rule else outer
            painted += [name] * len(match[0])
            owner = rule or stack.pop()
            captures = owner.get("beginCaptures" if rule and "beginCaptures" in rule else "captures", {})
            for group, capture in captures.items():
                for index in range(*match.span(int(group))):
                    painted[index] = capture["name"]
            if rule and "begin" in rule:
                stack.append({"name": outer, **rule})
        scopes += painted + [stack[-1]["name"]] * (len(line) - len(painted))
    return scopes
