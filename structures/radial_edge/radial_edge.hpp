#pragma once

#include <brepbench/operators/generic/navigation/cycles.hpp>
#include <brepbench/structures/radial_edge/records.hpp>

namespace brepbench {

/// Weiler's radial-edge structure. Each side of a face has its own loops, edges and vertices, as
/// uses. Blade n is the pair of edge-uses 2n and 2n + 1, so a Feather's code is its edge-use.
class RadialEdge : public ShellTree<radial_edge::Store> {
  using FaceUse = radial_edge::FaceUse;
  using LoopUse = radial_edge::LoopUse;
  using EdgeUse = radial_edge::EdgeUse;
  using VertexUse = radial_edge::VertexUse;

 public:
  static constexpr Domain domain = Domain::complex;
  static constexpr std::string_view source = "Weiler 1986";

  using ShellTree::contains;
  using ShellTree::limit;
  [[nodiscard]] bool contains(Blade blade) const {
    return blade.index() < limit(Of<Blade>{}) && contains(front(blade)) && !is_wire(front(blade));
  }
  [[nodiscard]] std::uint32_t limit(Of<Blade> /*blades*/) const { return limit(Of<EdgeUse>{}) / 2; }

  [[nodiscard]] Vertex vertex(Edge edge, End end) const { return start(from(at(edge).use, end)); }
  [[nodiscard]] Blade first_blade(Edge edge) const {
    return is_wire(at(edge).use) ? Blade{} : blade_of(at(edge).use);
  }
  [[nodiscard]] Edge edge(Blade blade) const { return at(front(blade)).edge.target(); }
  [[nodiscard]] Sense sense(Blade blade) const {
    return static_cast<Sense>(at(front(blade)).edge.flag());
  }
  [[nodiscard]] Vertex start(Blade blade) const { return start(front(blade)); }
  [[nodiscard]] Loop loop(Blade blade) const { return at(owner(front(blade))).loop; }
  [[nodiscard]] Face face(Blade blade) const { return face(owner(front(blade))); }
  [[nodiscard]] Blade next(Blade blade) const { return blade_of(at(front(blade)).next); }
  [[nodiscard]] Blade previous(Blade blade) const { return blade_of(at(front(blade)).previous); }
  [[nodiscard]] Blade radial_next(Blade blade) const {
    return blade_of(at(from(front(blade), End::zero)).radial);
  }
  [[nodiscard]] Blade radial_previous(Blade blade) const {
    return blade_of(at(from(front(blade), End::one)).radial);
  }
  [[nodiscard]] Feather across_wedge(Feather feather) const {
    return feather_of(at(EdgeUse{feather.code()}).radial);
  }
  [[nodiscard]] Feather next_in_disk(Feather feather) const {
    return feather_of(at(at(EdgeUse{feather.code()}).previous).radial);
  }

  [[nodiscard]] Blade first_blade(Loop loop) const {
    const auto first = at(at(loop).use).first;
    return first.holds<EdgeUse>() ? blade_of(first.get<EdgeUse>()) : Blade{};
  }
  [[nodiscard]] Vertex ring_vertex(Loop ring) const {
    return at(at(at(ring).use).first.get<VertexUse>()).vertex;
  }
  [[nodiscard]] Face face(Loop loop) const { return face(at(loop).use); }
  [[nodiscard]] Loop outer_loop(Face face) const { return at(at(at(face).use).loop_use).loop; }
  [[nodiscard]] Loop next_loop(Loop loop) const {
    const LoopUse next = at(at(loop).use).next;
    return next ? at(next).loop : Loop{};
  }

  /// Of all the uses at an edge end, the one in the edge's own pair stands for it.
  bool for_each_spoke(Vertex vertex, auto&& visitor) const {
    return for_each_listed(at(vertex).use, [&](VertexUse use) {
      const auto parent = at(use).owner;
      if (!parent.holds<EdgeUse>())
        return !is_ring_front(use) || proceed(visitor, Spoke{ring(use)});
      const auto link = at(parent.get<EdgeUse>()).edge;
      return blade_of(at(link.target()).use) != blade_of(parent.get<EdgeUse>()) ||
             proceed(visitor, Spoke{link.target(), link.flag()});
    });
  }
  bool for_each_fan(Vertex vertex, auto&& visitor) const {
    return for_each_listed(at(vertex).use, [&](VertexUse use) {
      const EdgeUse leaving = at(use).owner.get_if<EdgeUse>();
      if (!leaving) return !is_ring_front(use) || proceed(visitor, Fan{ring(use)});
      return !is_first(leaving) || is_wire(leaving) || proceed(visitor, Fan{blade_of(leaving)});
    });
  }

