// Small edits of edges, blades and loops that several operators share.
#pragma once

#include <brepbench/operators/generic/primitives/anchors.hpp>

namespace brepbench::detail {

/// An edge from `from` to `to` if `sense` is forward, else the other way.
template <ByPrimitives M>
Edge make_edge(M& m, Vertex from, Vertex to, Sense sense) {
  return sense == Sense::forward ? m.make_edge(from, to) : m.make_edge(to, from);
}

/// Makes the two blades the edge's whole radial cycle.
template <ByPrimitives M>
void pair_blades(M& m, Edge edge, Blade first, Blade second) {
  m.link_radially(first, second);
  m.link_radially(second, first);
  m.set_first_blade(edge, first);
}

template <ByPrimitives M>
void insert_between(M& m, Blade before, Blade fresh, Blade after) {
  m.set_loop(fresh, m.loop(after));
  m.link_in_loop(before, fresh);
  m.link_in_loop(fresh, after);
}

/// The loop has other blades. The blade is left as a cycle of its own, so that a structure that
/// searches for a blade's predecessor cannot take it for one.
template <ByPrimitives M>
void unlink_from_loop(M& m, Blade blade) {
  const Blade after = m.next(blade);
  m.link_in_loop(m.previous(blade), after);
  m.set_first_blade(m.loop(blade), after);
  m.link_in_loop(blade, blade);
}

/// Puts `first` and all blades in its cycle into the loop.
template <ByPrimitives M>
void claim_blades(M& m, Blade first, Loop loop) {
  for_each_in_loop(m, first, [&](Blade blade) { m.set_loop(blade, loop); });
}

/// Kills an edge with its tube, or with its blades, which are in no loop any more.
template <ByPrimitives M>
void kill_whole_edge(M& m, Edge edge) {
  // Collected first, since a step may read the record that it comes from or leads to.
  Marks<Blade> blades;
  for_each_blade(m, edge, [&](Blade blade) { blades.insert(blade); });
  for (std::size_t i = 0; i < blades.size(); ++i) m.kill_blade(blades[i]);
  if constexpr (has_wires(M::domain)) {
    if (blades.size() == 0) m.kill_tube(edge);
  }
  m.kill_edge(edge);
}

/// The shells in front of a face and behind it.
template <StoresRegions M>
std::array<Shell, 2> shells_beside(const M& m, Face face) {
  return {m.shell({face, Side::front}), m.shell({face, Side::back})};
}

/// A face without loops, between the same shells as `like`.
template <ByPrimitives M>
Face make_face_like(M& m, Face like) {
  const auto [front, back] = shells_beside(m, like);
  return m.make_face(front, back);
}

/// As `sense` if `frame` is forward, else the opposite.
constexpr Sense within(Sense frame, Sense sense) {
  return frame == Sense::forward ? sense : opposite(sense);
}
constexpr End within(Sense frame, End end) { return frame == Sense::forward ? end : opposite(end); }

}  // namespace brepbench::detail
