// The operators of euler/split_operators.hpp over the primitives. Their conditions hold.
#pragma once

#include <brepbench/operators/euler/split_operators.hpp>
#include <brepbench/operators/generic/edits/face_edits.hpp>

namespace brepbench::detail {

/// Gives each blade of `op.edge` a neighbour on `fresh`, between `middle` and `far`.
template <ByPrimitives M>
Blade lengthen_blades(M& m, const SplitEdge& op, Edge fresh, Vertex middle, Vertex far) {
  Blade first;
  Blade last;
  const auto follow = [&](Blade earlier, Blade later) {
    const bool same_way = op.sense == Sense::forward;
    m.link_radially(same_way ? earlier : later, same_way ? later : earlier);
  };
  for_each_blade(m, op.edge, [&](Blade blade) {
    const Feather at_far = feather_at(m, blade, op.end);
    const bool leaves_far = at_far.side() == Side::front;
    const Blade twin = m.make_blade(fresh, within(op.sense, m.sense(blade)),
                                    leaves_far ? far : middle, leaves_far ? middle : far);
    if (leaves_far) {
      insert_between(m, m.previous(blade), twin, blade);
    } else {
      insert_between(m, blade, twin, m.next(blade));
    }
    replace(m, far, Nook{at_far}, Nook{twin, at_far.side()});
    if (last) follow(last, twin);
    if (!first) first = twin;
    last = twin;
  });
  follow(last, first);
  m.set_first_blade(fresh, first);
  return first;
}

template <ByPrimitives M>
Applied<JoinEdges> perform(M& m, const SplitEdge& op) {
  const Vertex far = m.vertex(op.edge, op.end);
  const Vertex middle = m.make_vertex();
  const End far_end = within(op.sense, op.end);
  const auto ends = far_end == End::one ? std::array{middle, far} : std::array{far, middle};
  const Edge fresh = m.make_edge(ends[0], ends[1]);
  const Spoke moved{op.edge, op.end};

  Blade blade;
  if (!is_wire(m, op.edge)) {
    blade = lengthen_blades(m, op, fresh, middle, far);
  } else if constexpr (has_wires(M::domain)) {
    m.make_tube(fresh, ends[0], ends[1], m.shell(Part{op.edge}));
    replace(m, far, Nook{op.edge, op.end}, Nook{fresh, far_end});
  }
  replace(m, far, moved, Spoke{fresh, far_end});
  m.set_end(op.edge, op.end, middle);

  open_piece(m, middle, moved);
  if constexpr (KeepsCorners<M>) {
    for_each_nook(m, moved, [&](Nook nook) { open_corner(m, middle, nook); });
  }
  if (!blade) {
    open_piece(m, middle, {fresh, opposite(far_end)});
    open_disk(m, middle, {op.edge, op.end}, {fresh, opposite(far_end)});
  }
  return {{.vertex = middle, .edge = fresh, .blade = blade}, {fresh, middle}};
}

template <ByPrimitives M>
Applied<SplitEdge> perform(M& m, const JoinEdges& op) {
  const End far_end = m.vertex(op.edge, End::zero) == op.vertex ? End::one : End::zero;
  const Vertex far = m.vertex(op.edge, far_end);
  Spoke grown;
  visit_spokes(m, op.vertex, [&](Spoke spoke) {
    if (spoke.edge() != op.edge) grown = spoke;
  });

  if constexpr (KeepsCorners<M>) {
    for_each_nook(m, grown, [&](Nook nook) { drop_disk(m, op.vertex, nook); });
  }
  drop_piece(m, op.vertex, grown);
  if (is_wire(m, op.edge)) {
    drop_disk(m, op.vertex, {op.edge, opposite(far_end)});
    drop_piece(m, op.vertex, {op.edge, opposite(far_end)});
    replace(m, far, Nook{op.edge, far_end}, Nook{grown.edge(), grown.end()});
  }
  for_each_blade(m, op.edge, [&](Blade blade) {
    const Feather at_far = feather_at(m, blade, far_end);
    const Blade heir = at_far.side() == Side::front ? m.next(blade) : m.previous(blade);
    replace(m, far, Nook{at_far}, Nook{heir, at_far.side()});
    unlink_from_loop(m, blade);
  });
  replace(m, far, Spoke{op.edge, far_end}, grown);
  m.set_end(grown.edge(), grown.end(), far);
  kill_whole_edge(m, op.edge);
  m.kill_vertex(op.vertex);
  const Sense sense = far_end == grown.end() ? Sense::forward : Sense::backward;
  return {{}, {grown.edge(), grown.end(), sense}};
}

/// Goes round a link that is one circle, from the feather's edge end to the fan `to`, and collects
/// the ends passed. True if it reaches that fan along the fan's own blade.
template <Navigable M>
bool collect_arc(const M& m, Feather feather, Blade to, Marks<Spoke>& spokes) {
  while (true) {
    const Spoke spoke = spoke_of(m, feather);
    spokes.insert(spoke);
    const Feather mate = feather_at(m, m.radial_next(feather.blade()), spoke.end());
    feather = across_fan(m, mate);
    const bool along_own_blade = mate.side() == Side::front;
    if ((along_own_blade ? mate : feather).blade() == to) return along_own_blade;
  }
}

template <ByPrimitives M>
Applied<JoinVertices> perform(M& m, const SplitVertex& op) {
  if (op.from == op.to && !op.whole) {
    const Made made = perform(m, MakeStrut{op.from, op.sense}).made;
    return {made, {made.edge, made.vertex}};
  }
  const Blade from = op.from.blade();
  const Blade to = op.to.blade();
  const Vertex old = m.start(from);
  const bool from_moves = op.whole || op.turn == Sense::forward;
  const Feather own{from, Side::front};
  Marks<Spoke> moving;
  const bool to_moves = collect_arc(m, from_moves ? own : across_fan(m, own), to, moving);
  drop_circle(m, old, op.from);

  const Vertex fresh = m.make_vertex();
  const Edge edge = make_edge(m, old, fresh, op.sense);
  const auto lead_up_to = [&](Blade after, bool is_moved) {
    const Blade blade = is_moved ? m.make_blade(edge, op.sense, old, fresh)
                                 : m.make_blade(edge, opposite(op.sense), fresh, old);
    insert_between(m, m.previous(after), blade, after);
    return blade;
  };
  const Blade first = lead_up_to(from, from_moves);
  pair_blades(m, edge, first, lead_up_to(op.whole ? first : to, to_moves));
  for (std::size_t i = 0; i < moving.size(); ++i) {
    m.set_end(moving[i].edge(), moving[i].end(), fresh);
  }
  open_circle(m, old, from_moves ? first : from);
  open_circle(m, fresh, from_moves ? from : first);
  return {{.vertex = fresh, .edge = edge, .blade = first}, {edge, fresh}};
}

template <ByPrimitives M>
Applied<SplitVertex> perform(M& m, const JoinVertices& op) {
  Marks<Spoke> moving;
  visit_spokes(m, op.vertex, [&](Spoke spoke) {
    if (spoke.edge() != op.edge) moving.insert(spoke);
  });
  if (moving.size() == 0) {
    const MakeStrut strut = perform(m, KillStrut{op.edge, op.vertex}).inverse;
    return {{}, {strut.fan, strut.fan, strut.sense}};
  }
  const Sense sense = m.vertex(op.edge, End::one) == op.vertex ? Sense::forward : Sense::backward;
  const Vertex kept = m.vertex(op.edge, start_end(sense));
  const Blade any = m.first_blade(op.edge);
  const Blade first = m.sense(any) == sense ? any : m.radial_next(any);
  const Blade second = m.radial_next(first);
  const bool from_moves = m.sense(first) == sense;
  const bool whole = m.next(second) == first;
  const Blade from = m.next(first);
  const SplitVertex inverse{from, whole ? from : m.next(second), sense,
                            from_moves ? Sense::forward : Sense::backward, whole};

  drop_circle(m, kept, from_moves ? first : from);
  drop_circle(m, op.vertex, from_moves ? from : first);
  unlink_from_loop(m, first);
  unlink_from_loop(m, second);
  for (std::size_t i = 0; i < moving.size(); ++i) {
    m.set_end(moving[i].edge(), moving[i].end(), kept);
  }
  kill_whole_edge(m, op.edge);
  m.kill_vertex(op.vertex);
  open_circle(m, kept, from);
  return {{}, inverse};
}

}  // namespace brepbench::detail
