"""Prompt, Ctrl-C, and the advice of the tools that do not touch the world."""

import os
import signal
import subprocess

from harness import PATIENCE, WorldTest, command


class PromptTest(WorldTest):
    def test_replies_are_lines_and_the_end_halts(self) -> None:
        program = 'Prompt("A?") >a> Prompt("B?") >b> Prompt("C?") >c> [a, b, c, Prompt("D?") ; "none"]'
        result = self.expect(program, '["é", "", "last", "none"]', given="é\r\n\nlast", flags=("--sandbox",))
        self.assertEqual(result.stderr, "A? \nB? \nC? \nD? \n")

    def test_input_may_be_a_file(self) -> None:
        (self.scratch / "replies").write_text("one\n")
        with open(self.scratch / "replies") as replies:
            run = self.start('repeat(lambda() = Prompt("?"))', stdin=replies.fileno())
        self.assertEqual(run.communicate(timeout=PATIENCE)[0], '"one"\n')

    def test_one_question_at_a_time_while_the_rest_runs(self) -> None:
        keyboard, terminal = os.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        run = self.start(
            '("a", Prompt("A?")) | Rwait(1) >> ("b", Prompt("B?")) | Rwait(20) >> 1', stdin=terminal
        )
        assert run.stdout and run.stderr
        self.assertEqual(run.stdout.readline(), "1\n")
        self.assertEqual(os.read(run.stderr.fileno(), 100), b"A? ")
        self.assertTrue(os.get_blocking(terminal))
        os.write(keyboard, b"x\n")
        self.assertEqual(run.stdout.readline(), '("a", "x")\n')
        os.write(keyboard, b"y\n")
        self.assertEqual(run.stdout.read(), '("b", "y")\n')

    def test_killed_question_is_withdrawn(self) -> None:
        run = self.start('Let(Prompt("A?") | Prompt("B?") | Rwait(20)) >> Println(1) >> Prompt("C?")')
        assert run.stdout
        self.assertEqual(run.stdout.readline(), "1\n")
        output, questions = run.communicate("x\n", timeout=PATIENCE)
        self.assertEqual(output, '"x"\n')
        self.assertNotIn("B?", questions)

    def test_killed_question_does_not_hold_the_program(self) -> None:
        self.assertEqual(self.start('Let(Prompt("A?") | Rwait(1))').wait(PATIENCE), 0)


class InterruptionTest(WorldTest):
    def test_signal_flushes_output_and_ends_children(self) -> None:
        for rest, number in [
            ("Rwait(1000000000)", signal.SIGINT),
            ("repeat(lambda() = 1) >> stop", signal.SIGINT),
            ("p.readOut()", signal.SIGTERM),
        ]:
            child = 'InvokeExecutable(["sh", "-c", "echo $$; exec sleep 1000"])'
            run = self.start(f'{child} >p> Print(p.readOut()) >> Print("half") >> (Error("ready") ; {rest})')
            assert run.stderr
            self.assertIn("ready", run.stderr.readline())
            run.send_signal(number)
            child_id, last = run.communicate(timeout=PATIENCE)[0].split("\n")
            self.assertEqual((run.returncode, last), (128 + number, "half"))
            self.assertRaises(ProcessLookupError, os.kill, int(child_id), 0)


class LostOutputTest(WorldTest):
    CHILD = 'InvokeExecutable(["sh", "-c", "echo $$; exec sleep 1000"]) >p> p.readOut() >id> '

    def test_closed_output_ends_the_run_and_its_children_quietly(self) -> None:
        for rest in ["repeat(lambda() = 1)", "metronome(1)"]:
            run = self.start(f"{self.CHILD} Print(id) >> {rest}")
            assert run.stdout and run.stderr
            child_id = int(run.stdout.readline())
            run.stdout.close()
            self.assertEqual((run.wait(PATIENCE), run.stderr.read()), (128 + signal.SIGPIPE, ""))
            self.assertRaises(ProcessLookupError, os.kill, child_id, 0)

    def test_closed_error_stream_ends_the_run_and_its_children(self) -> None:
        run = self.start(f'{self.CHILD} Print(id) >> metronome(1) >> Error("again")')
        assert run.stdout and run.stderr
        child_id = int(run.stdout.readline())
        run.stderr.close()
        self.assertEqual(run.wait(PATIENCE), 128 + signal.SIGPIPE)
        self.assertRaises(ProcessLookupError, os.kill, child_id, 0)

    def test_full_output_ends_the_run_with_a_complaint(self) -> None:
        for program in ["1", "repeat(lambda() = 1)", "1 | Rwait(1000000000)"]:
            with open("/dev/full", "w") as full:
                result = subprocess.run(
                    [*command("orc-run"), "-e", program],
                    stdout=full,
                    stderr=subprocess.PIPE,
                    encoding="utf-8",
                    timeout=PATIENCE,
                )
            self.assertEqual(result.returncode, 2)
            self.assertEqual(
                result.stderr, "orc-run: cannot write to standard output: No space left on device\n"
            )


class StandInTest(WorldTest):
    def test_trace_names_the_site_and_its_example_serves(self) -> None:
        self.environment["BROWSER"] = "touch"
        for name, program in [
            ("Prompt", 'Prompt("?")'),
            ("Browse", 'Browse("about:blank")'),
            ("InvokeExecutable", 'InvokeExecutable(["touch", "made"]).readOutAll()'),
        ]:
            result = self.tool("orc-trace", "-e", program)
            self.expect_refusal(result, 4, f"a file that defines `{name}`")
            (self.scratch / "a.inc").write_text(result.stderr.partition("For example:")[2])
            result = self.tool("orc-trace", "--additional-includes", "a.inc", "-e", program)
            self.assertEqual((result.returncode, result.stderr), (0, ""))
        self.assertEqual(os.listdir(self.scratch), ["a.inc"])
