// The operators of euler/face_operators.hpp over the primitives. Their conditions hold.
#pragma once

#include <brepbench/operators/euler/face_operators.hpp>
#include <brepbench/operators/generic/primitives/blade_pairs.hpp>

namespace brepbench::detail {

template <ByPrimitives M>
Applied<KillStrut> perform(M& m, const MakeStrut& op) {
  const Gap gap = gap_of(m, op.fan);
  const Vertex tip = m.make_vertex();
  const BladePair pair = make_blade_pair(m, gap, tip, op.sense);
  m.link_in_loop(pair.leaving, pair.arriving);
  attach(m, gap, pair);
  open_circle(m, tip, pair.arriving);
  return {{.vertex = tip, .edge = pair.edge, .blade = pair.leaving}, {pair.edge, tip}};
}

template <ByPrimitives M>
Applied<MakeStrut> perform(M& m, const KillStrut& op) {
  const Blade first = m.first_blade(op.edge);
  const BladePair pair =
      blade_pair_of(m, m.start(first) == op.vertex ? m.radial_next(first) : first);
  const Gap gap = gap_behind(m, pair, m.loop(first));
  drop_circle(m, op.vertex, pair.arriving);
  detach(m, gap, pair);
  kill_blade_pair(m, pair);
  m.kill_vertex(op.vertex);
  return {{}, {gap.fan(), pair.sense}};
}

template <ByPrimitives M>
Applied<JoinFaces> perform(M& m, const SplitFace& op) {
  const Gap from = gap_of(m, op.from);
  const Gap to = gap_of(m, op.to);
  const Face face = make_face_like(m, m.face(from.loop));
  const Loop loop = m.make_loop(face);
  const BladePair pair = make_blade_pair(m, from, to.vertex, op.sense);
  if (op.from != op.to) {
    splice(m, from, pair);
    splice(m, to, pair.from_far_end());
  } else {
    const Blade alone = op.whole ? pair.leaving : pair.arriving;
    const Blade spliced = op.whole ? pair.arriving : pair.leaving;
    m.link_in_loop(alone, alone);
    splice(m, from, {.leaving = spliced, .arriving = spliced});
  }
  enter(m, from, pair);
  enter(m, to, pair.from_far_end());
  dissolve_ring(m, from, pair);
  m.set_first_blade(from.loop, pair.leaving);
  m.set_first_blade(loop, pair.arriving);
  claim_blades(m, pair.arriving, loop);
  for (const Loop hole : op.holes) m.move_loop(hole, face);
  return {{.edge = pair.edge, .blade = pair.leaving, .loop = loop, .face = face}, {pair.arriving}};
}

template <ByPrimitives M>
Applied<SplitFace> perform(M& m, const JoinFaces& op) {
  const BladePair pair = blade_pair_of(m, op.blade).from_far_end();
  const Loop kept = m.loop(pair.leaving);
  const Loop dying = m.loop(pair.arriving);
  const Face dying_face = m.face(dying);
  const bool kept_is_bare = m.next(pair.leaving) == pair.leaving;
  const bool dying_is_bare = m.next(pair.arriving) == pair.arriving;

  Gap from{m.start(pair.leaving), kept};
  if (!kept_is_bare || !dying_is_bare) {
    from.before = m.previous(kept_is_bare ? pair.arriving : pair.leaving);
    from.after = m.next(dying_is_bare ? pair.leaving : pair.arriving);
  }
  const bool one_fan = kept_is_bare || dying_is_bare;
  const Gap to = one_fan ? from : gap_behind(m, pair.from_far_end(), kept);

  SplitFace inverse{from.fan(), to.fan(), pair.sense, {}, kept_is_bare && !dying_is_bare};
  while (const Loop hole = m.next_loop(dying)) {
    inverse.holes.push_back(m.move_loop(hole, m.face(kept)));
  }
  claim_blades(m, pair.arriving, kept);
  detach(m, from, pair);
  if (!one_fan) m.link_in_loop(to.before, to.after);
  leave(m, to, pair.from_far_end());
  kill_blade_pair(m, pair);
  m.kill_loop(dying);
  m.kill_face(dying_face);
  return {{}, std::move(inverse)};
}

template <ByPrimitives M>
Applied<SplitLoop> perform(M& m, const JoinLoops& op) {
  const Gap from = gap_of(m, op.from);
  const Gap to = gap_of(m, op.to);
  if (to.after) claim_blades(m, to.after, from.loop);
  const BladePair pair = make_blade_pair(m, from, to.vertex, op.sense);
  attach(m, from, pair);
  attach(m, to, pair.from_far_end());
  m.kill_loop(to.loop);
  return {{.edge = pair.edge, .blade = pair.leaving}, {pair.leaving}};
}

template <ByPrimitives M>
Applied<JoinLoops> perform(M& m, const SplitLoop& op) {
  const BladePair pair = blade_pair_of(m, op.blade);
  const Gap from = gap_behind(m, pair, m.loop(op.blade));
  const Gap to = gap_behind(m, pair.from_far_end(), m.make_loop(m.face(from.loop)));
  detach(m, from, pair);
  detach(m, to, pair.from_far_end());
  if (to.after) claim_blades(m, to.after, to.loop);
  kill_blade_pair(m, pair);
  return {{.loop = to.loop}, {from.fan(), to.fan(), pair.sense}};
}

template <ByPrimitives M>
Applied<KillRing> perform(M& m, const MakeRing& op) {
  const Vertex vertex = m.make_vertex();
  const Loop ring = m.make_loop(op.face);
  m.make_ring(ring, vertex);
  open_circle(m, vertex, Fan{ring});
  return {{.vertex = vertex, .loop = ring}, {ring}};
}

template <ByPrimitives M>
Applied<MakeRing> perform(M& m, const KillRing& op) {
  const Vertex vertex = m.ring_vertex(op.ring);
  const Face face = m.face(op.ring);
  drop_circle(m, vertex, Fan{op.ring});
  m.kill_ring(op.ring);
  m.kill_loop(op.ring);
  m.kill_vertex(vertex);
  return {{}, {face}};
}

template <ByPrimitives M>
Applied<MoveHole> perform(M& m, const MoveHole& op) {
  const Blade mate = m.radial_next(op.across);
  m.move_loop(op.hole, face_of(m, mate));
  return {{}, {op.hole, mate}};
}

}  // namespace brepbench::detail
