"""InvokeExecutable and Browse. Small scripts play the other programs."""

import os
import sys
from pathlib import Path

from harness import WorldTest, literal

STATUS = "def status(p) = p.exitValue() ; Rwait(5) >> status(p)\n"


def invoke(*command: str | Path) -> str:
    return f"InvokeExecutable({literal(command)})"


def python(script: str) -> str:
    return invoke(sys.executable, "-c", "import os, signal, sys\n" + script)


class ProcessTest(WorldTest):
    def test_arguments_pass_as_they_are(self) -> None:
        words = ["two words", "$HOME", "*", "a;b", "'", "", "é"]
        self.expect(
            f"{invoke('printf', '<%s>', *words)}.readOutAll()", literal("".join(f"<{w}>" for w in words))
        )

    def test_faulty_commands(self) -> None:
        self.expect_failure(invoke(self.scratch / "absent"), "No such file")
        self.expect_failure(invoke(self.scratch), "Permission denied")
        self.expect_failure("InvokeExecutable([])", "the name of a program")
        self.expect_failure('InvokeExecutable(["echo", 1])', "a list of strings")
        self.expect_failure(invoke("echo", "a\0b"), "U+0000")

    def test_large_output_on_both_streams(self) -> None:
        child = python("for _ in range(50): print('e' * 99999, file=sys.stderr); print('o' * 99999)")
        self.expect(
            f"{child} >p> p.readOutAll() >o> (o.length(), p.readErrAll().length())", "(5000000, 5000000)"
        )

    def test_large_input(self) -> None:
        text = 'def double(s, n) = if n = 0 then s else double(s + s, n - 1)\nval text = double("é", 21)\n'
        self.expect(
            f"{text}{invoke('cat')} >p> p.writeIn(text) >> p.closeIn() >> p.readOutAll() = text", "true"
        )

    def test_endless_output_meets_the_limit(self) -> None:
        self.expect_failure(f"{invoke('yes')}.readOutAll()", "128 MiB")

    def test_split_character_is_read_whole(self) -> None:
        child = python(r"os.write(1, b'a\xe2\x82'); input(); os.write(1, b'\xac\xf0')")
        self.expect(
            f'{child} >p> p.readOut() >a> p.writeIn("\\n") >> [a, p.readOutAll()]', '["a", "€\ufffd"]'
        )

    def test_definite_members_halt_while_it_runs(self) -> None:
        self.expect(f"{invoke('cat')} >p> (p.readOutD() | p.readErrD() | p.exitValue() ; 0)", "0")

    def test_exit_status(self) -> None:
        self.expect(f"{STATUS}status({python('sys.exit(3)')})", "3")
        self.expect(f"{STATUS}{invoke('cat')} >p> p.terminate() >> status(p)", "143")
        self.expect(f"{STATUS}{invoke('true')} >p> status(p) >> p.terminate() >> status(p)", "0")

    def test_reading_all_waits_for_the_process(self) -> None:
        child = invoke("sh", "-c", "printf out; exec >&-; sleep 0.2; exit 4")
        self.expect(f"{child} >p> p.readOutAll() >text> (text, p.exitValue())", '("out", 4)')

    def test_terminate_ends_a_stopped_process(self) -> None:
        stops = '(until grep -q "^State:.T" /proc/$$/status; do :; done; echo stopped) & kill -STOP $$'
        child = invoke("sh", "-c", stops)
        self.expect(f"{STATUS}{child} >p> p.readOut() >> p.terminate() >> status(p)", "143")

    def test_writing_to_a_closed_input_halts(self) -> None:
        child = python("os.close(0); os.write(1, b'closed'); signal.pause()")
        self.expect(f'{child} >p> p.readOut() >> (p.writeIn("x") ; "halted")', '"halted"')

    def test_child_starts_clean(self) -> None:
        signals = invoke("grep", "-E", "^Sig(Blk|Ign)", "/proc/self/status")
        masks = self.tool("orc-run", "-e", f"Print({signals}.readOutAll()) >> stop").stdout.split()[1::2]
        # The C library keeps the signals from 32 on for itself.
        self.assertEqual([int(mask, 16) & 0x7FFFFFFF for mask in masks], [0, 0])
        # The fourth is the directory that is being listed.
        self.expect(
            f"{invoke('cat')} >> {invoke('ls', '/proc/self/fd')}.readOutAll()", literal("0\n1\n2\n3\n")
        )

    def test_ended_child_is_reaped_unasked(self) -> None:
        gone = (
            'def gone(id) = InvokeExecutable(["ls", "/proc/" + id]).readOutAll() >> gone(id) >> stop ; true\n'
        )
        self.expect(f"{gone}gone({python('print(os.getpid(), end=str())')}.readOutAll())", "true")

    def test_many_at_once(self) -> None:
        self.expect(
            'sum(map(lambda(n) = Read(InvokeExecutable(["echo", "" + n]).readOutAll()), range(0, 200)))',
            "19900",
        )

    def test_end_of_the_run_ends_even_a_stubborn_child(self) -> None:
        child = python(
            "signal.signal(signal.SIGTERM, signal.SIG_IGN); print(os.getpid(), flush=True); signal.pause()"
        )
        result = self.tool("orc-run", "-e", f"{child} >p> Let(p.readErr() | Read(p.readOut()))")
        self.assertEqual(result.returncode, 0)
        self.assertRaises(ProcessLookupError, os.kill, int(result.stdout), 0)

    def test_sandbox_starts_nothing(self) -> None:
        self.environment["BROWSER"] = "touch"
        self.expect_failure(invoke("touch", "made"), "refuses InvokeExecutable", flags=("--sandbox",))
        self.expect_failure('Browse("about:blank")', "refuses Browse", flags=("--sandbox",))
        self.assertEqual(list(self.scratch.iterdir()), [])


class BrowseTest(WorldTest):
    def mock_browser(self, name: str) -> Path:
        os.mkfifo(self.scratch / "seen")
        script = self.scratch / name
        script.write_text('#!/bin/sh\nprintf "<%s>" "$@" > seen\n')
        script.chmod(0o755)
        return script

    def expect_opened(self) -> None:
        url = "http://127.0.0.1/a?b=$c&d;'e'"
        self.expect(f"Browse({literal(url)}) >> {invoke('cat', 'seen')}.readOutAll()", literal(f"<{url}>"))

    def test_first_browser_that_exists_gets_the_url(self) -> None:
        self.environment["BROWSER"] = f"{self.scratch / 'absent'}:{self.mock_browser('browser')}"
        self.expect_opened()

    def test_default_is_xdg_open(self) -> None:
        self.environment.pop("BROWSER", None)
        self.environment["PATH"] = f"{self.mock_browser('xdg-open').parent}:{os.environ['PATH']}"
        self.expect_opened()

    def test_malformed_url_halts_and_missing_browser_fails(self) -> None:
        self.environment["BROWSER"] = str(self.scratch / "absent")
        self.expect('each(["", "--help", "page.html", "a:b c"]) >url> Browse(url) ; 0', "0")
        self.expect_failure('Browse("about:blank")', "set BROWSER")
