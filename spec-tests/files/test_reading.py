"""Every file that the commands read, in every form in which people save it."""

import json
import unicodedata
from collections.abc import Callable, Iterator

from desk import DeskTest

Saver = Callable[[str], bytes]

DIALECTS = ["2.1", "0.9.8", "0.9.4", "2008"]

FORMS: dict[str, Saver] = {
    "clean": str.encode,
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "two marks": lambda text: ("\ufeff" + text).encode("utf-8-sig"),
    "UTF-16LE with CRLF": lambda text: ("\ufeff" + text.replace("\n", "\r\n")).encode("utf-16-le"),
    "UTF-16BE": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "no final newline": lambda text: text.rstrip("\n").encode(),
}

# Each with the place and the cause that the message gives.
NOT_TEXT: list[tuple[bytes, str]] = [
    ("\n-- é\n".encode("latin-1"), "2:4: error: the text is not valid UTF-8 here, at the byte 0xE9"),
    ("-- 編排の例です\n".encode("utf-16-le"), "1:1: error: this text looks like UTF-16 without a byte order mark"),
    ("1\n".encode("utf-16-be"), "1:1: error: this text looks like UTF-16 without a byte order mark"),
    ("\ufeff1\n23".encode("utf-16-le")[:-1], "2:2: error: the text is not valid UTF-8 or UTF-16 here"),
    ("\ufeff1\n".encode("utf-32-le"), "1:1: error: this text looks like UTF-32"),
    ("\ufeff1\n".encode("utf-32-be"), "1:1: error: this text looks like UTF-32"),
    ("1\n".encode("utf-32-le"), "1:1: error: this text looks like UTF-32"),
    (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "1:1: error: this is binary data"),
]

SLIPS = [
    ("1 |\n  “a”", "2:3", "a curly quote"),
    ("‘a’", "1:1", "a curly quote"),
    ('1 | "a”\n', "1:5", "a curly quote does not end a string"),
    ("3 – 1", "1:3", "a typographic dash"),
    ("1 — a comment", "1:3", "a comment starts with two"),
    ("3 − 1", "1:3", "a typographic minus sign"),
    ("3 ≤ 1", "1:3", "`<=`"),
    ("val\u00a0x = 1\nx", "1:4", "U+00A0, a no-break space"),
    ("1 +\u2009 2", "1:4", "a typographic space"),
    ("1 + \u200b2", "1:5", "U+200B, a zero-width space"),
    ("1 + \u202a2", "1:5", "an invisible character"),
    ("1 |\n\ufeff2", "2:1", "a byte order mark"),
    ("\0\0\0\0", "1:1", "binary data"),
    ("", "1:1", "the text is empty\n"),
    ("\ufeff \r\n\t\r\n", "1:1", "the text is empty\n"),
    ("-- one\n{- two -}\n", "1:1", "the text is empty except for comments"),
    ("1 == 2", "1:4", "Orc has no `==`; equality is written `=`"),
    ("1 != 2", "1:3", 'Orc has no `!=`; "not equal" is written `/=`'),
]

RUN = ["orc-run", "--time", "virtual"]
PRINTS_TWO = ["--impl", ": {}; echo 2"]


def nfd(text: str) -> str:
    return unicodedata.normalize("NFD", text)


