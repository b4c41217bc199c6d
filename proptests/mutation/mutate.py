"""Shows that the tests catch each mutant, and fails if one survives or no longer applies.

A mutant is a changed copy of one file in a scratch folder. One batch of sources is compiled against that
copy, and its object is linked ahead of the libraries. So neither the sources nor the build are touched.
"""

import argparse
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from mutants import MUTANTS, Mutant

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"
PATIENCE = 600
"""Seconds for one test program."""


class Inconclusive(Exception):
    """Nothing has shown that the tests catch a mutant."""


def build(command: list[str]) -> str:
    done = subprocess.run(command, cwd=BUILD, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise Inconclusive(f"the build failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def batch_of(unit: str) -> tuple[str, str]:
    """The generated file that includes a source, and the command that compiles it."""
    for entry in json.loads((BUILD / "compile_commands.json").read_text(encoding="utf-8")):
        if f'#include "{unit}"' in Path(entry["file"]).read_text(encoding="utf-8"):
            return entry["file"], entry["command"]
    raise Inconclusive(f"the build does not compile {unit}")


def compile_mutant(mutant: Mutant, scratch: Path) -> Path:
    text = (ROOT / mutant.file).read_text(encoding="utf-8")
    if text.count(mutant.old) != 1:
        raise Inconclusive(f"it no longer applies: {mutant.file} must have `{mutant.old}` exactly once")
    copy = scratch / mutant.file
    copy.parent.mkdir(parents=True)
    copy.write_text(text.replace(mutant.old, mutant.new), encoding="utf-8")

    batch, command = batch_of(mutant.unit)
    compiler, *flags = shlex.split(command)
    output = scratch / "mutant.o"
    build([compiler, f"-I{scratch}", *flags[: flags.index("-o")], "-w", "-o", str(output), "-c", batch])
    return output


def link(test: str, mutant_object: Path) -> Path:
    last = build(["ninja", "-t", "commands", test]).splitlines()[-1]
    words = next(shlex.split(command) for command in last.split(" && ") if " -o " in command)
    program = mutant_object.with_name(test)
    at = words.index("-o")
    build([*words[:at], str(mutant_object), "-o", str(program), *words[at + 2 :]])
    return program


def first_failure(program: Path, arguments: list[str]) -> str | None:
    """The name of the first test that fails, with its section."""
    environment = os.environ | {"RC_PARAMS": "noshrink=1 " + os.environ.get("RC_PARAMS", "")}
    command = [str(program), "--abort", *arguments]
    try:
        done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, timeout=PATIENCE)
    except subprocess.TimeoutExpired as expired:
        raise Inconclusive(f"{program.name} did not end") from expired
    if done.returncode == 0:
        return None
    heading = re.search(r"^-{20,}\n(.*?)\n-{20,}$", done.stdout.decode(errors="replace"), re.M | re.S)
    if heading is None:
        raise Inconclusive(f"{program.name} ended with status {done.returncode}, but named no test")
    return " ".join(heading[1].replace("\n  ", ": ").split())


def catch(mutant: Mutant) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        mutant_object = compile_mutant(mutant, Path(scratch))
        for test, *arguments in mutant.tests:
            if failure := first_failure(link(test, mutant_object), arguments):
                return f"{test}: {failure}"
    raise Inconclusive("it survived")


def confirm_tests_pass(mutants: list[Mutant]) -> None:
    tests = sorted({test for mutant in mutants for test in mutant.tests})
    build(["ninja", *{test[0] for test in tests}])
    for test, *arguments in tests:
        if failure := first_failure(BUILD / "tests" / test, arguments):
            raise Inconclusive(f"{test} fails without any mutant: {failure}")


def main() -> int:
    rules = [mutant.rule for mutant in MUTANTS]
    parser = argparse.ArgumentParser(prog="scripts/mutate", description=__doc__)
    parser.add_argument("rules", nargs="*", metavar="RULE", help=f"by default all: {', '.join(rules)}")
    wanted = parser.parse_args().rules or rules
    if unknown := [rule for rule in wanted if rule not in rules]:
        parser.error(f"there is no mutant of {', '.join(unknown)}")
    if not (BUILD / "build.ninja").exists():
        parser.error("there is no Ninja build in build/: run scripts/test first")

    mutants = [mutant for mutant in MUTANTS if mutant.rule in wanted]
    try:
        confirm_tests_pass(mutants)
    except Inconclusive as reason:
        print(f"error: {reason}", file=sys.stderr)
        return 1
    caught = 0
    for mutant in mutants:
        print(f"{mutant.rule}: {mutant.fault}", flush=True)
        try:
            print(f"  caught by {catch(mutant)}", flush=True)
            caught += 1
        except Inconclusive as reason:
            print(f"  NOT CAUGHT: {reason}", flush=True)
    print(f"{caught} of {len(mutants)} mutants were caught")
    return 0 if caught == len(mutants) else 1


if __name__ == "__main__":
    sys.exit(main())
