"""Runs `bench`, `diff` and `report` of the command that $BREPBENCH names, as a user would."""

import csv
import json
import os
import re
import shutil
import signal
import subprocess
import tempfile
import time
import unittest
from pathlib import Path
from xml.etree import ElementTree

COMMAND = os.path.abspath(os.environ["BREPBENCH"])
DOCS = Path(__file__).resolve().parents[2] / "docs"
BRIEF = ("--round-seconds", "0", "--extra-rounds", "0", "--benchmark_min_time=0.00001s")
SMALL = ("--model", "prism:4", "--structure", "half-edge", "--structure", "compact")
TETRAHEDRON = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n"


class MeasuringTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="brepbench test ")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def call(self, *words, status=0, program=COMMAND, **variables):
        result = subprocess.run([program, *words], cwd=self.folder, env=os.environ | variables,
                                capture_output=True, text=True, timeout=600)
        if "cannot run a program with sanitizers" in result.stderr:
            self.skipTest("Valgrind cannot run a program with sanitizers")
        self.assertEqual(result.returncode, status, f"{words}: {result.stdout} {result.stderr}")
        return result

    def bench(self, out, *words, **options):
        self.call("bench", *BRIEF, *words, "--out", out, **options)
        return json.loads((self.folder / out / "results.json").read_text())


def values(results):
    return {(row["structure"], row["metric"]): row.get("value") for row in results["measurements"]}


class CountedCosts(MeasuringTest):
    def test_without_valgrind_it_says_what_to_install(self):
        result = self.call("bench", *SMALL, "--counts", status=2, PATH=str(self.folder))
        self.assertIn("apt-get install valgrind", result.stderr)
        self.assertEqual(list(self.folder.iterdir()), [])

    @unittest.skipUnless(shutil.which("valgrind"), "Valgrind is not installed")
    def test_counts_repeat_and_gate(self):
        words = ("--model", "tri-torus:200", "--structure", "half-edge", "--structure", "csr",
                 "--filter", r"query\.V\.E|split_face|build.load|smooth|storage.fields", "--counts")
        first = self.bench("a", *words)
        elsewhere = shutil.copy(COMMAND, self.folder / ("a longer name" * 5))
        second = self.bench("b", *words, program=elsewhere, PADDING="x" * 1234)
        counts = {key: value for key, value in values(first).items()
                  if key[1].startswith(("instructions.", "misses.", "reads."))}
        self.assertEqual(len(counts), 2 * (3 + 3 * 2))
        self.assertIsNone(counts["csr", "instructions.build.load"])
        self.assertAlmostEqual(counts["csr", "reads.query.V.E"], 1 + 2 / 6, delta=0.17)
        for key, value in counts.items():
            if key[0] == "half-edge":
                self.assertGreater(value, 0, key)
                self.assertAlmostEqual(values(second)[key], value, delta=0.005 * value, msg=key)
        self.assertIn("judged by their counted costs: 5", self.call("diff", "a", "b").stdout)
        self.call("report", "a", "--out", "a")
        self.assertIn("## Counted costs", (self.folder / "a" / "report.md").read_text())

    @unittest.skipUnless(shutil.which("valgrind"), "Valgrind is not installed")
    def test_the_links_read_in_the_manual_are_the_measured_ones(self):
        section = (DOCS / "structures.md").read_text().split("## Links read")[1].split("\n## ")[0]
        head, _, *rows = [line.strip("| ").split(" | ") for line in section.splitlines()
                          if line.startswith("|")]
        metrics = [f"query.{title.replace('→', '.')}" if "→" in title
                   else "step." + title.strip("`") for title in head[1:]]
        build = self.bench("build", *SMALL, "--filter", "storage.fields")["environment"]
        if not (build["compiler"].startswith("Clang 19") and build["build_type"] == "Release"):
            self.skipTest("the table is of the release build, and compilers keep different loads")
        measured = self.bench("out", "--model", "tri-torus:2000", "--counts", "--repetitions", "1",
                              "--filter", "|".join(map(re.escape, metrics)))
        table = {row[0]: row[1:] for row in rows}
        for structure in measured["structures"]:
            if structure["role"] != "structure":
                continue
            for metric, cell in zip(metrics, table[structure["name"]], strict=True):
                value = values(measured)[structure["name"], "reads." + metric]
                self.assertAlmostEqual(value, float(cell), delta=0.051,
                                       msg=(structure["name"], metric))


