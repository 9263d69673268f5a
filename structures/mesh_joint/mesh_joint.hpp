#pragma once

#include <brepbench/operators/generic/conditions/conditions.hpp>
#include <brepbench/operators/model/snapshot/snapshot.hpp>
#include <brepbench/structures/mesh_joint/steps.hpp>

#include <span>

namespace brepbench {

/// The body of Wang, Wang and Yuen: surfaces of triangles, with free nodes and wires, and ordered
/// joints where surfaces meet. It stores neither regions nor corners, and ignores the arguments
/// that speak of them; so the two variants of an operator do the same.
class MeshJoint : public mesh_joint::Steps {
 public:
  static constexpr std::string_view source = "Wang, Wang and Yuen, section 3";
  /// A step round a joint counts its way along two mesh edges, so they are kept short.
  static constexpr std::size_t longest_mesh_edge = 8;

  Numbering load(const Snapshot& snapshot);
  [[nodiscard]] std::optional<Violation> check() const;

  Outcome<MakeLoneVertex> apply(const MakeLoneVertex& op);
  Outcome<KillLoneVertex> apply(const KillLoneVertex& op);
  Outcome<ExtendWire> apply(const ExtendWire& op);
  Outcome<RetractWire> apply(const RetractWire& op);
  Outcome<CloseCycle> apply(const CloseCycle& op);
  Outcome<OpenCycle> apply(const OpenCycle& op);
  Outcome<JoinShells> apply(const JoinShells& op);
  Outcome<SplitShell> apply(const SplitShell& op);
  /// These four take triangles only.
  Outcome<SpanCycle> apply(const SpanCycle& op);
  Outcome<UnspanCycle> apply(const UnspanCycle& op);
  Outcome<CloseRegion> apply(const CloseRegion& op);
  Outcome<OpenRegion> apply(const OpenRegion& op);
  /// These two take wires only.
  Outcome<SplitEdge> apply(const SplitEdge& op);
  Outcome<JoinEdges> apply(const JoinEdges& op);

  /// The paper's operators inside a face. None turns a triangle into a triangle.
  template <class Op>
    requires(std::same_as<Op, MakeStrut> || std::same_as<Op, KillStrut> ||
             std::same_as<Op, MakeRing> || std::same_as<Op, KillRing> ||
             std::same_as<Op, JoinLoops> || std::same_as<Op, SplitLoop>)
  [[nodiscard]] Outcome<Op> apply(const Op& op) const {
    return local_refusal(*this, op).value_or(Refusal{Cause::outside_domain});
  }

  /// Makes each surface one connected piece between joints, and its loops closed and complete, as
  /// load() leaves them. The operators keep the joints exact, but only ever merge surfaces, and
  /// leave gaps in loops. Linear in the model. Surfaces, loops, mesh edges and joints get new
  /// handles; all else keeps its own.
  void assemble();

  /// A point on an edge or in a triangle. Its parameters are the caller's, like a node's point.
  /// It dies with its host.
  Result<mesh_joint::AttributeNode> make_attribute_node(mesh_joint::Host host);
  /// A curve through these nodes, in order, none of which is on a curve yet. It dies with its last.
  Result<mesh_joint::AttributeCurve> make_attribute_curve(
      std::span<const mesh_joint::AttributeNode> nodes);
  /// False if it is not live.
  bool kill_attribute_node(mesh_joint::AttributeNode node);

 private:
  class Checker;

  // operators.cpp
  template <class Op>
  Outcome<Op> connect(const Op& op);
  template <class Op>
  Outcome<Op> disconnect(const Op& op);
  template <class Op>
  Outcome<Op> span(const Op& op);
  template <class Op>
  Outcome<Op> unspan(const Op& op);
  [[nodiscard]] Nook any_nook(Vertex node) const;

  // surfaces.cpp: nodes, edges and triangles, and the surfaces that list them.
  Vertex make_node(mesh_joint::Surface surface);
  void kill_node(Vertex node);
  Edge make_wire(Vertex zero, Vertex one);
  void kill_wire(Edge wire);
  void attach(Spoke spoke, Vertex node);
  void detach(Spoke spoke);
  /// In no surface yet, and its edges do not know it.
  Face make_bare_triangle(std::span<const Passage, 3> cycle);
  Face make_triangle(std::span<const Passage, 3> cycle);
  void kill_triangle(Face triangle);
  /// Tells a plain edge of a triangle on it, and puts the edge and its triangles in one surface.
  void settle(Blade side);
  void merge(mesh_joint::Surface first, mesh_joint::Surface second);

  // joints.cpp
  void set_link(Blade side, mesh_joint::SideLink link);
  void set_plain(Edge edge, Sense sense, Face triangle);
  /// Gives the side a border, in a mesh edge of its own that has no loop and no joint.
  mesh_joint::MeshEdge make_border(Blade side);
  /// The border is alone in its mesh edge. The side's link is plain afterwards.
  void kill_border(Blade side);
  mesh_joint::MeshEdge make_mesh_edge(mesh_joint::Surface surface);
  void kill_mesh_edge(mesh_joint::MeshEdge mesh_edge);
  /// Puts `side` after `wedge`, whose border is alone in its mesh edge, in a joint along the edge.
  void join(Blade wedge, Blade side);
  void add_to_edge(Blade side, Blade wedge);
  void remove_from_edge(Blade side);
  /// Takes the borders off an edge that needs no joint.
  void make_plain(Edge edge);
  /// Cuts the mesh edges along an edge, until each of its borders is alone in one.
  void isolate(Edge edge);
  void cut_beyond(mesh_joint::Border border, Sense way);
  /// Moves the border at one end of `from` to `to`, which follows it in that direction.
  void shift_border(mesh_joint::MeshEdge from, Sense way, mesh_joint::MeshEdge to);

  // assemble.cpp
  void flood_surface(Face seed);
  void group_into_surfaces();
  void trace_loop(mesh_joint::MeshEdge seed);
  bool absorb_neighbours(mesh_joint::MeshEdge mesh_edge, Sense way);

  // attributes.cpp
  mesh_joint::AttributeNode& attributes_of(mesh_joint::Host host);
  [[nodiscard]] mesh_joint::Surface surface_of(mesh_joint::AttributeNode node) const;
  void kill_attributes(mesh_joint::Host host);

  /// No triangle was made or killed since assemble(), so check() may demand whole loops.
  bool loops_are_whole_ = true;
};

}  // namespace brepbench
