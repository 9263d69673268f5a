#include <brepbench/fuzz/generation/kinds.hpp>
#include <brepbench/fuzz/run/cases.hpp>

namespace brepbench::fuzz {
namespace {

using Model = const Reference&;

template <class Op, class Test>
constexpr Variant when(std::string_view name, Test /*test*/, Domain from = Domain::manifold) {
  return {kind_index<Op>, name, from,
          [](Model model, const Operator& op) -> bool { return Test{}(model, std::get<Op>(op)); }};
}

bool is_self_loop(Model model, Edge edge) {
  return model.vertex(edge, End::zero) == model.vertex(edge, End::one);
}

bool has_voids(Model model, Part part) { return !model.voids(model.region(part)).empty(); }

constexpr auto from_ring = [](Model, auto& op) { return op.from.is_ring(); };
constexpr auto one_fan = [](Model, auto& op) { return op.from == op.to && !op.from.is_ring(); };
constexpr auto whole = [](Model, auto& op) { return op.whole; };
constexpr auto one_vertex = [](Model m, auto& op) { return m.vertex(op.from) == m.vertex(op.to); };
constexpr auto blade_on_self_loop = [](Model m, auto& op) {
  return is_self_loop(m, m.edge(op.blade));
};
constexpr auto on_wire = [](Model m, auto& op) { return m.is_wire(op.edge); };
constexpr auto crowded = [](Model m, auto& op) { return m.blades(op.edge).size() > 2; };
constexpr auto nested = [](Model, auto& op) { return op.region != unbounded_region; };
constexpr auto splits = [](Model, auto& op) { return op.split.has_value(); };
constexpr auto keeps_whole = [](Model, auto& op) { return !op.split; };
constexpr auto moves_voids = [](Model, auto& op) { return op.split && !op.split->voids.empty(); };
constexpr auto moves_disks = [](Model, auto& op) { return !op.disks.empty(); };
constexpr auto one_edge = [](Model, auto& op) { return op.cycle.size() == 1; };
constexpr auto many_edges = [](Model, auto& op) { return op.cycle.size() > 2; };
constexpr auto one_component = [](Model m, const FaceToHole& op) {
  return m.component(Part{op.face, Side::front}) == m.component(Part{op.host, Side::front});
};

constexpr Domain r_set = Domain::r_set;
constexpr Domain complex = Domain::complex;

constexpr std::array variant_table{
    when<MakeStrut>("ring", [](Model, auto& op) { return op.fan.is_ring(); }),
    when<KillStrut>(
        "last",
        [](Model m, auto& op) { return m.blades(m.loop(m.first_blade(op.edge))).size() == 2; }),
    when<SplitFace>("ring", from_ring),
    when<SplitFace>("one-fan", one_fan),
    when<SplitFace>("whole", whole),
    when<SplitFace>("holes", [](Model, auto& op) { return !op.holes.empty(); }),
    when<SplitFace>("of-hole", [](Model m, auto& op) { return m.is_hole(m.loop(op.from)); }),
    when<JoinFaces>("self-loop", blade_on_self_loop),
    when<JoinFaces>("holes", [](Model m, auto& op) { return !m.holes(m.face(op.blade)).empty(); }),
    when<JoinLoops>("from-ring", from_ring),
    when<JoinLoops>("to-ring", [](Model, auto& op) { return op.to.is_ring(); }),
    when<JoinLoops>("self-loop", one_vertex),
    when<SplitLoop>("ring",
                    [](Model m, auto& op) { return m.next(op.blade) == m.radial_next(op.blade); }),
    when<SplitLoop>("self-loop", blade_on_self_loop),
    when<MoveHole>("ring", [](Model m, auto& op) { return m.is_ring(op.hole); }),
    when<MoveHole>(
        "same-face",
        [](Model m, auto& op) { return m.face(m.radial_next(op.across)) == m.face(op.across); }),
    when<SplitEdge>("self-loop", [](Model m, auto& op) { return is_self_loop(m, op.edge); }),
    when<SplitEdge>("non-manifold", crowded, r_set),
    when<SplitEdge>("wire", on_wire, complex),
    when<JoinEdges>("non-manifold", crowded, r_set),
    when<JoinEdges>("wire", on_wire, complex),
    when<SplitVertex>("ring", from_ring),
    when<SplitVertex>("one-fan", one_fan),
    when<SplitVertex>("whole", whole),
    when<SplitVertex>("turn", [](Model, auto& op) { return op.turn == Sense::backward; }),
    when<JoinVertices>("tip", [](Model m, auto& op) { return m.spokes(op.vertex).size() == 1; }),
    when<MakeSphere>("nested", nested),
    when<MakeSphere>("back", [](Model, auto& op) { return op.facing == Side::back; }),
    when<FaceToHole>("handle", one_component),
    when<FaceToHole>("two-bodies", [](Model m, auto& op) { return !one_component(m, op); }),
    when<HoleToFace>("handle", keeps_whole),
    when<HoleToFace>("two-bodies", splits),
    when<HoleToFace>("voids", moves_voids),
    when<PinchVertices>(
        "one-shell", [](Model m, auto& op) { return m.shell(op.corner) == m.shell(op.dying); },
        r_set),
    when<PinchVertices>(
        "two-shells", [](Model m, auto& op) { return m.shell(op.corner) != m.shell(op.dying); },
        r_set),
    when<UnpinchVertex>(
        "separates", [](Model, auto& op) { return op.separates; }, r_set),
    when<UnpinchVertex>(
        "holds", [](Model, auto& op) { return !op.separates; }, r_set),
    when<UnpinchVertex>(
        "pieces", [](Model, auto& op) { return op.pieces.size() > op.disks.size(); }, r_set),
    when<PinchEdges>("cycle", keeps_whole, r_set),
    when<PinchEdges>("region", splits, r_set),
    when<PinchEdges>("voids", moves_voids, r_set),
    when<PinchEdges>("disks", moves_disks, r_set),
    when<PinchEdges>("wire", on_wire, complex),
    when<PinchEdges>(
        "dying-wire", [](Model, auto& op) { return !op.dying_wedge; }, complex),
    when<UnpinchEdge>(
        "cycle", [](Model, auto& op) { return !op.dying; }, r_set),
    when<UnpinchEdge>(
        "region", [](Model, auto& op) { return op.dying.has_value(); }, r_set),
    when<UnpinchEdge>(
        "new-wire", [](Model, auto& op) { return !op.last; }, complex),
    when<UnpinchEdge>(
        "old-wire", [](Model, auto& op) { return op.last && op.last == op.wedge; }, complex),
    when<MakeLoneVertex>("nested", nested, complex),
    when<ExtendWire>(
        "lone", [](Model m, auto& op) { return m.is_lone(m.vertex(op.from)); }, complex),
    when<ExtendWire>(
        "ring", [](Model, auto& op) { return op.from.kind() == NookKind::ring_side; }, complex),
    when<CloseCycle>("self-loop", one_vertex, complex),
    when<JoinShells>(
        "outer", [](Model m, auto& op) { return m.is_outer(m.shell(op.to)); }, complex),
    when<SpanCycle>("one-edge", one_edge, complex),
    when<SpanCycle>("many-edges", many_edges, complex),
    when<SpanCycle>("disks", moves_disks, complex),
    when<CloseRegion>("one-edge", one_edge, complex),
    when<CloseRegion>("many-edges", many_edges, complex),
    when<CloseRegion>("disks", moves_disks, complex),
    when<CloseRegion>(
        "voids", [](Model, auto& op) { return !op.split.voids.empty(); }, complex),
    when<CloseRegion>(
        "patches", [](Model, auto& op) { return !op.split.patches.empty(); }, complex),
    when<OpenRegion>(
        "voids", [](Model m, auto& op) { return has_voids(m, {op.face, op.dying}); }, complex),
    when<ReverseFace>(
        "holes", [](Model m, auto& op) { return !m.holes(op.face).empty(); }, complex),
};

}  // namespace

std::span<const Variant> call_variants() { return variant_table; }

}  // namespace brepbench::fuzz
