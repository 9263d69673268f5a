#pragma once

#include <brepbench/bench/peers/array_library.hpp>

#include <OpenMesh/Core/Mesh/TriConnectivity.hh>

namespace brepbench::peers {

/// OpenMesh's polygonal connectivity, without points. The status flags that deleting needs are
/// requested at the first deletion. It reuses no slot short of a garbage collection, which would
/// change the handles.
class OpenMeshLibrary {
 public:
  using Half = OpenMesh::HalfedgeHandle;
  static constexpr std::string_view source = "OpenMesh (Botsch et al. 2002), PolyConnectivity";
  /// With the odd half forward, its operators make edges the way the benchmarks ask for them.
  static constexpr std::uint32_t forward_bit = 1;
  static constexpr bool holds_boundaries = true;

  [[nodiscard]] std::size_t slots(Of<Vertex> /*kind*/) const { return kernel().n_vertices(); }
  [[nodiscard]] std::size_t slots(Of<Edge> /*kind*/) const { return kernel().n_edges(); }
  [[nodiscard]] std::size_t slots(Of<Face> /*kind*/) const { return kernel().n_faces(); }
  [[nodiscard]] bool is_removed(auto handle) const {
    return mesh_.has_edge_status() && mesh_.status(own(handle)).deleted();
  }

  [[nodiscard]] static Half half(Blade blade) { return Half{static_cast<int>(blade.index())}; }
  [[nodiscard]] static Blade blade(Half half) { return Blade{half.idx()}; }
  [[nodiscard]] Half leaving(Vertex vertex) const { return kernel().halfedge_handle(own(vertex)); }
  [[nodiscard]] Half boundary(Face face) const { return kernel().halfedge_handle(own(face)); }
  [[nodiscard]] Half next(Half half) const { return kernel().next_halfedge_handle(half); }
  [[nodiscard]] Half previous(Half half) const { return kernel().prev_halfedge_handle(half); }
  [[nodiscard]] Half mate(Half half) const { return kernel().opposite_halfedge_handle(half); }
  [[nodiscard]] Vertex start(Half half) const { return finish(mate(half)); }
  [[nodiscard]] Vertex finish(Half half) const {
    return Vertex{kernel().to_vertex_handle(half).idx()};
  }
  [[nodiscard]] Vertex stored_vertex(Half half) const { return finish(half); }
  [[nodiscard]] Face face(Half half) const { return Face{kernel().face_handle(half).idx()}; }

  void allocate(std::size_t vertices, std::size_t edges, std::size_t faces);
  void link(Half half, Half next) { mesh_.set_next_halfedge_handle(half, next); }
  void place(Half half, Half next, Vertex start, Vertex finish, Face face) {
    link(half, next);
    mesh_.set_vertex_handle(half, own(finish));
    mesh_.set_face_handle(half, own(face));
    mesh_.set_halfedge_handle(own(start), half);
    if (face) mesh_.set_halfedge_handle(own(face), half);
  }
  void turn(Edge edge) {
    const std::array ends{own(start(half(Blade{2 * edge.index()}))),
                          own(finish(half(Blade{2 * edge.index()})))};
    const bool is_at_boundary = mesh_.is_boundary(ends[0]) || mesh_.is_boundary(ends[1]);
    swap_halves(*this, edge);
    if (!is_at_boundary) return;
    // OpenMesh wants a vertex on a boundary to point along it.
    for (const OpenMesh::VertexHandle end : ends) mesh_.adjust_outgoing_halfedge(end);
  }

  Half split_face(Half from, Half to);
  void join_faces(Half half);
  Half split_edge(Half half);
  void join_edges(Half half);
  Half flip(Half half);
  Vertex collapse(Half half);

  [[nodiscard]] Storage storage() const;

 private:
  /// collapse() would also remove the faces that are left with two edges.
  /// TriConnectivity adds flip() and no data, but hides the operators on polygons.
  struct Mesh : OpenMesh::TriConnectivity {
    using PolyConnectivity::collapse_edge;
    OpenMesh::PolyConnectivity& polygons() { return *this; }
  };

  static OpenMesh::VertexHandle own(Vertex vertex) {
    return OpenMesh::VertexHandle{static_cast<int>(vertex.index())};
  }
  static OpenMesh::EdgeHandle own(Edge edge) {
    return OpenMesh::EdgeHandle{static_cast<int>(edge.index())};
  }
  static OpenMesh::FaceHandle own(Face face) {
    return OpenMesh::FaceHandle{static_cast<int>(face.index())};
  }
  /// Its steps return plain handles, where the mesh's return smart ones.
  [[nodiscard]] const OpenMesh::ArrayKernel& kernel() const { return mesh_; }
  void allow_deletion();
  void join_close_neighbours(Half half);

  Mesh mesh_;
  std::array<std::size_t, 3> reserved_{};
};

}  // namespace brepbench::peers