  // These stay on uses, where the shared queries would name a blade at each step.
  void query(Query<Vertex, Edge> /*query*/, Vertex from, auto&& visitor) const {
    for_each_listed(at(from).use, [&](VertexUse use) {
      if (!at(use).owner.holds<EdgeUse>()) return;
      const auto leaving = at(use).owner.get<EdgeUse>();
      const Edge edge = at(leaving).edge.target();
      if (blade_of(at(edge).use) == blade_of(leaving)) visitor(edge);
    });
  }
  void query(Query<Edge, Face> /*query*/, Edge edge, auto&& visitor) const {
    if (is_wire(at(edge).use)) return;
    for_each_in_cycle(
        from(at(edge).use, End::zero), [&](EdgeUse use) { return round_edge(use); },
        [&](EdgeUse use) { visitor(face(owner(use))); });
  }
  void query(Query<Loop, Vertex> /*query*/, Loop from, auto&& visitor) const {
    visit_vertices(at(from).use, visitor);
  }
  void query(Query<Face, Vertex> /*query*/, Face from, auto&& visitor) const {
    for_each_loop_use(from, [&](LoopUse use) { visit_vertices(use, visitor); });
  }
  void query(Query<Loop, Loop> /*query*/, Loop from, auto&& visitor) const {
    visit_neighbours(at(from).use, [&](LoopUse other) { visitor(at(other).loop); });
  }
  void query(Query<Face, Face> /*query*/, Face from, auto&& visitor) const {
    for_each_loop_use(from, [&](LoopUse use) {
      visit_neighbours(use, [&](LoopUse other) { visitor(face(other)); });
    });
  }

  [[nodiscard]] Shell shell(Part part) const {
    if (part.is_side()) return at(use_of(part.face(), part.side())).shell;
    if (part.is_wire()) return at(at(part.wire()).use).owner.get<Shell>();
    return at(at(part.vertex()).use).owner.get<Shell>();
  }
  bool for_each_part(Shell shell, auto&& visitor) const {
    const radial_edge::ShellRecord& record = at(shell);
    if (record.lone_vertex) return proceed(visitor, Part{at(record.lone_vertex).vertex});
    const auto visit_side = [&](FaceUse use) {
      return proceed(visitor, Part{at(use).face.target(), at(use).face.flag()});
    };
    const auto visit_wire = [&](EdgeUse use) {
      return proceed(visitor, Part{at(use).edge.target()});
    };
    return for_each_listed(record.face_use, visit_side) && for_each_listed(record.wire, visit_wire);
  }

  Vertex make_vertex() { return make(radial_edge::VertexRecord{}); }
  void kill_vertex(Vertex vertex) { kill(vertex); }
  Edge make_edge(Vertex /*zero*/, Vertex /*one*/) { return make(radial_edge::EdgeRecord{}); }
  void kill_edge(Edge edge) { kill(edge); }
  void set_end(Edge edge, End end, Vertex vertex);

  Blade make_blade(Edge edge, Sense sense, Vertex start, Vertex finish);
  void kill_blade(Blade blade);
  void flip_blade(Blade blade);
  void link_in_loop(Blade before, Blade after) {
    edit(front(before)).next = front(after);
    edit(front(after)).previous = front(before);
    edit(back(after)).next = back(before);
    edit(back(before)).previous = back(after);
  }
  void link_radially(Blade before, Blade after) {
    const EdgeUse first = from(front(before), End::zero);
    const EdgeUse second = from(front(after), End::one);
    edit(first).radial = second;
    edit(second).radial = first;
  }
  void set_loop(Blade blade, Loop loop) {
    edit(front(blade)).owner = at(loop).use;
    edit(back(blade)).owner = at(at(loop).use).mate;
  }
  void set_first_blade(Edge edge, Blade blade) { edit(edge).use = front(blade); }
  void set_first_blade(Loop loop, Blade blade) {
    edit(at(loop).use).first = front(blade);
    edit(at(at(loop).use).mate).first = back(blade);
  }

