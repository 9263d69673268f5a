// Single steps that follow from a structure's own.
#pragma once

#include <brepbench/operators/generic/hooks.hpp>

namespace brepbench {

template <Navigable M>
Face face_of(const M& m, Blade blade) {
  if constexpr (hooks::FaceOfBlade<M>) {
    return m.face(blade);
  } else {
    return m.face(m.loop(blade));
  }
}

template <Navigable M>
bool is_wire(const M& m, Edge edge) {
  return MayBeOpen<M> && !m.first_blade(edge);
}

template <Navigable M>
bool is_ring(const M& m, Loop loop) {
  return !m.first_blade(loop);
}

template <Navigable M>
bool is_hole(const M& m, Loop loop) {
  return m.outer_loop(m.face(loop)) != loop;
}

/// The other blade of an edge that has exactly two; otherwise none.
template <Navigable M>
Blade only_mate(const M& m, Blade blade) {
  const Blade mate = m.radial_next(blade);
  if constexpr (OnlyClosedManifolds<M>) return mate;
  return mate != blade && m.radial_next(mate) == blade ? mate : Blade{};
}

/// The end of its edge at which a feather sits.
template <Navigable M>
End end_of(const M& m, Feather feather) {
  return static_cast<End>(index(m.sense(feather.blade())) ^ index(feather.side()));
}

/// The blade's feather that sits at that end of its edge.
template <Navigable M>
Feather feather_at(const M& m, Blade blade, End end) {
  return {blade, static_cast<Side>(index(m.sense(blade)) ^ index(end))};
}

/// Yamaguchi's FM: the other side of the fan in which the feather sits.
template <Navigable M>
Feather across_fan(const M& m, Feather feather) {
  if (feather.side() == Side::front) return {m.previous(feather.blade()), Side::back};
  return {m.next(feather.blade()), Side::front};
}

/// Yamaguchi's WM: the other feather that faces the same wedge. It sits at the edge's other end.
template <Navigable M>
Feather across_wedge(const M& m, Feather feather) {
  if constexpr (hooks::AcrossWedge<M>) {
    return m.across_wedge(feather);
  } else if constexpr (OnlyClosedManifolds<M>) {
    return {m.radial_next(feather.blade()), feather.side()};
  } else if (end_of(m, feather) == End::zero) {
    return feather_at(m, m.radial_next(feather.blade()), End::one);
  } else {
    return feather_at(m, m.radial_previous(feather.blade()), End::zero);
  }
}

/// Yamaguchi's CCD, which is WM after BM after FM.
template <Navigable M>
Feather next_in_disk(const M& m, Feather feather) {
  if constexpr (hooks::NextInDisk<M>) {
    return m.next_in_disk(feather);
  } else {
    return across_wedge(m, Feather{across_fan(m, feather).blade(), feather.side()});
  }
}

/// Where the wedge after `wedge` meets one end of the edge. `wedge` is none for a wire.
template <Navigable M>
Nook wedge_nook(const M& m, Edge edge, Blade wedge, End end) {
  if (!wedge) return {edge, end};
  return feather_at(m, end == End::zero ? wedge : m.radial_next(wedge), end);
}

template <Navigable M>
Loop loop_of(const M& m, Fan fan) {
  return fan.is_ring() ? fan.ring() : m.loop(fan.blade());
}

/// Not for a lone vertex.
template <Navigable M>
Spoke spoke_of(const M& m, Nook nook) {
  if (nook.is_feather()) return {m.edge(nook.blade()), end_of(m, nook.feather())};
  return nook.kind() == NookKind::wire_end ? Spoke{nook.wire(), nook.end()} : Spoke{nook.ring()};
}

/// The fan's front.
inline Nook nook_of(Fan fan) {
  return fan.is_ring() ? Nook{fan.ring(), Side::front} : Nook{fan.blade(), Side::front};
}

template <Navigable M>
Vertex vertex_of(const M& m, Fan fan) {
  return fan.is_ring() ? m.ring_vertex(fan.ring()) : m.start(fan.blade());
}

template <Navigable M>
Vertex vertex_of(const M& m, Spoke spoke) {
  return spoke.is_ring() ? m.ring_vertex(spoke.ring()) : m.vertex(spoke.edge(), spoke.end());
}

template <Navigable M>
Vertex vertex_of(const M& m, Nook nook) {
  return nook.kind() == NookKind::lone_vertex ? nook.vertex() : vertex_of(m, spoke_of(m, nook));
}

/// Any one vertex of the loop.
template <Navigable M>
Vertex vertex_of(const M& m, Loop loop) {
  const Blade first = m.first_blade(loop);
  return first ? m.start(first) : m.ring_vertex(loop);
}

template <Navigable M>
Part part_of(const M& m, Nook nook) {
  if (nook.is_feather()) return {face_of(m, nook.blade()), nook.side()};
  if (nook.kind() == NookKind::ring_side) return {m.face(nook.ring()), nook.side()};
  return nook.kind() == NookKind::wire_end ? Part{nook.wire()} : Part{nook.vertex()};
}

template <StoresRegions M>
Shell shell_of(const M& m, Nook nook) {
  return m.shell(part_of(m, nook));
}

template <StoresRegions M>
Region region_of(const M& m, Part part) {
  return m.region(m.shell(part));
}

template <StoresRegions M>
bool is_outer(const M& m, Shell shell) {
  return m.outer_shell(m.region(shell)) == shell;
}

}  // namespace brepbench
