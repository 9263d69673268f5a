"""An adapter for Blender's BMesh, which holds non-manifold meshes with wires:

    brepbench fuzz -- blender --background --factory-startup --python adapter.py

Each name is kept in the x coordinate. BMesh makes no second face on the same vertices.
"""
import json
import sys
import traceback
from typing import Any

import bmesh  # type: ignore

HELLO = {"protocol": 1, "name": "bmesh", "avoid": ["twin-faces"],
         "holds": ["polygons", "boundary", "nonmanifold-vertices", "nonmanifold-edges", "wires",
                   "lone-vertices"],
         "operators": ["split_edge", "join_edges", "split_face", "join_faces", "flip_edge",
                       "collapse_edge", "poke_face", "add_face", "remove_face", "reverse",
                       "compact"]}


def load(call: dict[str, Any]) -> Any:
    mesh = bmesh.new()
    verts = {name: mesh.verts.new((name, 0, 0)) for name in call["vertices"]}
    for face in call["faces"]:
        mesh.faces.new([verts[name] for name in face])
    for wire in call["wires"]:
        mesh.edges.new([verts[name] for name in wire])
    return mesh


def edit(mesh: Any, call: dict[str, Any]) -> bool:
    """Returns False if BMesh refuses."""
    verts = {int(vert.co.x): vert for vert in mesh.verts}
    cycle = [verts[n] if n in verts else mesh.verts.new((n, 0, 0)) for n in call.get("face", [])]
    ends = [verts[name] for name in call.get("edge", [])]
    edge = mesh.edges.get(ends) if ends else None
    match call["do"]:
        case "split_edge":
            bmesh.utils.edge_split(edge, ends[0], 0.5)[1].co.x = call["new"]
        case "join_edges":
            vert = verts[call["vertex"]]
            bmesh.utils.vert_collapse_edge(vert, vert.link_edges[0])
        case "split_face":
            bmesh.utils.face_split(mesh.faces.get(cycle), *ends)
        case "join_faces":
            return bmesh.utils.face_join(list(edge.link_faces)) is not None
        case "flip_edge":
            return bmesh.utils.edge_rotate(edge) is not None
        case "collapse_edge":
            bmesh.ops.weld_verts(mesh, targetmap={ends[0]: ends[1]})
        case "poke_face":
            bmesh.ops.poke(mesh, faces=[mesh.faces.get(cycle)])["verts"][0].co.x = call["new"]
        case "add_face":
            mesh.faces.new(cycle)
        case "remove_face":
            bmesh.ops.delete(mesh, geom=[mesh.faces.get(cycle)], context="FACES")
        case "reverse":
            bmesh.ops.reverse_faces(mesh, faces=list(mesh.faces))
    return True


def read(mesh: Any) -> dict[str, Any]:
    names = {vert: int(vert.co.x) for vert in mesh.verts}
    return {"vertices": list(names.values()),
            "faces": [[names[vert] for vert in face.verts] for face in mesh.faces],
            "edges": [[names[vert] for vert in edge.verts] for edge in mesh.edges],
            "neighbours": [[names[edge.other_vert(v)] for edge in v.link_edges] for v in names],
            "boundary": [name for vert, name in names.items() if vert.is_boundary]}


mesh = bmesh.new()
for line in sys.stdin:
    call = json.loads(line)
    answer: dict[str, Any] = HELLO
    try:
        if call["do"] in ("load", "compact"):
            mesh = load(call) if call["do"] == "load" else mesh.copy()
            answer = {"status": "done", "mesh": read(mesh)}
        elif call["do"] != "hello":
            answer = {"status": "done" if edit(mesh, call) else "refused", "mesh": read(mesh)}
    except Exception:
        answer = {"status": "failed", "reason": traceback.format_exc(limit=-2)}
    print(json.dumps(answer), flush=True)
