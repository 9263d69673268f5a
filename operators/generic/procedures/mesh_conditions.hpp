// When the edits of a triangle mesh apply.
#pragma once

#include <brepbench/operators/generic/procedures/published_sequences.hpp>

namespace brepbench::detail {

template <Navigable M>
std::optional<Refusal> not_a_triangle(const M& m, Blade blade) {
  const Loop loop = m.loop(blade);
  if (is_hole(m, loop) || m.next_loop(loop)) return Refusal{Cause::face_has_holes, m.face(loop)};
  const Blade second = m.next(blade);
  const Blade third = m.next(second);
  const bool is_simple = m.next(third) == blade && m.start(blade) != m.start(second) &&
                         m.start(second) != m.start(third) && m.start(third) != m.start(blade);
  return is_simple ? std::optional<Refusal>{} : Refusal{Cause::not_a_triangle, m.face(loop)};
}

template <Navigable M>
std::optional<Refusal> not_among_triangles(const M& m, Edge edge) {
  if (!m.contains(edge)) return Refusal{Cause::dead_element, edge};
  std::optional<Refusal> found;
  for_each_blade(m, edge, [&](Blade blade) { return !(found = not_a_triangle(m, blade)); });
  return found;
}

/// The triangles on the sides that get nodes must each be on only one of the three.
template <Navigable M>
std::optional<Refusal> cannot_subdivide(const M& m, Blade first, const Pattern& pattern) {
  if (!m.contains(first)) return Refusal{Cause::dead_element, first};
  if (const auto no = not_a_triangle(m, first)) return no;
  const std::array sides{first, m.next(first), m.previous(first)};
  Marks<Face> neighbours;
  for (std::size_t side = 0; side < 3; ++side) {
    if (pattern.on_sides[side] == 0) continue;
    for (Blade at = m.radial_next(sides[side]); at != sides[side]; at = m.radial_next(at)) {
      if (const auto no = not_a_triangle(m, at)) return no;
      if (!neighbours.insert(face_of(m, at)))
        return Refusal{Cause::repeated_element, face_of(m, at)};
    }
  }
  return {};
}

/// Visits the vertex at the far end of each edge.
template <Navigable M>
bool for_each_neighbour(const M& m, Vertex vertex, auto&& visitor) {
  return for_each_spoke(m, vertex, [&](Spoke spoke) {
    return spoke.is_ring() || proceed(visitor, m.vertex(spoke.edge(), opposite(spoke.end())));
  });
}

template <Navigable M>
bool is_on_boundary(const M& m, Edge edge) {
  const Blade blade = m.first_blade(edge);
  return blade && m.radial_next(blade) == blade;
}

template <Navigable M>
bool is_on_boundary(const M& m, Vertex vertex) {
  return MayBeOpen<M> && !for_each_spoke(m, vertex, [&](Spoke spoke) {
           return spoke.is_ring() || !is_on_boundary(m, spoke.edge());
         });
}

/// Whether an edge between two apexes has a triangle at each of the two vertices.
template <Navigable M>
bool would_double_a_triangle(const M& m, Vertex dying, Vertex kept, const Marks<Vertex>& apexes) {
  return !for_each_fan(m, dying, [&](Fan fan) {
    const Blade far = m.next(fan.blade());
    if (!apexes.contains(m.start(far)) || !apexes.contains(m.start(m.next(far)))) return true;
    return for_each_blade(m, m.edge(far),
                          [&](Blade other) { return m.start(m.previous(other)) != kept; });
  });
}

/// The link condition, with the boundary counted as one more vertex.
template <Navigable M>
std::optional<Refusal> cannot_collapse(const M& m, Edge edge, Vertex dying, Vertex kept) {
  if (is_wire(m, edge)) return Refusal{Cause::wrong_kind, edge};
  std::optional<Refusal> found;
  Marks<Vertex> around;
  for_each_spoke(m, dying, [&](Spoke spoke) {
    if (spoke.is_ring() || is_wire(m, spoke.edge()))
      return !(found = Refusal{Cause::vertex_in_use, dying});
    const Vertex far = m.vertex(spoke.edge(), opposite(spoke.end()));
    return !(found = around.insert(far) ? not_among_triangles(m, spoke.edge())
                                        : Refusal{Cause::repeated_element, far});
  });
  if (found) return found;

  Marks<Vertex> apexes;
  const Refusal changes{Cause::changes_topology, edge};
  if (!for_each_blade(m, edge,
                      [&](Blade blade) { return apexes.insert(m.start(m.previous(blade))); }))
    return changes;
  const auto is_fine = [&](Vertex far) { return !around.contains(far) || apexes.contains(far); };
  if (!for_each_neighbour(m, kept, is_fine) || would_double_a_triangle(m, dying, kept, apexes))
    return changes;
  if (!is_on_boundary(m, edge) && is_on_boundary(m, dying) && is_on_boundary(m, kept))
    return changes;
  return {};
}

/// Whether the two triangles can first be joined to their neighbours, and the edge then squeezed.
template <Navigable M>
bool collapses_on_surface(const M& m, Edge edge, Vertex dying, Vertex kept) {
  return OnlyClosedManifolds<M> || (link_is_circle(m, dying) && link_is_circle(m, kept) &&
                                    for_each_blade(m, edge, [&](Blade blade) {
                                      const Blade flank = flanks_of(m, blade, dying)[0];
                                      return m.sense(flank) != m.sense(m.radial_next(flank));
                                    }));
}

}  // namespace brepbench::detail
