#pragma once

#include <brepbench/structures/halfwedge/records.hpp>

namespace brepbench {

/// Yamaguchi's halfwedge structure. Round an edge of an r-set, forward and backward blades take
/// turns, and so do empty and material wedges; two mates therefore give the whole radial cycle.
class Halfwedge : public CornerLists<Halfwedge, TwoSidedFaces<LoopLists<halfwedge::Store>>> {
 public:
  static constexpr Domain domain = Domain::r_set;
  static constexpr std::string_view source = "Yamaguchi; regions added";

  Halfwedge() = default;

  [[nodiscard]] Blade outside_mate(Blade blade) const { return mate(blade, Side::front); }
  [[nodiscard]] Blade inside_mate(Blade blade) const { return mate(blade, Side::back); }

  using CornerLists::contains;
  [[nodiscard]] bool contains(Blade blade) const {
    return CornerLists::contains(blade) && at(blade).edge;
  }

  [[nodiscard]] Vertex vertex(Edge edge, End end) const {
    const Blade forward = first_blade(edge);
    return start(end == End::zero ? forward : outside_mate(forward));
  }
  [[nodiscard]] Blade first_blade(Edge edge) const { return at(edge).halfwedge; }
  [[nodiscard]] Edge edge(Blade blade) const { return at(blade).edge.target(); }
  [[nodiscard]] Sense sense(Blade blade) const { return at(blade).edge.flag(); }
  [[nodiscard]] Vertex start(Blade blade) const { return at(blade).vertex; }
  [[nodiscard]] Loop loop(Blade blade) const { return at(blade).loop; }
  [[nodiscard]] Blade next(Blade blade) const { return at(blade).next; }
  [[nodiscard]] Blade previous(Blade blade) const { return at(blade).previous; }
  [[nodiscard]] Blade radial_next(Blade blade) const { return mate(blade, leading_side(blade)); }
  [[nodiscard]] Blade radial_previous(Blade blade) const {
    return mate(blade, opposite(leading_side(blade)));
  }
  [[nodiscard]] Feather across_wedge(Feather from) const {
    return {mate(from.blade(), from.side()), from.side()};
  }
  [[nodiscard]] Blade first_blade(Loop loop) const {
    return at(at(loop).first).edge ? at(loop).first : Blade{};
  }
  [[nodiscard]] Vertex ring_vertex(Loop ring) const { return start(at(ring).first); }

  /// From a forward blade, the wedges are empty and material in turn: no sense need be read.
  bool for_each_blade(Edge edge, auto&& visitor) const {
    return for_each_in_cycle(
        first_blade(edge), [&](Blade blade) { return inside_mate(outside_mate(blade)); },
        [&](Blade blade) {
          return proceed(visitor, blade) && proceed(visitor, outside_mate(blade));
        });
  }

  /// Each fan is in just one outside disk.
  bool for_each_fan(Vertex vertex, auto&& visitor) const {
    return for_each_anchor(vertex, [&](Nook anchor) {
      if (anchor.side() != Side::front) return true;
      if (!anchor.is_feather()) return proceed(visitor, Fan{anchor.ring()});
      return for_each_in_cycle(
          anchor.blade(), [&](Blade blade) { return next(outside_mate(blade)); },
          [&](Blade blade) { return proceed(visitor, Fan{blade}); });
    });
  }
  bool for_each_spoke(Vertex vertex, auto&& visitor) const {
    return for_each_fan(vertex, [&](Fan fan) {
      if (fan.is_ring()) return proceed(visitor, Spoke{fan.ring()});
      return !stands_for_its_end(fan.blade()) ||
             proceed(visitor, Spoke{edge(fan.blade()), start_end(sense(fan.blade()))});
    });
  }

  using CornerLists::query;
  void query(Query<Vertex, Vertex> /*query*/, Vertex from, auto&& visitor) const {
    for_each_end(from, [&](Blade blade) { visitor(start(outside_mate(blade))); });
  }
  void query(Query<Vertex, Edge> /*query*/, Vertex from, auto&& visitor) const {
    for_each_end(from, [&](Blade blade) { visitor(edge(blade)); });
  }

  [[nodiscard]] Disk disk(Nook nook) const { return at(holder(nook)).disk[index(nook.side())]; }
  void set_disk(Nook nook, Disk disk) { edit(holder(nook)).disk[index(nook.side())] = disk; }

  Vertex make_vertex() { return make(CornerVertexRecord{}); }
  void kill_vertex(Vertex vertex) { kill(vertex); }
  Edge make_edge(Vertex /*zero*/, Vertex /*one*/) { return make(halfwedge::EdgeRecord{}); }
  void kill_edge(Edge edge) { kill(edge); }
  void set_end(Edge edge, End end, Vertex vertex);

  Blade make_blade(Edge edge, Sense sense, Vertex start, Vertex /*finish*/) {
    return make(halfwedge::HalfwedgeRecord{{edge, sense}, start});
  }
  void kill_blade(Blade blade) { kill(blade); }
  void link_in_loop(Blade before, Blade after) {
    edit(before).next = after;
    edit(after).previous = before;
  }
  void link_radially(Blade before, Blade after) {
    const std::uint32_t side = index(leading_side(before));
    edit(before).mate[side] = after;
    edit(after).mate[side] = before;
  }
  void set_loop(Blade blade, Loop loop) { edit(blade).loop = loop; }
  void set_first_blade(Edge edge, Blade blade) {
    edit(edge).halfwedge = sense(blade) == Sense::forward ? blade : outside_mate(blade);
  }
  void set_first_blade(Loop loop, Blade blade) { edit(loop).first = blade; }

  void make_ring(Loop loop, Vertex vertex);
  void kill_ring(Loop ring) { kill(at(ring).first); }
  void move_face(Face face, Shell in_front, Shell behind);

  void reserve(const Census& census);
  [[nodiscard]] std::optional<Violation> check() const;

 private:
  [[nodiscard]] Blade mate(Blade blade, Side side) const { return at(blade).mate[index(side)]; }
  /// The side that faces the wedge after the blade.
  [[nodiscard]] Side leading_side(Blade blade) const { return static_cast<Side>(sense(blade)); }
  [[nodiscard]] Blade holder(Nook nook) const {
    return nook.is_feather() ? nook.blade() : at(nook.ring()).first;
  }
  /// True for one of the halfwedges that start at an edge end: the edge's own, or its outside mate.
  [[nodiscard]] bool stands_for_its_end(Blade blade) const {
    // An edge with two blades need not be read.
    if (outside_mate(blade) == inside_mate(blade)) return true;
    const Blade own = first_blade(edge(blade));
    return own == blade || own == outside_mate(blade);
  }

  /// The halfwedge that stands for each edge end at the vertex.
  void for_each_end(Vertex vertex, auto visitor) const {
    for_each_anchor(vertex, [&](Nook anchor) {
      if (anchor.side() != Side::front || !anchor.is_feather()) return true;
      return for_each_in_cycle(
          anchor.blade(), [&](Blade blade) { return next(outside_mate(blade)); },
          [&](Blade blade) {
            if (stands_for_its_end(blade)) visitor(blade);
          });
    });
  }

  [[nodiscard]] const char* fault(Blade id, const halfwedge::HalfwedgeRecord& record) const;
};

}  // namespace brepbench
