#pragma once

#include <brepbench/structures/partial_entity/records.hpp>

namespace brepbench {

/// Lee and Lee's partial-entity structure. A face's boundary is stored once, for both its sides,
/// and an edge reaches its vertices through the pieces of their links.
class PartialEntity : public SideLists<LoopLists<partial_entity::Store>> {
  using PFace = partial_entity::PFace;
  using PVertex = partial_entity::PVertex;

 public:
  static constexpr Domain domain = Domain::complex;
  static constexpr std::string_view source = "Lee and Lee 1996";

  using SideLists::contains;
  [[nodiscard]] bool contains(Blade blade) const {
    return SideLists::contains(blade) && has_edge(blade);
  }

  [[nodiscard]] Vertex vertex(Edge edge, End end) const {
    return at(at(edge).p_vertex[index(end)]).vertex;
  }
  [[nodiscard]] Blade first_blade(Edge edge) const { return at(edge).parent.get_if<Blade>(); }
  [[nodiscard]] Edge edge(Blade blade) const { return at(blade).child.get<Edge>(); }
  [[nodiscard]] Sense sense(Blade blade) const { return at(blade).child.flag(); }
  [[nodiscard]] Vertex start(Blade blade) const {
    return vertex(edge(blade), start_end(sense(blade)));
  }
  [[nodiscard]] Loop loop(Blade blade) const { return at(blade).loop; }
  [[nodiscard]] Blade next(Blade blade) const { return at(blade).looped_next; }
  [[nodiscard]] Blade previous(Blade blade) const { return at(blade).looped_previous; }
  [[nodiscard]] Blade radial_next(Blade blade) const { return at(blade).radial_next; }
  [[nodiscard]] Blade radial_previous(Blade blade) const { return at(blade).radial_previous; }
  [[nodiscard]] Blade first_blade(Loop loop) const {
    return has_edge(at(loop).first) ? at(loop).first : Blade{};
  }
  [[nodiscard]] Vertex ring_vertex(Loop ring) const { return at(p_vertex(Spoke{ring})).vertex; }

  /// The search of appendix B; a feather is its virtual edge-use. The paper tells directions by
  /// comparing start vertices, which fails on a self-loop, so this compares orientation flags.
  [[nodiscard]] Feather across_wedge(Feather use) const {
    const partial_entity::PEdgeRecord& from = at(use.blade());
    // Steps 1 and 2: the direction, along the edge, of the use's mate.
    const std::uint32_t mate = index(from.child.flag()) ^ index(opposite(use.side()));
    // Step 3: the next p-edge in the cycle of that direction.
    const std::array neighbours{from.radial_previous, from.radial_next};
    const Blade to = neighbours[mate];
    // Step 4: the side on which that p-edge runs as the mate does.
    return {to, static_cast<Side>(index(sense(to)) ^ mate)};
  }

  bool for_each_piece(Vertex vertex, auto&& visitor) const {
    return for_each_listed(first_piece(vertex),
                           [&](PVertex piece) { return proceed(visitor, anchor(piece)); });
  }

  [[nodiscard]] Shell shell(Part part) const { return at(p_face(part)).shell; }
  bool for_each_part(Shell shell, auto&& visitor) const {
    return for_each_listed(at(shell).side, [&](PFace id) { return proceed(visitor, part(id)); });
  }

  Vertex make_vertex() { return make(partial_entity::VertexRecord{}); }
  void kill_vertex(Vertex vertex) { kill(vertex); }
  // An edge's ends and a ring's vertex are set with their pieces.
  Edge make_edge(Vertex /*zero*/, Vertex /*one*/) { return make(partial_entity::EdgeRecord{}); }
  void kill_edge(Edge edge) { kill(edge); }
  void set_end(Edge /*edge*/, End /*end*/, Vertex /*vertex*/) {}

  Blade make_blade(Edge edge, Sense sense, Vertex /*start*/, Vertex /*finish*/) {
    return make(partial_entity::PEdgeRecord{{edge, sense}});
  }
  void kill_blade(Blade blade) { kill(blade); }
  void flip_blade(Blade blade) { edit(blade).child = {edge(blade), opposite(sense(blade))}; }
  void link_in_loop(Blade before, Blade after) {
    edit(before).looped_next = after;
    edit(after).looped_previous = before;
  }
  void link_radially(Blade before, Blade after) {
    edit(before).radial_next = after;
    edit(after).radial_previous = before;
  }
  void set_loop(Blade blade, Loop loop) { edit(blade).loop = loop; }
  void set_first_blade(Edge edge, Blade blade) { edit(edge).parent = blade; }
  void set_first_blade(Loop loop, Blade blade) { edit(loop).first = blade; }

