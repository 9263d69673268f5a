"""Has meshio write random volume meshes in every format, and counts their elements separately."""

import itertools
import json
import os
import random
import subprocess
import sys
import tempfile
import unittest

try:
    import meshio
except ImportError:
    print("meshio is not installed")
    sys.exit(77)

SIDE = 4
CUBE = [(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0), (0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1)]
# How a cube is cut into cells of each type, and the faces of such a cell.
SHAPES = {
    "tetra": (["0612", "0623", "0637", "0674", "0645", "0651"], ["012", "013", "023", "123"]),
    "pyramid": (["01236", "04516", "03746"], ["0123", "014", "124", "234", "304"]),
    "wedge": (["012456", "023467"], ["012", "345", "0143", "1254", "2035"]),
    "hexahedron": (["01234567"], ["0123", "4567", "0154", "1265", "2376", "3047"]),
}
WRITERS = {
    "2-text.msh": lambda path, mesh: meshio.gmsh.write(path, mesh, "2.2", False),
    "2-binary.msh": lambda path, mesh: meshio.gmsh.write(path, mesh, "2.2", True),
    "4-text.msh": lambda path, mesh: meshio.gmsh.write(path, mesh, "4.1", False),
    "4-binary.msh": lambda path, mesh: meshio.gmsh.write(path, mesh, "4.1", True),
    "4-text.vtk": lambda path, mesh: meshio.vtk.write(path, mesh, "4.2", binary=False),
    "4-binary.vtk": lambda path, mesh: meshio.vtk.write(path, mesh, "4.2", binary=True),
    "5-text.vtk": lambda path, mesh: meshio.vtk.write(path, mesh, "5.1", binary=False),
    "5-binary.vtk": lambda path, mesh: meshio.vtk.write(path, mesh, "5.1", binary=True),
    "text.vtu": lambda path, mesh: meshio.vtu.write(path, mesh, binary=False),
    "base64.vtu": lambda path, mesh: meshio.vtu.write(path, mesh, compression=None),
    "zlib.vtu": lambda path, mesh: meshio.vtu.write(path, mesh, header_type="UInt64"),
    "text.mesh": meshio.medit.write,
    "text.ele": meshio.tetgen.write,
}


def random_cells(shape, rng):
    def node(at, step):
        x, y, z = (a + b for a, b in zip(at, step))
        return (x * (SIDE + 1) + y) * (SIDE + 1) + z

    return [
        [node(at, CUBE[int(corner)]) for corner in cell]
        for at in itertools.product(range(SIDE), repeat=3)
        for cell in SHAPES[shape][0]
        if rng.random() < 0.7
    ]


def counts_of(shape, cells):
    faces = [[cell[int(at)] for at in face] for cell in cells for face in SHAPES[shape][1]]
    return {
        "vertices": len({node for cell in cells for node in cell}),
        "edges": len({frozenset((f[at - 1], f[at])) for f in faces for at in range(len(f))}),
        "faces": len({frozenset(face) for face in faces}),
        "cells": len(cells),
        "embeddable": True,
    }


class Meshio(unittest.TestCase):
    def test_every_shape_in_every_format(self):
        points = list(itertools.product(map(float, range(SIDE + 1)), repeat=3))
        rng = random.Random(1)
        expected = {}
        with tempfile.TemporaryDirectory() as folder:
            for shape, (ending, write) in itertools.product(SHAPES, WRITERS.items()):
                if shape == "tetra" or ending != "text.ele":
                    cells = random_cells(shape, rng)
                    path = f"{folder}/{shape}-{ending}"
                    write(path, meshio.Mesh(points, [(shape, cells)]))
                    expected[path] = counts_of(shape, cells)
            words = [os.environ["BREPBENCH"], "inspect", folder, "--json"]
            result = subprocess.run(words, text=True, capture_output=True)
        self.assertEqual(result.returncode, 0, result.stderr)
        found = {line["model"]: line for line in map(json.loads, result.stdout.splitlines())}
        self.assertEqual(found.keys(), expected.keys())
        for path, counts in expected.items():
            self.assertEqual({key: found[path][key] for key in counts}, counts, path)
            self.assertEqual(found[path]["bounded_regions"], found[path]["betti"][2], path)


if __name__ == "__main__":
    unittest.main()
