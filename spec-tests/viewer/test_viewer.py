"""The page of `orc-trace --format html`, as a user sees it."""

import json
import unittest

from browser import Browser, orc_trace
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

MARKUP = "</script><img src=x>"
LAST = "#step=1000000"

DERIVATION = """[...document.querySelectorAll('.proof li')].map(
    (line) => [line.querySelector('.name').textContent, line.querySelector('code').textContent])"""


class ViewerTest(unittest.TestCase):
    page: Browser

    @classmethod
    def setUpClass(cls) -> None:
        cls.page = Browser()
        cls.addClassCleanup(cls.page.close)

    def tearDown(self) -> None:
        self.assertEqual(self.page.console(), [])

    def assert_shows(self, step: int, lit: str, output: str) -> None:
        self.assertRegex(self.page.text("#position"), f"^Step {step} of")
        self.assertEqual(self.page.text("#source .active"), lit)
        self.assertEqual(self.page.text("#output pre"), output)

    def test_keys_buttons_and_slider_move_both_ways(self) -> None:
        self.assertEqual(self.page.open("-e", '"é😀" | 1 + 2').returncode, 0)
        self.assert_shows(0, "", "")
        self.page.press(Keys.RIGHT)
        self.assert_shows(1, '"é😀"', '"é😀"\n')
        self.page.click("#forward")
        self.assert_shows(2, "1 + 2", '"é😀"\n')
        self.page.press(Keys.END, Keys.RIGHT)
        self.assert_shows(4, "1 + 2", '"é😀"\n3\n')
        self.assertIn("has halted", self.page.text("#ending"))
        self.page.click("#slider")
        self.assert_shows(2, "1 + 2", '"é😀"\n')
        self.page.press(Keys.LEFT)
        self.assert_shows(1, '"é😀"', '"é😀"\n')
        self.page.click('[data-step="0"]')
        self.assert_shows(0, "", "")

    def test_the_address_keeps_the_step(self) -> None:
        self.page.open("-e", "1 | 2 | 3", address="#step=2")
        self.assert_shows(2, "2", "1\n2\n")
        self.page.press(Keys.LEFT)
        WebDriverWait(self.page.driver, 20).until(lambda driver: driver.current_url.endswith("#step=1"))
        self.page.driver.refresh()
        self.assert_shows(1, "1", "1\n")

    def test_a_time_out_says_what_was_killed_and_why(self) -> None:
        self.page.open("-e", 'x <x< Rwait(900) >> "slow" | Rwait(5) >> "quick"')
        self.page.press("n")
        self.assertEqual(
            self.page.text("#story"),
            '"quick" is published first, so <x< binds x to it and '
            'kills Rwait(900) >> "slow" (which was waiting until 900 ms).',
        )
        self.assertEqual(self.page.text("#source .killed"), 'Rwait(900) >> "slow"')
        self.assertEqual(self.page.texts("#term .killed > code"), ['□ >> "slow"', "Rwait(900)"])
        self.assertEqual(self.page.texts("#term .running > code"), ['"quick"'])
        self.assertEqual(self.page.texts("#timeline .killed"), ["✕"])
        self.assertEqual(len(self.page.texts("#timeline .name")), 3)
        self.page.press(Keys.LEFT)
        self.assertEqual(self.page.texts("#term .killed"), [])
        self.assertEqual(self.page.texts("#term .blocked > code"), ["x", "Rwait(900)"])

    def test_a_deadlock_shows_its_calls_and_sites(self) -> None:
        run = self.page.open("--seed", "2", "examples/faulty/deadlock.orc", address=LAST)
        self.assertEqual(run.returncode, 3)
        self.assertIn("blocked for ever", self.page.text("#ending"))
        self.assertEqual(self.page.text("#source .blocked"), "to.acquire()")
        self.assertCountEqual(
            self.page.texts("#sites p"),
            [f"{name} Semaphore: 0 permits; 1 acquirer waits" for name in ("savings", "current")],
        )
        self.page.press(Keys.HOME)
        self.assertEqual(self.page.texts("#sites code"), [])

    def test_program_text_stays_text(self) -> None:
        # The slash of the markup makes a folder of what comes before it.
        file = self.page.folder / f"{MARKUP}.orc"
        file.parent.mkdir()
        (file.parent / "extra.inc").write_text(f'def say() = Println("<!--<script>{MARKUP}")')
        source = f'include "extra.inc" -- {MARKUP}\nval r = Ref("{MARKUP}") # say() >> r? >x> Error(x)'
        file.write_text(source)
        self.page.open(str(file))
        self.assertEqual(set(self.page.at_every_step("document.images.length")), {0})
        self.assertEqual(self.page.text("h1"), str(file))
        self.assertEqual(self.page.texts("#source .line")[:2], source.split("\n"))
        self.assertIn("def say()", self.page.text("#source"))
        self.assertEqual(self.page.text("#output pre"), f"<!--<script>{MARKUP}\n")
        self.assertIn(MARKUP, self.page.text("#story"))

    def test_the_page_may_load_nothing(self) -> None:
        self.page.open("-e", "1")
        self.page.driver.execute_async_script(
            "const image = new Image(); image.onerror = () => arguments[0](); image.src = 'data:,'"
        )
        self.assertIn("Content Security Policy", "".join(self.page.console()))

    def test_derivations_are_those_of_the_semantics(self) -> None:
        for program in [
            "(1 | 2) >x> x + 1 ; 0",
            "x + 1 <x< (Rwait(2) | Rwait(1) >> 20 ; 3)",
            "(x ; 2) <x< Ift(false)",
            "x <x< ((((y | 1) <y< Rwait(1)) ; 2) | Rwait(2) ; 3)",
            "def f(0) = 1 / 0  def f(n) = f(0) | n # f(1)",
            "Vclock(IntegerTimeOrder) >> (Vawait(2) | Vawait(1) >> Vtime())",
        ]:
            with self.subTest(program):
                lines = orc_trace("--format", "json", "--derivation", "-e", program).stdout.splitlines()
                expected = [
                    [[j["rule"], f"{j['source']} ─{j['label']}→ {j['target']}"] for j in step["derivation"]]
                    for step in map(json.loads, lines[1:-1])
                ]
                self.page.open("-e", program)
                self.assertEqual(self.page.at_every_step(DERIVATION)[1:], expected)

    def test_a_method_runs_on_when_its_call_is_killed(self) -> None:
        self.page.open(
            "-e", "def class C() = def m() = Rwait(9) >> 1 # stop # C() >c> (x <x< c.m() | Rwait(1))"
        )
        stories = "\n".join(self.page.at_every_step("document.getElementById('story').textContent"))
        self.assertRegex(stories, r"(?s)kills m\(\).*publishes 1, which is dropped")

    def test_an_old_dialect_keeps_its_syntax(self) -> None:
        self.page.open("--dialect", "2008", "-e", "1 >> null", address="#step=1")
        self.assertEqual(self.page.text("#term .halted > code"), "□ >> null")

    def test_long_runs_stay_small(self) -> None:
        for program in [
            "upto(1000) >n> Rwait(n) >> n",
            "def depth(n) = 1 + depth(n + 1) # depth(0)",
            "val r = Ref(0) # def loop(n) = r := n >> loop(n + 1) # loop(0)",
        ]:
            with self.subTest(program):
                run = self.page.open("--no-recursion-warn", "-e", program, address=LAST)
                self.assertEqual(run.returncode, 4)
                self.assertLess(len(run.stdout), 2_000_000)
                self.assertIn("cut off by --steps after 10,000 steps", self.page.text("#summary"))
                self.assertLess(len(self.page.texts("main *")), 3000)
