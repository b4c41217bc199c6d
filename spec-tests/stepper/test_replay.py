"""What the stepper has done, its saved schedule does again."""

import json
import random
import re
import subprocess

from commands import BIN, ENDLESS, PATIENCE, RACES, CommandTest


def step_rows(text: str) -> list[str]:
    return re.findall(r"^ *\d+  \S.*", text, re.M)


def wandering(seed: int) -> str:
    """Commands at random. Those that do not apply are refused, and change nothing."""
    choices = ["1", "2", "3", "1 0", "1 1", "2 3", "step", "step 3", "back", "back 2", "run race", "why"]
    return "".join(f"{command}\n" for command in random.Random(seed).choices(choices, k=30))


class Replay(CommandTest):
    def test_a_saved_schedule_gives_the_same_trace_in_every_dialect(self) -> None:
        for dialect, text in RACES.items():
            for seed in range(4):
                with self.subTest(dialect=dialect, seed=seed):
                    program = ["--dialect", dialect, "-e", text]
                    commands = wandering(seed) + "run\nsave s\nwrong\nclocks\ntrace\n"
                    dialogue = self.output("orc-trace", "--interactive", *program, given=commands, status=2)
                    replay = ["--schedule-file", "s", *program]
                    rows = step_rows(self.output("orc-trace", *replay))
                    self.assertGreater(len(rows), 10)
                    self.assertEqual(step_rows(dialogue.rpartition(") trace\n")[2]), rows)
                    lines = self.output("orc-trace", "--format", "json", *replay).splitlines()
                    printed = "".join(json.loads(line).get("output", "") for line in lines)
                    self.assertEqual(self.output("orc-run", *replay), printed)

    def test_each_pick_is_replayed_as_it_was_shown(self) -> None:
        program = ["-e", "(1 | 2 | 3) >x> (x, Random(100))"]
        dialogue = self.output("orc-trace", "--interactive", *program, given="3\n3 77\n2\nsave s\n")
        replayed = self.output("orc-trace", "--schedule-file", "s", *program)
        self.assertEqual(step_rows(replayed)[:3], step_rows(dialogue))
        self.assertIn("(3, 77)\n", self.output("orc-run", "--schedule-file", "s", *program))

    def test_going_back_far_restores_the_state(self) -> None:
        program = ["--interactive", "--prelude-steps", "--steps", "6000", "--seed", "1", "-e"]
        program.append("val r = Ref(0)  def loop() = r := r? + Random(9) >> loop() # loop() | loop()")
        look = "list\nsites\nsave\n"
        dialogue = self.output("orc-trace", *program, given=f"step 700\n{look}run\nback 6000\n{look}")
        _, before, after = dialogue.split("(step 700) list\n")
        self.assertEqual(before.partition("(step 700) run\n")[0], after)

    def test_a_schedule_file_may_come_from_any_editor(self) -> None:
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be"):
            for ending in ("", "\n", "\r\n", " \r\n\r\n"):
                mark = "\ufeff" if encoding == "utf-16-be" else ""
                (self.scratch / "s").write_bytes(f"{mark}p1:1{ending}".encode(encoding))
                self.assertEqual(self.output("orc-run", "--schedule-file", "s", "-e", "1 | 2"), "2\n1\n")

    def test_a_failed_save_leaves_the_old_file_alone(self) -> None:
        (self.scratch / "s").write_text("p1:0\n")
        full_disk = 'trap "" XFSZ; ulimit -f 0; exec "$@"'
        result = subprocess.run(
            ["bash", "-c", full_disk, "bash", BIN / "orc-trace", "--interactive", "-e", ENDLESS],
            input=b"step\nsave s\n",
            cwd=self.scratch,
            capture_output=True,
            timeout=PATIENCE,
        )
        self.assertIn(b"cannot write 's'", result.stderr)
        self.assertEqual({file.name: file.read_text() for file in self.scratch.iterdir()}, {"s": "p1:0\n"})
