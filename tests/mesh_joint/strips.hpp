#pragma once

#include "support/sketches.hpp"

namespace brepbench::mesh_joint {

/// Strips of triangles that share a spine of `length` edges, the first of which is edge 0. Every
/// other strip runs the other way, and so does every other edge of the spine.
inline Snapshot strips_on_a_spine(int strips, int length) {
  const auto on_spine = [&](int at) { return at % 2 == 0 ? at / 2 : length - at / 2; };
  std::vector<std::vector<int>> triangles;
  for (int strip = 0; strip < strips; ++strip) {
    const int outer = (strip + 1) * (length + 1);
    for (int at = 0; at < length; ++at) {
      for (std::vector<int> corners : {std::vector{on_spine(at), on_spine(at + 1), outer + at},
                                       std::vector{on_spine(at + 1), outer + at + 1, outer + at}}) {
        if (strip % 2 == 1) std::ranges::reverse(corners);
        triangles.push_back(corners);
      }
    }
  }
  Snapshot model = sketches::polygons((strips + 1) * (length + 1), triangles, 0);
  // The strips keep their order along the spine, which is right-handed only about half its edges.
  for (std::size_t edge = 0; edge < model.edges.size(); ++edge) {
    const auto blades = model.radial[edge];
    if (model.blades[blades[0].index()].sense == Sense::backward) std::ranges::reverse(blades);
  }
  return model;
}

}  // namespace brepbench::mesh_joint
