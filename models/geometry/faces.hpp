// Small look-ups in a snapshot that need no index.
#pragma once

#include <brepbench/operators/model/snapshot/snapshot.hpp>

namespace brepbench::models {

inline Vertex start_of(const Snapshot& snapshot, Blade blade) {
  const auto [edge, sense] = snapshot.blades[blade.index()];
  return snapshot.edges[edge.index()].ends[index(start_end(sense))];
}

/// The blades of all loops of the face, those of the outer loop first.
inline std::span<const Blade> blades_of(const Snapshot& snapshot, Face face) {
  const auto& row = snapshot.faces[face.index()];
  const auto& [offsets, blades] = snapshot.loop_blades;
  const std::uint32_t first = row.first_loop.index();
  return {blades.data() + offsets[first], blades.data() + offsets[first + row.loop_count]};
}

/// By blade: the number of its face.
inline std::vector<std::uint32_t> faces_of_blades(const Snapshot& snapshot) {
  std::vector<std::uint32_t> faces(snapshot.blades.size());
  for (std::uint32_t face = 0; face < snapshot.faces.size(); ++face) {
    for (const Blade blade : blades_of(snapshot, Face{face})) faces[blade.index()] = face;
  }
  return faces;
}

/// Calls `visit(blades)` for each loop of the face. A ring has none.
template <class Visitor>
void for_each_loop(const Snapshot& snapshot, Face face, Visitor&& visit) {
  const auto& row = snapshot.faces[face.index()];
  for (std::uint32_t loop = 0; loop < row.loop_count; ++loop) {
    visit(snapshot.loop_blades[row.first_loop.index() + loop]);
  }
}

}  // namespace brepbench::models
