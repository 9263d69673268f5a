#!/usr/bin/env python3
"""Writes the example's two bodies and its dress into this folder. Units are metres, z is up."""

import json
import math
from pathlib import Path
from typing import Any

Vector = tuple[float, ...]
# A body by level, from the knees up: height, half width, half depth, shift toward the front.
Sections = list[Vector]

LEVELS = ["knee", "thigh", "hip", "waist", "chest", "armpit", "shoulder", "collar", "neck"]
MERIDIANS = ["front", "front-left", "left", "back-left", "back", "back-right", "right", "front-right"]
SLIM: Sections = [
    (0.50, 0.130, 0.085, 0.0), (0.74, 0.165, 0.105, 0.0), (0.92, 0.175, 0.120, -0.008),
    (1.09, 0.125, 0.088, 0.0), (1.27, 0.155, 0.120, 0.016), (1.36, 0.160, 0.098, 0.004),
    (1.43, 0.170, 0.068, -0.004), (1.49, 0.058, 0.052, 0.0), (1.56, 0.050, 0.048, 0.004),
]
STOUT: Sections = [
    (0.50, 0.165, 0.105, 0.0), (0.69, 0.215, 0.140, 0.0), (0.85, 0.245, 0.175, 0.0),
    (1.02, 0.225, 0.190, 0.030), (1.19, 0.210, 0.165, 0.020), (1.27, 0.200, 0.128, 0.006),
    (1.34, 0.200, 0.085, -0.004), (1.40, 0.070, 0.062, 0.0), (1.46, 0.060, 0.058, 0.004),
]
AROUND = 32
STEPS_PER_LEVEL = 4
CAMERA = {"eye": [0, -3, 1.3], "target": [0, 0, 1.3], "up": [0, 0, 1], "field_of_view": 12,
          "size": [800, 600]}


def section(body: Sections, level: float) -> Vector:
    """A Catmull-Rom spline through the sections."""
    below = min(int(level), len(body) - 2)
    t = level - below
    rows = [body[min(max(below + step, 0), len(body) - 1)] for step in (-1, 0, 1, 2)]
    return tuple(
        b + t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))) / 2
        for a, b, c, d in zip(*rows)
    )


def surface(body: Sections, level: float, turn: float, ease: float = 0) -> Vector:
    """The point `ease` off the body, at a share of a turn from its front."""
    height, width, depth, shift = section(body, level)
    if body is STOUT:
        # A belly between two feature curves, which no node can know of.
        belly = 0.016 * math.exp(-(((level - 2.55) / 0.3) ** 2))
        depth, shift = depth + belly, shift + belly
    angle = 2 * math.pi * turn
    point = ((width + ease) * math.sin(angle), -(depth + ease) * math.cos(angle) - shift, height)
    return tuple(round(value, 4) + 0.0 for value in point)


def write_obj(name: str, points: list[Vector], faces: list[list[int]], lines: list[list[int]]) -> None:
    rows = ["# Written by make.py"] + ["v " + " ".join(map(str, point)) for point in points]
    for key, cells in (("f", faces), ("l", lines)):
        rows += [" ".join([key] + [str(index + 1) for index in cell]) for cell in cells]
    Path(__file__).with_name(name + ".obj").write_text("\n".join(rows) + "\n")


def write_json(name: str, content: dict[str, Any]) -> None:
    """Puts each row of a list on a line of its own."""

    def text(value: Any) -> str:
        if not isinstance(value, list):
            return json.dumps(value)
        return "[\n" + ",\n".join("    " + json.dumps(row) for row in value) + "\n  ]"

    entries = {"format": 1, "mesh": name + ".obj", **content}
    body = ",\n".join(f'  "{key}": {text(value)}' for key, value in entries.items())
    Path(__file__).with_name(name + ".json").write_text("{\n" + body + "\n}\n")


def tube(rows: int, columns: int) -> list[list[int]]:
    """Outward quads between rings of points, from the lowest ring up."""
    return [
        [(row + up) * columns + (column + on) % columns for up, on in ((0, 0), (0, 1), (1, 1), (1, 0))]
        for row in range(rows - 1)
        for column in range(columns)
    ]


