"""Closed pipes, full disks, and files that are whole or absent."""

import json
import os
import resource
import signal

from desk import DeskTest

ORACLE = ["--impl", "orc-run --time virtual {}"]
TEST = ["orc-oracle", "test", *ORACLE, "p.orc"]
SUBCOMMANDS = ["judge", "test", "fuzz", "generate", "merge"]
COMMANDS = ["orc-check", "orc-run", "orc-trace", "orc-explore", "orc-oracle"]
ENDLESS = "def count(n) = n | count(n + 1) # count(0)"

WRITERS = [
    *([command, flag] for command in COMMANDS for flag in ["--help", "--version"]),
    *(["orc-oracle", subcommand, "--help"] for subcommand in SUBCOMMANDS),
    *(["orc-check", *flags, "p.orc"] for flags in [["--typecheck"], ["--explain"], ["--format", "json"]]),
    *(["orc-trace", "--format", format, "p.orc"] for format in ["text", "json", "latex", "html"]),
    *(["orc-explore", "--format", format, "p.orc"] for format in ["text", "json", "dot", "aut"]),
    *(
        ["orc-run", "--engine", engine, "--no-recursion-warn", "-e", ENDLESS]
        for engine in ["fast", "semantics"]
    ),
    ["orc-trace", "--no-recursion-warn", "-e", ENDLESS],
    ["orc-trace", "--interactive", "p.orc"],
    ["orc-explore", "--equivalent-to", "p.orc", "p.orc"],
    ["orc-oracle", "judge", "p.orc", "p.orc"],
    TEST,
    [*TEST, "--json", "-"],
    ["orc-oracle", "fuzz", *ORACLE, "--seed", "1", "--count", "1"],
    ["orc-oracle", "generate", "--seed", "1", "--count", "1", "made"],
    ["orc-oracle", "merge", "report.json"],
]


def allow_files_of(size: int) -> None:
    """Beyond this size, a write fails as on a full disk."""
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


class Writing(DeskTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("p.orc", "1\n")
        self.call(*TEST, "--json", "report.json")

    def test_a_closed_pipe_ends_each_command_quietly(self) -> None:
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        for command in WRITERS:
            # A run tidies up first, and then gives the status that a shell gives for the signal.
            status = 128 + signal.SIGPIPE if command[:2] == ["orc-run", "--engine"] else -signal.SIGPIPE
            for is_ignored in [False, True]:
                with self.subTest(command=command, is_ignored=is_ignored):
                    result = self.call(*command, status=status, stdout=writer, restore_signals=not is_ignored)
                    self.assertEqual(result.stderr, "")

    def test_a_full_disk_is_an_error_in_each_command(self) -> None:
        for command in WRITERS:
            with self.subTest(command), open("/dev/full", "w") as full:
                result = self.call(*command, status=2, stdout=full)
                self.assertIn("cannot write to standard output: No space left on device", result.stderr)
        for flag in ["--json", "--junit"]:
            self.assertIn("No space left on device", self.call(*TEST, flag, "/dev/full", status=2).stderr)

    def test_a_file_that_does_not_fit_is_absent_or_as_it_was(self) -> None:
        self.write("old.txt", "old")
        (self.folder / "link.txt").symlink_to("old.txt")
        (self.folder / "made").mkdir()
        before = sorted(self.folder.rglob("*"))
        attempts = [(["orc-oracle", "generate", "--count", "1", "made"], "")]
        for name in ["new.txt", "old.txt", "link.txt"]:
            attempts += [
                (["orc-oracle", "merge", "report.json", flag, name], "") for flag in ["--json", "--junit"]
            ]
            attempts += [(["orc-trace", "--interactive", "p.orc"], f"save {name}\n")]
        for command, typed in attempts:
            with self.subTest(command=command, typed=typed):
                result = self.call(*command, status=2, input=typed, preexec_fn=lambda: allow_files_of(2))
                self.assertIn("File too large", result.stderr)
                self.assertEqual(sorted(self.folder.rglob("*")), before)
                self.assertEqual((self.folder / "old.txt").read_text(), "old")

    def test_replacing_a_file_keeps_its_links_and_permissions(self) -> None:
        self.write("old.json", "old")
        old, link = self.folder / "old.json", self.folder / "link.json"
        old.chmod(0o600)
        link.symlink_to("old.json")
        self.call("orc-oracle", "merge", "report.json", "--json", "link.json")
        self.assertTrue(link.is_symlink())
        self.assertEqual(old.stat().st_mode & 0o777, 0o600)
        self.assertEqual(json.loads(old.read_text())["version"], 1)

    def test_an_open_descriptor_is_filled_and_not_replaced(self) -> None:
        with open(self.folder / "errors.txt", "w+") as errors:
            self.call("orc-oracle", "merge", "report.json", "--json", "/dev/stderr", stderr=errors)
            self.assertEqual(json.load(errors)["version"], 1)
