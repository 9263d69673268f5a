"""A small half-edge mesh with its adapter. Try `brepbench fuzz -- python3 adapter.py`, and then the
same with `--plant-fault` at the end."""
import json
import sys
from typing import Any


class Mesh:
    """`after[u][v]` is the vertex that follows in the face that runs from u to v."""

    def __init__(self, faces: list[list[int]]) -> None:
        self.after: dict[int, dict[int, int]] = {}
        self.replace([], faces)

    def face(self, u: int, v: int) -> list[int]:
        """The face that runs from u to v, from u on. It is empty beyond a boundary."""
        if v not in self.after[u]:
            return []
        cycle = [u, v]
        while (w := self.after[cycle[-2]][cycle[-1]]) != u:
            cycle.append(w)
        return cycle

    def replace(self, old: list[list[int]], new: list[list[int]]) -> bool:
        for face in old:
            for u, v in zip(face, face[1:] + face[:1]):
                del self.after[u][v]
                if not self.after[u]:
                    del self.after[u]
        for face in new:
            for u, v, w in zip(face, face[1:] + face[:1], face[2:] + face[:2]):
                self.after.setdefault(u, {})[v] = w
        return True

    def faces_on(self, u: int, v: int) -> list[list[int]]:
        return [face for face in (self.face(u, v), self.face(v, u)) if face]

    def neighbours(self, u: int) -> set[int]:
        return set(self.after[u]) | {self.face(u, v)[-1] for v in self.after[u]}

    def split_edge(self, edge: list[int], new: int) -> bool:
        old = self.faces_on(*edge)
        return self.replace(old, [[face[0], new, *face[1:]] for face in old])

    def split_face(self, face: list[int], edge: list[int]) -> bool:
        i, j = sorted(map(face.index, edge))
        return self.replace([face], [face[i:j + 1], face[j:] + face[:i + 1]])

    def flip_edge(self, edge: list[int]) -> bool:
        old = self.faces_on(*edge)
        if len(old) < 2 or old[0][2] in {old[1][2], *self.neighbours(old[1][2])}:
            return False
        (u, v, left), (_, _, right) = old
        return self.replace(old, [[left, u, right], [right, v, left]])

    def collapse_edge(self, edge: list[int]) -> bool:
        u, v = edge
        on_edge = self.faces_on(u, v)
        tips = [face[2] for face in on_edge if len(face) == 3]
        old = [self.face(u, w) for w in self.after[u]]
        if (sorted(tips) != sorted(self.neighbours(u) & self.neighbours(v))
                or any(v in face[2:-1] for face in old)
                or any(len(self.faces_on(u, t) + self.faces_on(v, t)) == 2 for t in tips)):
            return False
        new = [face[1:] if v in face else [v, *face[1:]] for face in old]
        if "--plant-fault" in sys.argv and len(on_edge) == 1:
            new = new[1:]  # A collapse at a boundary loses a face.
        return self.replace(old, [face for face in new if len(face) >= 3])

    def poke_face(self, face: list[int], new: int) -> bool:
        return self.replace([face], [[u, v, new] for u, v in zip(face, face[1:] + face[:1])])

    def add_face(self, face: list[int]) -> bool:
        is_free = all(v not in self.after.get(u, {}) for u, v in zip(face, face[1:] + face[:1]))
        return is_free and self.replace([], [face])

    def remove_face(self, face: list[int]) -> bool:
        return self.replace([face], [])

    def read(self) -> dict[str, Any]:
        cycles = (self.face(u, v) for u in self.after for v, w in self.after[u].items()
                  if u < v and u < w)
        return {"vertices": list(self.after), "faces": [c for c in cycles if c[0] == min(c)]}


GUARDED = ["flip_edge", "collapse_edge", "add_face"]
HELLO = {"protocol": 1, "name": "python-mesh", "guarded": GUARDED,
         "holds": ["polygons", "boundary", "twin-faces", "nonmanifold-vertices"],
         "operators": ["split_edge", "split_face", "poke_face", "remove_face", *GUARDED]}

mesh = Mesh([])
for line in sys.stdin:
    call = json.loads(line)
    answer: dict[str, Any] = HELLO
    if call["do"] == "load":
        mesh = Mesh(call["faces"])
        answer = {"status": "done", "mesh": mesh.read()}
    elif call["do"] != "hello":
        arguments = [call[key] for key in ("face", "edge", "new") if key in call]
        is_done = getattr(mesh, call["do"])(*arguments)
        answer = {"status": "done" if is_done else "refused", "mesh": mesh.read()}
    print(json.dumps(answer), flush=True)
