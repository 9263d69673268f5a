#include <brepbench/operators/checking/polygons/polygon_mesh.hpp>

#include <brepbench/operators/model/snapshot/disjoint_sets.hpp>
#include <brepbench/operators/model/snapshot/snapshot.hpp>

#include <algorithm>

namespace brepbench::meshes {
namespace {

template <class T>
std::vector<T> sorted_once(std::vector<T> items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
  return items;
}

template <class T>
bool has_repeats(const std::vector<T>& items) {
  return sorted_once(items).size() != items.size();
}

/// The number of pieces in all vertex links together. Each end of an edge starts as a piece, and
/// each corner of a face joins two ends.
std::size_t count_link_pieces(const PolygonMesh& mesh, const std::vector<VertexPair>& edges) {
  const auto end_number = [&](VertexName at, VertexName far) {
    const auto edge = std::lower_bound(edges.begin(), edges.end(), lower_first({at, far}));
    return static_cast<std::uint32_t>(2 * (edge - edges.begin()) + (at < far ? 0 : 1));
  };
  std::size_t pieces = 2 * edges.size();
  DisjointSets sets(pieces);
  for (const VertexCycle& face : mesh.faces) {
    for (std::size_t at = 0; at < face.size(); ++at) {
      const VertexName corner = face[(at + 1) % face.size()];
      const VertexName after = face[(at + 2) % face.size()];
      if (sets.unite(end_number(corner, face[at]), end_number(corner, after))) --pieces;
    }
  }
  return pieces;
}

}  // namespace

VertexCycle from_least(VertexCycle cycle) {
  std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
  return cycle;
}

PolygonMesh in_normal_order(PolygonMesh mesh) {
  for (VertexCycle& face : mesh.faces) face = from_least(std::move(face));
  for (VertexPair& wire : mesh.wires) wire = lower_first(wire);
  std::sort(mesh.vertices.begin(), mesh.vertices.end());
  std::sort(mesh.faces.begin(), mesh.faces.end());
  std::sort(mesh.wires.begin(), mesh.wires.end());
  return mesh;
}

std::vector<VertexPair> sides_of(const PolygonMesh& mesh) {
  std::vector<VertexPair> sides;
  for (const VertexCycle& face : mesh.faces) {
    for (std::size_t at = 0; at < face.size(); ++at) {
      sides.push_back({face[at], face[(at + 1) % face.size()]});
    }
  }
  std::sort(sides.begin(), sides.end());
  return sides;
}

std::vector<VertexPair> edges_of(const PolygonMesh& mesh) {
  std::vector<VertexPair> edges = mesh.wires;
  for (const VertexCycle& face : mesh.faces) {
    for (std::size_t at = 0; at < face.size(); ++at) {
      edges.push_back({face[at], face[(at + 1) % face.size()]});
    }
  }
  for (VertexPair& edge : edges) edge = lower_first(edge);
  return sorted_once(std::move(edges));
}

std::vector<VertexName> boundary_of(const PolygonMesh& mesh) {
  const std::vector<VertexPair> sides = sides_of(mesh);
  std::vector<VertexName> ends;
  for (std::size_t at = 0; at < sides.size(); ++at) {
    const auto [from, to] = sides[at];
    const bool is_repeated = (at > 0 && sides[at - 1] == sides[at]) ||
                             (at + 1 < sides.size() && sides[at + 1] == sides[at]);
    if (is_repeated || std::binary_search(sides.begin(), sides.end(), VertexPair{to, from})) {
      continue;
    }
    ends.push_back(from);
    ends.push_back(to);
  }
  return sorted_once(std::move(ends));
}

bool repeats_a_vertex(VertexCycle cycle) {
  std::sort(cycle.begin(), cycle.end());
  return std::adjacent_find(cycle.begin(), cycle.end()) != cycle.end();
}

std::optional<std::string> why_no_mesh(const PolygonMesh& mesh) {
  const std::vector<VertexName> names = sorted_once(mesh.vertices);
  if (names.size() != mesh.vertices.size()) return "a vertex is listed twice";
  for (const VertexCycle& face : mesh.faces) {
    if (face.size() < 3 || repeats_a_vertex(face)) {
      return "a face is no cycle of three or more different vertices";
    }
  }
  const std::vector<VertexPair> edges = edges_of(mesh);
  for (const VertexPair& edge : edges) {
    if (edge[0] == edge[1]) return "an edge has one vertex at both ends";
    for (const VertexName end : edge) {
      if (std::binary_search(names.begin(), names.end(), end)) continue;
      return "the vertex " + std::to_string(end) + " is used, but not listed";
    }
  }
  if (edges_of({.faces = mesh.faces}).size() + mesh.wires.size() != edges.size()) {
    return "a wire has the ends of another edge";
  }
  return {};
}

MeshTraits traits_of(const PolygonMesh& mesh) {
  const std::vector<VertexPair> edges = edges_of(mesh);
  std::vector<VertexName> ends;
  for (const VertexPair& edge : edges) ends.insert(ends.end(), edge.begin(), edge.end());
  const std::size_t used_vertices = sorted_once(std::move(ends)).size();
  std::vector<VertexCycle> vertex_sets = mesh.faces;
  for (VertexCycle& face : vertex_sets) std::sort(face.begin(), face.end());

  MeshTraits traits;
  const auto note = [&](MeshTrait trait, bool is_present) {
    if (is_present) traits.insert(trait);
  };
  for (const VertexCycle& face : mesh.faces) note(MeshTrait::polygons, face.size() > 3);
  note(MeshTrait::boundary, !boundary_of(mesh).empty());
  note(MeshTrait::twin_faces, has_repeats(vertex_sets));
  note(MeshTrait::nonmanifold_vertices, count_link_pieces(mesh, edges) > used_vertices);
  note(MeshTrait::nonmanifold_edges, has_repeats(sides_of(mesh)));
  note(MeshTrait::wires, !mesh.wires.empty());
  note(MeshTrait::lone_vertices, used_vertices < mesh.vertices.size());
  return traits;
}

std::optional<PolygonMesh> polygon_mesh_of(const Snapshot& snapshot) {
  PolygonMesh mesh;
  for (VertexName name = 0; name < snapshot.vertices.size(); ++name) mesh.vertices.push_back(name);
  for (const Snapshot::FaceRow& face : snapshot.faces) {
    if (face.loop_count > 1) return {};
    VertexCycle& cycle = mesh.faces.emplace_back();
    for (const Blade blade : snapshot.loop_blades[face.first_loop.index()]) {
      const auto [edge, sense] = snapshot.blades[blade.index()];
      cycle.push_back(snapshot.edges[edge.index()].ends[index(sense)].index());
    }
  }
  for (std::size_t edge = 0; edge < snapshot.edges.size(); ++edge) {
    const auto& ends = snapshot.edges[edge].ends;
    if (snapshot.radial[edge].empty()) mesh.wires.push_back({ends[0].index(), ends[1].index()});
  }
  if (why_no_mesh(mesh) || edges_of(mesh).size() != snapshot.edges.size()) return {};
  return mesh;
}

}  // namespace brepbench::meshes
