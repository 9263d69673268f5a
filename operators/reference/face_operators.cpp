#include <brepbench/operators/reference/trial.hpp>

namespace brepbench::reference {
namespace {

/// A new edge with two opposite blades, which are in no loop yet.
struct BladePair {
  Edge edge;
  Blade there, back;
};

BladePair make_blade_pair(Records& records, Fan from, Vertex to, Corners at_to, Sense sense) {
  const Edge edge = records.edges.make({ends_for(sense, records.vertex(from), to)});
  const Blade there = records.blades.make({edge, sense, records.corners(from)});
  const Blade back = records.blades.make({edge, opposite(sense), at_to});
  records.set_radial(edge, std::array{there, back});
  return {edge, there, back};
}

BladePair make_blade_pair(Records& records, Fan from, Fan to, Sense sense) {
  return make_blade_pair(records, from, records.vertex(to), records.corners(to), sense);
}

void kill_blade_pair(Records& records, Blade blade) {
  records.edges.kill(records.blades[blade].edge);
  records.blades.kill(records.blades[blade].radial_next);
  records.blades.kill(blade);
}

std::optional<Refusal> not_paired(const Records& records, Blade blade) {
  const BladeRow& row = records.blades[blade];
  if (!records.has_two_blades(row.edge)) return Refusal{Cause::not_two_blades, row.edge};
  if (records.blades[row.radial_next].sense == row.sense) {
    return Refusal{Cause::same_direction, row.edge};
  }
  return {};
}

std::optional<Refusal> not_a_hole_of(const Records& records, Loop hole, Face face) {
  if (records.is_hole(hole) && records.loops[hole].face == face) return {};
  return Refusal{Cause::not_a_hole, hole, face};
}

/// Gives the loop these blades, or without any makes it a ring in the place of fan `remnant`.
/// Returns the fan that the list starts with.
Fan set_loop_or_ring(Records& records, Loop loop, std::span<const Blade> cycle, Blade remnant) {
  if (cycle.empty()) {
    const BladeRow& row = records.blades[remnant];
    records.set_ring(loop, records.start(remnant), row.corners);
    return Fan{loop};
  }
  records.set_loop(loop, cycle);
  return cycle.front();
}

void add_holes(Records& records, Face face, std::span<const Loop> more) {
  std::vector<Loop> holes = records.holes(face);
  append(holes, more);
  records.set_loops(face, records.faces[face].outer, std::move(holes));
}

void remove_holes(Records& records, Face face, std::span<const Loop> gone) {
  std::vector<Loop> holes = records.holes(face);
  for (const Loop hole : gone) std::erase(holes, hole);
  records.set_loops(face, records.faces[face].outer, std::move(holes));
}

std::optional<Refusal> cannot_split(const Records& records, const SplitFace& op) {
  const Loop loop = records.loop(op.from);
  if (loop != records.loop(op.to)) {
    return Refusal{Cause::different_loops, element_of(op.from), element_of(op.to)};
  }
  if (op.whole && (op.from != op.to || op.from.is_ring())) {
    return Refusal{Cause::needless_argument, element_of(op.from)};
  }
  for (const Loop hole : op.holes) {
    if (const auto no = not_a_hole_of(records, hole, records.loops[loop].face)) return no;
    if (hole == loop) return Refusal{Cause::same_loop, hole, element_of(op.from)};
    if (std::ranges::count(op.holes, hole) > 1) return Refusal{Cause::repeated_element, hole};
  }
  return {};
}

}  // namespace

Outcome<MakeStrut> Trial::perform(const MakeStrut& op) {
  const Vertex tip = records.new_vertex();
  const BladePair pair = make_blade_pair(records, op.fan, tip, records.new_corners(), op.sense);
  std::vector<Blade> cycle = records.loop_from(op.fan);
  append(cycle, std::array{pair.there, pair.back});
  records.set_loop(records.loop(op.fan), cycle);
  return done({.vertex = tip, .edge = pair.edge, .blade = pair.there}, KillStrut{pair.edge, tip});
}

Outcome<KillStrut> Trial::perform(const KillStrut& op) {
  if (const auto no = not_an_end(records, op.edge, op.vertex)) return *no;
  if (!records.has_two_blades(op.edge)) return Refusal{Cause::not_two_blades, op.edge};
  if (const auto no = in_use(records, op.vertex)) return *no;

  Blade there = records.edges[op.edge].first;
  if (records.start(there) == op.vertex) there = records.blades[there].radial_next;
  const Sense sense = records.blades[there].sense;
  const std::vector<Blade> cycle = records.loop_from(there);
  const Fan fan =
      set_loop_or_ring(records, records.loop(there), std::span{cycle}.subspan(2), there);
  kill_blade_pair(records, there);
  records.vertices.kill(op.vertex);
  return done({}, MakeStrut{fan, sense});
}

Outcome<SplitFace> Trial::perform(const SplitFace& op) {
  if (const auto no = cannot_split(records, op)) return *no;

  const Loop old_loop = records.loop(op.from);
  const Face old_face = records.loops[old_loop].face;
  std::vector<Blade> moving = records.loop_from(op.from);
  const auto cut = op.whole ? moving.end() : std::ranges::find(moving, op.to.blade());
  std::vector<Blade> staying(cut, moving.end());
  moving.erase(cut, moving.end());

  const BladePair pair = make_blade_pair(records, op.from, op.to, op.sense);
  staying.push_back(pair.there);
  moving.push_back(pair.back);
  const Loop loop = records.loops.make({});
  const Face face = records.faces.make({records.faces[old_face].regions});
  records.set_loop(old_loop, staying);
  records.set_loop(loop, moving);
  remove_holes(records, old_face, op.holes);
  records.set_loops(face, loop, op.holes);
  return done({.edge = pair.edge, .blade = pair.there, .loop = loop, .face = face},
              JoinFaces{pair.back});
}

Outcome<JoinFaces> Trial::perform(const JoinFaces& op) {
  if (const auto no = not_paired(records, op.blade)) return *no;
  const Blade mate = records.blades[op.blade].radial_next;
  const Face dying = records.face(op.blade);
  const Face kept = records.face(mate);
  const Loop dying_loop = records.loop(op.blade);
  if (dying == kept) return Refusal{Cause::same_face, op.blade, mate};
  if (records.is_hole(dying_loop)) return Refusal{Cause::not_an_outer_loop, op.blade};

  std::vector<Blade> cycle = records.loop_from(op.blade);
  cycle.erase(cycle.begin());
  const std::vector<Blade> stays = records.loop_from(mate);
  SplitFace inverse{.sense = records.blades[mate].sense,
                    .holes = records.holes(dying),
                    .whole = stays.size() == 1 && !cycle.empty()};
  append(cycle, std::span{stays}.subspan(1));
  inverse.from = set_loop_or_ring(records, records.loop(mate), cycle, mate);
  inverse.to = stays.size() > 1 ? Fan{stays[1]} : inverse.from;
  add_holes(records, kept, inverse.holes);
  kill_blade_pair(records, op.blade);
  records.loops.kill(dying_loop);
  records.faces.kill(dying);
  return done({}, std::move(inverse));
}

Outcome<JoinLoops> Trial::perform(const JoinLoops& op) {
  const Loop kept = records.loop(op.from);
  const Loop dying = records.loop(op.to);
  const Face face = records.loops[kept].face;
  if (kept == dying) return Refusal{Cause::same_loop, element_of(op.from), element_of(op.to)};
  if (face != records.loops[dying].face) return Refusal{Cause::different_faces, kept, dying};
  if (const auto no = not_a_hole_of(records, dying, face)) return *no;

  const BladePair pair = make_blade_pair(records, op.from, op.to, op.sense);
  std::vector<Blade> cycle = records.loop_from(op.from);
  cycle.push_back(pair.there);
  append(cycle, records.loop_from(op.to));
  cycle.push_back(pair.back);
  records.set_loop(kept, cycle);
  remove_holes(records, face, std::array{dying});
  records.loops.kill(dying);
  return done({.edge = pair.edge, .blade = pair.there}, SplitLoop{pair.there});
}

Outcome<SplitLoop> Trial::perform(const SplitLoop& op) {
  if (const auto no = not_paired(records, op.blade)) return *no;
  const Blade mate = records.blades[op.blade].radial_next;
  const Loop kept = records.loop(op.blade);
  if (records.loop(mate) != kept) return Refusal{Cause::different_loops, op.blade, mate};

  const std::vector<Blade> cycle = records.loop_from(op.blade);
  const auto at_mate = std::ranges::find(cycle, mate);
  const Loop hole = records.loops.make({});
  const JoinLoops inverse{set_loop_or_ring(records, kept, {at_mate + 1, cycle.end()}, op.blade),
                          set_loop_or_ring(records, hole, {cycle.begin() + 1, at_mate}, mate),
                          records.blades[op.blade].sense};
  add_holes(records, records.loops[kept].face, std::array{hole});
  kill_blade_pair(records, op.blade);
  return done({.loop = hole}, inverse);
}

Outcome<MakeRing> Trial::perform(const MakeRing& op) {
  const Vertex vertex = records.new_vertex();
  const Loop ring = records.loops.make({});
  records.set_ring(ring, vertex, records.new_corners());
  add_holes(records, op.face, std::array{ring});
  return done({.vertex = vertex, .loop = ring}, KillRing{ring});
}

Outcome<KillRing> Trial::perform(const KillRing& op) {
  const LoopRow row = records.loops[op.ring];
  if (!records.is_ring(op.ring)) return Refusal{Cause::wrong_kind, op.ring};
  if (const auto no = not_a_hole_of(records, op.ring, row.face)) return *no;
  if (const auto no = in_use(records, row.ring_vertex)) return *no;

  remove_holes(records, row.face, std::array{op.ring});
  records.loops.kill(op.ring);
  records.vertices.kill(row.ring_vertex);
  return done({}, MakeRing{row.face});
}

Outcome<MoveHole> Trial::perform(const MoveHole& op) {
  if (const auto no = not_a_hole_of(records, op.hole, records.face(op.across))) return *no;
  if (const auto no = not_paired(records, op.across)) return *no;
  const Blade mate = records.blades[op.across].radial_next;
  for (const Blade blade : {op.across, mate}) {
    if (records.loop(blade) == op.hole) return Refusal{Cause::same_loop, op.hole, blade};
  }

  remove_holes(records, records.face(op.across), std::array{op.hole});
  add_holes(records, records.face(mate), std::array{op.hole});
  return done({}, MoveHole{op.hole, mate});
}

}  // namespace brepbench::reference
