#include <brepbench/fuzz/mesh/reference_mesh.hpp>

#include <brepbench/operators/checking/polygons/polygon_procedures.hpp>
#include <brepbench/operators/generic/procedures/mesh_edits.hpp>

#include <algorithm>

namespace brepbench::meshes {

bool ReferenceMesh::load(const PolygonMesh& mesh) {
  for (const VertexCycle& face : mesh.faces) {
    if (!add_face(face)) return false;
  }
  for (const auto& [from, to] : mesh.wires) {
    const Vertex start = vertex_or_new(from);
    if (!add_wire(model_, start, vertex_or_new(to))) return false;
  }
  for (const VertexName name : mesh.vertices) vertex_or_new(name);
  model_.forget_history();
  return true;
}

bool ReferenceMesh::follow(const Call& call) {
  const bool is_done = perform(call);
  std::erase_if(vertices_, [&](const auto& entry) { return !model_.contains(entry.second); });
  model_.forget_history();
  return is_done;
}

std::optional<PolygonMesh> ReferenceMesh::mesh() const {
  std::optional<PolygonMesh> mesh = polygon_mesh_of(model_.snapshot());
  if (!mesh) return {};
  std::vector<VertexName> names(model_.limit(Of<Vertex>{}), name_limit);
  for (const auto& [name, vertex] : vertices_) names[vertex.index()] = name;
  const std::vector<Vertex>& handles = model_.names().vertices;
  const auto rename = [&](auto& numbers) {
    for (VertexName& number : numbers) number = names[handles[number].index()];
  };
  rename(mesh->vertices);
  for (VertexCycle& face : mesh->faces) rename(face);
  for (VertexPair& wire : mesh->wires) rename(wire);
  return in_normal_order(*std::move(mesh));
}

bool ReferenceMesh::perform(const Call& call) {
  const auto applies = [&](const Operator& op) { return static_cast<bool>(model_.apply(op)); };
  const auto named_face = [&] { return model_.face(blade_in(call.face, call.face[0])); };
  switch (call.operation) {
    case Operation::split_edge:
      return bind(call.fresh, model_.apply(SplitEdge{edge(call.edge)})->made.vertex);
    case Operation::split_triangles:
      return bind(call.fresh, split_mesh_edge(model_, edge(call.edge)));
    case Operation::join_edges: {
      const Vertex vertex = vertices_.at(call.vertex);
      return applies(JoinEdges{model_.spokes(vertex).front().edge(), vertex});
    }
    case Operation::split_face:
      return applies(
          SplitFace{blade_in(call.face, call.edge[0]), blade_in(call.face, call.edge[1])});
    case Operation::join_faces:
      return applies(JoinFaces{model_.first_blade(edge(call.edge))});
    case Operation::flip_edge:
      return static_cast<bool>(swap_mesh_edge(model_, edge(call.edge)));
    case Operation::collapse_edge: {
      const Vertex dying = vertices_.at(call.edge[0]);
      return collapse_mesh_edge(model_, edge(call.edge), dying) ||
             collapse_polygon_edge(model_, edge(call.edge), dying);
    }
    case Operation::split_vertex:
      return bind(call.fresh, split_polygon_vertex(model_, blade(call.vertex, call.left),
                                                   blade(call.right, call.vertex)));
    case Operation::poke_face:
      return bind(call.fresh, poke_polygon(model_, named_face()));
    case Operation::add_face:
      return add_face(call.face);
    case Operation::remove_face:
      return static_cast<bool>(remove_polygon(model_, named_face()));
    case Operation::remove_vertex:
      return static_cast<bool>(remove_polygon_vertex(model_, vertices_.at(call.vertex)));
    case Operation::reverse: {
      const std::vector<Face> faces = model_.names().faces;
      return std::ranges::all_of(faces, [&](Face face) { return applies(ReverseFace{face}); });
    }
    case Operation::load:
    case Operation::compact:
      break;
  }
  return true;
}

bool ReferenceMesh::add_face(const VertexCycle& face) {
  std::vector<Vertex> polygon;
  polygon.reserve(face.size());
  for (const VertexName name : face) polygon.push_back(vertex_or_new(name));
  return static_cast<bool>(add_polygon(model_, polygon));
}

bool ReferenceMesh::bind(VertexName name, const Result<Vertex>& vertex) {
  if (vertex) vertices_[name] = *vertex;
  return static_cast<bool>(vertex);
}

Vertex ReferenceMesh::vertex_or_new(VertexName name) {
  Vertex& vertex = vertices_[name];
  if (!vertex) vertex = model_.apply(MakeLoneVertex{})->made.vertex;
  return vertex;
}

Edge ReferenceMesh::edge(VertexPair ends) const {
  return edge_between(model_, vertices_.at(ends[0]), vertices_.at(ends[1]));
}

Blade ReferenceMesh::blade(VertexName from, VertexName to) const {
  for (const Blade blade : model_.blades(edge({from, to}))) {
    if (model_.start(blade) == vertices_.at(from)) return blade;
  }
  return {};
}

Blade ReferenceMesh::blade_in(const VertexCycle& face, VertexName from) const {
  std::vector<Vertex> polygon;
  polygon.reserve(face.size());
  for (const VertexName name : face) polygon.push_back(vertices_.at(name));
  for (Blade blade : model_.blades(edge({face[0], face[1]}))) {
    if (vertices_from(model_, blade) != polygon) continue;
    while (model_.start(blade) != vertices_.at(from)) blade = model_.next(blade);
    return blade;
  }
  return {};
}

}  // namespace brepbench::meshes
