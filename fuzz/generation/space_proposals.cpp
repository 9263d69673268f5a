#include <brepbench/fuzz/generation/cycles.hpp>
#include <brepbench/fuzz/generation/proposals.hpp>

namespace brepbench::fuzz {
namespace {

/// CloseCycle or JoinShells.
template <class Op>
Proposal propose_wire(Picker& pick) {
  const Reference& model = pick.model;
  const Nook from = pick.corner();
  if (!from) return {};
  const Nook to = pick.corner(
      [&](Nook nook) {
        return model.region(nook) == model.region(from) &&
               (model.shell(nook) == model.shell(from)) == std::is_same_v<Op, CloseCycle>;
      },
      model.vertex(from));
  if (!to) return {};
  return Op{from, to};
}

/// OpenCycle or SplitShell: completion decides which it is.
template <class Op>
Proposal propose_cut(Picker& pick) {
  const Edge wire = pick.wire();
  if (!wire) return {};
  return Op{wire};
}

Cycle pick_boundary(Picker& pick) {
  if (pick.domain == Domain::triangles) return pick_cycle(pick, 3, 3);
  if (pick.choices.is_exhaustive()) return pick_cycle(pick, 1, pick.names.edges.size());
  // Self-loops and double edges abound, and would crowd out the longer cycles.
  const std::size_t shortest = 1 + pick.choices.below(3);
  return pick_cycle(pick, shortest, shortest + pick.choices.below(6));
}

/// UnspanCycle or OpenRegion.
template <class Op>
Face pick_removable_face(Picker& pick) {
  const Reference& model = pick.model;
  return pick.among(pick.names.faces, [&](Face face) {
    const Loop loop = model.outer_loop(face);
    const bool is_wall =
        model.region(Part{face, Side::front}) != model.region(Part{face, Side::back});
    return !model.is_ring(loop) && !model.next_loop(loop) &&
           is_wall == std::is_same_v<Op, OpenRegion>;
  });
}

}  // namespace

Proposal propose(Of<MakeLoneVertex>, Picker& pick) {
  return MakeLoneVertex{pick.choices.pick(pick.names.regions)};
}

Proposal propose(Of<KillLoneVertex>, Picker& pick) {
  const Vertex lone = pick.lone_vertex();
  if (!lone) return {};
  return KillLoneVertex{lone};
}

Proposal propose(Of<ExtendWire>, Picker& pick) {
  const Nook from = pick.corner();
  if (!from) return {};
  return ExtendWire{from, pick.choices.either<Sense>()};
}

Proposal propose(Of<RetractWire>, Picker& pick) {
  const Reference& model = pick.model;
  const Vertex tip = pick.among(pick.names.vertices, [&](Vertex vertex) {
    const std::span<const Spoke> spokes = model.spokes(vertex);
    return spokes.size() == 1 && !spokes[0].is_ring() && model.is_wire(spokes[0].edge());
  });
  if (!tip) return {};
  return RetractWire{model.spokes(tip)[0].edge(), tip};
}

Proposal propose(Of<CloseCycle>, Picker& pick) { return propose_wire<CloseCycle>(pick); }
Proposal propose(Of<OpenCycle>, Picker& pick) { return propose_cut<OpenCycle>(pick); }
Proposal propose(Of<JoinShells>, Picker& pick) { return propose_wire<JoinShells>(pick); }
Proposal propose(Of<SplitShell>, Picker& pick) { return propose_cut<SplitShell>(pick); }

Proposal propose(Of<SpanCycle>, Picker& pick) {
  const Cycle cycle = pick_boundary(pick);
  if (cycle.empty()) return {};
  return SpanCycle{cycle, pick_disks_behind(pick, cycle)};
}

Proposal propose(Of<UnspanCycle>, Picker& pick) {
  const Face face = pick_removable_face<UnspanCycle>(pick);
  if (!face) return {};
  return UnspanCycle{face};
}

Proposal propose(Of<CloseRegion>, Picker& pick) {
  const Cycle cycle = pick_boundary(pick);
  if (cycle.empty()) return {};
  return CloseRegion{cycle, pick_disks_behind(pick, cycle), pick_split(pick, cycle)};
}

Proposal propose(Of<OpenRegion>, Picker& pick) {
  const Face face = pick_removable_face<OpenRegion>(pick);
  if (!face) return {};
  return OpenRegion{face, pick.choices.either<Side>()};
}

Proposal propose(Of<ReverseFace>, Picker& pick) {
  if (pick.names.faces.empty()) return {};
  return ReverseFace{pick.choices.pick(pick.names.faces)};
}

}  // namespace brepbench::fuzz
