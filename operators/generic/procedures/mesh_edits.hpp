// The high-level operators of Wang, Wang and Yuen on triangle meshes, for any structure.
// Each checks its conditions first, so a refused one changes nothing. They work across joints:
// edges with any number of triangles. Vertices keep their handles, and so do the edges that are
// not at a collapsing vertex or swapped.
#pragma once

#include <brepbench/operators/generic/procedures/mesh_conditions.hpp>
#include <brepbench/operators/generic/procedures/surface_sequences.hpp>

namespace brepbench {

/// Which operators an edit is made of. Both give the same mesh and the same regions.
enum class Route : std::uint8_t {
  /// The structure's own edit, if it has that hook. Otherwise surface operators, at a cost that
  /// does not grow with the model, where the structure has them and they apply; or as published.
  shortest,
  /// The sequences of the paper's table 3, for structures that hold wires. On a closed surface the
  /// first face that goes opens a region, which costs a traversal and renews the region's handle.
  published,
};

namespace detail {

template <class M>
concept EditsSurfaces = M::domain != Domain::triangles && Offers<M, SplitFace>;

template <Navigable M>
Result<std::vector<Vertex>> subdivide(M& m, Blade first, const Pattern& pattern, Route route) {
  if (const auto no = cannot_subdivide(m, first, pattern)) return *no;
  if constexpr (EditsSurfaces<M>) {
    if (route == Route::shortest) return subdivide_on_surface(m, first, pattern);
  }
  if constexpr (has_wires(M::domain)) return subdivide_as_published(m, first, pattern);
  return Refusal{Cause::unsupported};
}

}  // namespace detail

/// Edge split: a new vertex on the edge halves each of its triangles. The edge keeps its end 0.
template <Navigable M>
Result<Vertex> split_mesh_edge(M& m, Edge edge, Route route = Route::shortest) {
  if (const auto no = detail::not_among_triangles(m, edge)) return *no;
  if constexpr (hooks::OwnMeshSplit<M>) {
    if (route == Route::shortest) return m.split_mesh_edge(edge);
  }
  if (detail::EditsSurfaces<M> && route == Route::shortest) {
    const Vertex middle = apply(m, SplitEdge{edge})->made.vertex;
    for_each_blade(m, edge, [&](Blade blade) {
      detail::cut_ear(m, m.start(blade) == middle ? blade : m.next(blade));
    });
    return middle;
  }
  if constexpr (has_wires(M::domain)) {
    if (is_wire(m, edge)) return apply(m, SplitEdge{edge})->made.vertex;
    const auto vertices = detail::subdivide_as_published(m, m.first_blade(edge), fan_pattern(1));
    if (!vertices) return vertices.refusal();
    return (*vertices)[1];
  }
  return Refusal{Cause::unsupported};
}

/// Edge collapse: `dying`, an end of the edge, merges into the other end, which is returned. The
/// triangles on the edge vanish. All faces at `dying` are triangles, and its link is connected.
/// It is refused if it would change the topology, or make two edges or triangles coincide.
template <Navigable M>
Result<Vertex> collapse_mesh_edge(M& m, Edge edge, Vertex dying, Route route = Route::shortest) {
  if (!m.contains(edge)) return Refusal{Cause::dead_element, edge};
  const End end = m.vertex(edge, End::zero) == dying ? End::zero : End::one;
  if (m.vertex(edge, end) != dying) return Refusal{Cause::not_an_end, dying, edge};
  const Vertex kept = m.vertex(edge, opposite(end));
  if (const auto no = detail::cannot_collapse(m, edge, dying, kept)) return *no;

  if constexpr (hooks::OwnMeshCollapse<M>) {
    if (route == Route::shortest) return m.collapse_mesh_edge(edge, dying);
  }
  if constexpr (detail::EditsSurfaces<M>) {
    if (route == Route::shortest && detail::collapses_on_surface(m, edge, dying, kept)) {
      for_each_blade(m, edge, [&](Blade blade) {
        apply(m, JoinFaces{detail::flanks_of(m, blade, dying)[0]}).value();
      });
      apply(m, JoinVertices{edge, dying}).value();
      return kept;
    }
  }
  if constexpr (has_wires(M::domain)) {
    if (!detail::link_is_connected(m, dying)) return Refusal{Cause::link_not_a_circle, dying};
    if (const auto no = detail::collapse_as_published(m, edge, dying, kept)) return *no;
    return kept;
  }
  return route == Route::shortest ? Refusal{Cause::link_not_a_circle, dying, kept}
                                  : Refusal{Cause::unsupported};
}

/// Edge swap: the other diagonal replaces the edge, and is returned. It starts at the apex of the
/// forward blade. The edge has two opposite blades, so is no joint, and no edge joins the apexes.
template <Navigable M>
Result<Edge> swap_mesh_edge(M& m, Edge edge, Route route = Route::shortest) {
  if (const auto no = detail::not_among_triangles(m, edge)) return *no;
  Blade blade = m.first_blade(edge);
  Blade mate = blade ? only_mate(m, blade) : Blade{};
  if (!mate) return Refusal{Cause::not_two_blades, edge};
  if (m.sense(blade) == m.sense(mate)) return Refusal{Cause::same_direction, edge};
  if (m.sense(blade) == Sense::backward) std::swap(blade, mate);
  const Vertex from = m.start(m.previous(blade));
  const Vertex to = m.start(m.previous(mate));
  if (from == to || !detail::for_each_neighbour(m, from, [&](Vertex far) { return far != to; })) {
    return Refusal{Cause::changes_topology, edge};
  }
  if constexpr (hooks::OwnMeshSwap<M>) {
    if (route == Route::shortest) return m.swap_mesh_edge(edge);
  }
  if constexpr (detail::EditsSurfaces<M>) {
    if (route == Route::shortest) return detail::swap_on_surface(m, blade);
  }
  if constexpr (has_wires(M::domain)) return detail::swap_as_published(m, blade);
  return Refusal{Cause::unsupported};
}

/// Face split: the triangle of `first` becomes four, and each other triangle on its edges two.
/// Returns the new vertices on the edge of `first` and on the two that follow it.
template <Navigable M>
Result<std::array<Vertex, 3>> split_mesh_face(M& m, Blade first, Route route = Route::shortest) {
  static const Pattern quarters = quarter_pattern();
  const auto vertices = detail::subdivide(m, first, quarters, route);
  if (!vertices) return vertices.refusal();
  return std::array{(*vertices)[1], (*vertices)[3], (*vertices)[5]};
}

/// Face triangulation: the marks on the triangle of `first`, which is its side 0, become vertices
/// and edges. Other triangles on its edges become fans. Returns the vertex of each point.
template <Navigable M>
Result<std::vector<Vertex>> triangulate_mesh_face(M& m, Blade first, const TriangleMarks& marks,
                                                  Route route = Route::shortest) {
  const std::optional<Pattern> pattern = pattern_of(marks);
  if (!pattern) return Refusal{Cause::bad_value, first};
  return detail::subdivide(m, first, *pattern, route);
}

}  // namespace brepbench
