"""Runs `brepbench fuzz --` and `replay --` on the Python example, on faulty copies of it, and on
broken adapters."""

import json
import os
import signal
import subprocess
import sys
import tempfile
import time
import unittest
import xml.etree.ElementTree as ET
from pathlib import Path

PROGRAM = os.environ["BREPBENCH"]
EXAMPLE = Path(__file__).resolve().parents[2] / "examples/adapters/python/adapter.py"
PYTHON = [sys.executable, "-S"]

POKE = "        return self.replace([face], [[u, v, new]"
REMOVE = "        return self.replace([face], [])"

# Each has the signature that it must be found under, and one edit of the example.
FAULTS = [
    ("collapse_edge:wrong-mesh", '"--plant-fault" in sys.argv and ', ""),
    ("collapse_edge:wrong-mesh", "if len(face) >= 3]", "if 3 <= len(face) != 5]"),
    ("collapse_edge:wrong-mesh", "        u, v = edge\n", "        v, u = edge\n"),
    ("collapse_edge:accepted-bad-call:repeated-vertex", "        if (sorted(tips) !=",
     "        if any(v in face[3:-2] for face in old) and not self.neighbours(u) & self.neighbours(v):\n"
     "            return True\n        if (sorted(tips) !="),
    ("collapse_edge:accepted-bad-call:wires", "== 2 for t in tips", "== 0 for t in tips"),
    ("flip_edge:accepted-bad-call:not-two-faces", "        if len(old) < 2 or ",
     "        if len(old) < 2:\n            return True\n        if "),
    ("flip_edge:never-done", "if len(old) < 2 or", "if len(old) < 3 or"),
    ("add_face:changed-by-refusal", "        return is_free and",
     "        if not is_free:\n            self.after.setdefault(max(self.after) + 1, {})\n"
     "        return is_free and"),
    ("split_edge:wrong-mesh", "        return self.replace(old, [[face[0], new",
     "        old = old[:1] if len(self.after[edge[0]]) > 6 else old\n"
     "        return self.replace(old, [[face[0], new"),
    ("split_face:crash", "        i, j = sorted(", "        assert len(face) < 7\n        i, j = sorted("),
    ("poke_face:hang", POKE, "        while len(face) == 5:\n            pass\n" + POKE),
    ("remove_face:wrong-mesh", REMOVE,
     "        self.removed = getattr(self, 'removed', 0) + 1\n"
     "        return self.removed == 3 or self.replace([face], [])"),
]


