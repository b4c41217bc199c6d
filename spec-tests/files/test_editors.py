"""orc-check --format json, and the TextMate grammar."""

import json
import os
import re
import unittest
from typing import Any

from desk import DeskTest
from textmate import GRAMMAR, PROJECT, scopes_of

# The part between « and » has the scope.
HIGHLIGHTS = [
    ("«#!/usr/bin/env orc-run»\n1", "comment.line.shebang"),
    ("x«--1»", "comment.line.double-dash"),
    ('«{- a {- " -}\n -- b -}» 1', "comment.block"),
    ("{- {- -} -} «1»", "constant.numeric"),
    ('«"a -- {- b"»', "string.quoted.double"),
    (r'"«\"\\\n\u00E9\u{48 1F600}»a"', "constant.character.escape"),
    ('"a\\\n«b"» 1', "string.quoted.double"),
    ('"unclosed\n«1»', "constant.numeric"),
    ("«4.0E-2» + x", "constant.numeric"),
    ("1«.»f()", "punctuation.accessor"),
    ("«x1'» | y", "variable.other"),
    ("«if'» | y", "variable.other"),
    ("«évalué» | y", "variable.other"),
    ("«site» | class", "variable.other"),
    ("f «>»x> g", "keyword.control.combinator"),
    ("f «<<» g", "keyword.control.combinator"),
    ("f «|» g", "keyword.control.combinator"),
    ("f «;» g", "keyword.control.combinator"),
    ("a «||» b", "keyword.operator"),
    ("a «<:» b", "keyword.operator"),
    ("def «area»(r) = r", "entity.name.function"),
    ("def «class» Door() = stop", "storage.type"),
    ('import «site» S = "s"', "storage.type"),
    ("type «Tree»[A] = Leaf()", "entity.name.type"),
    ("def f(x :: List[«Integer»], y) = x", "entity.name.type"),
    ("def f(x :: List[Integer], «y») = x", "variable.other"),
    ("f :: lambda(A) :: «B»", "entity.name.type"),
    ("r :!: {. «key» :: A .}", "variable.other.member"),
    ("def f(A) :: B\n«def» f(x) = x", "storage.type"),
    ("«Println»(1)", "entity.name.function.call"),
]


class Highlighting(unittest.TestCase):
    def test_scopes(self) -> None:
        for marked, scope in HIGHLIGHTS:
            with self.subTest(marked):
                scopes = scopes_of(marked.replace("«", "").replace("»", ""))
                self.assertEqual(set(scopes[marked.index("«") : marked.index("»") - 1]), {f"{scope}.orc"})

    def test_the_words_and_symbols_are_those_of_the_lexer(self) -> None:
        lexer = (PROJECT / "grammar/parser/token.cpp").read_text()
        spellings = set(re.findall(r'case \w+: return "(.+)";', lexer))
        # The first two are keywords only within a declaration, and the third is not in Orc 2.1.
        spellings -= {"class", "site", "!"}
        words = {spelling for spelling in spellings if re.fullmatch(r"\w+", spelling)}
        rules = GRAMMAR["repository"]["keywords"]["patterns"]
        lists = re.findall(r"\(\?:([\w|]+)\)", "".join(rule["match"] for rule in rules))
        self.assertEqual(set("|".join(lists).split("|")), words)
        for symbol in spellings - words:
            with self.subTest(symbol):
                (scope,) = set(scopes_of(symbol))
                self.assertRegex(scope, r"^(keyword|punctuation)\.")

    def test_every_character_of_the_examples_has_a_scope_and_none_stays_open(self) -> None:
        examples = list((PROJECT / "examples").rglob("*.orc"))
        self.assertTrue(examples)
        for example in examples:
            with self.subTest(example.name):
                text = example.read_text(encoding="utf-8") + "\n1"
                scopes = scopes_of(text)
                self.assertEqual("".join(c for c, scope in zip(text, scopes) if not scope).strip(), "")
                self.assertEqual(scopes[-1], "constant.numeric.orc")

    def test_the_manifest_names_the_grammar(self) -> None:
        editors = PROJECT / "editors"
        parts = json.loads((editors / "package.json").read_text())["contributes"]
        (grammar,), (language,) = parts["grammars"], parts["languages"]
        self.assertEqual(json.loads((editors / grammar["path"]).read_text()), GRAMMAR)
        self.assertEqual((grammar["scopeName"], grammar["language"]), (GRAMMAR["scopeName"], language["id"]))
        self.assertIn("comments", json.loads((editors / language["configuration"]).read_text()))


class Diagnostics(DeskTest):
    def files(self, *arguments: str, status: int) -> Any:
        result = self.call("orc-check", "--format", "json", *arguments, status=status)
        self.assertEqual(result.stderr, "")
        report = json.loads(result.stdout)
        self.assertEqual(report["version"], 1)
        return report["files"]

    def test_each_file_has_its_status_and_the_worst_is_the_commands(self) -> None:
        self.write("good.orc", "[1]")
        self.write("bad.orc", "1 + true")
        good, absent, bad = self.files("--typecheck", "good.orc", "absent.orc", "bad.orc", status=2)
        self.assertEqual(
            good, {"file": "good.orc", "status": "accepted", "diagnostics": [], "type": "List[Integer]"}
        )
        self.assertEqual((absent["file"], absent["status"]), ("absent.orc", "unreadable"))
        reason = "cannot read absent.orc: No such file or directory"
        self.assertEqual(
            absent["diagnostics"], [{"severity": "error", "message": reason, "notes": [], "span": None}]
        )
        self.assertEqual((bad["status"], bad["diagnostics"][0]["severity"]), ("rejected", "error"))
        self.assertNotIn("type", bad)

    def test_a_span_may_lie_in_an_included_file(self) -> None:
        self.write("a.inc", '\ufeff-- é\r\nval x = "é" | lenght\r\n'.encode("utf-16-le"))
        (file,) = self.files("-e", 'include "a.inc" x', status=1)
        (error,) = file["diagnostics"]
        self.assertEqual(error["notes"], ["did you mean `length`?"])
        self.assertRegex(error["span"].pop("file"), r"a\.inc$")
        self.assertEqual(
            error["span"],
            {"line": 2, "column": 15, "end_line": 2, "end_column": 21, "offset": 22, "end_offset": 28},
        )

    def test_warnings_and_explanations(self) -> None:
        (file,) = self.files("--explain", "-e", "def f() :: Bot = f() # 1", status=0)
        self.assertEqual([each["severity"] for each in file["diagnostics"]], ["warning"])
        self.assertIn("lambda() :: Bot", file["explanation"])

    def test_any_name_and_any_contents_give_json(self) -> None:
        name = os.fsdecode(b'\xe9 "\n.orc')
        for contents in [b"", bytes(range(256)), b"\x1b", rb'include "\u0000\uD800" 1', b"\xff\xfe1"]:
            with self.subTest(contents):
                self.write(name, contents)
                (file,) = self.files(name, status=1)
                self.assertEqual(file["diagnostics"][0]["span"]["file"], '\ufffd "\n.orc')
