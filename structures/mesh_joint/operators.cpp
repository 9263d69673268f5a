// The extended Euler operators of the paper's appendix III.
#include <brepbench/structures/mesh_joint/mesh_joint.hpp>

namespace brepbench {

using namespace mesh_joint;

Nook MeshJoint::any_nook(Vertex node) const {
  const Spoke spoke = at(node).edges;
  return spoke ? wedge_nook(*this, spoke.edge(), first_blade(spoke.edge()), spoke.end())
               : Nook{node};
}

// make_vertex_complex

Outcome<MakeLoneVertex> MeshJoint::apply(const MakeLoneVertex& /*op*/) {
  const Vertex node = make_node(make(SurfaceRecord{}));
  return Applied<KillLoneVertex>{{.vertex = node}, {node}};
}

Outcome<KillLoneVertex> MeshJoint::apply(const KillLoneVertex& op) {
  if (const auto found = local_refusal(*this, op)) return *found;
  kill_node(op.vertex);
  return Applied<MakeLoneVertex>{};
}

// make_vertex_edge

Outcome<ExtendWire> MeshJoint::apply(const ExtendWire& op) {
  if (const auto found = local_refusal(*this, op)) return *found;
  const Vertex root = vertex_of(*this, op.from);
  const Vertex tip = make_node(at(root).surface);
  const Edge wire = op.sense == Sense::forward ? make_wire(root, tip) : make_wire(tip, root);
  return Applied<RetractWire>{{.vertex = tip, .edge = wire}, {wire, tip}};
}

Outcome<RetractWire> MeshJoint::apply(const RetractWire& op) {
  if (const auto found = local_refusal(*this, op)) return *found;
  const Sense sense = vertex(op.wire, End::one) == op.vertex ? Sense::forward : Sense::backward;
  const Vertex root = vertex(op.wire, start_end(sense));
  kill_wire(op.wire);
  kill_node(op.vertex);
  return Applied<ExtendWire>{{}, {any_nook(root), sense}};
}

// make_edge_Chole and make_edge_kill_complex

template <class Op>
Outcome<Op> MeshJoint::connect(const Op& op) {
  if (const auto found = local_refusal(*this, op)) return *found;
  const Edge wire = make_wire(vertex_of(*this, op.from), vertex_of(*this, op.to));
  return Applied<typename Op::Inverse>{{.edge = wire}, {wire}};
}

template <class Op>
Outcome<Op> MeshJoint::disconnect(const Op& op) {
  if (const auto found = local_refusal(*this, op)) return *found;
  const EdgeRecord wire = at(op.wire);
  kill_wire(op.wire);
  return Applied<typename Op::Inverse>{{}, {any_nook(wire.node0), any_nook(wire.node1)}};
}

Outcome<CloseCycle> MeshJoint::apply(const CloseCycle& op) { return connect(op); }
Outcome<OpenCycle> MeshJoint::apply(const OpenCycle& op) { return disconnect(op); }
Outcome<JoinShells> MeshJoint::apply(const JoinShells& op) { return connect(op); }
Outcome<SplitShell> MeshJoint::apply(const SplitShell& op) { return disconnect(op); }

// make_face_kill_Chole

template <class Op>
Outcome<Op> MeshJoint::span(const Op& op) {
  if (const auto found = local_refusal(*this, op)) return *found;
  if (op.cycle.size() != 3) return Refusal{Cause::outside_domain, op.cycle.front().edge};
  const Face triangle = make_triangle(std::span(op.cycle).template first<3>());
  Applied<typename Op::Inverse> applied{
      {.blade = side_of(triangle, 0), .loop = outer_loop(triangle), .face = triangle}, {triangle}};
  if constexpr (std::same_as<Op, CloseRegion>) applied.inverse.dying = op.split.side;
  return applied;
}

template <class Op>
Outcome<Op> MeshJoint::unspan(const Op& op) {
  // Every triangle is simple, so a live one meets the other conditions.
  if (!contains(op.face)) return Refusal{Cause::dead_element, op.face};
  Applied<typename Op::Inverse> applied;
  applied.inverse.cycle.reserve(3);
  for (const Blade side : sides_of(op.face)) {
    const Blade wedge = radial_previous(side);
    applied.inverse.cycle.push_back({edge(side), sense(side), wedge == side ? Blade{} : wedge});
  }
  if constexpr (std::same_as<Op, OpenRegion>) applied.inverse.split.side = op.dying;
  kill_triangle(op.face);
  return applied;
}

Outcome<SpanCycle> MeshJoint::apply(const SpanCycle& op) { return span(op); }
Outcome<UnspanCycle> MeshJoint::apply(const UnspanCycle& op) { return unspan(op); }
Outcome<CloseRegion> MeshJoint::apply(const CloseRegion& op) { return span(op); }
Outcome<OpenRegion> MeshJoint::apply(const OpenRegion& op) { return unspan(op); }

// split_edge and merge_edge

Outcome<SplitEdge> MeshJoint::apply(const SplitEdge& op) {
  if (const auto found = local_refusal(*this, op)) return *found;
  if (first_blade(op.edge)) return Refusal{Cause::outside_domain, op.edge};
  const Vertex far = vertex(op.edge, op.end);
  const Vertex middle = make_node(at(op.edge).surface);
  const bool ends_far = (op.end == End::one) == (op.sense == Sense::forward);
  const Edge fresh = ends_far ? make_wire(middle, far) : make_wire(far, middle);
  detach({op.edge, op.end});
  attach({op.edge, op.end}, middle);
  return Applied<JoinEdges>{{.vertex = middle, .edge = fresh}, {fresh, middle}};
}

Outcome<JoinEdges> MeshJoint::apply(const JoinEdges& op) {
  if (const auto found = local_refusal(*this, op)) return *found;
  if (first_blade(op.edge)) return Refusal{Cause::outside_domain, op.edge};
  const End far_end = vertex(op.edge, End::zero) == op.vertex ? End::one : End::zero;
  const Vertex far = vertex(op.edge, far_end);
  kill_wire(op.edge);
  const Spoke grown = at(op.vertex).edges;
  detach(grown);
  attach(grown, far);
  kill_node(op.vertex);
  const Sense sense = grown.end() == far_end ? Sense::forward : Sense::backward;
  return Applied<SplitEdge>{{}, {grown.edge(), grown.end(), sense}};
}

}  // namespace brepbench
