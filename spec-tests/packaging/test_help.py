"""The man pages and shell completions that are installed below $ORC_PREFIX."""

import os
import pty
import re
import subprocess
import tempfile
import unittest
from contextlib import suppress
from pathlib import Path

PREFIX = Path(os.environ["ORC_PREFIX"])
ENVIRONMENT = {
    "PATH": f"{PREFIX / 'bin'}:{os.environ['PATH']}",
    "SHARE": str(PREFIX / "share"),
    "TERM": "dumb",
}
COMMANDS = ["orc-check", "orc-run", "orc-trace", "orc-explore", "orc-oracle"]
SUBCOMMANDS = ["judge", "test", "fuzz", "generate", "merge"]

# What is typed before a tab, and its last word afterwards. The folder holds program.orc and prelude/.
COMPLETIONS = [
    ("orc-check --typec", "--typecheck"),
    ("orc-check prog", "program.orc"),
    ("orc-check --dialect 20", "2008"),
    ("orc-check -I pr", "prelude"),
    ("orc-run --time v", "virtual"),
    ("orc-run --seed prog", "prog"),
    ("orc-trace --seed 1 --format j", "json"),
    ("orc-explore --equivalent-to prog", "program.orc"),
    ("orc-oracle ju", "judge"),
    ("orc-oracle judge --end b", "blocked"),
    ("orc-oracle judge prog", "program.orc"),
    ("orc-oracle fuzz --max-f", "--max-failures"),
]


def output_of(*command: str | Path) -> str:
    environment = {**ENVIRONMENT, "MANWIDTH": "200", "LC_ALL": "C"}
    return subprocess.check_output(command, env=environment, stderr=subprocess.STDOUT, encoding="utf-8")


class ManPages(unittest.TestCase):
    def test_each_page_is_clean_and_has_every_word_of_the_help(self) -> None:
        for words in [[name] for name in COMMANDS] + [["orc-oracle", name] for name in SUBCOMMANDS]:
            with self.subTest(words):
                page = output_of("man", "--warnings=w", "-M", PREFIX / "share/man", "-".join(words))
                self.assertNotIn("warning:", page)
                self.assertIn("EXIT STATUS", page)
                said = output_of(*words, "--help").replace("Each has its own --help.", "")
                said = re.sub(r"^(Usage|Positionals):", "", said, flags=re.M)
                word = r"[\w-]+"
                self.assertLessEqual(set(re.findall(word, said.lower())), set(re.findall(word, page.lower())))


class Completion(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        (self.folder / "program.orc").touch()
        (self.folder / "prelude").mkdir()
        self.environment = {**ENVIRONMENT, "HOME": folder.name}

    def completed_at_a_terminal(self, shell: list[str], loading: str, lines: list[str]) -> list[str]:
        """Types each line with a tab, into a shell whose commands only note their last argument."""
        stubs = [f'{name}() {{ echo "${{@: -1}}" >>words; }}' for name in COMMANDS]
        keys = "\n".join([loading, *stubs, *(f"{line}\t" for line in lines), "exit\n"])
        ours, theirs = pty.openpty()
        command = ["timeout", "--foreground", "--signal=KILL", "120", *shell]
        with subprocess.Popen(
            ["setsid", "--ctty", "--wait", *command],
            stdin=theirs,
            stdout=theirs,
            stderr=theirs,
            cwd=self.folder,
            env=self.environment,
        ):
            os.close(theirs)
            os.write(ours, keys.encode())
            with suppress(OSError):
                while os.read(ours, 4096):
                    pass
        os.close(ours)
        return [word.rstrip("/") for word in (self.folder / "words").read_text().splitlines()]

    def test_bash(self) -> None:
        loading = 'for file in "$SHARE"/bash-completion/completions/*; do source "$file"; done'
        lines, words = zip(*COMPLETIONS, ("orc-run --time=v", "--time=virtual"))
        self.assertEqual(self.completed_at_a_terminal(["bash", "--norc"], loading, list(lines)), list(words))

    def test_zsh(self) -> None:
        loading = 'fpath=("$SHARE/zsh/site-functions" $fpath); autoload compinit; compinit -u -D'
        lines, words = zip(*COMPLETIONS)
        self.assertEqual(self.completed_at_a_terminal(["zsh", "-f"], loading, list(lines)), list(words))

    def test_fish(self) -> None:
        script = 'set -p fish_complete_path "$SHARE/fish/vendor_completions.d"; complete -C $argv[1]'
        for line, word in COMPLETIONS:
            with self.subTest(line):
                offers = subprocess.check_output(
                    ["fish", "--no-config", "-c", script, line],
                    cwd=self.folder,
                    env=self.environment,
                    text=True,
                )
                typed = line.split()[-1]
                offered = [offer.partition("\t")[0].rstrip("/") for offer in offers.splitlines()]
                self.assertEqual([offer for offer in offered if offer.startswith(typed)] or [typed], [word])
