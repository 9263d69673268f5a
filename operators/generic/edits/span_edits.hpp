// The operators of euler/sheet_operators.hpp over the primitives. Their conditions hold.
#pragma once

#include <brepbench/operators/euler/span_operators.hpp>
#include <brepbench/operators/generic/primitives/cell_edits.hpp>
#include <brepbench/operators/generic/primitives/shell_edits.hpp>
#include <brepbench/operators/generic/primitives/vertex_link_edits.hpp>

namespace brepbench::detail {

/// One vertex of a face's boundary, and the blade that starts there.
struct Stop {
  Vertex vertex;
  Blade blade;
  /// The face's wedges on the two edges, as they are without the face.
  Nook arriving;
  Nook leaving;
  /// Whether the link has something to part once the blades have come or gone.
  bool parts = false;
};

inline std::size_t cyclic_before(std::size_t i, std::size_t size) { return (i + size - 1) % size; }

template <Navigable M>
void find_wedges(const M& m, std::span<const Passage> cycle, std::size_t i, Stop& stop) {
  const Passage& in = cycle[cyclic_before(i, cycle.size())];
  const Passage& out = cycle[i];
  stop.arriving = wedge_nook(m, in.edge, in.wedge, opposite(start_end(in.sense)));
  stop.leaving = wedge_nook(m, out.edge, out.wedge, start_end(out.sense));
}

/// Yamaguchi's make_blade_wedge.
template <ByPrimitives M>
Blade make_blade_in_wedge(M& m, const Passage& passage, Vertex start, Vertex finish) {
  const Blade after = passage.wedge ? m.radial_next(passage.wedge) : Blade{};
  const Blade blade = m.make_blade(passage.edge, passage.sense, start, finish);
  m.link_radially(passage.wedge ? passage.wedge : blade, blade);
  if (after) m.link_radially(blade, after);
  return blade;
}

/// Makes the face, with both its sides in the shell of the cycle's wedges.
template <ByPrimitives M>
Made span_cycle(M& m, std::span<const Passage> cycle, std::span<const Nook> disks) {
  const std::size_t size = cycle.size();
  std::vector<Stop> stops(size);
  for (std::size_t i = 0; i < size; ++i) {
    Stop& stop = stops[i];
    stop.vertex = m.vertex(cycle[i].edge, start_end(cycle[i].sense));
    find_wedges(m, cycle, i, stop);
    stop.parts = before_arc_comes(m, stop.vertex, stop.arriving, stop.leaving);
  }
  const Shell shell = shell_of(m, stops[0].leaving);
  const Face face = m.make_face(shell, shell);
  const Loop loop = m.make_loop(face);
  for (std::size_t i = 0; i < size; ++i) {
    stops[i].blade =
        make_blade_in_wedge(m, cycle[i], stops[i].vertex, stops[(i + 1) % size].vertex);
    m.set_loop(stops[i].blade, loop);
  }
  m.set_first_blade(loop, stops[0].blade);
  for (std::size_t i = 0; i < size; ++i) {
    const Stop& stop = stops[i];
    const Blade before = stops[cyclic_before(i, size)].blade;
    const Nook front{stop.blade, Side::front};
    m.link_in_loop(before, stop.blade);
    enlist(m, stop.leaving, front);
    enlist(m, stop.leaving, Nook{before, Side::back});
    if (!stop.arriving.is_feather()) retire(m, stop.vertex, stop.arriving, front);
    if (!stop.leaving.is_feather()) retire(m, stop.vertex, stop.leaving, front);
  }
  for (std::size_t i = 0; i < size; ++i) {
    if (cycle[i].wedge) continue;
    m.kill_tube(cycle[i].edge);
    m.set_first_blade(cycle[i].edge, stops[i].blade);
  }
  for (const Stop& stop : stops) {
    if (!stop.parts) continue;
    const auto [front, back] = nooks_of(m, stop.blade);
    part_corner(m, stop.vertex, front, back, disks);
  }
  return {.blade = stops[0].blade, .loop = loop, .face = face};
}

/// Kills a face with both sides in one shell.
template <ByPrimitives M>
SpanCycle unspan_cycle(M& m, Face face) {
  const Loop loop = m.outer_loop(face);
  const Shell shell = m.shell({face, Side::front});
  SpanCycle inverse;
  std::vector<Stop> stops;
  for_each_blade(m, loop, [&](Blade blade) {
    const Blade wedge = m.radial_previous(blade);
    inverse.cycle.push_back({m.edge(blade), m.sense(blade), wedge == blade ? Blade{} : wedge});
    Stop& stop = stops.emplace_back(Stop{m.start(blade), blade});
    const auto [front, back] = nooks_of(m, blade);
    stop.parts = before_arc_goes(m, stop.vertex, front, back, inverse.disks);
  });
  const std::size_t size = stops.size();
  for (std::size_t i = 0; i < size; ++i) {
    const auto [edge, sense, wedge] = inverse.cycle[i];
    if (wedge) {
      m.link_radially(wedge, m.radial_next(stops[i].blade));
      m.set_first_blade(edge, wedge);
    } else {
      const std::array ends{stops[i].vertex, stops[(i + 1) % size].vertex};
      m.make_tube(edge, ends[index(sense)], ends[index(opposite(sense))], shell);
    }
  }
  for (std::size_t i = 0; i < size; ++i) {
    Stop& stop = stops[i];
    find_wedges(m, inverse.cycle, i, stop);
    const Nook front{stop.blade, Side::front};
    if (!stop.arriving.is_feather()) enlist(m, front, stop.arriving);
    if (!stop.leaving.is_feather()) enlist(m, front, stop.leaving);
    retire(m, stop.vertex, front, stop.leaving);
    retire(m, stop.vertex, Nook{stops[cyclic_before(i, size)].blade, Side::back}, stop.leaving);
  }
  for (const Stop& stop : stops) m.kill_blade(stop.blade);
  m.kill_loop(loop);
  m.kill_face(face);
  for (const Stop& stop : stops) {
    if (stop.parts) part_pieces(m, stop.vertex, stop.arriving, stop.leaving);
  }
  return inverse;
}

template <ByPrimitives M>
Applied<UnspanCycle> perform(M& m, const SpanCycle& op) {
  const Made made = span_cycle(m, op.cycle, op.disks);
  return {made, {made.face}};
}

template <ByPrimitives M>
Applied<SpanCycle> perform(M& m, const UnspanCycle& op) {
  return {{}, unspan_cycle(m, op.face)};
}

template <ByPrimitives M>
Applied<OpenRegion> perform(M& m, const CloseRegion& op) {
  Made made = span_cycle(m, op.cycle, op.disks);
  const Side side = op.split.side;
  made.region = close_off_region(m, {made.face, side}, {made.face, opposite(side)}, op.split);
  return {made, {made.face, side}};
}

template <ByPrimitives M>
Applied<CloseRegion> perform(M& m, const OpenRegion& op) {
  RegionSplit split =
      open_up_region(m, op.dying, {op.face, op.dying}, {op.face, opposite(op.dying)});
  auto [cycle, disks] = unspan_cycle(m, op.face);
  return {{}, {std::move(cycle), std::move(disks), std::move(split)}};
}

template <ByPrimitives M>
Applied<ReverseFace> perform(M& m, const ReverseFace& op) {
  struct Neighbours {
    Blade blade, next, radial_previous, radial_next;
  };
  std::vector<Neighbours> all;
  for_each_loop(m, op.face, [&](Loop loop) {
    if constexpr (KeepsCorners<M>) {
      if (is_ring(m, loop)) m.flip_ring(loop);
    }
    for_each_blade(m, loop, [&](Blade blade) {
      all.push_back({blade, m.next(blade), m.radial_previous(blade), m.radial_next(blade)});
    });
  });
  for (const Neighbours& old : all) m.flip_blade(old.blade);
  for (const Neighbours& old : all) m.link_in_loop(old.next, old.blade);
  for (const Neighbours& old : all) {
    m.link_radially(old.radial_previous, old.blade);
    m.link_radially(old.blade, old.radial_next);
  }
  const auto [front, back] = shells_beside(m, op.face);
  m.move_face(op.face, back, front);
  return {{}, op};
}

}  // namespace brepbench::detail
