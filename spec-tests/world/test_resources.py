"""What an engine promises of scheduling and memory. Memory is judged by --max-memory, never by the clock."""

import resource
import subprocess
import unittest

from harness import ENGINE, PATIENCE, SANITIZED, WorldTest, command

VIRTUAL = ("--time", "virtual")
LITTLE_MEBIBYTES = 48
ROUNDS = 3_000_000 if ENGINE == "fast" else 300_000
"""So many that the engine's smallest leak, once a round, would not fit into LITTLE_MEBIBYTES."""
if SANITIZED:
    # AddressSanitizer holds back freed memory, so here the loops only give the collectors work to be checked.
    LITTLE_MEBIBYTES, ROUNDS = 512, ROUNDS // 30
LITTLE_MEMORY = ("--max-memory", str(LITTLE_MEBIBYTES))
SCHEDULES: list[tuple[str, ...]] = [(), ("--seed", "1"), ("--seed", "2")]
HOPS = 30 if ENGINE == "fast" else 3
HOARD = "def hoard(xs) = (1 : xs) >ys> hoard(ys) # hoard([])"


class FairnessTest(WorldTest):
    SPINNERS = [
        "def spin() = spin()",
        "def count(n) = (n + 1) >m> count(m) def spin() = count(0)",
        "def spin() = 1 + spin()",
        "def spin() = spin() ; 2",
        "def spin() = spin() | stop",
        "val r = Ref(0) def spin() = r := 1 >> spin()",
    ]

    def test_an_endless_computation_does_not_starve_its_sibling(self) -> None:
        for spinner in self.SPINNERS:
            for schedule in SCHEDULES:
                with self.subTest(spinner=spinner, schedule=schedule):
                    self.expect(f"{spinner} # Let(spin() | 1)", "1", flags=(*VIRTUAL, *schedule))

    def test_an_endless_argument_does_not_starve_the_call(self) -> None:
        self.expect("def spin() = spin() def first(a, _) = a # Let(first(1, spin()))", "1", flags=VIRTUAL)

    def test_an_endless_computation_does_not_starve_a_real_timer(self) -> None:
        for spinner in self.SPINNERS:
            with self.subTest(spinner=spinner):
                self.expect(f"{spinner} # Let(spin() | Rwait(20) >> 1)", "1")

    def test_a_computation_that_branches_does_not_hold_up_an_answer(self) -> None:
        # Were each hop to wait for all the branches, they would multiply until memory ran out.
        relay = (
            "val c = Channel() def relay(0) = 1 "
            "def relay(n) = Rwait(1) >> c.put(n) >> stop | c.get() >> relay(n - 1)"
        )
        for tree in ("def tree(n) = tree(n + 1) + tree(n + 2)", "def tree(n) = tree(n + 1) | tree(n + 2)"):
            with self.subTest(tree=tree):
                self.expect(f"{relay} {tree} # Let(tree(0) | relay({HOPS}))", "1")


class SeedTest(WorldTest):
    def output(self, program: str, seed: int) -> str:
        result = self.tool("orc-run", *VIRTUAL, "--seed", str(seed), "-e", program)
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        return result.stdout

    def test_seeds_expose_a_lost_update(self) -> None:
        race = "val r = Ref(0) def add() = r := r? + 1 # (add(), add()) >> r?"
        self.assertEqual({self.output(race, seed) for seed in range(40)}, {"1\n", "2\n"})

    def test_a_seed_repeats_exactly(self) -> None:
        program = "val c = Channel() # upto(20) >i> (Rwait(Random(3)) >> c.put(i) >> stop | c.get())"
        outputs = [self.output(program, seed) for seed in range(5)]
        self.assertEqual(len(set(outputs)), 5)
        self.assertEqual([self.output(program, seed) for seed in range(5)], outputs)


