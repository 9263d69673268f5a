#include <brepbench/operators/reference/spanning.hpp>

namespace brepbench::reference {
namespace {

std::optional<Refusal> not_on_a_simple_cycle(const Records& records, Face face) {
  const LoopRow& outer = records.loops[records.faces[face].outer];
  if (outer.next) return Refusal{Cause::face_has_holes, face};
  if (!outer.first) return Refusal{Cause::not_a_cycle, face};
  std::vector<Passage> cycle;
  for (const Blade blade : records.loop_from(outer.first)) {
    cycle.push_back({records.blades[blade].edge, records.blades[blade].sense, blade});
  }
  return not_a_simple_cycle(records, cycle);
}

Result<CloseRegion> remove_face(Trial& trial, Face face, std::optional<Side> dying) {
  if (const auto no = not_on_a_simple_cycle(trial.records, face)) return *no;
  auto voids = voids_freed(trial.before, {face, Side::front}, {face, Side::back}, dying);
  if (!voids) return voids.refusal();
  CloseRegion inverse = take_face(trial.records, face, dying);
  inverse.split.voids = *std::move(voids);
  return inverse;
}

}  // namespace

Outcome<SpanCycle> Trial::perform(const SpanCycle& op) {
  const Result<Made> made = put_face(*this, op.cycle, op.disks, nullptr);
  if (!made) return made.refusal();
  return done(*made, UnspanCycle{made->face});
}

Outcome<CloseRegion> Trial::perform(const CloseRegion& op) {
  const Result<Made> made = put_face(*this, op.cycle, op.disks, &op.split);
  if (!made) return made.refusal();
  return done(*made, OpenRegion{made->face, op.split.side});
}

Outcome<UnspanCycle> Trial::perform(const UnspanCycle& op) {
  const Result<CloseRegion> inverse = remove_face(*this, op.face, std::nullopt);
  if (!inverse) return inverse.refusal();
  return done({}, SpanCycle{inverse->cycle, inverse->disks});
}

Outcome<OpenRegion> Trial::perform(const OpenRegion& op) {
  Result<CloseRegion> inverse = remove_face(*this, op.face, op.dying);
  if (!inverse) return inverse.refusal();
  return done({}, *std::move(inverse));
}

Outcome<ReverseFace> Trial::perform(const ReverseFace& op) {
  const auto swapped = [](auto pair) { return decltype(pair){pair[1], pair[0]}; };
  records.faces.edit(op.face).regions = swapped(records.faces[op.face].regions);
  records.for_each_loop(op.face, [&](Loop loop) {
    const LoopRow row = records.loops[loop];
    if (!row.first) return records.set_ring(loop, row.ring_vertex, swapped(row.corners));
    // Each blade now starts at the fan where it used to finish.
    std::vector<Blade> cycle = records.loop_from(row.first);
    std::ranges::reverse(cycle);
    Corners finish = records.blades[row.first].corners;
    for (const Blade blade : cycle) {
      BladeRow& turned = records.blades.edit(blade);
      turned.sense = opposite(turned.sense);
      finish = std::exchange(turned.corners, swapped(finish));
    }
    records.set_loop(loop, cycle);
  });
  return done({}, op);
}

}  // namespace brepbench::reference
