#pragma once

#include <brepbench/fuzz/mesh/protocol.hpp>
#include <brepbench/operators/reference/reference.hpp>

#include <map>

namespace brepbench::meshes {

/// Carries out the protocol's calls on a reference, through procedures over the Euler operators.
/// A reference holds only what fits in space, and a library holds any list of faces. So load() and
/// follow() return false where the procedures find no place for a face, and the model is then of no
/// further use.
class ReferenceMesh {
 public:
  /// The model is empty, and outlives this.
  explicit ReferenceMesh(Reference& model) : model_(model) {}

  [[nodiscard]] bool load(const PolygonMesh& mesh);
  /// The call is valid.
  [[nodiscard]] bool follow(const Call& call);
  /// In normal order. Nothing if the model is no polygon mesh.
  [[nodiscard]] std::optional<PolygonMesh> mesh() const;

 private:
  bool perform(const Call& call);
  bool add_face(const VertexCycle& face);
  /// Gives the vertex the name, if there is a vertex.
  bool bind(VertexName name, const Result<Vertex>& vertex);
  /// Makes a lone vertex if the name is not in use.
  Vertex vertex_or_new(VertexName name);
  [[nodiscard]] Edge edge(VertexPair ends) const;
  [[nodiscard]] Blade blade(VertexName from, VertexName to) const;
  /// The blade of the face that leaves the vertex.
  [[nodiscard]] Blade blade_in(const VertexCycle& face, VertexName from) const;

  Reference& model_;
  std::map<VertexName, Vertex> vertices_;
};

}  // namespace brepbench::meshes
