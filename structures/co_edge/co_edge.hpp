#pragma once

#include <brepbench/structures/co_edge/records.hpp>

namespace brepbench {

/// The co-edge structure of ACIS. The co-edges of an edge form a cycle that runs one way only, and
/// nothing but its vertex knows a piece of a link.
class CoEdge : public TwoSidedFaces<LoopLists<co_edge::Store>> {
  using Anchors = co_edge::Anchors;
  using ExtraPiece = co_edge::ExtraPiece;

 public:
  static constexpr Domain domain = Domain::complex;
  static constexpr std::string_view source = "ACIS, after Lee and Lee 1996";

  using TwoSidedFaces::contains;
  [[nodiscard]] bool contains(Blade blade) const {
    return TwoSidedFaces::contains(blade) && has_edge(blade) && !is_in_shell(blade);
  }

  [[nodiscard]] Vertex vertex(Edge edge, End end) const { return at(edge).vertex[index(end)]; }
  [[nodiscard]] Blade first_blade(Edge edge) const {
    return is_in_shell(at(edge).co_edge) ? Blade{} : at(edge).co_edge;
  }
  [[nodiscard]] Edge edge(Blade blade) const { return at(blade).edge.get<Edge>(); }
  [[nodiscard]] Sense sense(Blade blade) const { return at(blade).edge.flag(); }
  [[nodiscard]] Vertex start(Blade blade) const {
    return vertex(edge(blade), start_end(sense(blade)));
  }
  [[nodiscard]] Loop loop(Blade blade) const { return at(blade).owner.get<Loop>(); }
  [[nodiscard]] Blade next(Blade blade) const { return at(blade).next; }
  [[nodiscard]] Blade previous(Blade blade) const { return at(blade).previous; }
  [[nodiscard]] Blade radial_next(Blade blade) const { return at(blade).partner; }
  /// Goes all round the edge.
  [[nodiscard]] Blade radial_previous(Blade blade) const {
    Blade before = radial_next(blade);
    while (radial_next(before) != blade) before = radial_next(before);
    return before;
  }
  [[nodiscard]] Blade first_blade(Loop loop) const {
    return has_edge(at(loop).first) ? at(loop).first : Blade{};
  }
  [[nodiscard]] Vertex ring_vertex(Loop ring) const {
    return at(at(ring).first).edge.get<Vertex>();
  }

  bool for_each_piece(Vertex vertex, auto&& visitor) const {
    for (Anchors rest = at(vertex).edge;; rest = at(rest.get<ExtraPiece>()).rest) {
      const bool is_last = !rest.holds<ExtraPiece>();
      const Spoke anchor = spoke(is_last ? rest : at(rest.get<ExtraPiece>()).edge);
      if (anchor && !proceed(visitor, anchor)) return false;
      if (is_last) return true;
    }
  }

  [[nodiscard]] Shell shell(Part part) const {
    if (part.is_side()) return TwoSidedFaces::shell(part);
    return at(part.is_wire() ? at(part.wire()).co_edge : ball(part.vertex())).owner.get<Shell>();
  }
  bool for_each_part(Shell shell, auto&& visitor) const {
    return TwoSidedFaces::for_each_part(shell, visitor) &&
           for_each_listed(at(shell).wire, [&](Blade id) {
             return proceed(visitor,
                            has_edge(id) ? Part{edge(id)} : Part{at(id).edge.get<Vertex>()});
           });
  }

  Vertex make_vertex() { return make(co_edge::VertexRecord{}); }
  void kill_vertex(Vertex vertex) { kill(vertex); }
  Edge make_edge(Vertex zero, Vertex one) { return make(co_edge::EdgeRecord{{zero, one}}); }
  void kill_edge(Edge edge) { kill(edge); }
  void set_end(Edge edge, End end, Vertex vertex) { edit(edge).vertex[index(end)] = vertex; }

  Blade make_blade(Edge edge, Sense sense, Vertex /*start*/, Vertex /*finish*/) {
    return make(co_edge::CoEdgeRecord{{edge, sense}});
  }
  void kill_blade(Blade blade) { kill(blade); }
  void flip_blade(Blade blade) { edit(blade).edge = {edge(blade), opposite(sense(blade))}; }
  void link_in_loop(Blade before, Blade after) {
    edit(before).next = after;
    edit(after).previous = before;
  }
  void link_radially(Blade before, Blade after) { edit(before).partner = after; }
  void set_loop(Blade blade, Loop loop) { edit(blade).owner = loop; }
  void set_first_blade(Edge edge, Blade blade) { edit(edge).co_edge = blade; }
  void set_first_blade(Loop loop, Blade blade) { edit(loop).first = blade; }

  void make_ring(Loop loop, Vertex vertex);
  void kill_ring(Loop ring) { kill(at(ring).first); }
  void make_tube(Edge edge, Vertex zero, Vertex one, Shell shell);
  void kill_tube(Edge wire) { kill_in_shell(at(wire).co_edge); }
  void move_tube(Edge wire, Shell shell);
  void make_ball(Vertex vertex, Shell shell);
  void kill_ball(Vertex vertex);

  void add_piece(Vertex vertex, Spoke anchor) {
    const Anchors rest = at(vertex).edge;
    edit(vertex).edge =
        rest ? make(co_edge::ExtraPieceRecord{link_to(anchor), rest}) : link_to(anchor);
  }
  void remove_piece(Vertex vertex, Spoke anchor);
  void retire_spoke(Vertex vertex, Spoke dying, Spoke heir) {
    Anchors* link = &edit(vertex).edge;
    for (; link->holds<ExtraPiece>(); link = &edit(link->get<ExtraPiece>()).rest) {
      Anchors& listed = edit(link->get<ExtraPiece>()).edge;
      if (listed == link_to(dying)) listed = link_to(heir);
    }
    if (*link == link_to(dying)) *link = link_to(heir);
  }

  void reserve(const Census& census);
  [[nodiscard]] std::optional<Violation> check() const;

 private:
  [[nodiscard]] bool has_edge(Blade id) const { return at(id).edge.holds<Edge>(); }
  [[nodiscard]] bool is_in_shell(Blade id) const { return at(id).owner.holds<Shell>(); }
  [[nodiscard]] Blade ball(Vertex lone) const { return at(lone).edge.get<Blade>(); }

  /// None at a lone vertex.
  [[nodiscard]] Spoke spoke(Anchors single) const {
    if (single.holds<Edge>()) return {single.get<Edge>(), single.flag()};
    return is_in_shell(single.get<Blade>()) ? Spoke{} : Spoke{loop(single.get<Blade>())};
  }
  [[nodiscard]] Anchors link_to(Spoke spoke) const {
    if (spoke.is_ring()) return at(spoke.ring()).first;
    return {spoke.edge(), spoke.end()};
  }

  Blade make_in_shell(FlaggedOr<Edge, Sense, Vertex> edge, Shell shell);
  void kill_in_shell(Blade id);

  [[nodiscard]] const char* fault(Blade id, const co_edge::CoEdgeRecord& record) const;
  [[nodiscard]] std::optional<Violation> check_co_edges() const;
  [[nodiscard]] std::optional<Violation> check_anchors() const;
};

}  // namespace brepbench
