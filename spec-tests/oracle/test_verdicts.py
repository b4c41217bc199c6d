"""What `orc-oracle test` makes of cases and of runs."""

from xml.etree import ElementTree

from sandbox import BUILD, OURS, OracleTest, case, printing

STATUS = {"allowed": 0, "forbidden": 1, "crashed": 1, "timed_out": 1, "undecided": 4, "skipped": 4}
HANG = "sleep 60"
SHORT = ["--timeout", "1"]
RACE = case("1 | 2", "1\n2\n")
BLOCKS = case("1 | Cell().read()", "1\n", directives="BLOCKS")
ENDLESS = "def ones() = 1 | Rwait(1) >> ones()\nones()"
FAILING = "1 / 0 | 2"
OUTSIDE = case('InvokeExecutable(["true"]) >> {. a = 1, b = 2 .}', "{. b = 2, a = 1 .}\n")
OLD = case("let(1)", "1\n", directives="DIALECT: 2008")
TIMERS = "Rwait(1) >> 1 | 2"

RUNS: list[tuple[str, str, list[str], str]] = [
    (RACE, printing(r"2\n1\n"), [], "allowed"),
    (RACE, printing(r"1\n"), [], "forbidden"),
    (case("1", "2\n"), printing(r"2\n"), [], "forbidden"),
    (RACE, ": {}; echo 1; echo $(({seed} < 3 ? 2 : 3))", [], "forbidden"),
    (RACE, ": {}; echo 1; echo $(({seed} < 3 ? 2 : 3))", ["--runs", "2"], "allowed"),
    (RACE, printing(r"1\n2\n", "exit 1"), [], "crashed"),
    (RACE, printing(r"1\n2\n", "exit 1"), ["--ok-status", "1"], "allowed"),
    (RACE, printing(r"1\n2\n", "kill -KILL $$"), [], "crashed"),
    (RACE, "if grep -q OUTPUT {}; then exit 127; fi", [], "crashed"),
    (RACE, printing(r"1\n2\n", "exit 3"), [], "forbidden"),
    (RACE, printing(r"1\n", HANG), SHORT, "timed_out"),
    (RACE, printing(r"1\n2\n", HANG), SHORT, "timed_out"),
    (RACE, printing(r"3\n", HANG), SHORT, "forbidden"),
    (RACE, ": {}; yes 1", [], "forbidden"),
    (BLOCKS, OURS, [], "allowed"),
    (BLOCKS, printing(r"1\n"), [], "allowed"),
    (BLOCKS, printing(r"1\n"), ["--strict-ending"], "forbidden"),
    (BLOCKS, printing(r"1\n", "exit 9"), ["--blocked-status", "9"], "allowed"),
    (BLOCKS, printing(r"1\n", HANG), SHORT, "allowed"),
    (BLOCKS, printing("", HANG), SHORT, "undecided"),
    (ENDLESS, OURS, ["--max-output", "1"], "undecided"),
    (ENDLESS, printing(r"1\n1\n", HANG), SHORT, "undecided"),
    (ENDLESS, printing(r"1\n1\n"), [], "forbidden"),
    (FAILING, OURS, ["--error-pattern", ": runtime error: "], "allowed"),
    (FAILING, printing(r"2\n"), ["--error-pattern", "^Error"], "forbidden"),
    (FAILING, printing(r"Error: x\n2\n"), [], "forbidden"),
    (FAILING, printing(r"Error: x\n2\n"), ["--ignore", "^Error", "--error-pattern", "^Error"], "allowed"),
    (FAILING, printing(r"Error\nat\n^\n2\n"), ["--filter", "sed '/^Error/,/\\^/d'"], "allowed"),
    (TIMERS, printing(r"1\n2\n"), [], "forbidden"),
    (TIMERS, printing(r"1\n2\n"), ["--loose"], "allowed"),
    (OUTSIDE, printing(r"{. a = 1, b = 2 .}\n"), [], "allowed"),
    (OUTSIDE, printing(r"7\n"), [], "undecided"),
    ("1 +", printing(""), [], "undecided"),
    (case("1", directives="TYPE: Integer"), "false {}", [], "skipped"),
    (case("1", "1\n", directives="DIALECT: 9.9"), "false {} {dialect}", [], "skipped"),
    (OLD, "orc-run {}", [], "skipped"),
    (OLD, OURS, [], "allowed"),
    (OLD, OURS, ["--checker", "orc-check {}"], "skipped"),
    (OLD, "orc-run --dialect 2008 {}", ["--dialect", "2008"], "allowed"),
    (case("1", "1\n", directives="NEEDS: xml web"), "false {}", ["--without", "process,web"], "skipped"),
    ('val s = "{-" -- {-\nval\nREJECTED\n= 1\nREJECTED', printing(r"1\n"), [], "allowed"),
    ("1\r\n{- {- -}\r\nREJECTED\r\n-}\r\n", "false {}", [], "skipped"),
]

