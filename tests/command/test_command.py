"""Runs the command that $BREPBENCH names, as a user would."""

import json
import os
import pty
import re
import resource
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

COMMAND = os.path.abspath(os.environ["BREPBENCH"])
SAMPLES = Path(__file__).resolve().parent / "samples"
DOCS = Path(__file__).resolve().parents[2] / "docs"


class CommandTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory(prefix="brepbench test ")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def call(self, *words: str | Path, status: int = 0, **options: Any) -> Any:
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
        result = subprocess.run([COMMAND, *words], cwd=self.folder, text=True, **options)
        self.assertEqual(result.returncode, status, f"{words}: {result.stdout} {result.stderr}")
        return result

    def assert_refused(self, message: str, *words: str | Path) -> None:
        result = self.call(*words, status=2)
        self.assertIn(message, result.stderr)
        self.assertEqual(result.stdout, "")


class Usage(CommandTest):
    def test_version(self) -> None:
        self.assertRegex(self.call("--version").stdout, r"^brepbench \d+\.\d+\.\d+\n$")

    def test_each_command_has_examples_and_is_in_the_manual(self) -> None:
        names = re.findall(r"^  ([a-z]+)  ", self.call("--help").stdout, re.MULTILINE)
        self.assertIn("structures", names)
        manual = (DOCS / "command-line.md").read_text()
        for name in names:
            options, examples = self.call(name, "--help").stdout.split("Examples:\n")
            self.assertIn(f"brepbench {name}", examples)
            self.assertIn(f"| `{name}", manual)
            for option in re.findall(r"--[a-z-]+", examples):
                self.assertIn(option, options, name)

    def test_mistyped_names_get_a_suggestion(self) -> None:
        self.assert_refused("did you mean 'inspect'?", "inspcet")
        self.assert_refused("did you mean '--seed'?", "fuzz", "--sed", "3")
        self.assert_refused("did you mean 'feather'?", "fuzz", "--structure", "fether")
        self.assert_refused("hex-torus", "inspect", "hex-tours:100")

    def test_bad_arguments_name_their_option(self) -> None:
        for value in ["-1", "1.5", "many", "", "99999999999999999999"]:
            self.assert_refused("--seed", "fuzz", "--seed", value)
        self.assert_refused("--seconds", "fuzz", "--seconds", "nan")
        self.assert_refused("MODEL is required", "inspect")
        self.assert_refused("unexpected argument 'c'", "convert", "a", "b", "c")
        self.assert_refused("Usage")

    def test_structures(self) -> None:
        listed = json.loads(self.call("structures", "--json").stdout)
        self.assertEqual({s["name"]: s["domain"] for s in listed}["feather"], "complex")
        self.assertEqual(len(self.call("structures").stdout.splitlines()), len(listed) + 1)


class Output(CommandTest):
    def test_a_bar_appears_only_on_a_terminal(self) -> None:
        words = ["fuzz", "--structure", "half-edge", "--seconds", "1"]
        self.assertEqual(self.call(*words).stderr, "")
        screen, terminal = pty.openpty()
        self.call(*words, stderr=terminal)
        os.close(terminal)
        self.assertRegex(os.read(screen, 4096).decode(), r"fuzzing \[[# ]+\]")
        os.close(screen)

    def test_results_that_cannot_be_printed_are_an_error(self) -> None:
        with open("/dev/full", "w") as full:
            self.assertIn("No space left", self.call("structures", stdout=full, status=2).stderr)

    def test_a_file_that_does_not_fit_leaves_the_old_one(self) -> None:
        old = self.folder / "model.obj"
        old.write_text("old")
        self.call("convert", "prism:500", old, status=2,
                  preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)))
        self.assertEqual(list(self.folder.iterdir()), [old])
        self.assertEqual(old.read_text(), "old")


class Formats(CommandTest):
    def with_version_2(self, sample: str, version: str) -> Path:
        text = (SAMPLES / sample).read_text()
        self.assertIn(version, text)
        path = self.folder / sample
        path.write_text(text.replace(version, version[:-1] + "2"))
        return path

    def test_script_1(self) -> None:
        summary = self.call("replay", SAMPLES / "script-1.ops").stdout
        self.assertIn("V=5 E=3 F=2 L=1 S=2 C=0 R=1", summary)
        self.assert_refused("newer", "replay", self.with_version_2("script-1.ops", "script 1"))

    def test_a_script_replays_however_it_was_saved(self) -> None:
        sample, saved = SAMPLES / "script-1.ops", self.folder / "saved.ops"
        for encoding, newline in [("utf-16", "\r\n"), ("utf-8-sig", "\r")]:
            saved.write_text(sample.read_text(), encoding=encoding, newline=newline)
            self.assertEqual(self.call("replay", saved).stdout, self.call("replay", sample).stdout)

    def test_snapshot_1(self) -> None:
        sample = SAMPLES / "snapshot-1.json"
        read_back = self.call("inspect", sample, "--snapshot", "--structure", "feather").stdout
        self.assertEqual(json.loads(read_back), json.loads(sample.read_text()))
        self.assert_refused("newer", "inspect", self.with_version_2(sample.name, '"format":1'))

    def test_results_1(self) -> None:
        self.call("report", SAMPLES / "results-1.json", "--out", "out")
        self.assertIn("half-edge", (self.folder / "out" / "report.md").read_text())

    def test_results_2(self) -> None:
        self.call("report", SAMPLES / "results-2.json", "--out", "out")
        self.assertIn("half-edge", (self.folder / "out" / "report.md").read_text())
        newer = self.folder / "newer.json"
        newer.write_text((SAMPLES / "results-2.json").read_text().replace('"format":2', '"format":3'))
        self.assert_refused("newer", "report", newer, "--out", "x")

    def test_the_scripts_in_the_manual_replay(self) -> None:
        pages = "".join(page.read_text() for page in sorted(DOCS.rglob("*.md")))
        scripts = re.findall(r"```text\n *(brepbench script .*?)```", pages, re.DOTALL)
        self.assertGreater(len(scripts), 1)
        for script in scripts:
            (self.folder / "manual.ops").write_text(script)
            self.call("replay", "manual.ops")


class Manual(unittest.TestCase):
    def test_the_code_in_the_readme_is_the_compiled_example(self) -> None:
        example = (DOCS.parent / "examples" / "library" / "inner_wall.cpp").read_text()
        quotes = re.findall(r"```cpp\n(.*?)```", (DOCS.parent / "README.md").read_text(), re.DOTALL)
        self.assertTrue(quotes)
        for quote in quotes:
            self.assertIn(quote, example)

    def test_links_lead_to_files(self) -> None:
        for page in [DOCS.parent / "README.md", *DOCS.rglob("*.md")]:
            for target in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text()):
                self.assertTrue((page.parent / target).exists(), f"{page}: {target}")


if __name__ == "__main__":
    unittest.main()
