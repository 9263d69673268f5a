// Connectedness in a well-formed snapshot, for those who need no more of the index.
#pragma once

#include <brepbench/operators/model/snapshot/disjoint_sets.hpp>
#include <brepbench/operators/model/snapshot/snapshot.hpp>

namespace brepbench {

/// The ring's vertex, or an end of the loop's first edge.
Vertex any_vertex(const Snapshot& snapshot, Loop loop);
Vertex any_vertex(const Snapshot& snapshot, Part part);

/// Resets `sets` to the vertices, joined by edges and by faces with holes.
void unite_components(const Snapshot& snapshot, DisjointSets& sets);

/// By vertex: how many pieces its link has, which is 0 for a lone vertex.
std::vector<std::uint32_t> link_piece_counts(const Snapshot& snapshot);

}  // namespace brepbench
