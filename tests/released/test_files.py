"""Reads the files that the released command wrote. Those in files/ are never written again.

    brepbench convert mixed:40 mixed.json
    brepbench compare prism:6 --structure half-edge --structure compact --fuzz-seconds 1 \\
        --filter 'storage|query.V|operator.split_face'
"""

import csv
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

FILES = Path(__file__).resolve().parent / "files"


def brepbench(*words):
    return subprocess.check_output([os.environ["BREPBENCH"], *words], text=True)


def rows_of(table):
    with open(table, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


class ReleasedFiles(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def test_a_snapshot_keeps_its_topology_and_its_points(self):
        copy = self.folder / "copy.json"
        brepbench("convert", FILES / "mixed.json", copy)
        self.assertEqual(json.loads(copy.read_text()), json.loads((FILES / "mixed.json").read_text()))

    def test_results_give_the_tables_that_the_release_made_of_them(self):
        brepbench("report", FILES / "results.json", "--out", self.folder)
        tables = list((FILES / "tables").iterdir())
        self.assertEqual(len(tables), 5)
        for table in tables:
            for old, new in zip(rows_of(table), rows_of(self.folder / "tables" / table.name), strict=True):
                self.assertLessEqual(old.items(), new.items(), table.name)


if __name__ == "__main__":
    unittest.main()