class Gate(MeasuringTest):
    def test_a_regression_in_every_format(self):
        self.bench("old", *SMALL, "--filter", "storage.fields")
        results = self.bench("new", *SMALL, "--filter", "storage.fields")
        self.assertTrue(json.loads(self.call("diff", "old", "new", "--json").stdout)["passed"])
        results["measurements"][0]["value"] *= 1.5
        (self.folder / "new" / "results.json").write_text(json.dumps(results))
        printed = self.call("diff", "old", "new", "--json", "--markdown", "d.md",
                            "--junit", "d.xml", status=1)
        (change,) = json.loads(printed.stdout)["regressions"]
        self.assertEqual(change["structure"], "half-edge")
        self.assertAlmostEqual(change["ratio"], 1.5)
        self.assertIn("| +50% | `half-edge` |", (self.folder / "d.md").read_text())
        failed = ElementTree.parse(self.folder / "d.xml").findall(".//testcase[failure]")
        self.assertEqual([case.get("name") for case in failed], ["half-edge"])

    def test_a_missing_structure_fails_unless_allowed(self):
        self.bench("old", *SMALL, "--filter", "storage")
        self.bench("new", *SMALL[:-2], "--filter", "storage")
        self.assertIn("compact on prism:4", self.call("diff", "old", "new", status=1).stdout)
        self.call("diff", "old", "new", "--allow-missing")

    def test_a_model_is_known_by_its_content(self):
        for name, text in [("a", TETRAHEDRON), ("b", "# moved\n" + TETRAHEDRON),
                           ("c", TETRAHEDRON.replace("v 1", "v 2"))]:
            (self.folder / f"{name}.obj").write_text(text)
            self.bench(name, "--model", f"{name}.obj", "--filter", "storage.fields")
        self.assertIn(" 0 in one run only", self.call("diff", "a", "b").stdout)
        self.call("diff", "a", "c", status=1)

    def test_a_rerun_that_is_killed_loses_nothing_and_fails_the_gate(self):
        words = (*SMALL, "--filter", "query.V.E")
        complete = self.bench("out", *words)
        shutil.copytree(self.folder / "out", self.folder / "old")
        with subprocess.Popen([COMMAND, "bench", *words, "--round-seconds", "600", "--out", "out"],
                              cwd=self.folder) as rerun:
            try:
                while not (self.folder / "out" / "results.partial.json").exists():
                    self.assertIsNone(rerun.poll())
                    time.sleep(0.01)
                refused = self.call("bench", *words, "--out", "out", status=2)
            finally:
                rerun.send_signal(signal.SIGKILL)
        self.assertIn("another run is writing", refused.stderr)
        self.assertEqual(json.loads((self.folder / "out" / "results.json").read_text()), complete)
        self.assertIn("did not end", self.call("diff", "old", "out", status=1).stdout)


class Files(MeasuringTest):
    def test_report_pools_repeated_runs(self):
        for out in "abc":
            self.bench(out, *SMALL, "--filter", "query.V.E")
        self.call("report", "a", "b", "c", "--out", "all", "--merged", "all.json")
        merged = json.loads((self.folder / "all.json").read_text())
        self.assertEqual([len(row["samples"]) for row in merged["measurements"]], [27, 27])
        self.assertEqual(merged["warnings"], [])

    def test_google_benchmarks_options_and_json(self):
        printed = self.call("bench", *SMALL, *BRIEF, "--benchmark_filter=query.V.E", "--out", "out",
                            "--benchmark_repetitions=4", "--benchmark_format=json",
                            "--benchmark_out=times.json").stdout
        self.assertEqual(printed, (self.folder / "times.json").read_text())
        self.assertEqual(printed, (self.folder / "out" / "benchmark.json").read_text())
        names = [entry["name"] for entry in json.loads(printed)["benchmarks"]]
        self.assertEqual(names[3:5], ["query.V.E/half-edge/prism:4/given",
                                      "query.V.E/half-edge/prism:4/given_median"])
        listed = self.call("bench", "--benchmark_list_tests=true", "--benchmark_filter=build.load")
        self.assertEqual(listed.stdout, "build.load\n")
        self.assertIn("above 0", self.call("bench", "--benchmark_min_time=3x", status=2).stderr)

    def test_google_benchmarks_variables_change_nothing(self):
        results = self.bench("out", *SMALL, "--filter", "query.V.E|build.load",
                             BENCHMARK_LIST_TESTS="true", BENCHMARK_MIN_WARMUP_TIME="0.5",
                             BENCHMARK_OUT="stray", BENCHMARK_FORMAT="odd")
        self.assertGreater(min(values(results).values()), 0.05)
        self.assertFalse((self.folder / "stray").exists())

    def test_no_filter_hangs(self):
        def listed(pattern, status=0):
            return self.call("bench", "--list", "--filter", pattern, status=status)

        self.assertIn("step.next_side", listed("(.*)*x").stdout)
        self.assertEqual(len(listed(r"^query\.(.)\.\1").stdout.split()), 6)
        self.assertNotIn("storage", listed("^(?!storage)").stdout)
        self.assertIn("takes too long", listed("(?!z)(.*)*(.*)*#", status=2).stderr)

    def test_odd_names_stay_apart_and_harmless(self):
        names = [b"a\xff.obj", b"a\xfe.obj", b"a\\xff.obj", b"\x1b[31m\n.obj"]
        for name in names:
            (self.folder / os.fsdecode(name)).write_text(TETRAHEDRON)
        printed = self.call("compare", *names, "--fuzz-seconds", "0", "--filter", "storage.fields",
                            "--structure", "compact", "--out", "out")
        self.assertNotIn("\x1b", printed.stdout + printed.stderr)
        with open(self.folder / "out" / "results.csv", newline="", encoding="utf-8") as file:
            self.assertEqual([row["model"] for row in csv.DictReader(file)],
                             [r"a\xff.obj", r"a\xfe.obj", r"a\xff.obj (2)", r"\x1b[31m\x0a.obj"])
        self.assertNotIn("\x1b", self.call("bench", "--model", "\x1b.obj", status=2).stderr)


if __name__ == "__main__":
    unittest.main()
