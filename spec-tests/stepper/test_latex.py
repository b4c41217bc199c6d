"""Traces in LaTeX. They are compiled if pdflatex is installed."""

import re
import shutil
import subprocess
import unittest

from commands import ENDLESS, PATIENCE, RACES, ROOT, CommandTest

MARKUP = r"""Println("\\input{x} % ^^5c $ # _ ~ & ' ` \" !` -- \\end{document}")"""
UNICODE = 'val λ = "é ß Ω 中 😀 \x01 \x7f \u202e \\t" # λ + λ'
WIDE = f'({" | ".join(f"[{n}, {n}.5]" for n in range(100))}) >x> "{"w" * 3000}" + x'
DEEP = "def f() = f() >x> x # f()"


class LatexTest(CommandTest):
    def latex(self, *arguments: str, status: int = 0) -> str:
        return self.output("orc-trace", "--format", "latex", *arguments, status=status)


class Source(LatexTest):
    def test_program_text_stays_text(self) -> None:
        source = self.latex("--derivation", "-e", MARKUP).replace("%\n", "").replace("\\OrcBreak ", "")
        body = source.partition("\\begingroup")[2]
        self.assertIn(
            r"\symbol{92}input\symbol{123}x\symbol{125}\ \symbol{37}\ \symbol{94}\symbol{94}5c", body
        )
        self.assertEqual(body.count(r"\end{document}"), 1)
        self.assertNotIn(r"\input", body)
        self.assertEqual(re.findall(r"[%^#~&`'\"]", body), [])

    def test_the_source_is_printable_ascii_in_short_lines(self) -> None:
        source = self.latex("--derivation", "-e", UNICODE)
        for spelling in (r"\'{e}", r"\ss{}", r"\Omega", r"\lambda", "{4E2D}", "{1F600}"):
            self.assertIn(spelling, source)
        source += self.latex("--steps", "3", "-e", WIDE, status=4)
        self.assertEqual(re.findall(r"[^ -~\n]", source), [])
        self.assertLess(max(map(len, source.splitlines())), 1000)

    def test_a_fragment_names_its_packages(self) -> None:
        source = self.latex("--fragment", "-e", "1")
        self.assertTrue(source.startswith("% Needs \\usepackage{amsmath,color}."))
        self.assertNotIn("document", source)

    def test_an_endless_run_is_cut_off(self) -> None:
        source = self.latex("-e", ENDLESS, status=4)
        self.assertIn("after 500 steps", source)
        self.assertTrue(source.endswith("\\end{document}\n"))


@unittest.skipUnless(shutil.which("pdflatex"), "pdflatex is not installed")
class Compiled(LatexTest):
    def pages(self, source: str) -> int:
        """Nothing may be missing, or stick out of the page."""
        (self.scratch / "t.tex").write_text(source)
        command = ["pdflatex", "-no-shell-escape", "-halt-on-error", "-interaction=batchmode", "t.tex"]
        result = subprocess.run(command, cwd=self.scratch, capture_output=True, timeout=PATIENCE)
        log = (self.scratch / "t.log").read_text(errors="replace")
        self.assertEqual(result.returncode, 0, log[-2000:])
        self.assertEqual(re.findall("Overfull.*|Missing character.*", log), [])
        return int(re.findall(r"Output written on t.pdf \((\d+) page", log)[0])

    def test_any_text(self) -> None:
        for program in (MARKUP, UNICODE, "1 / 0 | x <x< stop"):
            self.assertGreater(self.pages(self.latex("--derivation", "-e", program)), 0)

    @unittest.skipUnless(shutil.which("pdftotext"), "pdftotext is not installed")
    def test_markup_reaches_the_page(self) -> None:
        self.pages(self.latex("-e", MARKUP))
        text = subprocess.check_output(["pdftotext", self.scratch / "t.pdf", "-"], encoding="utf-8")
        self.assertIn(r"\input{x}%^^5c$#_~&", "".join(text.split()))

    def test_wide_terms_and_deep_proofs_break(self) -> None:
        self.assertGreater(self.pages(self.latex("--derivation", "--steps", "3", "-e", WIDE, status=4)), 1)
        deep = self.latex("--derivation", "--steps", "30", "-e", DEEP, status=4)
        self.assertIn("more inferences", deep)
        self.assertGreater(self.pages(deep), 5)

    def test_fragments_of_every_dialect_share_a_paper_in_two_columns(self) -> None:
        body = "".join(
            self.latex("--fragment", "--dialect", name, "-e", text) for name, text in RACES.items()
        )
        body += self.latex("--fragment", "--derivation", str(ROOT / "examples/timeout.orc"))
        preamble = "\\documentclass[twocolumn]{article}\\usepackage{amsmath,color}\\begin{document}\n"
        self.assertGreater(self.pages(preamble + body + "\\end{document}\n"), 1)
