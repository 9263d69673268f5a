"""Runs `inspect` and `convert` on small files that are written after common bug reports."""

import gzip
import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

COMMAND = os.path.abspath(os.environ["BREPBENCH"])
HAS_CAD = os.environ.get("HAS_CAD") == "1"
FILES = Path(__file__).resolve().parent / "files"
CORPUS = Path(__file__).resolve().parents[2] / "fuzz" / "corpus"


class CaseTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="brepbench cases ")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def call(self, *words, status=0, **options):
        result = subprocess.run(
            [COMMAND, *words], cwd=self.folder, text=True, capture_output=True, **options
        )
        self.assertEqual(result.returncode, status, f"{words}: {result.stderr}")
        return result

    def inspect(self, path, **options):
        return json.loads(self.call("inspect", path, "--json", **options).stdout)


class Cases(CaseTest):
    def test_each_gives_what_the_list_says(self):
        for case in json.loads((FILES / "cases.json").read_text()):
            if HAS_CAD or not case["file"].endswith((".step", ".brep")):
                with self.subTest(case["kind"]):
                    self.check(FILES / case["file"], case)

    def check(self, path, case):
        if "refused" in case:
            self.assertIn(case["refused"], self.call("inspect", path, status=2).stderr)
            return
        result = self.call("inspect", path, "--json")
        found = json.loads(result.stdout)
        if "wire_regions" in case["expect"]:
            edges = json.loads(self.call("inspect", path, "--snapshot").stdout)["edges"]
            found["wire_regions"] = [edge["region"] for edge in edges if not edge["radial"]]
        self.assertEqual({key: found[key] for key in case["expect"]}, case["expect"])
        if "notice" in case:
            self.assertIn(case["notice"], " ".join(found["notices"]))
        printed = [f"{path}: notice: {notice}" for notice in found["notices"]]
        self.assertEqual(result.stderr.splitlines(), printed)


class SeveralModels(CaseTest):
    def setUp(self):
        super().setUp()
        (self.folder / "set" / "deep").mkdir(parents=True)
        (self.folder / "set" / ".hidden").mkdir()
        packed = gzip.compress((CORPUS / "gmsh" / "mixed.msh").read_bytes())
        (self.folder / "set" / "deep" / "b.MSH.gz").write_bytes(packed)
        shutil.copy(FILES / "two_vertex_faces.off", self.folder / "set" / "a.off")
        shutil.copy(FILES / "edges.ply", self.folder / "set" / ".hidden")
        shutil.copy(FILES / "cases.json", self.folder / "set")
        (self.folder / "set" / "c.node").write_text("4 3 0 0\n0 0 0 0\n1 1 0 0\n2 0 1 0\n3 0 0 1\n")
        (self.folder / "set" / "c.ele").write_text("1 4 0\n0 0 1 2 3\n")
        (self.folder / "set" / "loop").symlink_to(".")
        self.call("convert", "prism:3", "set/d.json")

    def test_a_folder_gives_a_line_for_each_model(self):
        result = self.call("inspect", "set", "cells:2")
        rows = [line.split() for line in result.stdout.splitlines()[1:]]
        self.assertEqual(
            [(row[-1], row[3]) for row in rows],
            [("set/a.off", "0"), ("set/c.ele", "1"), ("set/d.json", "1"),
             ("set/deep/b.MSH.gz", "4"), ("cells:2", "8")],
        )
        self.assertIn("set/a.off: notice: Dropped 2 faces", result.stderr)

    def test_a_bad_file_does_not_stop_the_others(self):
        (self.folder / "set" / "c.ele").unlink()
        result = self.call("inspect", "set", "--json", status=2)
        lines = [json.loads(line) for line in result.stdout.splitlines()]
        self.assertEqual([line.get("faces") for line in lines], [1, None, 5, 18])
        self.assertIn("set/c.ele is missing", lines[1]["error"])
        self.assertIn(lines[1]["error"], result.stderr)

    def test_either_tetgen_file_names_the_mesh(self):
        self.assertEqual(self.inspect("set/c.node")["cells"], 1)

    def test_usage_errors(self):
        (self.folder / "empty").mkdir()
        self.assertIn("no model files", self.call("inspect", "empty", status=2).stderr)
        self.assertIn("one model", self.call("inspect", "set", "--snapshot", status=2).stderr)

    def test_volume_files_go_by_their_contents(self):
        for seed in ["gmsh/pair_4_binary.msh", "medit/pair.mesh", "vtk/pair_5_binary.vtk",
                     "vtu/pair_appended_raw.vtu"]:
            shutil.copy(CORPUS / seed, self.folder / "download")
            self.assertEqual(self.inspect("download")["cells"], 2, seed)


@unittest.skipUnless(HAS_CAD, "this build has no BREPBENCH_CAD")
class Cad(CaseTest):
    def assembly_of(self, part):
        text = (FILES / "external_part.step").read_text().replace("cube.step", part)
        (self.folder / "top" / "parts").mkdir(parents=True, exist_ok=True)
        (self.folder / "top" / "top.step").write_text(text)
        return "top/top.step"

    def test_external_parts_are_loaded_and_placed(self):
        for name, place in [("cube.step", "cube.step"), ("parts/a.stp", "parts/a.stp"),
                            ("C:/work/b.STEP", "b.STEP")]:
            assembly = self.assembly_of(name)
            shutil.copy(FILES / "inch_marks.step", self.folder / "top" / place)
            found = self.inspect(assembly)
            self.assertEqual((found["faces"], found["notices"]), (12, []), name)
        self.call("convert", assembly, "top.json")
        points = json.loads((self.folder / "top.json").read_text())["points"]
        self.assertEqual(len({tuple(point) for point in points}), 16)

    def test_parts_outside_the_folder_are_only_named(self):
        shutil.copy(FILES / "inch_marks.step", self.folder / "up.step")
        found = self.inspect(self.assembly_of("../up.step"))
        self.assertEqual(found["faces"], 6)
        self.assertIn("'../up.step'", found["notices"][0])

    def test_an_assembly_that_is_its_own_part_is_refused(self):
        result = self.call("inspect", self.assembly_of("top.step"), status=2)
        self.assertIn("contains itself", result.stderr)

    def test_the_environment_does_not_change_the_healing(self):
        (self.folder / "STEP").write_text("FromSTEP.exec.op : FixShape,SplitClosedEdges\n")
        environment = os.environ | {"CSF_STEPDefaults": str(self.folder)}
        self.assertEqual(self.inspect(FILES / "strut.step", env=environment)["edges"], 13)

    def test_tessellation_is_closed_or_refused(self):
        words = [COMMAND, "convert", FILES / "steinmetz_cells.brep", "out.obj", "--tessellate"]
        result = subprocess.run(words, cwd=self.folder, text=True, capture_output=True)
        if result.returncode == 0:
            found = self.inspect("out.obj")
            self.assertEqual((found["boundary_edges"], found["bounded_regions"]), (0, 5))
        else:
            self.assertEqual(result.returncode, 2)
            self.assertRegex(result.stderr, r"the mesher .* face f\d+")
            self.assertFalse((self.folder / "out.obj").exists())


if __name__ == "__main__":
    unittest.main()
