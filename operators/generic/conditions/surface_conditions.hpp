// The local and regional conditions of the surface operators.
// Each operator has one overload of precondition(), which may assume that the arguments exist.
#pragma once

#include <brepbench/operators/euler/body_operators.hpp>
#include <brepbench/operators/euler/face_operators.hpp>
#include <brepbench/operators/euler/split_operators.hpp>
#include <brepbench/operators/generic/conditions/arguments.hpp>

namespace brepbench::detail {

template <Navigable M>
std::optional<Refusal> unless_paired(const M& m, Blade blade) {
  if constexpr (OnlyClosedManifolds<M>) return {};
  const Blade mate = only_mate(m, blade);
  if (!mate) return Refusal{Cause::not_two_blades, m.edge(blade)};
  return unless(m.sense(blade) != m.sense(mate), Cause::same_direction, m.edge(blade));
}

/// `whole` has a meaning only when one blade is both fans.
inline std::optional<Refusal> unless_whole_applies(bool whole, Fan from, Fan to) {
  return unless(!whole || (from == to && !from.is_ring()), Cause::needless_argument,
                element_of(from), element_of(to));
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const KillStrut& op) {
  if (const auto found = unless_end(m, op.edge, op.vertex)) return found;
  if (const auto found = unless_one_spoke(m, op.vertex)) return found;
  if (is_wire(m, op.edge)) return Refusal{Cause::not_two_blades, op.edge};
  return unless_paired(m, m.first_blade(op.edge));
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const SplitFace& op) {
  const Loop loop = loop_of(m, op.from);
  if (loop_of(m, op.to) != loop) {
    return Refusal{Cause::different_loops, element_of(op.from), element_of(op.to)};
  }
  Marks<Loop> seen;
  for (const Loop hole : op.holes) {
    if (hole == loop || m.face(hole) != m.face(loop) || !is_hole(m, hole)) {
      return Refusal{Cause::not_a_hole, hole, m.face(loop)};
    }
    if (!seen.insert(hole)) return Refusal{Cause::repeated_element, hole};
  }
  return unless_whole_applies(op.whole, op.from, op.to);
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const JoinFaces& op) {
  if (const auto found = unless_paired(m, op.blade)) return found;
  const Blade mate = m.radial_next(op.blade);
  if (face_of(m, mate) == face_of(m, op.blade)) return Refusal{Cause::same_face, op.blade, mate};
  return unless(!is_hole(m, m.loop(op.blade)), Cause::not_an_outer_loop, op.blade);
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const JoinLoops& op) {
  const Loop kept = loop_of(m, op.from);
  const Loop dying = loop_of(m, op.to);
  if (kept == dying) return Refusal{Cause::same_loop, element_of(op.from), element_of(op.to)};
  if (m.face(kept) != m.face(dying)) return Refusal{Cause::different_faces, kept, dying};
  return unless(is_hole(m, dying), Cause::not_a_hole, dying);
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const SplitLoop& op) {
  if (const auto found = unless_paired(m, op.blade)) return found;
  const Blade mate = m.radial_next(op.blade);
  return unless(m.loop(mate) == m.loop(op.blade), Cause::different_loops, op.blade, mate);
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const KillRing& op) {
  if (const auto found = missing_ring(m, op.ring)) return found;
  if (!is_hole(m, op.ring)) return Refusal{Cause::not_a_hole, op.ring};
  return unless_one_spoke(m, m.ring_vertex(op.ring));
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const MoveHole& op) {
  if (!is_hole(m, op.hole)) return Refusal{Cause::not_a_hole, op.hole};
  if (face_of(m, op.across) != m.face(op.hole)) {
    return Refusal{Cause::different_faces, op.hole, op.across};
  }
  if (const auto found = unless_paired(m, op.across)) return found;
  return unless(m.loop(op.across) != op.hole && m.loop(m.radial_next(op.across)) != op.hole,
                Cause::same_loop, op.hole, op.across);
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const JoinEdges& op) {
  if (const auto found = unless_end(m, op.edge, op.vertex)) return found;
  std::array<Spoke, 2> spokes;
  std::size_t count = 0;
  const auto joins_both = [&](Spoke own, Spoke other) {
    return for_each_blade(m, own.edge(), [&](Blade blade) {
      return spoke_of(m, across_fan(m, feather_at(m, blade, own.end()))) == other;
    });
  };
  const bool at_most_two_ends = visit_spokes(m, op.vertex, [&](Spoke spoke) {
    if (count == 2 || spoke.is_ring()) return false;
    spokes[count++] = spoke;
    return true;
  });
  return unless(at_most_two_ends && count == 2 && spokes[0].edge() != spokes[1].edge() &&
                    joins_both(spokes[0], spokes[1]) && joins_both(spokes[1], spokes[0]),
                Cause::not_a_chain, op.vertex);
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const SplitVertex& op) {
  const Vertex vertex = vertex_of(m, op.from);
  if (vertex_of(m, op.to) != vertex) {
    return Refusal{Cause::different_vertices, element_of(op.from), element_of(op.to)};
  }
  if (!link_is_circle(m, vertex)) return Refusal{Cause::link_not_a_circle, vertex};
  return unless_whole_applies(op.whole, op.from, op.to);
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const JoinVertices& op) {
  if (const auto found = unless_end(m, op.edge, op.vertex)) return found;
  if (const auto found = unless_ends_differ(m, op.edge)) return found;
  for (const End end : {End::zero, End::one}) {
    const Vertex vertex = m.vertex(op.edge, end);
    if (!link_is_circle(m, vertex)) return Refusal{Cause::link_not_a_circle, vertex};
  }
  return {};
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const MakeSphere& op) {
  if constexpr (StoresRegions<M> && M::domain == Domain::r_set) {
    // All sides that an r-set shows to one region have the same name.
    const Shell outer = m.outer_shell(op.region);
    const Side facing = outer ? first_part(m, outer).side() : Side::front;
    return unless(op.facing == facing, Cause::outside_domain, op.region);
  } else {
    return {};
  }
}

template <Navigable M>
std::optional<Refusal> unless_one_loop(const M& m, Face face) {
  return unless(!m.next_loop(m.outer_loop(face)), Cause::face_has_holes, face);
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const KillSphere& op) {
  if constexpr (StoresRegions<M>) {
    const Loop loop = m.outer_loop(op.face);
    if (const auto found = unless_one_loop(m, op.face)) return found;
    if (const auto found = missing_ring(m, loop)) return found;
    if (const auto found = unless_one_spoke(m, m.ring_vertex(loop))) return found;
    const Shell front = m.shell({op.face, Side::front});
    const Region inside = m.region(is_outer(m, front) ? front : m.shell({op.face, Side::back}));
    return unless(m.for_each_void(inside, [](Shell /*shell*/) { return false; }),
                  Cause::region_not_empty, inside);
  } else {
    return {};
  }
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const FaceToHole& op) {
  if constexpr (StoresRegions<M>) {
    if (op.face == op.host) return Refusal{Cause::same_face, op.face};
    if (const auto found = unless_one_loop(m, op.face)) return found;
    for (const Side side : {Side::front, Side::back}) {
      const Shell own = m.shell({op.face, side});
      const Shell hosts = m.shell({op.host, side});
      if (own == hosts) {
        return unless(m.shell({op.face, opposite(side)}) == m.shell({op.host, opposite(side)}),
                      Cause::different_shells, op.face, op.host);
      }
      if (m.region(own) == m.region(hosts)) {
        return unless(!is_outer(m, own) && is_outer(m, m.shell({op.face, opposite(side)})),
                      Cause::not_enclosed, op.face);
      }
    }
    return Refusal{Cause::different_regions, op.face, op.host};
  } else {
    return {};
  }
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const HoleToFace& op) {
  if constexpr (StoresRegions<M>) {
    if (!is_hole(m, op.hole)) return Refusal{Cause::not_a_hole, op.hole};
    if (!op.split) return {};
    if (!op.split->patches.empty()) {
      return Refusal{Cause::needless_argument, element_of(op.split->patches.front())};
    }
    return unless_voids(m, *op.split, m.shell({m.face(op.hole), op.split->side}));
  } else {
    return {};
  }
}

// These three require only that their arguments exist.

template <Navigable M>
std::optional<Refusal> precondition(const M& /*m*/, const MakeStrut& /*op*/) {
  return {};
}

template <Navigable M>
std::optional<Refusal> precondition(const M& /*m*/, const MakeRing& /*op*/) {
  return {};
}

template <Navigable M>
std::optional<Refusal> precondition(const M& /*m*/, const SplitEdge& /*op*/) {
  return {};
}

}  // namespace brepbench::detail
