// The edits of a triangle mesh as surface operators. Their conditions hold.
#pragma once

#include <brepbench/operators/generic/apply.hpp>
#include <brepbench/operators/generic/procedures/pattern.hpp>

namespace brepbench::detail {

/// Cuts the triangle of `first` and the next blade off their loop. Returns the new blade that
/// stays.
template <Navigable M>
Blade cut_ear(M& m, Blade first) {
  return apply(m, SplitFace{first, m.next(m.next(first))})->made.blade;
}

/// Puts a vertex on the edge of `blade`, which keeps its start, and halves the other triangles
/// there.
template <Navigable M>
Vertex split_beside(M& m, Blade blade) {
  const End far = opposite(start_end(m.sense(blade)));
  const Vertex middle = apply(m, SplitEdge{m.edge(blade), far})->made.vertex;
  for (Blade other = m.radial_next(blade); other != blade; other = m.radial_next(other)) {
    cut_ear(m, m.start(other) == middle ? other : m.next(other));
  }
  return middle;
}

/// Returns the vertices of the pattern's points.
template <Navigable M>
std::vector<Vertex> subdivide_on_surface(M& m, Blade first, const Pattern& pattern) {
  const std::array sides{first, m.next(first), m.previous(first)};
  for (std::size_t side = 0; side < 3; ++side) {
    for (std::uint32_t node = 0; node < pattern.on_sides[side]; ++node)
      split_beside(m, sides[side]);
  }
  // rim[p] is the blade that leaves point p along the rim of what is left.
  std::vector<Blade> rim;
  std::vector<Vertex> vertices;
  for_each_in_loop(m, first, [&](Blade blade) {
    rim.push_back(blade);
    vertices.push_back(m.start(blade));
  });
  rim.resize(rim.size() + pattern.inside);
  vertices.resize(rim.size());
  for (std::size_t at = 0; at + 1 < pattern.triangles.size(); ++at) {
    const auto [p, q, r] = pattern.triangles[at];
    if (!vertices[r]) {
      const Made strut = apply(m, MakeStrut{rim[q]})->made;
      vertices[r] = strut.vertex;
      rim[r] = m.next(strut.blade);
    }
    rim[p] = cut_ear(m, rim[p]);
  }
  return vertices;
}

/// The new edge runs from the apex of `blade` to that of its mate.
template <Navigable M>
Edge swap_on_surface(M& m, Blade blade) {
  const Blade from_apex = m.previous(blade);
  apply(m, JoinFaces{blade}).value();
  return m.edge(cut_ear(m, from_apex));
}

}  // namespace brepbench::detail
