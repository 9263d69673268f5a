"""Makes the mistakes that the build must reject, and compiles them with the build's own flags."""

import json
import os
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
COMMANDS = json.loads(Path(os.environ["BREPBENCH_COMPILE_COMMANDS"]).read_text())


def errors_of(target, source, edits=()):
    """Compiles the source as a part of the target. Each edit changes a copy of a header."""
    entry = next(each for each in COMMANDS if f"/brepbench_{target}.dir/" in each["command"])
    words = shlex.split(entry["command"])
    compiler, *flags = words[: words.index("-o")]
    with tempfile.TemporaryDirectory() as folder:
        for header, old, new in edits:
            text = (ROOT / header).read_text()
            assert old in text, f"{header} no longer has {old}"
            copy = Path(folder, "brepbench", header)
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_text(text.replace(old, new))
        done = subprocess.run([compiler, "-I", folder, *flags, "-fsyntax-only", "-xc++", "-"],
                              input=source, cwd=entry["directory"], capture_output=True, text=True)
    return done.stderr if done.returncode else ""


def include(header):
    return f"#include <brepbench/{header}>\n"


class Layers(unittest.TestCase):
    def assert_hidden(self, target, header):
        self.assertTrue((ROOT / header).exists())
        self.assertRegex(errors_of(target, include(header)), "not found|No such file")

    def test_the_reference_sees_the_operators_and_not_the_generic_code(self):
        self.assertEqual(errors_of("operators_reference", include("operators/euler/operator.hpp")), "")
        self.assert_hidden("operators_reference", "operators/generic/apply.hpp")

    def test_no_precompiled_header_shows_it_the_generic_code(self):
        source = "namespace brepbench {}\nusing brepbench::Marks;"
        self.assertIn("Marks", errors_of("operators_reference", source))

    def test_no_part_sees_a_later_one(self):
        self.assert_hidden("operators_model", "operators/euler/arguments.hpp")
        self.assert_hidden("operators_euler", "operators/generic/hooks.hpp")
        self.assert_hidden("operators_generic", "operators/reference/table.hpp")
        self.assert_hidden("operators_generic", "operators/checking/checked/fault.hpp")

    def test_the_timing_core_does_not_see_the_fit(self):
        self.assert_hidden("bench_timing", "bench/fit/site.hpp")
        self.assert_hidden("bench_kernels", "bench/fit/site.hpp")

    def test_no_source_gets_round_the_include_paths(self):
        for path in (ROOT / "operators").rglob("*pp"):
            self.assertNotRegex(path.read_text(), r'#include *("|<[^>]*\.\./)', path)


class AddingAnOperator(unittest.TestCase):
    def test_an_inverse_out_of_its_place_is_an_error(self):
        pair = ["X(MakeRing, __VA_ARGS__)", "X(KillRing, __VA_ARGS__)"]
        edit = ("operators/euler/operator.hpp", " ".join(pair), " ".join(reversed(pair)))
        source = (ROOT / "operators/euler/operator.cpp").read_text()
        self.assertIn("must be followed by its inverse", errors_of("operators_euler", source, [edit]))

    def test_a_mistyped_precondition_is_an_error(self):
        source = include("operators/generic/apply.hpp") + include("operators/reference/reference.hpp")
        source += "auto f(brepbench::Reference& m) { return refusal(m, brepbench::KillRing{}); }"
        self.assertEqual(errors_of("operators_checking", source), "")
        rest = "(const M& m, const KillRing& op)"
        edit = ("operators/generic/conditions/surface_conditions.hpp", "precondition" + rest,
                "precondtion" + rest)
        self.assertIn("no matching function", errors_of("operators_checking", source, [edit]))


if __name__ == "__main__":
    unittest.main()
