// PinchEdges and UnpinchEdge over the primitives. Their conditions hold.
//
// Seen along the edge that stays, with the blades `head` to `tail` on the other one:
//
//    wedge ... | ... head ... tail   <->   wedge, (back), head ... tail, (front), ...
#pragma once

#include <brepbench/operators/euler/pinch_operators.hpp>
#include <brepbench/operators/generic/edits/wire_edits.hpp>
#include <brepbench/operators/generic/primitives/vertex_link_edits.hpp>

namespace brepbench::detail {

inline constexpr std::array both_ends{End::zero, End::one};

/// Replaces a run of blades by new ones on `target`, in their loops and disks, and returns those.
/// `frame` says whether `target` points the way that the old edge does; `ends` are its vertices.
/// The caller links the new blades radially, and then kills the old ones.
template <ByPrimitives M>
std::vector<Blade> remake_blades(M& m, std::span<const Blade> run, Edge target, Sense frame,
                                 std::array<Vertex, 2> ends) {
  std::vector<Blade> twins;
  for (const Blade blade : run) {
    const Sense sense = within(frame, m.sense(blade));
    const Vertex start = ends[index(sense)];
    const Vertex finish = ends[index(opposite(sense))];
    const Blade twin = m.make_blade(target, sense, start, finish);
    insert_between(m, m.previous(blade), twin, blade);
    unlink_from_loop(m, blade);
    replace(m, start, Nook{blade, Side::front}, Nook{twin, Side::front});
    replace(m, finish, Nook{blade, Side::back}, Nook{twin, Side::back});
    twins.push_back(twin);
  }
  return twins;
}

/// Links `before`, the run and `after` radially.
template <ByPrimitives M>
void link_run(M& m, Blade before, std::span<const Blade> run, Blade after) {
  for (const Blade blade : run) m.link_radially(std::exchange(before, blade), blade);
  m.link_radially(before, after);
}

/// The blades after `wedge`, up to and with `last`.
template <Navigable M>
std::vector<Blade> radial_run(const M& m, Blade wedge, Blade last) {
  std::vector<Blade> run{m.radial_next(wedge)};
  while (run.back() != last) run.push_back(m.radial_next(run.back()));
  return run;
}

inline void orient(std::vector<Blade>& run, Sense frame) {
  if (frame == Sense::backward) run = std::vector(run.rbegin(), run.rend());
}

template <Navigable M>
std::array<Vertex, 2> ends_of(const M& m, Edge edge, Sense frame = Sense::forward) {
  return {m.vertex(edge, within(frame, End::zero)), m.vertex(edge, within(frame, End::one))};
}

template <ByPrimitives M>
Applied<UnpinchEdge> perform(M& m, const PinchEdges& op) {
  const auto ends = ends_of(m, op.edge);
  const Sense frame = m.vertex(op.dying, End::zero) == ends[0] ? Sense::forward : Sense::backward;
  if constexpr (has_wires(M::domain)) {
    if (!op.dying_wedge) {
      kill_wire(m, op.dying);
      return {{}, {op.edge, op.wedge, {}, frame}};
    }
    if (!op.wedge) {
      drop_wire_ends(m, op.edge);
      m.kill_tube(op.edge);
    }
  }
  std::array<bool, 2> parts{};
  for (const End end : both_ends) {
    const Vertex vertex = ends[index(end)];
    const Spoke dying{op.dying, within(frame, end)};
    if (op.wedge) {
      parts[index(end)] = before_arc_comes(m, vertex, wedge_nook(m, op.edge, op.wedge, end),
                                           wedge_nook(m, op.dying, op.dying_wedge, dying.end()));
    }
  }
  std::vector<Blade> run = radial_run(m, op.dying_wedge, op.dying_wedge);
  orient(run, frame);
  const Blade after = op.wedge ? m.radial_next(op.wedge) : Blade{};
  const std::vector<Blade> twins = remake_blades(m, run, op.edge, frame, ends);
  const Blade tail = twins.back();
  const Blade wedge = op.wedge ? op.wedge : tail;
  link_run(m, wedge, twins, after ? after : twins.front());
  m.set_first_blade(op.edge, wedge);
  for (const End end : both_ends) {
    replace(m, ends[index(end)], Spoke{op.dying, within(frame, end)}, Spoke{op.edge, end});
  }
  for (const Blade blade : run) m.kill_blade(blade);
  m.kill_edge(op.dying);

  for (const End end : both_ends) {
    if (!parts[index(end)]) continue;
    part_corner(m, ends[index(end)], wedge_nook(m, op.edge, tail, end),
                wedge_nook(m, op.edge, wedge, end), op.disks);
  }
  Applied<UnpinchEdge> applied{{.blade = twins.front()}, {op.edge, wedge, tail, frame}};
  if (op.split) {
    const std::array sides{part_of(m, feather_at(m, tail, End::zero)),
                           part_of(m, feather_at(m, wedge, End::zero))};
    const Side side = op.split->side;
    applied.made.region =
        close_off_region(m, sides[index(side)], sides[index(opposite(side))], *op.split);
    applied.inverse.dying = side;
  }
  return applied;
}

/// Moves the blades after `op.wedge`, up to `op.last`, to a new edge. The old one may be left bare.
template <ByPrimitives M>
Made peel_blades(M& m, const UnpinchEdge& op, PinchEdges& inverse) {
  const auto fresh_ends = ends_of(m, op.edge, op.sense);
  const std::vector<Blade> run = radial_run(m, op.wedge, op.last);
  const Blade after = m.radial_next(op.last);
  inverse.dying = m.make_edge(fresh_ends[0], fresh_ends[1]);
  std::vector<Blade> twins = remake_blades(m, run, inverse.dying, op.sense, fresh_ends);
  const Blade head = twins.front();
  orient(twins, op.sense);
  inverse.dying_wedge = twins.back();
  link_run(m, twins.back(), twins, twins.front());
  m.set_first_blade(inverse.dying, head);

  const bool all_move = op.last == op.wedge;
  for (const End end : both_ends) {
    const Spoke old{op.edge, within(op.sense, end)};
    enlist(m, old, Spoke{inverse.dying, end});
    if (all_move) retire(m, fresh_ends[index(end)], old, Spoke{inverse.dying, end});
  }
  if (!all_move) {
    m.link_radially(op.wedge, after);
    m.set_first_blade(op.edge, op.wedge);
  } else if constexpr (has_wires(M::domain)) {
    const Shell shell = shell_of(m, feather_at(m, twins.back(), End::zero));
    m.make_tube(op.edge, fresh_ends[index(op.sense)], fresh_ends[index(opposite(op.sense))], shell);
    inverse.wedge = {};
  }
  for (const Blade blade : run) m.kill_blade(blade);
  return {.edge = inverse.dying, .blade = head};
}

template <ByPrimitives M>
Applied<PinchEdges> perform(M& m, const UnpinchEdge& op) {
  const auto ends = ends_of(m, op.edge);
  const auto back_at = [&](End end) { return wedge_nook(m, op.edge, op.wedge, end); };
  const auto front_at = [&](End end) { return wedge_nook(m, op.edge, op.last, end); };
  PinchEdges inverse{op.edge, op.wedge};
  if constexpr (has_wires(M::domain)) {
    if (!op.last) {
      const Nook from = back_at(start_end(op.sense));
      inverse.dying =
          make_wire(m, {from, back_at(opposite(start_end(op.sense)))}, shell_of(m, from));
      return {{.edge = inverse.dying}, std::move(inverse)};
    }
  }
  if (op.dying) {
    const std::array sides{part_of(m, front_at(End::zero)), part_of(m, back_at(End::zero))};
    inverse.split =
        open_up_region(m, *op.dying, sides[index(*op.dying)], sides[index(opposite(*op.dying))]);
  }
  std::array<bool, 2> parts{};
  for (const End end : both_ends) {
    parts[index(end)] = op.last != op.wedge && before_arc_goes(m, ends[index(end)], front_at(end),
                                                               back_at(end), inverse.disks);
  }
  const Made made = peel_blades(m, op, inverse);
  for (const End end : both_ends) {
    const Nook slit = wedge_nook(m, made.edge, inverse.dying_wedge, within(op.sense, end));
    if (!inverse.wedge) open_wire_end(m, ends[index(end)], slit, op.edge, end);
    if (parts[index(end)]) part_pieces(m, ends[index(end)], back_at(end), slit);
  }
  return {made, std::move(inverse)};
}

}  // namespace brepbench::detail
