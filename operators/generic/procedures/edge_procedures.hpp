// Eastman and Weiler's procedures on edges and vertices, for any structure with regions.
// A refused one changes nothing. fan_at() in placement.hpp gives a fan in their terms.
#pragma once

#include <brepbench/operators/generic/procedures/bodies.hpp>
#include <brepbench/operators/generic/procedures/planarity.hpp>

#include <algorithm>

namespace brepbench {

/// ME: an edge from one fan to another. It is MEFL in one loop, with the new face to its right;
/// MEKL in two loops of a face; and MEKBFL in two bodies, where the face of `to`, which has no
/// holes, dies as in FaceToHole. `made.blade` runs from `from` to `to`.
template <StoresRegions M>
Result<Made> make_edge(M& m, Fan from, Fan to) {
  for (const Fan fan : {from, to}) {
    if (const auto no = local_refusal(m, MakeStrut{fan})) return *no;
  }
  const auto made_by = [&](const auto& op) -> Result<Made> {
    const auto outcome = apply(m, op);
    return outcome ? Result<Made>{outcome->made} : outcome.refusal();
  };
  if (loop_of(m, from) == loop_of(m, to)) return made_by(SplitFace{from, to});
  const Face host = m.face(loop_of(m, from));
  const Face face = m.face(loop_of(m, to));
  if (face != host) {
    if (m.shell(Part{face, Side::front}) == m.shell(Part{host, Side::front})) {
      return Refusal{Cause::different_faces, host, face};
    }
    const Result<Made> tube = made_by(FaceToHole{face, host});
    if (!tube) return tube;
    if (to.is_ring()) to = Fan{tube->loop};
  }
  if (is_hole(m, loop_of(m, to))) return made_by(JoinLoops{from, to});
  Made made = *made_by(JoinLoops{to, from, Sense::backward});
  made.blade = m.radial_next(made.blade);
  return made;
}

/// KE: kills the edge of a blade that has one opposite mate. It is KEFL between two faces, where
/// that of `blade` dies, and KEML in one loop, where what follows `blade` becomes the hole
/// `made.loop`. An edge between two loops of one face holds a handle open, and is refused.
template <StoresRegions M>
Result<Made> kill_edge(M& m, Blade blade) {
  if (const auto no = detail::not_two_opposite_blades(m, blade)) return *no;
  const Blade mate = m.radial_next(blade);
  const Face face = face_of(m, blade);
  if (m.loop(blade) == m.loop(mate)) return apply(m, SplitLoop{blade})->made;
  if (face == face_of(m, mate)) return Refusal{Cause::different_loops, blade, mate};
  if (is_hole(m, m.loop(blade))) {
    // Joining a hole to the outer loop and parting them the other way round swaps their roles.
    const Made bridge = apply(m, JoinLoops{detail::any_fan(m, m.outer_loop(face)), blade})->made;
    apply(m, SplitLoop{m.radial_next(bridge.blade)}).value();
  }
  return apply(m, JoinFaces{blade})->made;
}

/// KEMBFL: kills an edge that alone holds a body together. What follows `blade` becomes a body of
/// its own, which `made.face` closes and which encloses `made.region`.
template <StoresRegions M>
Result<Made> kill_edge_make_body(M& m, Blade blade) {
  if (const auto no = detail::not_two_opposite_blades(m, blade)) return *no;
  const Blade mate = m.radial_next(blade);
  if (m.loop(blade) != m.loop(mate)) return Refusal{Cause::different_loops, blade, mate};
  if (const auto body = detail::faces_of_body(m, m.start(blade)); !body) return body.refusal();
  std::vector<Blade> part = detail::loop_from(m, m.next(blade));
  part.erase(std::find(part.begin(), part.end(), mate), part.end());
  const Face face = face_of(m, blade);
  if (!detail::fences_off(m, part, face)) return Refusal{Cause::does_not_separate, m.edge(blade)};

  const Loop hole = apply(m, SplitLoop{blade})->made.loop;
  return apply(m, HoleToFace{hole, RegionSplit{detail::inner_side(m, face)}})->made;
}

/// The blades of a chain of edges that run away from its first vertex.
struct Chain {
  Blade first;
  Blade last;
};

/// MME: a chain of at least one new edge from a fan.
template <StoresRegions M>
Result<Chain> make_chain(M& m, Fan from, std::uint32_t edges) {
  if (edges == 0 || edges > detail::most_new_edges) return Refusal{Cause::bad_value};
  const auto strut = apply(m, MakeStrut{from});
  if (!strut) return strut.refusal();
  Chain chain{strut->made.blade, strut->made.blade};
  while (--edges > 0) chain.last = apply(m, MakeStrut{m.next(chain.last)})->made.blade;
  return chain;
}

/// MME on a new body, whose front faces the region.
template <StoresRegions M>
Result<Chain> make_chain(M& m, Region region, std::uint32_t edges) {
  if (edges == 0 || edges > detail::most_new_edges) return Refusal{Cause::bad_value};
  const auto sphere = apply(m, MakeSphere{region});
  if (!sphere) return sphere.refusal();
  return make_chain(m, Fan{sphere->made.loop}, edges);
}

/// ESPLIT: splits the edge, so that the new one has its end `vertex`.
template <Navigable M>
Result<Made> split_edge_toward(M& m, Edge edge, Vertex vertex) {
  if (!m.contains(edge)) return Refusal{Cause::dead_element, edge};
  const End end = m.vertex(edge, End::one) == vertex ? End::one : End::zero;
  if (m.vertex(edge, end) != vertex) return Refusal{Cause::not_an_end, vertex, edge};
  const auto outcome = apply(m, SplitEdge{edge, end});
  return outcome ? Result<Made>{outcome->made} : outcome.refusal();
}

/// KBFLEV: kills the whole body of the vertex, whatever its genus. It encloses nothing.
template <StoresRegions M>
Result<Made> kill_body(M& m, Vertex vertex) {
  if (!m.contains(vertex)) return Refusal{Cause::dead_element, vertex};
  const auto faces = detail::faces_of_body(m, vertex);
  if (!faces) return faces.refusal();
  const Region inside = region_of(m, {faces->front(), detail::inner_side(m, faces->front())});
  if (!m.for_each_void(inside, [](Shell /*void_shell*/) { return false; })) {
    return Refusal{Cause::region_not_empty, vertex, inside};
  }
  std::vector<Blade> blades;
  for (const Face face : *faces) {
    for_each_loop(m, face, [&](Loop loop) {
      for_each_blade(m, loop, [&](Blade blade) {
        if (m.sense(blade) == Sense::forward) blades.push_back(blade);
      });
    });
  }
  for (const Blade blade : blades) {
    if (kill_edge(m, blade)) continue;
    const Loop loop = m.loop(blade);
    apply(m, HoleToFace{is_hole(m, loop) ? loop : m.loop(m.radial_next(blade))}).value();
    kill_edge(m, blade).value();
  }
  const Face face =
      m.face(first_of<Fan>([&](auto visitor) { for_each_fan(m, vertex, visitor); }).ring());
  while (const Loop ring = m.next_loop(m.outer_loop(face))) apply(m, KillRing{ring}).value();
  return apply(m, KillSphere{face})->made;
}

/// KVE: kills the vertex and its edges; the faces round it become one, which keeps all their
/// holes. It kills a body that has no other vertex. It is refused where that face would need a
/// handle.
template <StoresRegions M>
Result<Made> kill_vertex(M& m, Vertex vertex) {
  if (!m.contains(vertex)) return Refusal{Cause::dead_element, vertex};
  if (!detail::is_surface_point(m, vertex)) return Refusal{Cause::link_not_a_circle, vertex};
  Marks<Face> faces;
  for_each_fan(m, vertex, [&](Fan fan) { faces.insert(m.face(loop_of(m, fan))); });
  std::vector<detail::Outline> outlines;
  bool is_alone = true;
  for (std::size_t at = 0; at < faces.size(); ++at) {
    for_each_loop(m, faces[at], [&](Loop loop) {
      outlines.push_back({faces[at]});
      for_each_blade(m, loop, [&](Blade blade) { outlines.back().edges.push_back(m.edge(blade)); });
      is_alone =
          is_alone && for_each_vertex(m, loop, [&](Vertex other) { return other == vertex; });
    });
  }
  if (is_alone) return kill_body(m, vertex);
  std::vector<Edge> edges;
  for_each_spoke(m, vertex, [&](Spoke spoke) {
    if (!spoke.is_ring() && std::ranges::count(edges, spoke.edge()) == 0)
      edges.push_back(spoke.edge());
  });
  if (!detail::stays_planar(std::move(outlines), edges))
    return Refusal{Cause::changes_topology, vertex};

  for (const Edge edge : edges) kill_edge(m, m.first_blade(edge)).value();
  const Loop ring = first_of<Fan>([&](auto visitor) { for_each_fan(m, vertex, visitor); }).ring();
  if (is_hole(m, ring)) return apply(m, KillRing{ring})->made;
  const Made strut = apply(m, JoinLoops{Fan{ring}, detail::any_fan(m, m.next_loop(ring))})->made;
  return apply(m, KillStrut{strut.edge, vertex})->made;
}

}  // namespace brepbench
