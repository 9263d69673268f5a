// The operators of euler/wire_operators.hpp over the primitives. Their conditions hold.
#pragma once

#include <brepbench/operators/euler/wire_operators.hpp>
#include <brepbench/operators/generic/primitives/cell_edits.hpp>
#include <brepbench/operators/generic/primitives/shell_edits.hpp>

namespace brepbench::detail {

/// Yamaguchi's make_end_disk, or his make_end_corner where there is no `host`.
template <ByPrimitives M>
void open_wire_end(M& m, Vertex vertex, Nook host, Edge wire, End end) {
  open_piece(m, vertex, {wire, end});
  if (host) {
    open_disk(m, vertex, host, {wire, end});
  } else {
    open_corner(m, vertex, {wire, end});
  }
}

template <ByPrimitives M>
void drop_wire_ends(M& m, Edge wire) {
  const std::array vertices{m.vertex(wire, End::zero), m.vertex(wire, End::one)};
  for (const End end : {End::zero, End::one}) {
    drop_disk(m, vertices[index(end)], {wire, end});
    drop_piece(m, vertices[index(end)], {wire, end});
  }
}

/// A wire from one corner of a shell to another. No corner at all stands for a new vertex.
template <ByPrimitives M>
Edge make_wire(M& m, std::array<Nook, 2> hosts, Shell shell) {
  std::array<Vertex, 2> vertices;
  for (const std::size_t end : {0U, 1U}) {
    vertices[end] = hosts[end] ? vertex_of(m, hosts[end]) : m.make_vertex();
  }
  const bool is_self_loop = vertices[0] == vertices[1];
  for (const std::size_t end : {0U, 1U}) {
    if (!hosts[end] || hosts[end].kind() != NookKind::lone_vertex) continue;
    if (end == 0 || !is_self_loop) m.kill_ball(vertices[end]);
    hosts[end] = {};
  }
  const Edge wire = m.make_edge(vertices[0], vertices[1]);
  m.make_tube(wire, vertices[0], vertices[1], shell);
  if (is_self_loop && !hosts[1]) hosts[1] = {wire, End::zero};
  open_wire_end(m, vertices[0], hosts[0], wire, End::zero);
  open_wire_end(m, vertices[1], hosts[1], wire, End::one);
  return wire;
}

/// Names the corner of a wire end without that wire. Where corners are not stored, any nook of
/// the vertex in the same shell serves as well.
template <ByPrimitives M>
Nook corner_without(const M& m, Edge wire, End end) {
  const Vertex vertex = m.vertex(wire, end);
  const Shell shell = m.shell(Part{wire});
  Nook found{vertex};
  const auto look_on = [&](Nook nook) {
    if (part_of(m, nook) == Part{wire} || shell_of(m, nook) != shell) return true;
    found = nook;
    return false;
  };
  if constexpr (StoresCorners<M>) {
    m.for_each_disk(vertex, Nook{wire, end}, look_on);
  } else {
    visit_spokes(m, vertex, [&](Spoke spoke) { return for_each_nook(m, spoke, look_on); });
  }
  return found;
}

/// Kills the wire and returns the corners of its ends. An end left bare becomes a lone vertex,
/// unless it is `dying`.
template <ByPrimitives M>
std::array<Nook, 2> kill_wire(M& m, Edge wire, Vertex dying = {}) {
  const Shell shell = m.shell(Part{wire});
  const std::array corners{corner_without(m, wire, End::zero), corner_without(m, wire, End::one)};
  drop_wire_ends(m, wire);
  m.kill_tube(wire);
  m.kill_edge(wire);
  const auto leave_lone = [&](Nook corner) {
    if (corner.kind() != NookKind::lone_vertex || corner.vertex() == dying) return;
    m.make_ball(corner.vertex(), shell);
  };
  leave_lone(corners[0]);
  if (corners[1] != corners[0]) leave_lone(corners[1]);
  return corners;
}

template <ByPrimitives M>
Applied<KillLoneVertex> perform(M& m, const MakeLoneVertex& op) {
  const Shell shell = m.make_shell();
  m.place_shell(shell, op.region, ShellRole::void_shell);
  const Vertex vertex = m.make_vertex();
  m.make_ball(vertex, shell);
  return {{.vertex = vertex}, {vertex}};
}

template <ByPrimitives M>
Applied<MakeLoneVertex> perform(M& m, const KillLoneVertex& op) {
  const Shell shell = m.shell(Part{op.vertex});
  m.kill_ball(op.vertex);
  m.kill_vertex(op.vertex);
  const Region region = unplace(m, shell).region;
  m.kill_shell(shell);
  return {{}, {region}};
}

template <ByPrimitives M>
Applied<RetractWire> perform(M& m, const ExtendWire& op) {
  const End old_end = start_end(op.sense);
  std::array<Nook, 2> hosts;
  hosts[index(old_end)] = op.from;
  const Edge wire = make_wire(m, hosts, shell_of(m, op.from));
  const Vertex tip = m.vertex(wire, opposite(old_end));
  return {{.vertex = tip, .edge = wire}, {wire, tip}};
}

template <ByPrimitives M>
Applied<ExtendWire> perform(M& m, const RetractWire& op) {
  const Sense sense = m.vertex(op.wire, End::one) == op.vertex ? Sense::forward : Sense::backward;
  const Nook from = kill_wire(m, op.wire, op.vertex)[index(start_end(sense))];
  m.kill_vertex(op.vertex);
  return {{}, {from, sense}};
}

template <ByPrimitives M>
Applied<OpenCycle> perform(M& m, const CloseCycle& op) {
  const Edge wire = make_wire(m, {op.from, op.to}, shell_of(m, op.from));
  return {{.edge = wire}, {wire}};
}

template <ByPrimitives M>
Applied<CloseCycle> perform(M& m, const OpenCycle& op) {
  const auto [from, to] = kill_wire(m, op.wire);
  return {{}, {from, to}};
}

template <ByPrimitives M>
Applied<SplitShell> perform(M& m, const JoinShells& op) {
  join_components(m, shell_of(m, op.from), shell_of(m, op.to));
  const Edge wire = make_wire(m, {op.from, op.to}, shell_of(m, op.from));
  return {{.edge = wire}, {wire}};
}

template <ByPrimitives M>
Applied<JoinShells> perform(M& m, const SplitShell& op) {
  const auto [from, to] = kill_wire(m, op.wire);
  part_components(m, shell_of(m, from), vertex_of(m, from), vertex_of(m, to));
  return {{}, {from, to}};
}

}  // namespace brepbench::detail
