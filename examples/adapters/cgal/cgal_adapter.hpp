// An adapter for CGAL's Surface_mesh, edited through CGAL::Euler. A vertex's point is its name.
#pragma once

#include <brepbench/mesh_adapter.hpp>

#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/Euler_operations.h>

namespace example {

using namespace brepbench::meshes;
namespace Euler = CGAL::Euler;

struct SurfaceMeshAdapter {
  static constexpr MeshTraits holds{MeshTrait::polygons, MeshTrait::boundary};
  static constexpr std::array guarded{Operation::collapse_edge};

  using Mesh = CGAL::Surface_mesh<VertexName>;
  Mesh mesh;

  bool load(const PolygonMesh& from) {
    for (const VertexName name : from.vertices) mesh.add_vertex(name);
    return std::ranges::all_of(from.faces, [&](const VertexCycle& face) { return add_face(face); });
  }
  Observation read() const {
    Observation seen{.neighbours = std::vector<VertexCycle>{}, .boundary = VertexCycle{}};
    for (const auto v : mesh.vertices()) {
      seen.vertices.push_back(mesh.point(v));
      seen.neighbours->push_back(names(mesh.vertices_around_target(mesh.halfedge(v))));
      if (mesh.is_border(v)) seen.boundary->push_back(mesh.point(v));
    }
    for (const auto f : mesh.faces()) {
      seen.faces.push_back(names(mesh.vertices_around_face(mesh.halfedge(f))));
    }
    if (!mesh.is_valid(false)) seen.invalid = "is_valid() is false";
    return seen;
  }

  void split_edge(VertexName u, VertexName v, VertexName w) {
    mesh.point(mesh.target(Euler::split_edge(half(u, v), mesh))) = w;
  }
  void split_face(const VertexCycle& cycle, VertexName u, VertexName v) {
    const auto arriving = [&](VertexName to) {
      const auto at = std::ranges::find(cycle, to) - cycle.begin();
      return mesh.prev(half(to, cycle[(at + 1) % cycle.size()]));
    };
    Euler::split_face(arriving(u), arriving(v), mesh);
  }
  void join_faces(VertexName u, VertexName v) { Euler::join_face(half(u, v), mesh); }
  void flip_edge(VertexName u, VertexName v) { Euler::flip_edge(half(u, v), mesh); }
  /// CGAL defines the collapse among triangles, and chooses which end survives.
  bool collapse_edge(VertexName u, VertexName v) {
    const auto edge = mesh.edge(half(u, v));
    if (!CGAL::is_triangle_mesh(mesh) || !Euler::does_satisfy_link_condition(edge, mesh))
      return false;
    mesh.point(Euler::collapse_edge(edge, mesh)) = v;
    return true;
  }
  void poke_face(const VertexCycle& cycle, VertexName w) {
    mesh.point(mesh.target(Euler::add_center_vertex(half(cycle[0], cycle[1]), mesh))) = w;
  }
  bool add_face(const VertexCycle& cycle) {
    std::vector<Mesh::Vertex_index> handles;
    for (const VertexName name : cycle) handles.push_back(vertex(name));
    return mesh.add_face(handles) != Mesh::null_face();
  }
  void remove_face(const VertexCycle& cycle) { Euler::remove_face(half(cycle[0], cycle[1]), mesh); }
  void compact() { mesh.collect_garbage(); }

  VertexCycle names(const auto& range) const {
    VertexCycle found;
    for (const auto v : range) found.push_back(mesh.point(v));
    return found;
  }
  /// Makes the vertex if there is none of that name.
  Mesh::Vertex_index vertex(VertexName name) {
    for (const auto v : mesh.vertices()) {
      if (mesh.point(v) == name) return v;
    }
    return mesh.add_vertex(name);
  }
  Mesh::Halfedge_index half(VertexName u, VertexName v) {
    return mesh.halfedge(vertex(u), vertex(v));
  }
};

}  // namespace example
