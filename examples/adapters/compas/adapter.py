"""An adapter for the Mesh of compas: `brepbench fuzz --known known.txt -- python adapter.py`.

compas chooses the keys of new vertices, so each name is kept in the x coordinate.
"""
import json
import sys
import traceback
from typing import Any

from compas.datastructures import Mesh  # type: ignore
from compas.datastructures.mesh.operations import split, swap  # type: ignore

GUARDED = ["flip_edge", "collapse_edge"]
HELLO = {"protocol": 1, "name": "compas", "holds": ["polygons", "boundary"], "guarded": GUARDED,
         "avoid": ["twin-faces", "nonmanifold-vertices"],
         "operators": ["split_edge", "split_triangles", "split_face", "join_faces", "poke_face",
                       "add_face", "remove_face", "reverse", "compact", *GUARDED]}


def names_of(mesh: Any) -> dict[int, int]:
    return {key: round(mesh.vertex_attribute(key, "x")) for key in mesh.vertices()}


def edit(mesh: Any, call: dict[str, Any]) -> bool:
    """Returns False if compas refuses."""
    keys = {name: key for key, name in names_of(mesh).items()}
    cycle = [keys[n] if n in keys else mesh.add_vertex(x=n) for n in call.get("face", [])]
    u, v = [keys[name] for name in call["edge"]] if "edge" in call else (None, None)
    new = None
    match call["do"]:
        case "split_edge":
            new = mesh.split_edge((u, v), allow_boundary=True)
        case "split_triangles":
            new = split.trimesh_split_edge(mesh, (u, v), allow_boundary=True)
        case "split_face":
            mesh.split_face(mesh.halfedge_face(cycle[:2]), u, v)
        case "join_faces":
            return mesh.merge_faces(list(mesh.edge_faces((u, v)))) is not None
        case "flip_edge":
            return swap.trimesh_swap_edge(mesh, (u, v)) is not False
        case "collapse_edge":
            # The first vertex of the edge survives, and t=0 leaves it where it is.
            return mesh.collapse_edge((v, u), t=0, allow_boundary=True) is not False
        case "poke_face":
            new = mesh.insert_vertex(mesh.halfedge_face(cycle[:2]))
        case "add_face":
            mesh.add_face(cycle)
        case "remove_face":
            mesh.delete_face(mesh.halfedge_face(cycle[:2]))
            mesh.remove_unused_vertices()
        case "reverse":
            mesh.flip_cycles()
    if new is not None:
        mesh.vertex_attribute(new, "x", call["new"])
    return True


def read(mesh: Any) -> dict[str, Any]:
    names = names_of(mesh)
    return {"vertices": list(names.values()),
            "faces": [[names[key] for key in mesh.face_vertices(f)] for f in mesh.faces()],
            "neighbours": [[names[far] for far in mesh.vertex_neighbors(key)] for key in names],
            "boundary": [names[key] for key in names if mesh.is_vertex_on_boundary(key)]}


mesh = Mesh()
for line in sys.stdin:
    call = json.loads(line)
    answer: dict[str, Any] = HELLO
    try:
        if call["do"] == "load":
            mesh = Mesh.from_vertices_and_faces({n: [n, 0, 0] for n in call["vertices"]},
                                                call["faces"])
        if call["do"] == "compact":
            mesh = mesh.copy()
        if call["do"] != "hello":
            is_done = call["do"] in ("load", "compact") or edit(mesh, call)
            answer = {"status": "done" if is_done else "refused", "mesh": read(mesh)}
    except Exception:
        answer = {"status": "failed", "reason": traceback.format_exc(limit=-2)}
    print(json.dumps(answer), flush=True)