CHECKER = "orc-check --dialect {dialect} {typecheck} {}"
CHECKS = [
    ("1 +", "REJECTED", CHECKER, "allowed"),
    ('1 + "a" - 1', "REJECTED", CHECKER, "forbidden"),
    ("1 +", "REJECTED", ": {}; kill -KILL $$", "crashed"),
    ("{. a = 1, b = true .}", "TYPE: {.b :: Boolean,a::Integer.}", CHECKER, "allowed"),
    ("1", "TYPE: String", CHECKER, "forbidden"),
    ("1", "TYPE: accepted", "false {}", "forbidden"),
    ("1 - true", "TYPE: rejected", CHECKER, "allowed"),
    ("1 - true", "TYPE: rejected", "false {typecheck} {}", "forbidden"),
    ("1 - true", "TYPE: rejected", "true {}", "forbidden"),
]

MALFORMED = [
    ("1\n{-\nOUTPUT:\n1\n", "c.orc:3:1: error: this OUTPUT block needs"),
    ("1\n{-\nOUTPUT:SORTED\n-}", "c.orc:3:1: error: only PERMUTABLE"),
    ("1\n{-\nTYPE:\n-}", "c.orc:3:1: error: TYPE: needs a value"),
    ("1\n{-\nTYPE: Top\nTYPE: Bot\n-}", "c.orc:4:1: error: an earlier TYPE"),
    ("1\n{-\nREJECTED\nTYPE: Bot\n-}", "c.orc:4:1: error: a REJECTED program"),
]


class Verdicts(OracleTest):
    def assert_verdict(self, text: str, flags: list[str], verdict: str) -> None:
        with self.subTest(text=text, flags=flags):
            self.write("c.orc", text)
            report = self.report("test", "c.orc", *flags, status=STATUS[verdict])
            self.assertEqual(report["results"][0]["verdict"], verdict)

    def test_runs(self) -> None:
        for text, implementation, flags, verdict in RUNS:
            self.assert_verdict(text, ["--impl", implementation, *flags], verdict)

    def test_checks(self) -> None:
        for program, directive, checker, verdict in CHECKS:
            self.assert_verdict(case(program, directives=directive), ["--checker", checker], verdict)

    def test_malformed_cases(self) -> None:
        for text, message in MALFORMED:
            self.write("c.orc", text)
            self.assert_refused("test", "--impl", OURS, "c.orc", saying=message)

    def test_says_when_it_relies_on_the_listed_output(self) -> None:
        self.write("c.orc", OUTSIDE)
        summary = self.call("orc-oracle", "test", "--impl", OURS, "c.orc", status=0).stdout
        self.assertIn("on the word of an OUTPUT block", summary)

    def test_known_failures(self) -> None:
        for name, program in [("a/mended.orc", "1"), ("a/still bad.orc", "2"), ("a/unmended.orc", "3")]:
            self.write(name, program)
        self.write("known", "# a/unmended.orc\nmended.orc\na/still bad.orc has a reason\n")
        flags = ["test", "--impl", printing(r"1\n"), "--known-failures", "known"]
        counts = self.report(*flags, "a", status=1)["counts"]
        self.assertEqual((counts["allowed"], counts["forbidden"], counts["known_failures"]), (1, 1, 1))
        summary = self.call("orc-oracle", *flags, "a/mended.orc", "a/still bad.orc", status=0).stdout
        self.assertIn("a/mended.orc: allowed, though it is listed as a known failure", summary)

    def test_rules(self) -> None:
        self.write("c.orc", "stop ; 1")
        rules = self.report("test", "--impl", OURS, "c.orc", status=0)["rules"]
        self.assertIn("OtherwiseHalt", rules["exercised"])
        self.assertIn("PruneBind", rules["not_exercised"])

    def test_reports_keep_text_as_text(self) -> None:
        name = '<a>&"\n\x1b.orc'
        self.write(name, "1")
        flags = ["--impl", printing(r"]]></failure>\377\001\033[0m\n"), "--junit", "r.xml"]
        result = self.report("test", *flags, name, status=1)["results"][0]
        shown = r"]]></failure>\xFF\x01\x1B[0m"
        self.assertEqual((result["name"], result["output"]), (name, shown + "\n"))
        (entry,) = ElementTree.parse(self.folder / "r.xml").iter("testcase")
        self.assertEqual(entry.get("name"), '<a>&"\n\\x1B.orc')
        self.assertIn(shown, entry.findtext("failure", ""))

    def test_our_engine_passes_the_installed_cases(self) -> None:
        self.call("cmake", "--install", str(BUILD), "--prefix", "first", status=0)
        (self.folder / "first").rename(self.folder / "moved")
        self.write("moved/share/orc/cases/0.orc", "1")
        flags = ["test", "--impl", OURS, "--checker", CHECKER, "--shard", "1/10", "--verbose"]
        summary = self.call("moved/bin/orc-oracle", *flags, status=0).stdout
        self.assertRegex(summary, r"^0.orc: allowed\ncombinators/")
