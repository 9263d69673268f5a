#include <brepbench/operators/reference/regions.hpp>

namespace brepbench::reference {
namespace {

std::optional<Refusal> not_closed_manifold(const ReferenceView& model, Face face) {
  if (model.is_closed_manifold(model.component(Part{face, Side::front}))) return {};
  return Refusal{Cause::not_closed_manifold, face};
}

/// The side whose enclosed region a tube from `face` to `host` kills. None in one component.
Result<std::optional<Side>> side_of_dying_region(const ReferenceView& model, const FaceToHole& op) {
  const auto shares = [&](Side side) {
    return model.region(Part{op.face, side}) == model.region(Part{op.host, side});
  };
  if (!shares(Side::front) && !shares(Side::back)) {
    return Refusal{Cause::different_regions, op.face, op.host};
  }
  if (model.component(Part{op.face, Side::front}) == model.component(Part{op.host, Side::front})) {
    return std::optional<Side>{};
  }
  const Side shared = shares(Side::front) ? Side::front : Side::back;
  if (model.is_outer(model.shell(Part{op.face, shared}))) {
    return Refusal{Cause::not_enclosed, op.face, model.region(Part{op.face, opposite(shared)})};
  }
  return std::optional{opposite(shared)};
}

}  // namespace

Outcome<MakeSphere> Trial::perform(const MakeSphere& op) {
  const Made made{.vertex = records.new_vertex(),
                  .loop = records.loops.make({}),
                  .face = records.faces.make({{op.region, op.region}}),
                  .region = records.regions.make({})};
  records.set_ring(made.loop, made.vertex, records.new_corners());
  records.set_loops(made.face, made.loop, {});
  records.set_region({made.face, opposite(op.facing)}, made.region);
  return done(made, KillSphere{made.face});
}

Outcome<KillSphere> Trial::perform(const KillSphere& op) {
  const Loop ring = records.faces[op.face].outer;
  const Vertex vertex = records.loops[ring].ring_vertex;
  if (records.loops[ring].next) return Refusal{Cause::face_has_holes, op.face};
  if (!records.is_ring(ring)) return Refusal{Cause::wrong_kind, ring};
  if (const auto no = in_use(records, vertex)) return *no;
  const Side facing = not_enclosed(before, {op.face, Side::front}) ? Side::front : Side::back;
  const Region outside = records.region({op.face, facing});
  const Region inside = records.region({op.face, opposite(facing)});
  if (!before.voids(inside).empty()) return Refusal{Cause::region_not_empty, op.face, inside};

  records.vertices.kill(vertex);
  records.loops.kill(ring);
  records.faces.kill(op.face);
  records.regions.kill(inside);
  return done({}, MakeSphere{outside, facing});
}

Outcome<FaceToHole> Trial::perform(const FaceToHole& op) {
  const Loop loop = records.faces[op.face].outer;
  if (op.face == op.host) return Refusal{Cause::same_face, op.face};
  if (records.loops[loop].next) return Refusal{Cause::face_has_holes, op.face};
  const auto dying_side = side_of_dying_region(before, op);
  if (!dying_side) return dying_side.refusal();
  for (const Face face : {op.face, op.host}) {
    if (const auto no = not_closed_manifold(before, face)) return *no;
  }

  HoleToFace inverse{loop};
  if (const std::optional<Side> side = *dying_side) {
    const Region dying = records.region({op.face, *side});
    inverse.split = RegionSplit{*side, voids_of(before, dying)};
    merge_regions(records, dying, records.region({op.host, *side}));
  }
  std::vector<Loop> holes = records.holes(op.host);
  holes.push_back(loop);
  records.set_loops(op.host, records.faces[op.host].outer, std::move(holes));
  records.faces.kill(op.face);
  remade.emplace_back(loop);
  return done({.loop = loop}, std::move(inverse));
}

Outcome<HoleToFace> Trial::perform(const HoleToFace& op) {
  const Face host = records.loops[op.hole].face;
  if (!records.is_hole(op.hole)) return Refusal{Cause::not_a_hole, op.hole, host};
  Result<std::vector<Part>> voids = std::vector<Part>{};
  if (op.split) {
    if (!op.split->patches.empty()) return Refusal{Cause::needless_argument, op.hole};
    voids = moving_voids(before, *op.split, before.shell(Part{host, op.split->side}));
    if (!voids) return voids.refusal();
  }
  if (const auto no = not_closed_manifold(before, host)) return *no;

  Made made{.loop = op.hole, .face = records.faces.make({records.faces[host].regions})};
  std::vector<Loop> holes = records.holes(host);
  std::erase(holes, op.hole);
  records.set_loops(host, records.faces[host].outer, std::move(holes));
  records.set_loops(made.face, op.hole, {});

  Tracing tracing{records};
  const bool separates = !tracing.same_shell({made.face, Side::front}, {host, Side::front});
  if (separates != op.split.has_value()) {
    return Refusal{separates ? Cause::separates : Cause::does_not_separate, op.hole};
  }
  if (separates)
    made.region = make_region(records, tracing.shell({made.face, op.split->side}), *voids);
  remade.emplace_back(op.hole);
  return done(made, FaceToHole{made.face, host});
}

}  // namespace brepbench::reference
