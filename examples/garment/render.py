#!/usr/bin/env python3
"""Draws garments on bodies side by side: render.py OUT.png BODY.obj GARMENT.obj [BODY.obj GARMENT.obj]..."""

import math
import struct
import sys
import zlib
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

Vector = tuple[float, ...]
Cells = list[list[int]]

PANEL = (300, 560)
SAMPLES = 2
PIXELS_PER_METRE = 480 * SAMPLES
YAW, PITCH = math.radians(-12), math.radians(9)
LIGHT = (-0.42, 0.50, 0.757)
BODY, CLOTH, PATCH, WIRE = (222, 210, 194), (66, 128, 196), (240, 160, 60), (30, 70, 120)


def to_view(x: float, y: float, z: float) -> Vector:
    """Right, up and toward the viewer."""
    right, away = x * math.cos(YAW) - y * math.sin(YAW), x * math.sin(YAW) + y * math.cos(YAW)
    return (right, z * math.cos(PITCH) + away * math.sin(PITCH), z * math.sin(PITCH) - away * math.cos(PITCH))


def read_obj(path: str) -> tuple[list[Vector], Cells, Cells]:
    """Points in view, triangles and segments."""
    rows = [line.split() for line in Path(path).read_text().splitlines() if line]
    faces, lines = ([[int(word) - 1 for word in row[1:]] for row in rows if row[0] == key] for key in "fl")
    return (
        [to_view(*map(float, row[1:])) for row in rows if row[0] == "v"],
        [[face[0], b, c] for face in faces for b, c in zip(face[1:], face[2:])],
        [[a, b] for line in lines for a, b in zip(line, line[1:])],
    )


def sheets(triangles: Cells) -> list[Cells]:
    """The triangles that hang together through edges with two of them, the largest group first."""
    sides = [[frozenset((t[at - 1], t[at])) for at in range(3)] for t in triangles]
    users = defaultdict(list)
    for number, edges in enumerate(sides):
        for edge in edges:
            users[edge].append(number)
    left, found = set(range(len(triangles))), []
    while left:
        group = [left.pop()]
        for number in group:
            fresh = left & {n for edge in sides[number] if len(users[edge]) == 2 for n in users[edge]}
            left -= fresh
            group += fresh
        found.append([triangles[number] for number in sorted(group)])
    return sorted(found, key=len, reverse=True)


def brightness(a: Vector, b: Vector, c: Vector) -> float:
    u, v = ([q - p for p, q in zip(a, other)] for other in (b, c))
    normal = [u[axis - 2] * v[axis - 1] - u[axis - 1] * v[axis - 2] for axis in range(3)]
    facing = sum(n * l for n, l in zip(normal, LIGHT)) / (math.copysign(math.hypot(*normal), normal[2]) or 1)
    return 0.38 + 0.66 * max(facing, 0)


class Canvas:
    def __init__(self, panels: int) -> None:
        self.width, self.height = PANEL[0] * SAMPLES * panels, PANEL[1] * SAMPLES
        self.depths = [-math.inf] * (self.width * self.height)
        self.colours: list[Vector] = [(255, 255, 255)] * (self.width * self.height)

    def fill(self, panel: int, corners: Sequence[Vector], colour: Vector) -> None:
        centre = (panel + 0.5) * PANEL[0] * SAMPLES
        xs = [centre + PIXELS_PER_METRE * p[0] for p in corners]
        ys = [self.height / 2 - PIXELS_PER_METRE * (p[1] - 1.0) for p in corners]
        area = (xs[1] - xs[0]) * (ys[2] - ys[0]) - (xs[2] - xs[0]) * (ys[1] - ys[0])
        if area == 0:
            return
        for y in range(max(math.ceil(min(ys)), 0), min(int(max(ys)) + 1, self.height)):
            for x in range(max(math.ceil(min(xs)), 0), min(int(max(xs)) + 1, self.width)):
                u = ((xs[1] - x) * (ys[2] - y) - (xs[2] - x) * (ys[1] - y)) / area
                v = ((xs[2] - x) * (ys[0] - y) - (xs[0] - x) * (ys[2] - y)) / area
                depth = u * corners[0][2] + v * corners[1][2] + (1 - u - v) * corners[2][2]
                at = y * self.width + x
                if min(u, v, 1 - u - v) >= -1e-9 and depth > self.depths[at]:
                    self.depths[at], self.colours[at] = depth, colour

    def draw(self, panel: int, path: str, main_colour: Vector) -> None:
        points, triangles, segments = read_obj(path)
        for rank, sheet in enumerate(sheets(triangles)):
            for triangle in sheet:
                corners = [points[index] for index in triangle]
                light = brightness(*corners)
                self.fill(panel, corners, tuple(light * value for value in (PATCH if rank else main_colour)))
        for a, b in ((points[first], points[second]) for first, second in segments):
            for x, y in ((0.003, 0), (0, 0.003)):
                strip = [(p[0] + side * x, p[1] + side * y, p[2]) for p in (a, b) for side in (-1, 1)]
                self.fill(panel, strip[:3], WIRE)
                self.fill(panel, strip[1:], WIRE)

    def png(self) -> bytes:
        def chunk(kind: bytes, data: bytes) -> bytes:
            return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

        offsets = [y * self.width + x for y in range(SAMPLES) for x in range(SAMPLES)]
        rows = bytearray()
        for y in range(0, self.height, SAMPLES):
            rows.append(0)
            for x in range(0, self.width, SAMPLES):
                channels = zip(*(self.colours[y * self.width + x + offset] for offset in offsets))
                rows.extend(min(round(sum(channel) / len(offsets)), 255) for channel in channels)
        header = struct.pack(">IIBBBBB", self.width // SAMPLES, self.height // SAMPLES, 8, 2, 0, 0, 0)
        chunks = chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(rows, 9)) + chunk(b"IEND", b"")
        return b"\x89PNG\r\n\x1a\n" + chunks


def main(arguments: list[str]) -> None:
    if len(arguments) < 3 or len(arguments) % 2 == 0:
        sys.exit(__doc__)
    canvas = Canvas(len(arguments) // 2)
    for panel, (body, garment) in enumerate(zip(arguments[1::2], arguments[2::2])):
        canvas.draw(panel, body, BODY)
        canvas.draw(panel, garment, CLOTH)
    Path(arguments[0]).write_bytes(canvas.png())


if __name__ == "__main__":
    main(sys.argv[1:])
