"""The stepper on a terminal: editing, history and Ctrl-C."""

import os
import pty
import select
import signal
import termios
import time

from commands import BIN, ENDLESS, PATIENCE, CommandTest

UP, LEFT, CTRL_A, CTRL_C, CTRL_D = "\x1b[A", "\x1b[D", "\x01", "\x03", "\x04"


class Terminal(CommandTest):
    def start(self, *arguments: str) -> None:
        self.child, self.terminal = pty.fork()
        if self.child == 0:
            signal.signal(signal.SIGINT, signal.SIG_DFL)
            environment = {"TERM": "xterm", "LC_ALL": "C.UTF-8", "NO_COLOR": "1", "HOME": str(self.scratch)}
            os.chdir(self.scratch)
            os.execve(BIN / "orc-trace", ["orc-trace", "--interactive", *arguments], environment)
        self.addCleanup(os.close, self.terminal)
        self.unread = b""
        self.expect("(step 0) ")

    def expect(self, text: str) -> None:
        while text.encode() not in self.unread:
            self.assertTrue(select.select([self.terminal], [], [], PATIENCE)[0], self.unread)
            self.unread += os.read(self.terminal, 65536)
        self.unread = self.unread.partition(text.encode())[2]

    def is_editing(self) -> bool:
        return not termios.tcgetattr(self.terminal)[3] & termios.ICANON

    def type(self, keys: str, then: str) -> None:
        deadline = time.monotonic() + PATIENCE
        while not self.is_editing() and time.monotonic() < deadline:
            time.sleep(0.01)
        os.write(self.terminal, keys.encode())
        self.expect(then)

    def leave(self) -> None:
        self.type(CTRL_D, "\n")
        self.assertEqual(os.waitpid(self.child, 0)[1], 0)
        self.assertFalse(self.is_editing())

    def test_editing_and_history(self) -> None:
        self.start("-e", "1 | 2 | 3 | 4")
        self.type(f"tp{LEFT}e{CTRL_A}s\r", "(step 1) ")
        self.type(f"{UP}\r", "(step 2) ")
        self.type("nonsense\r", "not `nonsense`")
        self.type("save é λ\r", "Saved 2 steps")
        self.leave()
        self.assertEqual((self.scratch / "é λ").read_text(), "p1:0x2\n")

    def test_ctrl_c_at_the_prompt_drops_the_line(self) -> None:
        self.start("-e", "1 | 2")
        self.type("quit", "quit")
        # A signal that comes between two reads interrupts neither.
        while not select.select([self.terminal], [], [], 0.2)[0]:
            os.write(self.terminal, CTRL_C.encode())
        self.expect("(step 0) ")
        self.type("2\r", "(step 1) ")
        self.leave()

    def test_ctrl_c_interrupts_an_endless_run(self) -> None:
        self.start("--steps", "1000000000", "-e", f'{ENDLESS} | Rwait(1) >> "on" + "wards"')
        self.type("run\r", '!"onwards"')
        os.write(self.terminal, CTRL_C.encode())
        self.expect("Interrupted after")
        self.type("back 1000000000\r", "(step 0) ")
        self.leave()
