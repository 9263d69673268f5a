// One level of subdivision, written once for every structure.
#pragma once

#include <brepbench/operators/generic/procedures/mesh_edits.hpp>
#include <brepbench/operators/generic/procedures/refinement.hpp>

namespace brepbench {
namespace detail {

template <class H, Navigable M>
std::vector<H> live_handles(const M& m) {
  std::vector<H> handles;
  for (std::uint32_t index = 0; index < m.limit(Of<H>{}); ++index) {
    if (m.contains(H{index})) handles.emplace_back(index);
  }
  return handles;
}

}  // namespace detail

/// Cuts each triangle into four and each wire into two, by splitting every edge and then swapping
/// the one edge in each old triangle that leads from a corner across it. No two edges or faces
/// have the same vertices. Throws RefusedError if the structure cannot do that.
template <Navigable M>
Refinement subdivide(M& m) {
  Refinement done;
  for (const Edge edge : detail::live_handles<Edge>(m)) {
    const std::array ends = detail::ends_of(m, edge);
    done.splits.push_back({ends, split_mesh_edge(m, edge).value()});
  }

  std::vector<const Refinement::Split*> origins(m.limit(Of<Vertex>{}));
  for (const auto& split : done.splits) origins[split.middle.index()] = &split;
  for (const Edge edge : detail::live_handles<Edge>(m)) {
    const std::array ends = detail::ends_of(m, edge);
    const auto cuts_across = [&](Vertex corner, Vertex middle) {
      const Refinement::Split* split = origins[middle.index()];
      return origins[corner.index()] == nullptr && split->ends[0] != corner &&
             split->ends[1] != corner;
    };
    if (!m.first_blade(edge)) {
      done.wires.push_back(ends);
    } else if (cuts_across(ends[0], ends[1]) || cuts_across(ends[1], ends[0])) {
      swap_mesh_edge(m, edge).value();
    }
  }

  for (const Face face : detail::live_handles<Face>(m)) {
    const Blade blade = m.first_blade(m.outer_loop(face));
    done.triangles.push_back({m.start(blade), m.start(m.next(blade)), m.start(m.previous(blade))});
  }
  return done;
}

}  // namespace brepbench
