#pragma once

#include <brepbench/structures/half_edge/records.hpp>
#include <brepbench/structures/shared/loop_lists.hpp>

namespace brepbench {

/// Mäntylä's half-edge structure. A half-edge reaches its mate through its edge, and its face
/// through its loop.
class HalfEdge : public Bodies<LoopLists<half_edge::Store>> {
 public:
  static constexpr Domain domain = Domain::manifold;
  static constexpr std::string_view source = "Mäntylä 1988";

  using Bodies::contains;
  [[nodiscard]] bool contains(Blade blade) const { return Bodies::contains(blade) && edge(blade); }

  [[nodiscard]] Fan first_fan(Vertex vertex) const {
    const Blade half = at(vertex).half_edge;
    return edge(half) ? Fan{half} : Fan{loop(half)};
  }
  [[nodiscard]] Vertex vertex(Edge edge, End end) const { return start(half_from(edge, end)); }
  [[nodiscard]] Blade first_blade(Edge edge) const { return at(edge).forward; }
  [[nodiscard]] Edge edge(Blade blade) const { return at(blade).edge; }
  [[nodiscard]] Sense sense(Blade blade) const {
    return at(edge(blade)).forward == blade ? Sense::forward : Sense::backward;
  }
  [[nodiscard]] Vertex start(Blade blade) const { return at(blade).vertex; }
  [[nodiscard]] Loop loop(Blade blade) const { return at(blade).loop; }
  [[nodiscard]] Blade next(Blade blade) const { return at(blade).next; }
  [[nodiscard]] Blade previous(Blade blade) const { return at(blade).previous; }
  [[nodiscard]] Blade radial_next(Blade blade) const {
    // The other of the two, without a branch that could not be predicted.
    const half_edge::EdgeRecord& both = at(edge(blade));
    return Blade{both.forward.index() ^ both.backward.index() ^ blade.index()};
  }
  [[nodiscard]] Blade radial_previous(Blade blade) const { return radial_next(blade); }
  [[nodiscard]] Blade first_blade(Loop loop) const {
    const Blade half = at(loop).half_edge;
    return edge(half) ? half : Blade{};
  }
  [[nodiscard]] Vertex ring_vertex(Loop ring) const { return start(at(ring).half_edge); }

  bool for_each_blade(Edge edge, auto&& visitor) const {
    return proceed(visitor, at(edge).forward) && proceed(visitor, at(edge).backward);
  }

  Vertex make_vertex() { return make(half_edge::VertexRecord{}); }
  void kill_vertex(Vertex vertex) { kill(vertex); }
  Edge make_edge(Vertex /*zero*/, Vertex /*one*/) { return make(half_edge::EdgeRecord{}); }
  void kill_edge(Edge edge) { kill(edge); }
  void set_end(Edge edge, End end, Vertex vertex) { edit(half_from(edge, end)).vertex = vertex; }

  Blade make_blade(Edge edge, Sense sense, Vertex start, Vertex /*finish*/) {
    const Blade half = make(half_edge::HalfEdgeRecord{edge, start});
    (sense == Sense::forward ? edit(edge).forward : edit(edge).backward) = half;
    return half;
  }
  void kill_blade(Blade blade) { kill(blade); }
  void link_in_loop(Blade before, Blade after) {
    edit(before).next = after;
    edit(after).previous = before;
  }
  void set_loop(Blade blade, Loop loop) { edit(blade).loop = loop; }
  void set_first_blade(Loop loop, Blade blade) { edit(loop).half_edge = blade; }
  // The edge holds both its halves from the start.
  void link_radially(Blade /*before*/, Blade /*after*/) {}
  void set_first_blade(Edge /*edge*/, Blade /*blade*/) {}

  void make_ring(Loop loop, Vertex vertex) {
    const Blade half = make(half_edge::HalfEdgeRecord{{}, vertex, loop});
    link_in_loop(half, half);
    set_first_blade(loop, half);
  }
  void kill_ring(Loop ring) { kill(at(ring).half_edge); }

  void add_piece(Vertex vertex, Spoke anchor) { edit(vertex).half_edge = half_of(anchor); }
  void remove_piece(Vertex /*vertex*/, Spoke /*anchor*/) {}
  void retire_spoke(Vertex vertex, Spoke dying, Spoke heir) {
    if (at(vertex).half_edge == half_of(dying)) add_piece(vertex, heir);
  }

  void reserve(const Census& census);
  [[nodiscard]] std::optional<Violation> check() const;

 private:
  [[nodiscard]] Blade half_from(Edge edge, End end) const {
    return end == End::zero ? at(edge).forward : at(edge).backward;
  }
  [[nodiscard]] Blade half_of(Spoke spoke) const {
    return spoke.is_ring() ? at(spoke.ring()).half_edge : half_from(spoke.edge(), spoke.end());
  }
};

}  // namespace brepbench
