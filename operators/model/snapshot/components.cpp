#include <brepbench/operators/model/snapshot/components.hpp>

namespace brepbench {

Vertex any_vertex(const Snapshot& snapshot, Loop loop) {
  const auto blades = snapshot.loop_blades[loop.index()];
  if (blades.empty()) return snapshot.loops[loop.index()].ring_vertex;
  return snapshot.edges[snapshot.blades[blades.front().index()].edge.index()].ends[0];
}

Vertex any_vertex(const Snapshot& snapshot, Part part) {
  if (part.is_side()) return any_vertex(snapshot, snapshot.faces[part.face().index()].first_loop);
  return part.is_wire() ? snapshot.edges[part.wire().index()].ends[0] : part.vertex();
}

void unite_components(const Snapshot& snapshot, DisjointSets& sets) {
  sets.reset(snapshot.vertices.size());
  for (const auto& edge : snapshot.edges) sets.unite(edge.ends[0].index(), edge.ends[1].index());
  for (const auto& face : snapshot.faces) {
    for (std::uint32_t hole = 1; hole < face.loop_count; ++hole) {
      sets.unite(any_vertex(snapshot, face.first_loop).index(),
                 any_vertex(snapshot, Loop{face.first_loop.index() + hole}).index());
    }
  }
}

std::vector<std::uint32_t> link_piece_counts(const Snapshot& snapshot) {
  std::vector<std::uint32_t> counts(snapshot.vertices.size());
  for (const auto& edge : snapshot.edges) {
    for (const Vertex end : edge.ends) ++counts[end.index()];
  }
  // Each edge end starts as a piece, and each fan may join two.
  DisjointSets ends(2 * snapshot.edges.size());
  const auto start_of = [&](Blade blade) {
    const auto [edge, sense] = snapshot.blades[blade.index()];
    return 2 * edge.index() + index(start_end(sense));
  };
  for (std::size_t loop = 0; loop < snapshot.loops.size(); ++loop) {
    const auto blades = snapshot.loop_blades[loop];
    if (blades.empty()) {
      ++counts[snapshot.loops[loop].ring_vertex.index()];
      continue;
    }
    std::uint32_t arrival = start_of(blades.back()) ^ 1U;
    for (const Blade blade : blades) {
      const std::uint32_t start = start_of(blade);
      if (ends.unite(arrival, start)) --counts[snapshot.edges[start / 2].ends[start % 2].index()];
      arrival = start ^ 1U;
    }
  }
  return counts;
}

}  // namespace brepbench
