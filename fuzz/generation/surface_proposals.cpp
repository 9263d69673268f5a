#include <brepbench/fuzz/generation/proposals.hpp>

namespace brepbench::fuzz {
namespace {

/// The other blade, if the edge has just two and they are opposite.
Blade mate_of(const Reference& model, Blade blade) {
  const Blade other = model.radial_next(blade);
  return model.radial_next(other) == blade && model.sense(other) != model.sense(blade) ? other
                                                                                       : Blade{};
}

bool has_holes(const Reference& model, Face face) {
  return static_cast<bool>(model.next_loop(model.outer_loop(face)));
}

bool is_on_closed_manifold(const Reference& model, Face face) {
  return model.is_closed_manifold(model.component(Part{face, Side::front}));
}

}  // namespace

Proposal propose(Of<MakeStrut>, Picker& pick) {
  const Fan fan = pick.fan();
  if (!fan) return {};
  return MakeStrut{fan, pick.choices.either<Sense>()};
}

Proposal propose(Of<KillStrut>, Picker& pick) {
  const Reference& model = pick.model;
  const Blade outward = pick.among(pick.names.blades, [&](Blade blade) {
    return model.next(blade) == mate_of(model, blade) &&
           model.spokes(model.finish(blade)).size() == 1;
  });
  if (!outward) return {};
  return KillStrut{model.edge(outward), model.finish(outward)};
}

Proposal propose(Of<SplitFace>, Picker& pick) {
  const Fan from = pick.fan();
  if (!from) return {};
  const Loop loop = pick.model.loop(from);
  std::vector<Loop> holes = pick.model.holes(pick.model.face(loop));
  std::erase(holes, loop);
  SplitFace op{from, pick.fan_in(loop), pick.choices.either<Sense>(), pick.choices.subset(holes)};
  op.whole = op.from == op.to && !from.is_ring() && pick.choices.flip();
  return op;
}

Proposal propose(Of<JoinFaces>, Picker& pick) {
  const Reference& model = pick.model;
  const Blade found = pick.among(pick.names.blades, [&](Blade blade) {
    const Blade mate = mate_of(model, blade);
    return mate && model.face(mate) != model.face(blade) && !model.is_hole(model.loop(blade));
  });
  if (!found) return {};
  return JoinFaces{found};
}

Proposal propose(Of<JoinLoops>, Picker& pick) {
  const Loop hole = pick.hole();
  if (!hole) return {};
  const Loop other = pick.among(pick.names.loops, [&](Loop loop) {
    return loop != hole && pick.model.face(loop) == pick.model.face(hole);
  });
  return JoinLoops{pick.fan_in(other), pick.fan_in(hole), pick.choices.either<Sense>()};
}

Proposal propose(Of<SplitLoop>, Picker& pick) {
  const Blade found = pick.among(pick.names.blades, [&](Blade blade) {
    const Blade mate = mate_of(pick.model, blade);
    return mate && pick.model.loop(mate) == pick.model.loop(blade);
  });
  if (!found) return {};
  return SplitLoop{found};
}

Proposal propose(Of<MakeRing>, Picker& pick) {
  if (pick.names.faces.empty()) return {};
  return MakeRing{pick.choices.pick(pick.names.faces)};
}

Proposal propose(Of<KillRing>, Picker& pick) {
  const Loop ring = pick.among(pick.names.loops, [&](Loop loop) {
    return pick.model.is_ring(loop) && pick.model.is_hole(loop);
  });
  if (!ring) return {};
  return KillRing{ring};
}

Proposal propose(Of<MoveHole>, Picker& pick) {
  const Reference& model = pick.model;
  const Loop hole = pick.hole();
  if (!hole) return {};
  const Blade across = pick.among(pick.names.blades, [&](Blade blade) {
    return model.face(blade) == model.face(hole) && model.loop(blade) != hole &&
           mate_of(model, blade);
  });
  if (!across) return {};
  return MoveHole{hole, across};
}

Proposal propose(Of<SplitEdge>, Picker& pick) {
  if (pick.names.edges.empty()) return {};
  return SplitEdge{pick.choices.pick(pick.names.edges), pick.choices.either<End>(),
                   pick.choices.either<Sense>()};
}

Proposal propose(Of<JoinEdges>, Picker& pick) {
  const Vertex found = pick.among(pick.names.vertices, [&](Vertex vertex) {
    const std::span<const Spoke> spokes = pick.model.spokes(vertex);
    return spokes.size() == 2 && !spokes[0].is_ring() && !spokes[1].is_ring() &&
           spokes[0].edge() != spokes[1].edge();
  });
  if (!found) return {};
  return JoinEdges{pick.choices.pick(pick.model.spokes(found)).edge(), found};
}

Proposal propose(Of<SplitVertex>, Picker& pick) {
  const Vertex vertex = pick.choices.pick(pick.names.vertices);
  if (!vertex || !pick.model.link_is_circle(vertex)) return {};
  const std::vector<Fan> fans = pick.model.fans(vertex);
  SplitVertex op{pick.choices.pick(fans), pick.choices.pick(fans), pick.choices.either<Sense>(),
                 pick.choices.either<Sense>()};
  op.whole = op.from == op.to && !op.from.is_ring() && pick.choices.flip();
  return op;
}

Proposal propose(Of<JoinVertices>, Picker& pick) {
  const Reference& model = pick.model;
  const Edge found = pick.among(pick.names.edges, [&](Edge edge) {
    return model.vertex(edge, End::zero) != model.vertex(edge, End::one) && !model.is_wire(edge);
  });
  if (!found) return {};
  return JoinVertices{found, model.vertex(found, pick.choices.either<End>())};
}

Proposal propose(Of<MakeSphere>, Picker& pick) {
  return MakeSphere{pick.choices.pick(pick.names.regions), pick.choices.either<Side>()};
}

Proposal propose(Of<KillSphere>, Picker& pick) {
  const Face found = pick.among(pick.names.faces, [&](Face face) {
    return pick.model.is_ring(pick.model.outer_loop(face)) && !has_holes(pick.model, face);
  });
  if (!found) return {};
  return KillSphere{found};
}

Proposal propose(Of<FaceToHole>, Picker& pick) {
  const Reference& model = pick.model;
  const Face dying =
      pick.among(pick.names.faces, [&](Face face) { return !has_holes(model, face); });
  if (!dying || !is_on_closed_manifold(model, dying)) return {};
  const Face host = pick.among(pick.names.faces, [&](Face face) {
    const auto shares = [&](Side side) {
      return model.region(Part{face, side}) == model.region(Part{dying, side});
    };
    return face != dying && (shares(Side::front) || shares(Side::back));
  });
  if (!host) return {};
  return FaceToHole{dying, host};
}

Proposal propose(Of<HoleToFace>, Picker& pick) {
  const Loop hole = pick.hole();
  if (!hole || !is_on_closed_manifold(pick.model, pick.model.face(hole))) return {};
  const Side side = pick.choices.either<Side>();
  return HoleToFace{hole, pick.split(pick.model.shell(Part{pick.model.face(hole), side}), side)};
}

}  // namespace brepbench::fuzz
