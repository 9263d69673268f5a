// The local and regional conditions of the pinch and space operators.
// Each operator has one overload of precondition(), which may assume that the arguments exist.
#pragma once

#include <brepbench/operators/euler/pinch_operators.hpp>
#include <brepbench/operators/euler/span_operators.hpp>
#include <brepbench/operators/euler/wire_operators.hpp>
#include <brepbench/operators/generic/conditions/surface_conditions.hpp>

#include <span>

namespace brepbench::detail {

inline std::optional<Refusal> unless_on_spoke(Nook nook) {
  return unless(nook.kind() != NookKind::lone_vertex, Cause::lone_vertex, element_of(nook));
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const PinchVertices& op) {
  if (const auto found = unless_on_spoke(op.corner)) return found;
  if (const auto found = unless_on_spoke(op.dying)) return found;
  const Vertex vertex = vertex_of(m, op.corner);
  if (vertex_of(m, op.dying) == vertex) return Refusal{Cause::same_vertex, vertex};
  return unless_one_region(m, part_of(m, op.corner), part_of(m, op.dying));
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const UnpinchVertex& op) {
  if (const auto found = unless_on_spoke(op.corner)) return found;
  if (op.disks.empty()) return Refusal{Cause::no_disks, element_of(op.corner)};
  for (const std::vector<Nook>* nooks : {&op.disks, &op.pieces}) {
    for (const Nook nook : *nooks) {
      if (vertex_of(m, nook) == vertex_of(m, op.corner)) continue;
      return Refusal{Cause::different_vertices, element_of(op.corner), element_of(nook)};
    }
  }
  for (const Nook disk : op.disks) {
    if (const auto found = unless_one_shell(m, op.corner, disk)) return found;
  }
  return {};
}

/// A closed walk with no vertex and no edge twice, through wedges of one shell.
template <Navigable M>
std::optional<Refusal> unless_cycle(const M& m, std::span<const Passage> cycle,
                                    const RegionSplit* split) {
  if (cycle.empty()) return Refusal{Cause::not_a_cycle};
  Marks<Vertex> vertices;
  Marks<Edge> edges;
  const Passage* before = &cycle.back();
  for (const Passage& passage : cycle) {
    const Vertex start = m.vertex(passage.edge, start_end(passage.sense));
    if (const auto found = unless_wedge_of(m, passage.edge, passage.wedge)) return found;
    if (m.vertex(before->edge, opposite(start_end(before->sense))) != start) {
      return Refusal{Cause::not_a_cycle, before->edge, passage.edge};
    }
    if (!edges.insert(passage.edge)) return Refusal{Cause::repeated_element, passage.edge};
    if (!vertices.insert(start)) return Refusal{Cause::repeated_element, start};
    before = &passage;
  }
  const Nook first = wedge_nook(m, cycle[0].edge, cycle[0].wedge, End::zero);
  for (const Passage& passage : cycle) {
    const Nook nook = wedge_nook(m, passage.edge, passage.wedge, End::zero);
    if (const auto found = unless_one_shell(m, first, nook)) return found;
  }
  if constexpr (StoresRegions<M>) {
    if (split != nullptr) return unless_voids(m, *split, shell_of(m, first));
  }
  return {};
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const PinchEdges& op) {
  if (const auto found = unless_ends_differ(m, op.edge)) return found;
  const bool same_way = m.vertex(op.dying, End::zero) == m.vertex(op.edge, End::zero);
  const std::array cycle{
      Passage{op.edge, Sense::forward, op.wedge},
      Passage{op.dying, same_way ? Sense::backward : Sense::forward, op.dying_wedge}};
  return unless_cycle(m, cycle, op.split ? &*op.split : nullptr);
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const UnpinchEdge& op) {
  if (const auto found = unless_ends_differ(m, op.edge)) return found;
  if (const auto found = unless_wedge_of(m, op.edge, op.wedge)) return found;
  const Blade last = op.last ? op.last : op.wedge;
  if (const auto found = unless_wedge_of(m, op.edge, last)) return found;
  if (M::domain == Domain::r_set && (last == op.wedge || m.sense(last) != m.sense(op.wedge))) {
    return Refusal{Cause::outside_domain, op.wedge, op.last};
  }
  const std::array sides{part_of(m, wedge_nook(m, op.edge, last, End::zero)),
                         part_of(m, wedge_nook(m, op.edge, op.wedge, End::zero))};
  if (!op.dying) return unless_one_region(m, sides[0], sides[1]);
  return unless_openable(m, sides[index(*op.dying)], sides[index(opposite(*op.dying))]);
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const KillLoneVertex& op) {
  return unless(is_lone(m, op.vertex), Cause::vertex_in_use, op.vertex);
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const RetractWire& op) {
  if (const auto found = missing_wire(m, op.wire)) return found;
  if (const auto found = unless_end(m, op.wire, op.vertex)) return found;
  return unless_one_spoke(m, op.vertex);
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const CloseCycle& op) {
  return unless_one_shell(m, op.from, op.to);
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const OpenCycle& op) {
  return missing_wire(m, op.wire);
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const JoinShells& op) {
  if constexpr (StoresRegions<M>) {
    if (const auto found = unless_one_region(m, part_of(m, op.from), part_of(m, op.to)))
      return found;
    return unless(shell_of(m, op.from) != shell_of(m, op.to), Cause::same_shell,
                  element_of(op.from), element_of(op.to));
  } else {
    return {};
  }
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const SplitShell& op) {
  return missing_wire(m, op.wire);
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const SpanCycle& op) {
  return unless_cycle(m, op.cycle, nullptr);
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const CloseRegion& op) {
  return unless_cycle(m, op.cycle, &op.split);
}

/// One loop, with blades, and with no vertex and no edge twice.
template <Navigable M>
std::optional<Refusal> unless_simple(const M& m, Face face) {
  if (const auto found = unless_one_loop(m, face)) return found;
  const Loop loop = m.outer_loop(face);
  if (is_ring(m, loop)) return Refusal{Cause::not_a_cycle, loop};
  Marks<Vertex> vertices;
  Marks<Edge> edges;
  std::optional<Refusal> found;
  for_each_blade(m, loop, [&](Blade blade) {
    if (!vertices.insert(m.start(blade))) found = Refusal{Cause::repeated_element, m.start(blade)};
    if (!edges.insert(m.edge(blade))) found = Refusal{Cause::repeated_element, m.edge(blade)};
    return !found;
  });
  return found;
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const UnspanCycle& op) {
  if (const auto found = unless_simple(m, op.face)) return found;
  return unless_one_region(m, {op.face, Side::front}, {op.face, Side::back});
}

template <Navigable M>
std::optional<Refusal> precondition(const M& m, const OpenRegion& op) {
  if (const auto found = unless_simple(m, op.face)) return found;
  return unless_openable(m, {op.face, op.dying}, {op.face, opposite(op.dying)});
}

// These three require only that their arguments exist.

template <Navigable M>
std::optional<Refusal> precondition(const M& /*m*/, const MakeLoneVertex& /*op*/) {
  return {};
}

template <Navigable M>
std::optional<Refusal> precondition(const M& /*m*/, const ExtendWire& /*op*/) {
  return {};
}

template <Navigable M>
std::optional<Refusal> precondition(const M& /*m*/, const ReverseFace& /*op*/) {
  return {};
}

}  // namespace brepbench::detail
