// An edge with two opposite blades comes into a fan, or leaves it.
//
//                                      leaving ^ | arriving
//                                              | v
//    --before-->o--after-->  <->  --before--> o --after-->
#pragma once

#include <brepbench/operators/generic/primitives/cell_edits.hpp>

namespace brepbench::detail {

/// A fan as it is without the edge that is about to come into it, or to leave it.
struct Gap {
  Vertex vertex;
  Loop loop;
  Blade before;  ///< None in a ring, like `after`.
  Blade after;

  [[nodiscard]] Fan fan() const { return after ? Fan{after} : Fan{loop}; }
  [[nodiscard]] Nook front() const { return nook_of(fan()); }
  [[nodiscard]] Nook back() const {
    return after ? Nook{before, Side::back} : Nook{loop, Side::back};
  }
};

template <Navigable M>
Gap gap_of(const M& m, Fan fan) {
  if (fan.is_ring()) return {m.ring_vertex(fan.ring()), fan.ring()};
  return {m.start(fan.blade()), m.loop(fan.blade()), m.previous(fan.blade()), fan.blade()};
}

/// An edge with two opposite blades, seen from one end.
struct BladePair {
  Edge edge;
  Sense sense;  ///< Of `leaving`.
  Blade leaving;
  Blade arriving;

  [[nodiscard]] BladePair from_far_end() const {
    return {edge, opposite(sense), arriving, leaving};
  }
  [[nodiscard]] Spoke spoke() const { return {edge, start_end(sense)}; }
  [[nodiscard]] Nook front() const { return {leaving, Side::front}; }
  [[nodiscard]] Nook back() const { return {arriving, Side::back}; }
};

template <Navigable M>
BladePair blade_pair_of(const M& m, Blade leaving) {
  return {m.edge(leaving), m.sense(leaving), leaving, m.radial_next(leaving)};
}

template <ByPrimitives M>
BladePair make_blade_pair(M& m, const Gap& from, Vertex to, Sense sense) {
  const Edge edge = make_edge(m, from.vertex, to, sense);
  const Blade leaving = m.make_blade(edge, sense, from.vertex, to);
  const Blade arriving = m.make_blade(edge, opposite(sense), to, from.vertex);
  pair_blades(m, edge, leaving, arriving);
  m.set_loop(leaving, from.loop);
  m.set_loop(arriving, from.loop);
  return {edge, sense, leaving, arriving};
}

template <ByPrimitives M>
void kill_blade_pair(M& m, const BladePair& pair) {
  m.kill_blade(pair.leaving);
  m.kill_blade(pair.arriving);
  m.kill_edge(pair.edge);
}

/// Leads the loop out along the blade pair and back.
template <ByPrimitives M>
void splice(M& m, const Gap& gap, const BladePair& pair) {
  m.link_in_loop(gap.after ? gap.before : pair.arriving, pair.leaving);
  if (gap.after) m.link_in_loop(pair.arriving, gap.after);
}

/// Yamaguchi's make_end_fan: the pair's end joins the piece and the two disks of the gap.
template <ByPrimitives M>
void enter(M& m, const Gap& gap, const BladePair& pair) {
  if constexpr (LabelsPieces<M>) enlist(m, spoke_of(m, gap.front()), pair.spoke());
  enlist(m, gap.front(), pair.front());
  enlist(m, gap.back(), pair.back());
}

/// If the gap is a ring, the blade pair that has entered it takes its place.
template <ByPrimitives M>
void dissolve_ring(M& m, const Gap& gap, const BladePair& pair) {
  if (gap.after) return;
  retire(m, gap.vertex, Spoke{gap.loop}, pair.spoke());
  retire(m, gap.vertex, gap.front(), pair.front());
  retire(m, gap.vertex, gap.back(), pair.back());
  m.kill_ring(gap.loop);
  m.set_first_blade(gap.loop, pair.leaving);
}

template <ByPrimitives M>
void attach(M& m, const Gap& gap, const BladePair& pair) {
  splice(m, gap, pair);
  enter(m, gap, pair);
  dissolve_ring(m, gap, pair);
}

/// Yamaguchi's kill_end_fan: no anchor stays on the pair's end.
template <ByPrimitives M>
void leave(M& m, const Gap& gap, const BladePair& pair) {
  retire(m, gap.vertex, pair.spoke(), spoke_of(m, gap.front()));
  retire(m, gap.vertex, pair.front(), gap.front());
  retire(m, gap.vertex, pair.back(), gap.back());
}

/// Closes the loop over the pair's end, or makes it a ring.
template <ByPrimitives M>
void detach(M& m, const Gap& gap, const BladePair& pair) {
  if (gap.after) {
    m.link_in_loop(gap.before, gap.after);
    m.set_first_blade(gap.loop, gap.after);
  } else {
    m.make_ring(gap.loop, gap.vertex);
    enlist(m, pair.spoke(), Spoke{gap.loop});
    enlist(m, pair.front(), gap.front());
    enlist(m, pair.back(), gap.back());
  }
  leave(m, gap, pair);
}

/// What is left at the near end of a pair whose blades are in one loop.
template <Navigable M>
Gap gap_behind(const M& m, const BladePair& pair, Loop loop) {
  const Blade after = m.next(pair.arriving);
  if (after == pair.leaving) return {m.start(pair.leaving), loop};
  return {m.start(pair.leaving), loop, m.previous(pair.leaving), after};
}

}  // namespace brepbench::detail
