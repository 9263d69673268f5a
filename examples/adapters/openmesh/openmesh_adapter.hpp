// Adapters for OpenMesh's two kinds of mesh. Each name is kept in the x coordinate.
#pragma once

#include <brepbench/mesh_adapter.hpp>

#include <OpenMesh/Core/Mesh/PolyMesh_ArrayKernelT.hh>
#include <OpenMesh/Core/Mesh/TriMesh_ArrayKernelT.hh>

namespace example {

using namespace brepbench::meshes;

template <class Mesh>
struct OpenMeshAdapter {
  Mesh mesh;

  bool load(const PolygonMesh& from) {
    mesh.request_vertex_status(), mesh.request_edge_status(), mesh.request_face_status();
    for (const VertexName name : from.vertices) vertex(name);
    return std::ranges::all_of(from.faces, [&](const VertexCycle& face) { return add_face(face); });
  }
  Observation read() const {
    Observation seen{.neighbours = std::vector<VertexCycle>{}, .boundary = VertexCycle{}};
    for (const auto v : mesh.vertices()) {
      seen.vertices.push_back(name(v));
      seen.neighbours->push_back(names(mesh.vv_range(v)));
      if (mesh.is_boundary(v)) seen.boundary->push_back(name(v));
    }
    for (const auto f : mesh.faces()) seen.faces.push_back(names(mesh.fv_range(f)));
    return seen;
  }

  bool collapse_edge(VertexName u, VertexName v) {
    return mesh.is_collapse_ok(half(u, v)) && (mesh.collapse(half(u, v)), true);
  }
  void poke_face(const VertexCycle& cycle, VertexName w) { mesh.split(face(cycle), vertex(w)); }
  bool add_face(const VertexCycle& cycle) {
    std::vector<OpenMesh::VertexHandle> handles;
    for (const VertexName name : cycle) handles.push_back(vertex(name));
    return mesh.add_face(handles).is_valid();
  }
  void remove_face(const VertexCycle& cycle) { mesh.delete_face(face(cycle)); }
  void remove_vertex(VertexName v) { mesh.delete_vertex(vertex(v)); }
  void compact() { mesh.garbage_collection(); }

  VertexName name(OpenMesh::VertexHandle v) const { return VertexName(mesh.point(v)[0]); }
  VertexCycle names(const auto& range) const {
    VertexCycle found;
    for (const auto v : range) found.push_back(name(v));
    return found;
  }
  /// Makes the vertex if there is none of that name.
  OpenMesh::VertexHandle vertex(VertexName wanted) {
    for (const auto v : mesh.vertices()) {
      if (name(v) == wanted) return v;
    }
    return mesh.add_vertex({float(wanted), 0, 0});
  }
  auto half(VertexName u, VertexName v) { return mesh.find_halfedge(vertex(u), vertex(v)); }
  OpenMesh::EdgeHandle edge(VertexName u, VertexName v) { return half(u, v).edge(); }
  OpenMesh::FaceHandle face(const VertexCycle& cycle) { return half(cycle[0], cycle[1]).face(); }
};

struct TriMeshAdapter : OpenMeshAdapter<OpenMesh::TriMesh_ArrayKernelT<>> {
  static constexpr MeshTraits holds{MeshTrait::boundary};
  static constexpr std::array guarded{Operation::collapse_edge, Operation::flip_edge};

  void split_triangles(VertexName u, VertexName v, VertexName w) {
    mesh.split(edge(u, v), vertex(w));
  }
  bool flip_edge(VertexName u, VertexName v) {
    return mesh.is_flip_ok(edge(u, v)) && (mesh.flip(edge(u, v)), true);
  }
  void split_vertex(VertexName v, VertexName left, VertexName right, VertexName w) {
    mesh.vertex_split(vertex(w), vertex(v), vertex(left), vertex(right));
  }
};

struct PolyMeshAdapter : OpenMeshAdapter<OpenMesh::PolyMesh_ArrayKernelT<>> {
  static constexpr MeshTraits holds{MeshTrait::polygons, MeshTrait::boundary,
                                    MeshTrait::twin_faces};
  static constexpr std::array guarded{Operation::collapse_edge, Operation::join_faces};

  void split_edge(VertexName u, VertexName v, VertexName w) {
    mesh.split_edge(edge(u, v), vertex(w));
  }
  void split_face(const VertexCycle& cycle, VertexName u, VertexName v) {
    const auto leaving = [&](VertexName from) {
      const auto at = std::ranges::find(cycle, from) - cycle.begin();
      return half(from, cycle[(at + 1) % cycle.size()]);
    };
    mesh.insert_edge(leaving(u).prev(), leaving(v));
  }
  bool join_faces(VertexName u, VertexName v) {
    if (mesh.is_boundary(edge(u, v))) return false;  // remove_edge() would fail an assertion.
    return mesh.is_simple_link(edge(u, v)) && mesh.remove_edge(edge(u, v)).is_valid();
  }
};

}  // namespace example
