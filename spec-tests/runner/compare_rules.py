"""Checks that each inference rule reads the same in the manual and above its code."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

PAGES = {"docs/semantics.md": "semantics", "docs/typing.md": "typecheck"}
RULE = re.compile(r"^(.*)\n *─+ +([A-Z][\w-]+)\n((?:.+\n)+)", re.MULTILINE)


def rules_in(text: str) -> Iterator[tuple[str, str]]:
    """The name of each rule, with its premises and its conclusion on one line."""
    for premises, name, conclusion in RULE.findall(text):
        form = f"{premises} / {conclusion.split('and likewise')[0]}"
        yield name, " ".join(form.split())


def comments_of(source: Path) -> str:
    """Every line that is no comment is left empty."""
    lines = (line.strip() for line in source.read_text(encoding="utf-8").splitlines())
    return "".join((line[2:] if line.startswith("//") else "") + "\n" for line in lines)


def main() -> int:
    differences = 0
    for page, folder in PAGES.items():
        documented = set(rules_in(re.sub(r"```.*", "", Path(page).read_text(encoding="utf-8"))))
        coded = {rule for source in Path(folder).rglob("*.?pp") for rule in rules_in(comments_of(source))}
        if not documented:
            sys.exit(f"{page} has no rules")
        for name, form in sorted(documented ^ coded):
            print(f"only in {page if (name, form) in documented else folder}: {name}: {form}")
            differences += 1
        print(f"{page}: {len(documented & coded)} rules agree")
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
