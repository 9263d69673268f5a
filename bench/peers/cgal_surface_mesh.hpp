#pragma once

#include <brepbench/bench/peers/array_library.hpp>

#include <CGAL/Surface_mesh.h>

namespace brepbench::peers {

/// CGAL's Surface_mesh without its array of points, edited through CGAL::Euler.
class SurfaceMeshLibrary {
  struct NoPoint {};
  using Mesh = CGAL::Surface_mesh<NoPoint>;

 public:
  using Half = Mesh::Halfedge_index;
  static constexpr std::string_view source = "CGAL Surface_mesh (Sieger and Botsch 2011)";
  /// With the even half forward, its operators make edges the way the benchmarks ask for them.
  static constexpr std::uint32_t forward_bit = 0;
  static constexpr bool holds_boundaries = true;

  SurfaceMeshLibrary();

  [[nodiscard]] std::size_t slots(Of<Vertex> /*kind*/) const { return mesh_.num_vertices(); }
  [[nodiscard]] std::size_t slots(Of<Edge> /*kind*/) const { return mesh_.num_edges(); }
  [[nodiscard]] std::size_t slots(Of<Face> /*kind*/) const { return mesh_.num_faces(); }
  [[nodiscard]] bool is_removed(auto handle) const { return mesh_.is_removed(own(handle)); }

  [[nodiscard]] static Half half(Blade blade) { return Half{blade.index()}; }
  [[nodiscard]] static Blade blade(Half half) { return Blade{half.idx()}; }
  [[nodiscard]] Half leaving(Vertex vertex) const { return mate(mesh_.halfedge(own(vertex))); }
  [[nodiscard]] Half boundary(Face face) const { return mesh_.halfedge(own(face)); }
  [[nodiscard]] Half next(Half half) const { return mesh_.next(half); }
  [[nodiscard]] Half previous(Half half) const { return mesh_.prev(half); }
  /// What opposite() does with a branch.
  [[nodiscard]] static Half mate(Half half) { return Half{half.idx() ^ 1U}; }
  [[nodiscard]] Vertex start(Half half) const { return finish(mate(half)); }
  [[nodiscard]] Vertex finish(Half half) const { return Vertex{mesh_.target(half).idx()}; }
  [[nodiscard]] Vertex stored_vertex(Half half) const { return finish(half); }
  [[nodiscard]] Face face(Half half) const { return Face{mesh_.face(half).idx()}; }

  void allocate(std::size_t vertices, std::size_t edges, std::size_t faces);
  void link(Half half, Half next) { mesh_.set_next(half, next); }
  void place(Half half, Half next, Vertex /*start*/, Vertex finish, Face face) {
    link(half, next);
    mesh_.set_target(half, own(finish));
    mesh_.set_face(half, own(face));
    mesh_.set_halfedge(own(finish), half);
    if (face) mesh_.set_halfedge(own(face), half);
  }
  void turn(Edge edge) { swap_halves(*this, edge); }

  Half split_face(Half from, Half to);
  void join_faces(Half half);
  Half split_edge(Half half);
  void join_edges(Half half) { join_vertices(half); }
  Half split_vertex(Half from, Half to);
  void join_vertices(Half half);
  Half flip(Half half);
  Vertex collapse(Half half);

  [[nodiscard]] Storage storage() const;

 private:
  static Mesh::Vertex_index own(Vertex vertex) { return Mesh::Vertex_index{vertex.index()}; }
  static Mesh::Edge_index own(Edge edge) { return Mesh::Edge_index{edge.index()}; }
  static Mesh::Face_index own(Face face) { return Mesh::Face_index{face.index()}; }

  Mesh mesh_;
  std::array<std::size_t, 3> reserved_{};
};

}  // namespace brepbench::peers