  Loop make_loop(Face face);
  void kill_loop(Loop loop);
  Loop move_loop(Loop loop, Face face);
  void make_ring(Loop loop, Vertex vertex);
  void kill_ring(Loop ring);
  Face make_face(Shell in_front, Shell behind);
  void kill_face(Face face);
  void move_face(Face face, Shell in_front, Shell behind);
  void make_tube(Edge edge, Vertex zero, Vertex one, Shell shell);
  void kill_tube(Edge wire);
  void move_tube(Edge wire, Shell shell);
  void make_ball(Vertex vertex, Shell shell);
  void kill_ball(Vertex vertex);

  void reserve(const Census& census);
  [[nodiscard]] std::optional<Violation> check() const;

 private:
  static EdgeUse front(Blade blade) { return EdgeUse{2 * blade.index()}; }
  static Blade blade_of(EdgeUse use) { return Blade{use.index() / 2}; }
  static bool is_first(auto use) { return use.index() % 2 == 0; }
  static Feather feather_of(EdgeUse use) {
    return {blade_of(use), static_cast<Side>(use.index() % 2)};
  }

  [[nodiscard]] EdgeUse back(Blade blade) const { return at(front(blade)).mate; }
  /// The use or its mate: the one that starts at that end.
  [[nodiscard]] EdgeUse from(EdgeUse use, End end) const {
    return at(use).edge.flag() == end ? use : at(use).mate;
  }
  [[nodiscard]] Vertex start(EdgeUse use) const { return at(at(use).vertex_use).vertex; }
  [[nodiscard]] bool is_wire(EdgeUse use) const { return at(use).owner.holds<Shell>(); }
  [[nodiscard]] LoopUse owner(EdgeUse use) const { return at(use).owner.get<LoopUse>(); }
  [[nodiscard]] Face face(LoopUse use) const { return at(at(use).face_use).face.target(); }
  [[nodiscard]] FaceUse use_of(Face face, Side side) const {
    return side == Side::front ? at(face).use : at(at(face).use).mate;
  }
  [[nodiscard]] bool is_ring_front(VertexUse use) const {
    return at(use).owner.holds<LoopUse>() && is_first(at(use).owner.get<LoopUse>());
  }
  [[nodiscard]] Loop ring(VertexUse use) const { return at(at(use).owner.get<LoopUse>()).loop; }

  /// The next use of the edge that starts at the same end.
  [[nodiscard]] EdgeUse round_edge(EdgeUse use) const { return at(at(use).radial).mate; }
  void for_each_loop_use(Face face, auto visitor) const {
    LoopUse use = at(at(face).use).loop_use;
    do {
      visitor(use);
      use = at(use).next;
    } while (use);
  }
  void for_each_edge_use(LoopUse loop, auto visitor) const {
    if (!at(loop).first.holds<EdgeUse>()) return;
    for_each_in_cycle(
        at(loop).first.get<EdgeUse>(), [&](EdgeUse use) { return at(use).next; }, visitor);
  }
  void visit_vertices(LoopUse loop, auto& visitor) const {
    if (const auto first = at(loop).first; !first.holds<EdgeUse>()) {
      return visitor(at(first.get<VertexUse>()).vertex);
    }
    for_each_edge_use(loop, [&](EdgeUse use) { visitor(start(use)); });
  }
  void visit_neighbours(LoopUse loop, auto visitor) const {
    for_each_edge_use(loop, [&](EdgeUse use) {
      for (EdgeUse other = round_edge(use); other != use; other = round_edge(other)) {
        visitor(owner(other));
      }
    });
  }

  VertexUse make_vertex_use(Vertex vertex, Either<EdgeUse, LoopUse, Shell> parent);
  void kill_vertex_use(VertexUse use);
  void add_loop_uses(Loop loop, Face face);
  void remove_loop_uses(Loop loop);
  void add_face_use(FaceUse use, Shell shell);
  void add_wire(EdgeUse use, Shell shell);

  [[nodiscard]] const char* fault(EdgeUse id, const radial_edge::EdgeUseRecord& use) const;
  [[nodiscard]] const char* fault(VertexUse id, const radial_edge::VertexUseRecord& use) const;
  [[nodiscard]] const char* fault(LoopUse id, const radial_edge::LoopUseRecord& use) const;
  [[nodiscard]] const char* fault(FaceUse id, const radial_edge::FaceUseRecord& use) const;
  [[nodiscard]] std::optional<Violation> check_use_lists() const;
  [[nodiscard]] std::optional<Violation> check_owners() const;
};

}  // namespace brepbench