def is_running(process):
    try:
        return Path(f"/proc/{process}/stat").read_text().rsplit(")", 1)[1].split()[0] != "Z"
    except OSError:
        return False


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def call(self, status, *words):
        done = subprocess.run([PROGRAM, *map(str, words)], cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done.stdout + done.stderr

    def fuzz(self, status, adapter, *options):
        return json.loads(self.call(status, "fuzz", "--json", *options, "--", *adapter))

    def edited(self, *edits):
        text = EXAMPLE.read_text()
        for old, new in edits:
            self.assertEqual(text.count(old), 1, old)
            text = text.replace(old, new)
        path = self.folder / "it's mine.py"
        path.write_text(text)
        return [*PYTHON, path]


class Campaigns(Case):
    def test_a_correct_adapter_passes_and_the_summary_adds_up(self):
        summary = self.fuzz(0, [*PYTHON, EXAMPLE], "--runs", 60, "--require-coverage")
        counts = summary["coverage"]["operators"]
        self.assertEqual(counts.pop("load")["done"], 60)
        self.assertEqual(summary["steps"], sum(c["done"] + c["rightly_refused"] for c in counts.values()))
        for name, count in counts.items():
            self.assertEqual(count["rightly_refused"] > 0, count["guarded"], name)
        self.assertIn("join_faces", summary["coverage"]["not_offered"])
        self.assertGreater(summary["steps_by_reference"], summary["steps"] / 2)

    def test_each_planted_fault_is_found_shrunk_and_replayed_as_printed(self):
        for signature, old, new in FAULTS:
            with self.subTest(signature=signature, new=new):
                summary = self.fuzz(1, self.edited((old, new)), "--fail-fast", "--hang-seconds", 0.5)
                (failure,) = summary["failures"]
                self.assertEqual(failure["signature"], signature)
                self.assertLessEqual(failure["steps"], 5)
                again = subprocess.run(failure["replay"], shell=True, cwd=self.folder, capture_output=True,
                                       text=True)
                self.assertEqual(again.returncode, 1)
                self.assertIn(signature, again.stdout)
                self.assertIn("no fault", self.call(0, "replay", failure["file"], "--", *PYTHON, EXAMPLE))

    def test_it_goes_on_and_reports_each_failure_once_whatever_the_seed(self):
        adapter = self.edited(FAULTS[0][1:], FAULTS[5][1:])
        for seed in (1, 2):
            summary = self.fuzz(1, adapter, "--seed", seed, "--runs", 60, "--junit", "out.xml")
            found = sorted(failure["signature"] for failure in summary["failures"])
            self.assertEqual(found, [FAULTS[0][0], FAULTS[5][0]])
            self.assertEqual(summary["runs"], 60)
            self.assertEqual(len(ET.parse(self.folder / "out.xml").findall(".//failure")), 2)

    def test_a_report_has_both_results_and_no_control_character(self):
        adapter = [*self.edited(('"python-mesh"', r'"../\x1b[2Jmine"')), "--plant-fault"]
        text = self.call(1, "fuzz", "--fail-fast", "--", *adapter)
        self.assertRegex(text, r"expected +found\n(.*\n)* +! face")
        self.assertNotIn("\x1b", text)
        self.assertNotIn("No fault", text)
        self.assertEqual(len(list(self.folder.glob("brepbench-out/failures/*.jsonl"))), 1)

    def test_a_known_failure_passes_until_it_is_gone(self):
        faulty = [*PYTHON, EXAMPLE, "--plant-fault"]
        (failure,) = self.fuzz(1, faulty, "--fail-fast")["failures"]
        (self.folder / "known.txt").write_text(
            f"\ufeff# Ours.\r\n{failure['signature']}  {failure['file']}  # At a boundary.\r\n")
        for runs in (0, 30):
            summary = self.fuzz(0, faulty, "--known", "known.txt", "--runs", runs)
            self.assertEqual(list(summary["known"]), [failure["signature"]])
        text = self.call(1, "fuzz", "--known", "known.txt", "--runs", 5, "--", *PYTHON, EXAMPLE)
        self.assertIn(f"GONE: {failure['signature']}", text)
        (self.folder / "known.txt").write_text("\ncolapse_edge:crash\n")
        self.assertRegex(self.call(2, "fuzz", "--known", "known.txt", "--", *faulty),
                         "known.txt:2: .*did you mean 'collapse_edge'")

    def test_it_starts_from_a_model_that_the_adapter_holds(self):
        self.assertEqual(self.fuzz(0, [*PYTHON, EXAMPLE], "--start", "prism:5", "--runs", 2)["runs"], 2)
        self.assertIn("nonmanifold-edges", self.call(2, "fuzz", "--start", "book:4", "--", *PYTHON, EXAMPLE))

    def test_options_for_the_structures_are_refused(self):
        self.assertIn("--domain", self.call(2, "fuzz", "--domain", "complex", "--", *PYTHON, EXAMPLE))
        self.assertIn("a command must follow", self.call(2, "fuzz", "--"))

    def test_dashes_before_a_script_still_end_the_options(self):
        (self.folder / "-a.ops").write_text("brepbench script 1\nmake_sphere\n")
        self.assertIn("no fault", self.call(0, "replay", "--", "-a.ops"))


class BrokenAdapters(Case):
    HELLO = """read line; echo '{"protocol":1,"operators":["compact"]}'; read line; """

    def shell(self, script):
        """The adapter prints to stderr, and has a child that would outlive it."""
        return ["sh", "-c", f"echo my last words >&2; sleep 600 </dev/null & echo $$ $! >>pids; {script}"]

    def pids(self):
        return (self.folder / "pids").read_text().split()

    def test_each_cause_is_named_with_the_stderr_and_no_process_is_left(self):
        for cause, script in [
            ("exited with status 3", "exit 3"),
            ("not valid JSON", "echo '{hello'; wait"),
            ("protocol version '2'", """echo '{"protocol":2}'; wait"""),
            ("did you mean 'flip_edge'", """echo '{"protocol":1,"operators":["flip_edg"]}'; wait"""),
            ("endless", "yes"),
            ("endless", "cat /dev/zero"),
            ("silent", "wait"),
        ]:
            with self.subTest(script):
                text = self.call(2, "fuzz", "--hang-seconds", 0.5, "--", *self.shell(script))
                self.assertIn(cause, text)
                self.assertRegex(text, "its stderr:\n +my last words")
                self.assertEqual(list(filter(is_running, self.pids())), [])

    def test_a_missing_program_is_named(self):
        text = self.call(2, "fuzz", "--", "./nothing")
        self.assertIn("'./nothing': cannot start it: no such program", text)

    def test_a_first_load_without_a_mesh_is_no_fault_of_the_library(self):
        text = self.call(2, "fuzz", "--", *self.shell(self.HELLO + """echo '{"status":"done"}'; wait"""))
        self.assertIn('`load`: "mesh" is missing', text)

    def test_an_adapter_that_refuses_everything_does_not_pass(self):
        refuse = """echo '{"status":"refused","mesh":{"vertices":[],"faces":[]}}'"""
        adapter = self.shell(f"{self.HELLO}{refuse}; while read line; do {refuse}; done")
        self.assertIn("load:never-done", self.call(1, "fuzz", "--runs", 3, "--", *adapter))

    def test_no_process_outlives_a_killed_fuzzer(self):
        command = [PROGRAM, "fuzz", "--hang-seconds", "60", "--", *self.shell("touch ready; wait")]
        with subprocess.Popen(command, cwd=self.folder) as fuzzer:
            self.wait_until(lambda: (self.folder / "ready").exists())
            fuzzer.send_signal(signal.SIGKILL)
        self.wait_until(lambda: not any(map(is_running, self.pids())))

    def wait_until(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.01)


if __name__ == "__main__":
    unittest.main()