  void make_ring(Loop loop, Vertex vertex);
  void kill_ring(Loop ring) { kill(at(ring).first); }
  Face make_face(Shell in_front, Shell behind);
  void kill_face(Face face);
  void move_face(Face face, Shell in_front, Shell behind);
  void make_tube(Edge edge, Vertex zero, Vertex one, Shell shell);
  void kill_tube(Edge wire) { kill_p_face(p_face(Part{wire})); }
  void move_tube(Edge wire, Shell shell) { move_side(p_face(Part{wire}), shell); }
  void make_ball(Vertex vertex, Shell shell);
  void kill_ball(Vertex vertex);

  void add_piece(Vertex vertex, Spoke anchor);
  void remove_piece(Vertex vertex, Spoke anchor);
  void extend_piece(Spoke member, Spoke fresh) { set_p_vertex(fresh, p_vertex(member)); }
  void retire_spoke(Vertex /*vertex*/, Spoke dying, Spoke heir) {
    partial_entity::PVertexParent& parent = edit(p_vertex(dying)).parent;
    if (parent == parent_for(dying)) parent = parent_for(heir);
  }

  void reserve(const Census& census);
  [[nodiscard]] std::optional<Violation> check() const;
  /// Each edge end and ring links to the p-vertex of its own piece.
  [[nodiscard]] std::optional<Violation> check_labels() const;

 private:
  [[nodiscard]] bool has_edge(Blade blade) const { return at(blade).child.holds<Edge>(); }

  [[nodiscard]] PVertex first_piece(Vertex vertex) const {
    return at(vertex).parent.get_if<PVertex>();
  }
  [[nodiscard]] PVertex p_vertex(Spoke spoke) const {
    if (spoke.is_ring()) return at(at(spoke.ring()).first).child.get<PVertex>();
    return at(spoke.edge()).p_vertex[index(spoke.end())];
  }
  void set_p_vertex(Spoke spoke, PVertex piece) {
    if (spoke.is_ring()) {
      edit(at(spoke.ring()).first).child = piece;
    } else {
      edit(spoke.edge()).p_vertex[index(spoke.end())] = piece;
    }
  }
  [[nodiscard]] Spoke anchor(PVertex piece) const {
    const partial_entity::PVertexParent parent = at(piece).parent;
    if (parent.holds<Edge>()) return {parent.get<Edge>(), parent.flag()};
    return Spoke{loop(parent.get<Blade>())};
  }
  [[nodiscard]] partial_entity::PVertexParent parent_for(Spoke spoke) const {
    if (spoke.is_ring()) return at(spoke.ring()).first;
    return {spoke.edge(), spoke.end()};
  }

  [[nodiscard]] PFace p_face(Part part) const {
    if (part.is_side()) {
      const PFace front = at(part.face()).p_face;
      return part.side() == Side::front ? front : at(front).mate;
    }
    return part.is_wire() ? at(part.wire()).parent.get<PFace>()
                          : at(part.vertex()).parent.get<PFace>();
  }
  [[nodiscard]] Part part(PFace id) const {
    const auto child = at(id).child;
    if (child.holds<Face>()) return {child.get<Face>(), child.flag()};
    return child.holds<Edge>() ? Part{child.get<Edge>()} : Part{child.get<Vertex>()};
  }
  PFace make_p_face(FlaggedOr<Face, Side, Edge, Vertex> child, Shell shell);
  void kill_p_face(PFace id);

  [[nodiscard]] const char* fault(PFace id, const partial_entity::PFaceRecord& record) const;
  [[nodiscard]] const char* fault(Blade id, const partial_entity::PEdgeRecord& record) const;
  [[nodiscard]] const char* fault(PVertex id, const partial_entity::PVertexRecord& record) const;
  [[nodiscard]] std::optional<Violation> check_parents() const;
};

}  // namespace brepbench
