#pragma once

#include <brepbench/structures/shared/loop_lists.hpp>
#include <brepbench/structures/winged_edge/records.hpp>

#include <bit>

namespace brepbench {

/// Baumgart's winged-edge structure. A blade has no record: blades 2n and 2n + 1 are the forward
/// and the backward side of edge n.
class WingedEdge : public Bodies<LoopLists<winged_edge::Store>> {
  using Wing = winged_edge::Wing;

 public:
  static constexpr Domain domain = Domain::manifold;
  static constexpr std::string_view source = "Baumgart 1972; Eastman and Weiler 1979";

  using Bodies::contains;
  using Bodies::limit;
  [[nodiscard]] bool contains(Blade blade) const { return contains(edge(blade)); }
  [[nodiscard]] std::uint32_t limit(Of<Blade> /*blades*/) const { return 2 * limit(Of<Edge>{}); }

  [[nodiscard]] Fan first_fan(Vertex vertex) const {
    const auto link = at(vertex).edge;
    if (!link.holds<Edge>()) return Fan{link.get<Loop>()};
    return blade_of(link.get<Edge>(), static_cast<Sense>(link.flag()));
  }
  [[nodiscard]] Vertex vertex(Edge edge, End end) const { return at(edge).vertex[index(end)]; }
  [[nodiscard]] static Blade first_blade(Edge edge) { return blade_of(edge, Sense::forward); }
  [[nodiscard]] static Edge edge(Blade blade) { return Edge{blade.index() / 2}; }
  [[nodiscard]] static Sense sense(Blade blade) { return static_cast<Sense>(side(blade)); }
  [[nodiscard]] Vertex start(Blade blade) const { return at(edge(blade)).vertex[side(blade)]; }
  [[nodiscard]] Loop loop(Blade blade) const { return at(edge(blade)).loop[side(blade)]; }
  [[nodiscard]] Blade next(Blade blade) const {
    return blade_of(at(edge(blade)).next[side(blade)]);
  }
  [[nodiscard]] Blade previous(Blade blade) const {
    return blade_of(at(edge(blade)).previous[side(blade)]);
  }
  [[nodiscard]] static Blade radial_next(Blade blade) { return Blade{blade.index() ^ 1U}; }
  [[nodiscard]] static Blade radial_previous(Blade blade) { return radial_next(blade); }
  [[nodiscard]] Blade first_blade(Loop loop) const {
    const auto link = at(loop).edge;
    return link.holds<Edge>() ? blade_of(link.get<Edge>(), link.flag()) : Blade{};
  }
  [[nodiscard]] Vertex ring_vertex(Loop ring) const { return at(ring).edge.get<Vertex>(); }

  Vertex make_vertex() { return make(winged_edge::VertexRecord{}); }
  void kill_vertex(Vertex vertex) { kill(vertex); }
  Edge make_edge(Vertex zero, Vertex one) { return make(winged_edge::EdgeRecord{{zero, one}}); }
  void kill_edge(Edge edge) { kill(edge); }
  void set_end(Edge edge, End end, Vertex vertex) { edit(edge).vertex[index(end)] = vertex; }

  // Both sides of an edge come and go with it.
  static Blade make_blade(Edge edge, Sense sense, Vertex /*start*/, Vertex /*finish*/) {
    return blade_of(edge, sense);
  }
  void kill_blade(Blade /*blade*/) {}
  void link_radially(Blade /*before*/, Blade /*after*/) {}
  void set_first_blade(Edge /*edge*/, Blade /*blade*/) {}

  void link_in_loop(Blade before, Blade after) {
    edit(edge(before)).next[side(before)] = wing_of(after);
    edit(edge(after)).previous[side(after)] = wing_of(before);
  }
  void set_loop(Blade blade, Loop loop) { edit(edge(blade)).loop[side(blade)] = loop; }
  void set_first_blade(Loop loop, Blade blade) { edit(loop).edge = {edge(blade), sense(blade)}; }

  void make_ring(Loop loop, Vertex vertex) { edit(loop).edge = vertex; }
  void kill_ring(Loop /*ring*/) {}

  void add_piece(Vertex vertex, Spoke anchor) { edit(vertex).edge = link_to(anchor); }
  void remove_piece(Vertex /*vertex*/, Spoke /*anchor*/) {}
  void retire_spoke(Vertex vertex, Spoke dying, Spoke heir) {
    if (at(vertex).edge == link_to(dying)) add_piece(vertex, heir);
  }

  void reserve(const Census& census);
  [[nodiscard]] std::optional<Violation> check() const;

 private:
  static std::uint32_t side(Blade blade) { return blade.index() % 2; }
  static Blade blade_of(Edge edge, Sense sense) { return Blade{2 * edge.index() + index(sense)}; }
  // A wing and the blade that it names have the same bits.
  static Blade blade_of(Wing wing) { return std::bit_cast<Blade>(wing); }
  static Wing wing_of(Blade blade) { return std::bit_cast<Wing>(blade); }
  static FlaggedOr<Edge, End, Loop> link_to(Spoke spoke) {
    if (spoke.is_ring()) return spoke.ring();
    return {spoke.edge(), spoke.end()};
  }
};

}  // namespace brepbench
