"""How orc-oracle starts and ends the commands of an implementation."""

import signal
import subprocess
import time
from pathlib import Path

from sandbox import ENVIRONMENT, OURS, OracleTest, printing

NAMES = [
    "a b",
    "it's",
    '"',
    "$(touch harm)",
    "`touch harm`",
    ";touch harm;",
    "a\nb",
    "-e",
    "{}",
    "{seed}",
    "\\",
]
TEMPLATES = [
    "orc-run {}",
    "orc-run '{}'",
    'orc-run "{}"',
    "sh -c 'orc-run {}'",
    "sh -c \"orc-run '{}'\"",
    'echo "$(orc-run {})"',
]
CHILD = "sh -c 'echo $$ > child; exec sleep 60'"
AWAIT_CHILD = "until [ -s child ]; do sleep 0.1; done"


class Commands(OracleTest):
    def assert_child_is_gone(self) -> None:
        stat = Path("/proc", (self.folder / "child").read_text().strip(), "stat")
        (self.folder / "child").unlink()
        for _ in range(50):
            try:
                if ") Z " in stat.read_text():
                    return
            except OSError:
                return
            time.sleep(0.1)
        self.fail("a child of the implementation is still running")

    def test_any_name_is_passed_safely(self) -> None:
        self.write("one.inc", "val one = 1")
        for name in NAMES:
            self.write(f"{name}.orc", 'include "one.inc"\none')
        self.write("$(touch harm) '/plain.orc", 'include "../one.inc"\none')
        for template in TEMPLATES:
            with self.subTest(template):
                report = self.report("test", "--impl", template, "--runs", "1", ".", status=0)
                self.assertEqual(report["counts"]["allowed"], len(NAMES) + 1)
        self.call("orc-oracle", "test", "--impl", OURS, "--", "-e.orc", status=0)
        self.assertFalse((self.folder / "harm").exists())

    def test_wrong_usage(self) -> None:
        self.write("c.orc", "1")
        mistakes: list[tuple[list[str], str]] = [
            ([], "give --impl"),
            (["--impl", "orc-run"], "needs {}"),
            (["--impl", "orc-run '{}"], "not a shell command"),
            (["--impl", "./absent {}"], "cannot be started"),
            (["--impl", "./absent {} | cat"], "cannot be started"),
            (["--impl", OURS, "--filter", "./absent"], "--filter failed"),
            (["--impl", OURS, "--ignore", "("], "not a regular expression"),
            (["--impl", OURS, "--timeout", "nan"], "--timeout needs"),
            (["--impl", OURS, "--runs", "0"], "--runs must"),
            (["--impl", OURS, "--jobs", "0"], "--jobs must"),
            (["--impl", OURS, "--shard", "0/2"], "--shard needs"),
            (["--impl", OURS, "--shard", "3/2"], "--shard needs"),
            (["--impl", OURS, "--json", "absent/r.json"], "cannot write"),
            (["--impl", OURS, "absent.orc"], "absent.orc"),
        ]
        for flags, message in mistakes:
            with self.subTest(flags):
                self.assert_refused("test", "c.orc", *flags, saying=message)

    def test_children_end_with_the_run(self) -> None:
        self.write("c.orc", "1")
        for then, status in [
            (f"trap '' TERM; {CHILD} & wait", 1),
            (f"timeout 60 {CHILD} & wait", 1),
            (f"{CHILD} & {AWAIT_CHILD}", 0),
            (f"{CHILD} > /dev/null 2>&1 & {AWAIT_CHILD}", 0),
        ]:
            with self.subTest(then):
                flags = ["--impl", printing(r"1\n", then), "--runs", "1", "--timeout", "2"]
                self.report("test", *flags, "c.orc", status=status)
                self.assert_child_is_gone()

    def test_interruption_leaves_nothing(self) -> None:
        self.write("c.orc", "1")
        command = [
            "orc-oracle",
            "test",
            "--impl",
            printing("", f"{CHILD} & wait"),
            "--json",
            "r.json",
            "c.orc",
        ]
        with subprocess.Popen(
            command, cwd=self.folder, env={**ENVIRONMENT, "TMPDIR": str(self.folder)}
        ) as oracle:
            self.call("sh", "-c", AWAIT_CHILD, status=0)
            oracle.send_signal(signal.SIGINT)
            self.assertEqual(oracle.wait(), 130)
        self.assert_child_is_gone()
        self.assertEqual([file.name for file in self.folder.iterdir()], ["c.orc"])