class Reading(DeskTest):
    def saved(self, name: str, text: str, *more: Saver) -> Iterator[str]:
        """Saves the text in each form in turn."""
        for form, save in [*FORMS.items(), *(("further", save) for save in more)]:
            self.write(name, save(text))
            yield form

    def test_programs(self) -> None:
        program = '-- a note\nval été = 20\ndef f(x) =\n\tx + été\nf(1) >y> (y, "é\\\nb")\n'
        further: list[Saver] = [
            lambda text: f"#!/usr/bin/env orc-run\n{text}".encode(),
            lambda text: text.replace("été", nfd("été"), 1).encode(),
        ]
        for form in self.saved("mon été.orc", program, *further):
            for dialect in DIALECTS:
                with self.subTest(form=form, dialect=dialect):
                    result = self.call(*RUN, "--dialect", dialect, "mon été.orc")
                    self.assertEqual(result.stdout, '(21, "é\\nb")\n')

    def test_a_line_break_ends_a_call_in_the_older_dialects(self) -> None:
        for form in self.saved("p.orc", "val f = 1\n(f, 2)\n"):
            for dialect in ["0.9.8", "0.9.4"]:
                with self.subTest(form=form, dialect=dialect):
                    self.assertEqual(self.call(*RUN, "--dialect", dialect, "p.orc").stdout, "(1, 2)\n")

    def test_places(self) -> None:
        expected = 'p.orc:3:8: error: unbound variable `qqqq`\n      "é" | qqqq\n            ^^^^\n'
        for form in self.saved("p.orc", '#!/usr/bin/env orc-run\n\n\t"é" | qqqq\n'):
            for dialect in DIALECTS:
                with self.subTest(form=form, dialect=dialect):
                    result = self.call("orc-check", "--dialect", dialect, "p.orc", status=1)
                    self.assertEqual(result.stderr, expected)

    def test_includes(self) -> None:
        for form in self.saved("des aides/é.inc", "#! helpers\n-- a note\nval x = 1\nval y = x + 1\n"):
            with self.subTest(form):
                self.assertEqual(self.call(*RUN, "-e", 'include "des aides/é.inc" y').stdout, "2\n")
                self.assertEqual(
                    self.call(*RUN, "--additional-includes", "des aides/é.inc", "-e", "y").stdout, "2\n"
                )

    def test_an_include_is_found_however_its_accents_are_composed(self) -> None:
        for written, stored in [("été/à.inc", nfd("été/à.inc")), (nfd("où/ç.inc"), "où/ç.inc")]:
            self.write(stored, "val y = 2")
            self.assertEqual(self.call(*RUN, "-e", f'include "{written}" y').stdout, "2\n")
            self.assertEqual(self.call(*RUN, "--additional-includes", written, "-e", "y").stdout, "2\n")
        self.write("é.inc", "val y = 3")
        self.write(nfd("é.inc"), "val y = 4")
        self.assertEqual(self.call(*RUN, "-e", 'include "é.inc" y').stdout, "3\n")

    def test_schedules(self) -> None:
        outcomes = json.loads(self.call("orc-explore", "--format", "json", "-e", "1 | 2").stdout)["outcomes"]
        schedule = next(outcome["schedule"] for outcome in outcomes if outcome["output"] == "2\n1\n")
        for form in self.saved("s.txt", schedule + "\n"):
            with self.subTest(form):
                self.assertEqual(
                    self.call("orc-run", "--schedule-file", "s.txt", "-e", "1 | 2").stdout, "2\n1\n"
                )

    def test_an_empty_schedule_file_is_named(self) -> None:
        self.write("s.txt", "\r\n")
        result = self.call("orc-run", "--schedule-file", "s.txt", "-e", "1", status=2)
        self.assertEqual(result.stderr, "orc-run: s.txt: the file is empty\n")

    def test_observed_outputs(self) -> None:
        for form in self.saved("out.txt", '"é"\n1\n'):
            with self.subTest(form):
                self.call("orc-oracle", "judge", "-e", '1 | "é"', "out.txt")
                self.call("orc-oracle", "judge", "-e", '1 | Rwait(1) >> "é"', "out.txt", status=1)

    def test_an_odd_output_is_judged_as_it_stands_first(self) -> None:
        self.write("out.txt", "a\rb")
        self.call("orc-oracle", "judge", "-e", r'Print("a\rb") >> stop', "out.txt")
        self.write("out.txt", "a\0b\0")
        self.call("orc-oracle", "judge", "-e", r'Print("a\u0000b\u0000") >> stop', "out.txt")
        self.write("out.txt", '2\n"é'.encode()[:-1])
        self.call("orc-oracle", "judge", "--prefix", "-e", '1 | "é"', "out.txt", status=1)

    def test_cases(self) -> None:
        for form in self.saved("c.orc", "-- a note\n1 + 1\n{-\nOUTPUT:\n2\n-}\n{-\nNEEDS: time\n-}\n"):
            with self.subTest(form):
                self.call("orc-oracle", "test", *PRINTS_TWO, "c.orc")
                self.call("orc-oracle", "test", *PRINTS_TWO, "--without", "time", "c.orc", status=4)

    def test_lists_of_known_failures(self) -> None:
        self.write("un été.orc", "1")
        self.write(nfd("à.orc"), "1")
        for form in self.saved("known.txt", "# known\nun été.orc\nà.orc\n", lambda text: nfd(text).encode()):
            with self.subTest(form):
                self.call("orc-oracle", "test", *PRINTS_TWO, "--known-failures", "known.txt", ".")

    def test_reports(self) -> None:
        self.write("é.orc", "1")
        report = self.call("orc-oracle", "test", *PRINTS_TWO, "--json", "-", "é.orc", status=1).stdout
        for form in self.saved("r.json", report):
            with self.subTest(form):
                merged = self.call("orc-oracle", "merge", "--json", "-", "r.json", status=1).stdout
                self.assertEqual(json.loads(merged)["results"], json.loads(report)["results"])

    def readers_of(self, name: str) -> list[tuple[list[str], int]]:
        """Each with its status for a file that is not text."""
        self.write("c.orc", "2")
        return [
            (["orc-check", name], 1),
            (["orc-check", "-e", f'include "{name}" 1'], 1),
            (["orc-check", "--additional-includes", name, "-e", "1"], 1),
            (["orc-run", "--schedule-file", name, "-e", "1"], 2),
            (["orc-oracle", "judge", "-e", "1", name], 2),
            (["orc-oracle", "test", *PRINTS_TWO, "--known-failures", name, "c.orc"], 2),
            (["orc-oracle", "merge", name], 2),
        ]

    def test_what_is_not_text_is_named_with_its_place(self) -> None:
        for contents, message in NOT_TEXT:
            self.write("bad", contents)
            for command, status in self.readers_of("bad"):
                with self.subTest(contents=contents, command=command):
                    self.assertIn(f"bad:{message}", self.call(*command, status=status).stderr)
            with self.subTest(case=contents):
                result = self.call("orc-oracle", "test", *PRINTS_TWO, "bad", status=4)
                self.assertIn(f"bad:{message}", result.stdout)

    def test_a_directory_is_named(self) -> None:
        (self.folder / "lib").mkdir()
        for command, _ in self.readers_of("lib"):
            with self.subTest(command):
                status = 1 if 'include "lib" 1' in command else 2
                self.assertRegex(self.call(*command, status=status).stderr, "lib.*[Ii]s a directory")

    def test_a_slip_is_named_with_its_place(self) -> None:
        for text, place, cause in SLIPS:
            self.write("p.orc", text)
            for dialect in DIALECTS:
                with self.subTest(text=text, dialect=dialect):
                    message = self.call("orc-check", "--dialect", dialect, "p.orc", status=1).stderr
                    self.assertIn(f"p.orc:{place}: error:", message)
                    self.assertIn(cause, message)

    def test_typography_is_free_in_strings_and_comments(self) -> None:
        self.assertEqual(self.call(*RUN, "-e", '"“a”\u00a0–" -- ‘b’\u200b').stdout, '"“a”\u00a0–"\n')