class MemoryTest(WorldTest):
    def expect_constant_memory(self, step: str, declarations: str = "") -> None:
        loop = f'def loop(n) = if n = 0 then "done" else ({step}) >> (n - 1) >m> loop(m)'
        self.expect(f"{declarations} {loop} # loop({ROUNDS})", '"done"', flags=(*VIRTUAL, *LITTLE_MEMORY))

    def test_tail_calls(self) -> None:
        program = "def even(0) = true def even(n) = odd(n - 1) def odd(0) = false def odd(n) = even(n - 1)"
        self.expect(f"{program} # even({ROUNDS})", "true", flags=LITTLE_MEMORY)

    def test_a_kill_frees_its_timers(self) -> None:
        self.expect_constant_memory("Let(Rwait(1000000000) | Rwait(1))")

    def test_a_killed_timer_does_not_hold_the_run(self) -> None:
        self.expect("Let(Rwait(1000000000) | Rwait(1) >> 1)", "1")

    def test_a_kill_frees_blocked_calls(self) -> None:
        self.expect_constant_memory("Let(never.read() | Rwait(1))", "val never = Cell()")

    def test_a_kill_frees_readers_of_a_variable(self) -> None:
        loop = 'def loop(n) = if n = 0 then "done" else Let(never | Rwait(1)) >> (n - 1) >m> loop(m)'
        program = f"Let(val never = Cell().read() {loop} # loop({ROUNDS}))"
        self.expect(program, '"done"', flags=(*VIRTUAL, *LITTLE_MEMORY))

    def test_a_loop_that_talks_over_a_channel(self) -> None:
        self.expect_constant_memory("(c.get(), c.put(n))", "val c = Channel()")

    def test_a_loop_that_falls_back(self) -> None:
        program = f'def loop(n) = (Ift(n = 0) >> "done") ; (n - 1) >m> loop(m) # loop({ROUNDS})'
        self.expect(program, '"done"', flags=LITTLE_MEMORY)

    def test_a_loop_that_forks(self) -> None:
        loop = 'def loop(n) = if n = 0 then "done" else (Rwait(1) >> stop | Rwait(2) >> loop(n - 1))'
        self.expect(f"{loop} # loop({ROUNDS})", '"done"', flags=(*VIRTUAL, *LITTLE_MEMORY))

    def test_a_loop_on_the_left_of_a_bar(self) -> None:
        loop = 'def loop(n) = if n = 0 then "done" else (n - 1) >m> (loop(m) | Ref(n) >> stop)'
        self.expect(f"{loop} # loop({ROUNDS})", '"done"', flags=(*VIRTUAL, *LITTLE_MEMORY))

    def test_cyclic_garbage(self) -> None:
        self.expect_constant_memory("Ref() >r> r := (lambda() = r?)")

    def test_garbage_objects_of_a_class(self) -> None:
        self.expect_constant_memory(
            "Box(n).get()", "def class Box(x) = val r = Ref(x) def get() = r? # stop #"
        )

    def test_recursion_a_million_calls_deep(self) -> None:
        self.expect("def depth(n) = if n = 0 then 0 else 1 + depth(n - 1) # depth(1000000)", "1000000")

    @unittest.skipUnless(ENGINE == "fast", "the semantics would take minutes")
    def test_freeing_ten_million_cells(self) -> None:
        build = "def build(0, xs) = xs def build(n, xs) = (n : xs) >ys> build(n - 1, ys)"
        self.expect(f'{build} # (build(10000000, []) >x : _> x) >> "freed"', '"freed"')

    def test_the_limit_ends_a_run_with_status_4(self) -> None:
        for program in [HOARD, "def deep() = 1 + deep() # deep()", "def wide() = wide() | Rwait(1) # wide()"]:
            with self.subTest(program=program):
                result = self.tool(
                    "orc-run", *VIRTUAL, *LITTLE_MEMORY, "-e", f'Println("so far") >> ({program})'
                )
                message = f"out of memory at {LITTLE_MEBIBYTES} MiB; --max-memory raises the limit"
                self.expect_refusal(result, 4, message)
                self.assertEqual(result.stdout, "so far\n")

    @unittest.skipIf(SANITIZED, "AddressSanitizer maps terabytes, and cannot start under the limit")
    def test_a_lower_limit_of_the_system_gives_status_4_too(self) -> None:
        limit = 256 << 20
        result = subprocess.run(
            [*command("orc-run"), "-e", "def deep() = 1 + deep() # deep()"],
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (limit, limit)),
            capture_output=True,
            encoding="utf-8",
            timeout=PATIENCE,
        )
        self.expect_refusal(result, 4, "out of memory")
