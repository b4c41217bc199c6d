"""`fuzz`, `generate`, shards and `merge`."""

import json
import shlex
import sys
from pathlib import Path
from typing import Any

from sandbox import BUILD, OURS, OracleTest

RUN_CASES = Path(__file__).resolve().parent.parent / "runner" / "run_cases.py"
FIRST_LINE_ONLY = "orc-run --time virtual {} | sed -n 1p"


def without_times(report: Any) -> Any:
    return {**report, "results": [{**result, "seconds": 0} for result in report["results"]]}


class Campaigns(OracleTest):
    def test_our_engines_are_not_accused(self) -> None:
        for engine in ("fast", "semantics"):
            flags = [
                "--impl",
                f"{OURS} --engine {engine}",
                "--strict-ending",
                "--error-pattern",
                "runtime error",
            ]
            self.assertEqual(self.report("fuzz", *flags, "--count", "40", status=0)["counts"]["allowed"], 40)

    def test_a_failure_is_shrunk_and_saved_as_a_case(self) -> None:
        report = self.report("fuzz", "--impl", FIRST_LINE_ONLY, "--features", "combinators", status=1)
        failure = report["results"][-1]
        self.assertEqual((report["counts"]["forbidden"], report["stopped_by"]), (1, ["--max-failures"]))
        self.assertLess(len(failure["program"]), 20)
        self.assertIn("EXHAUSTIVE", (self.folder / failure["saved_as"]).read_text())
        self.assertEqual(self.call("sh", "-c", failure["command"], status=0).stdout, failure["output"])
        self.report("test", "--impl", FIRST_LINE_ONLY, failure["saved_as"], status=1)
        self.report("test", "--impl", OURS, failure["saved_as"], status=0)

    def test_time_ends_fuzzing(self) -> None:
        self.assertEqual(
            self.report("fuzz", "--impl", OURS, "--time", "1", status=0)["stopped_by"], ["--time"]
        )

    def test_unknown_feature(self) -> None:
        self.assert_refused(
            "fuzz", "--impl", OURS, "--features", "time,magic", saying="'magic' is not a feature"
        )

    def test_a_generated_suite_passes_without_the_oracle(self) -> None:
        self.call("orc-oracle", "generate", "--count", "25", "--without", "records", "suite", status=0)
        summary = self.call(
            sys.executable, "-B", str(RUN_CASES), "--bin", str(BUILD / "bin"), "suite", status=0
        )
        self.assertEqual(summary.stdout, "25 passed, 0 failed\n")

    def test_shards_under_gnu_parallel_add_up_to_the_whole(self) -> None:
        for number in range(7):
            self.write(f"cases/{number}.orc", f"{number} | stop")
        for arguments in (["test", "cases"], ["fuzz", "--seed", "5", "--count", "20"]):
            command = [*arguments, "--impl", OURS]
            shard = shlex.join(["orc-oracle", *command]) + " --shard @/3 --json @.json"
            self.call("parallel", "-I", "@", shard, ":::", "1", "2", "3", status=0)
            merged = self.report("merge", "3.json", "1.json", "2.json", status=0)
            self.assertEqual(without_times(merged), without_times(self.report(*command, status=0)))

    def test_merge_refuses_what_is_not_one_whole_run(self) -> None:
        for name, shard, seed in [("a", "1/2", "1"), ("b", "2/2", "1"), ("c", "2/2", "2"), ("d", "2/3", "1")]:
            flags = ["--impl", OURS, "--count", "2", "--shard", shard, "--seed", seed]
            self.write(name, json.dumps(self.report("fuzz", *flags, status=0)))
        self.write("cut", (self.folder / "b").read_text()[:50])
        self.write("other", '{"version": 1}')
        self.assert_refused("merge", "a", saying="shard 2/2 is missing")
        self.assert_refused("merge", "a", "b", "a", saying="both shard 1/2")
        self.assert_refused("merge", "a", "c", saying="differ in their seed")
        self.assert_refused("merge", "a", "d", saying="differ in their number of shards")
        self.assert_refused("merge", "a", "cut", saying="not JSON")
        self.assert_refused("merge", "a", "other", saying="a field is missing")
