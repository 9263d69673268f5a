// Ways to name a fan, a corner or a cycle by what a modeller sees: vertices, edges and regions.
#pragma once

#include <brepbench/operators/euler/arguments.hpp>
#include <brepbench/operators/generic/navigation/vertex_link_walks.hpp>

#include <span>

namespace brepbench {

/// As seen from the front of the faces.
enum class Turn : std::uint8_t { clockwise, counterclockwise };

/// Where Eastman and Weiler put a new edge: at a vertex, next to an edge, on one side of it.
struct Site {
  Vertex vertex{};
  /// May be none at a vertex with one fan. Of a self-loop, end 0 is meant.
  Edge edge{};
  Turn turn = Turn::counterclockwise;
};

/// The edge of the site has two opposite blades.
template <Navigable M>
Result<Fan> fan_at(const M& m, const Site& site) {
  if (!m.contains(site.vertex)) return Refusal{Cause::dead_element, site.vertex};
  if (!site.edge) {
    Fan only;
    const bool is_single =
        for_each_fan(m, site.vertex, [&](Fan fan) { return !std::exchange(only, fan); });
    if (!only) return Refusal{Cause::lone_vertex, site.vertex};
    if (!is_single) return Refusal{Cause::vertex_in_use, site.vertex};
    return only;
  }
  if (!m.contains(site.edge)) return Refusal{Cause::dead_element, site.edge};
  const End end = m.vertex(site.edge, End::zero) == site.vertex ? End::zero : End::one;
  if (m.vertex(site.edge, end) != site.vertex)
    return Refusal{Cause::not_an_end, site.vertex, site.edge};
  Blade leaving = m.first_blade(site.edge);
  Blade arriving = leaving ? only_mate(m, leaving) : Blade{};
  if (!arriving) return Refusal{Cause::not_two_blades, site.edge};
  if (m.sense(leaving) == m.sense(arriving)) return Refusal{Cause::same_direction, site.edge};
  if (start_end(m.sense(leaving)) != end) std::swap(leaving, arriving);
  return Fan{site.turn == Turn::counterclockwise ? leaving : m.next(arriving)};
}

/// A corner of the vertex that lies in the region: any one, if there are several.
template <StoresRegions M>
Result<Nook> corner_in(const M& m, Vertex vertex, Region region) {
  if (!m.contains(vertex)) return Refusal{Cause::dead_element, vertex};
  Nook found;
  const auto look_at = [&](Nook nook) {
    if (region_of(m, part_of(m, nook)) == region) found = nook;
    return !found;
  };
  if (is_lone(m, vertex)) look_at(Nook{vertex});
  for_each_spoke(m, vertex, [&](Spoke spoke) { return for_each_nook(m, spoke, look_at); });
  if (!found) return Refusal{Cause::different_regions, vertex, region};
  return found;
}

/// The boundary of a new face in the region, through these vertices in turn. Where several edges
/// or wedges would do, it takes the first that it has not used.
template <StoresRegions M>
Result<std::vector<Passage>> cycle_through(const M& m, std::span<const Vertex> vertices,
                                           Region region) {
  std::vector<Passage> cycle;
  Marks<Edge> used;
  for (std::size_t at = 0; at < vertices.size(); ++at) {
    const Vertex from = vertices[at];
    const Vertex to = vertices[(at + 1) % vertices.size()];
    if (!m.contains(from)) return Refusal{Cause::dead_element, from};
    Cause cause = Cause::not_a_cycle;
    for_each_spoke(m, from, [&](Spoke spoke) {
      const Edge edge = spoke.edge();
      if (spoke.is_ring() || m.vertex(edge, opposite(spoke.end())) != to || used.contains(edge))
        return true;
      cause = Cause::different_regions;
      const auto try_wedge = [&](Blade wedge) {
        if (region_of(m, part_of(m, wedge_nook(m, edge, wedge, End::zero))) != region) return true;
        cycle.push_back({edge, spoke.end() == End::zero ? Sense::forward : Sense::backward, wedge});
        return !used.insert(edge);
      };
      return is_wire(m, edge) ? try_wedge({}) : for_each_blade(m, edge, try_wedge);
    });
    if (cycle.size() == at) return Refusal{cause, from, to};
  }
  return cycle;
}

}  // namespace brepbench