def write_body(name: str, body: Sections) -> None:
    levels = [step / STEPS_PER_LEVEL for step in range((len(body) - 1) * STEPS_PER_LEVEL + 1)]
    rings = [[surface(body, level, step / AROUND) for step in range(AROUND)] for level in levels]
    points = [point for ring in rings for point in ring]
    ends = [list(reversed(range(AROUND))), list(range(len(points) - AROUND, len(points)))]
    write_obj(name, points, tube(len(rings), AROUND) + ends, [])

    girths = dict(zip(LEVELS[:7], rings[::STEPS_PER_LEVEL]))
    curves = [{"name": level, "points": ring + ring[:1]} for level, ring in girths.items()]
    for number, meridian in enumerate(MERIDIANS):
        curves.append({"name": meridian, "points": [ring[number * AROUND // 8] for ring in rings]})
    crossings = [{"name": f"{a}-{b}", "curves": [a, b]} for a in girths for b in MERIDIANS]
    write_json(name, {"curves": curves, "points": crossings})


def pixel(point: Vector) -> list[float]:
    """Where CAMERA shows a point."""
    scale = 300 / math.tan(math.radians(6)) / (point[1] + 3)
    return [400 + scale * point[0], 300 - scale * (point[2] - 1.3)]


def neckline(left: Vector, middle: Vector, right: Vector) -> dict[str, Any]:
    """A scoop: the parabola through three nodes on the screen."""
    pixels = []
    for t in (step / 12 for step in range(-12, 13)):
        triples = zip(pixel(left), pixel(middle), pixel(right))
        pixels.append([round(b + t * (c - a) / 2 + t * t * ((a + c) / 2 - b), 1) for a, b, c in triples])
    return {"camera": CAMERA, "points": pixels}


def hem(column: int, ease: float) -> dict[str, Any]:
    """One flute of the hem."""
    shares = [step / 12 for step in range(13)]
    flute = [surface(SLIM, 0.2, (column + t) / 8, ease + 0.03 * math.sin(math.pi * t) ** 2) for t in shares]
    return {"nodes": [column, (column + 1) % 8], "points": flute}


def seam(nodes: list[int], start: Vector, finish: Vector) -> dict[str, Any]:
    """From one (level, turn, ease) to another."""
    places = [[a + step / 8 * (b - a) for a, b in zip(start, finish)] for step in range(9)]
    return {"nodes": nodes, "points": [surface(SLIM, *place) for place in places]}


def write_dress() -> None:
    rows = [(0.2, 0.075), (1, 0.032), (2, 0.014), (3, 0.014), (4, 0.010), (5, 0.014)]
    places = [(level, column / 8, ease) for level, ease in rows for column in range(8)]
    places[40] = (4.45, 0, 0.014)
    points = [surface(SLIM, *place) for place in places]
    faces = []
    for number, (a, b, c, d) in enumerate(tube(len(rows), 8)):
        faces += [[a, b, c], [a, c, d]] if number % 8 < 4 else [[a, b, d], [b, c, d]]

    # The pocket is sewn on along three sides of one quad, and its lip stands off.
    lip, bulge = len(points), len(points) + 1
    points += [surface(SLIM, 1.97, 1 / 16, 0.056), surface(SLIM, 1.45, 1 / 16, 0.054)]
    rim = [16, 8, 9, 17, lip]
    pocket = {"name": "pocket", "faces": list(range(len(faces), len(faces) + len(rim)))}
    faces += [[a, b, bulge] for a, b in zip(rim, rim[1:] + rim[:1])]
    seams = [seam([a, b], places[a], places[b]) for a, b in zip(rim[:3], rim[1:])]

    points += [(0.112, 0.004, 1.478), (-0.112, 0.004, 1.478)]
    straps = [[41, len(points) - 2, 43], [47, len(points) - 1, 45]]
    write_obj("dress", points, faces, straps)
    write_json("dress", {
        "reference": "slim.json",
        "clearance": 0.004,
        "anchors": [{"node": straps[0][1], "point": "shoulder-left"},
                    {"node": straps[1][1], "point": "shoulder-right"}],
        "surfaces": [pocket],
        "profiles": [hem(column, rows[0][1]) for column in range(8)] + seams,
        "strokes": [neckline(points[47], points[40], points[41])],
    })


if __name__ == "__main__":
    write_body("slim", SLIM)
    write_body("stout", STOUT)
    write_dress()
