// What the procedures ask about a body, which is Eastman and Weiler's word for a closed surface.
#pragma once

#include <brepbench/operators/generic/apply.hpp>
#include <brepbench/operators/generic/navigation/floods.hpp>

#include <span>

namespace brepbench::detail {

/// No procedure is asked for more, so that its counts stay far from max_elements.
inline constexpr std::uint32_t most_new_edges = max_elements / 16;

template <Navigable M>
std::optional<Refusal> not_two_opposite_blades(const M& m, Blade blade) {
  if (!m.contains(blade)) return Refusal{Cause::dead_element, blade};
  const Blade mate = only_mate(m, blade);
  if (!mate) return Refusal{Cause::not_two_blades, m.edge(blade)};
  if (m.sense(mate) == m.sense(blade)) return Refusal{Cause::same_direction, m.edge(blade)};
  return {};
}

/// Whether the link is one circle, and the faces round it agree in orientation.
template <Navigable M>
bool is_surface_point(const M& m, Vertex vertex) {
  return link_is_circle(m, vertex) && for_each_fan(m, vertex, [&](Fan fan) {
           return fan.is_ring() || !not_two_opposite_blades(m, fan.blade());
         });
}

/// The faces of the vertex's component, if that is a closed manifold.
template <Navigable M>
Result<std::vector<Face>> faces_of_body(const M& m, Vertex seed) {
  std::vector<Face> faces;
  Marks<Vertex> seen;
  const auto is_fine = [&](Vertex vertex) {
    return !seen.insert(vertex) || is_surface_point(m, vertex);
  };
  const bool is_closed = for_each_in_component(m, seed, [&](Part part) {
    if (!part.is_side()) return false;
    if (part.side() == Side::back) return true;
    faces.push_back(part.face());
    return for_each_loop(m, part.face(),
                         [&](Loop loop) { return for_each_vertex(m, loop, is_fine); });
  });
  if (!is_closed) return Refusal{Cause::not_closed_manifold, seed};
  return faces;
}

/// For a face of a body: the side that the body encloses.
template <StoresRegions M>
Side inner_side(const M& m, Face face) {
  return is_outer(m, m.shell(Part{face, Side::back})) ? Side::back : Side::front;
}

/// In a body: whether what lies across these blades of `face` leads back to none of its others.
template <Navigable M>
bool fences_off(const M& m, std::span<const Blade> fence, Face face) {
  Marks<Blade> reached;
  Marks<Face> faces;
  for (const Blade blade : fence) reached.insert(blade);
  for (std::size_t at = 0; at < reached.size(); ++at) {
    const Blade mate = m.radial_next(reached[at]);
    const Face beyond = face_of(m, mate);
    if (beyond == face && !reached.contains(mate)) return false;
    if (beyond == face || !faces.insert(beyond)) continue;
    for_each_loop(m, beyond, [&](Loop loop) {
      for_each_blade(m, loop, [&](Blade blade) { reached.insert(blade); });
    });
  }
  return true;
}

template <Navigable M>
std::vector<Blade> loop_from(const M& m, Blade first) {
  std::vector<Blade> blades;
  for_each_in_loop(m, first, [&](Blade blade) { blades.push_back(blade); });
  return blades;
}

template <Navigable M>
Fan any_fan(const M& m, Loop loop) {
  return is_ring(m, loop) ? Fan{loop} : Fan{m.first_blade(loop)};
}

}  // namespace brepbench::detail
