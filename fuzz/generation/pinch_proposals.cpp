#include <brepbench/fuzz/generation/cycles.hpp>
#include <brepbench/fuzz/generation/proposals.hpp>

namespace brepbench::fuzz {

Proposal propose(Of<PinchVertices>, Picker& pick) {
  const Reference& model = pick.model;
  const Nook corner = pick.corner([](Nook nook) { return nook.kind() != NookKind::lone_vertex; });
  if (!corner) return {};
  const Nook dying = pick.corner(
      [&](Nook nook) {
        return nook.kind() != NookKind::lone_vertex && model.vertex(nook) != model.vertex(corner) &&
               model.region(nook) == model.region(corner);
      },
      model.vertex(corner));
  if (!dying) return {};
  return PinchVertices{corner, dying};
}

Proposal propose(Of<UnpinchVertex>, Picker& pick) {
  const Nook corner = pick.corner([&](Nook nook) { return pick.model.disks(nook).size() > 1; });
  if (!corner) return {};
  const Nook staying = pick.member_of(pick.choices.pick(pick.model.disks(corner)));
  return UnpinchVertex{staying, pick.disks_beside(staying)};
}

Proposal propose(Of<PinchEdges>, Picker& pick) {
  const Cycle cycle = pick_cycle(pick, 2, 2);
  if (cycle.empty()) return {};
  const std::uint32_t staying = pick.choices.below(2);
  const Passage& kept = cycle[staying];
  const Passage& dying = cycle[1 - staying];
  return PinchEdges{kept.edge,
                    kept.wedge,
                    dying.edge,
                    dying.wedge,
                    pick_disks_behind(pick, cycle),
                    pick_split(pick, cycle)};
}

Proposal propose(Of<UnpinchEdge>, Picker& pick) {
  const Reference& model = pick.model;
  // Plain edges far outnumber those with several wedges of one kind.
  const bool wants_crowded = !pick.choices.is_exhaustive() && pick.choices.flip();
  const Edge found = pick.among(pick.names.edges, [&](Edge edge) {
    return model.vertex(edge, End::zero) != model.vertex(edge, End::one) &&
           (!wants_crowded || model.blades(edge).size() > 2);
  });
  if (!found) return {};
  std::vector<Blade> blades = model.blades(found);
  const Blade wedge = pick.choices.pick(blades);
  blades.emplace_back();
  return UnpinchEdge{found, wedge, pick.choices.pick(blades), pick.choices.either<Sense>(),
                     pick.choices.either<Side>()};
}

}  // namespace brepbench::fuzz
