// All that the reference stores. Shells, components and disks are derived (survey.hpp).
#pragma once

#include <brepbench/operators/model/snapshot/snapshot.hpp>
#include <brepbench/operators/reference/table.hpp>

namespace brepbench::reference {

/// Two nooks lie in one corner if and only if they carry the same label.
using Corner = Handle<struct CornerTag>;
/// In front of a fan and behind it, or at the two ends of a wire.
using Corners = std::array<Corner, 2>;

struct VertexRow {
  Region region{};  ///< Only of a lone vertex.
};

struct EdgeRow {
  std::array<Vertex, 2> ends{};
  Blade first{};      ///< Its least blade; none on a wire.
  Region region{};    ///< Only of a wire.
  Corners corners{};  ///< Only of a wire.
};

struct BladeRow {
  Edge edge{};
  Sense sense = Sense::forward;
  Corners corners{};  ///< Of the fan at its start.
  Loop loop{};
  Blade next{}, previous{}, radial_next{}, radial_previous{};
};

struct LoopRow {
  Face face{};
  Loop next{};           ///< Holes follow the outer loop in the order of their names.
  Blade first{};         ///< Its least blade; none in a ring.
  Vertex ring_vertex{};  ///< Only of a ring.
  Corners corners{};     ///< Only of a ring.
};

struct FaceRow {
  std::array<Region, 2> regions{};
  Loop outer{};
};

struct RegionRow {};

/// Operators take a cycle out as a list, edit the list and put it back whole.
struct Records {
  Table<Vertex, VertexRow> vertices;
  Table<Edge, EdgeRow> edges;
  Table<Blade, BladeRow> blades;
  Table<Loop, LoopRow> loops;
  Table<Face, FaceRow> faces;
  Table<Region, RegionRow> regions;
  std::uint32_t corner_labels = 0;
  /// Its value before each step that can be taken back.
  std::vector<std::uint32_t> earlier_corner_labels;

  void begin_step();
  void take_back_step();
  void forget_steps();

  void for_each_table(auto&& visit) {
    visit(vertices), visit(edges), visit(blades), visit(loops), visit(faces), visit(regions);
  }
  [[nodiscard]] const auto& table(Of<Vertex>) const { return vertices; }
  [[nodiscard]] const auto& table(Of<Edge>) const { return edges; }
  [[nodiscard]] const auto& table(Of<Blade>) const { return blades; }
  [[nodiscard]] const auto& table(Of<Loop>) const { return loops; }
  [[nodiscard]] const auto& table(Of<Face>) const { return faces; }
  [[nodiscard]] const auto& table(Of<Region>) const { return regions; }

  /// The code of every part lies below this.
  [[nodiscard]] std::uint32_t part_codes() const {
    return 4 * std::max({faces.limit(), edges.limit(), vertices.limit()});
  }

  [[nodiscard]] bool is_lone(Vertex of) const { return static_cast<bool>(vertices[of].region); }
  [[nodiscard]] bool is_wire(Edge edge) const { return !edges[edge].first; }
  [[nodiscard]] bool is_ring(Loop loop) const { return !loops[loop].first; }
  [[nodiscard]] bool is_hole(Loop loop) const { return faces[loops[loop].face].outer != loop; }

  [[nodiscard]] Vertex vertex(Edge edge, End end) const { return edges[edge].ends[index(end)]; }
  [[nodiscard]] Vertex start(Blade of) const {
    return vertex(blades[of].edge, start_end(blades[of].sense));
  }
  [[nodiscard]] Vertex finish(Blade of) const { return start(blades[of].next); }
  [[nodiscard]] Face face(Blade of) const { return loops[blades[of].loop].face; }

  [[nodiscard]] Loop loop(Fan fan) const;
  [[nodiscard]] Vertex vertex(Fan fan) const;
  [[nodiscard]] Corners corners(Fan fan) const;
  /// The fan that a feather or a ring side lies on.
  [[nodiscard]] Fan fan(Nook nook) const;
  [[nodiscard]] Vertex vertex(Nook nook) const;
  [[nodiscard]] Part part(Nook nook) const;
  /// None for a lone vertex.
  [[nodiscard]] Corner corner(Nook nook) const;
  /// Any vertex of it.
  [[nodiscard]] Vertex vertex(Part part) const;
  [[nodiscard]] Region region(Part part) const;

  /// The nook at one end of the wedge after `wedge`, which is none on a wire.
  [[nodiscard]] Nook wedge_nook(Edge edge, Blade wedge, End end) const;
  /// The other blade that a fan touches, by its feather at that fan.
  [[nodiscard]] Feather fan_mate(Feather feather) const;
  /// The feather of the next blade about the edge, at the same end of the edge.
  [[nodiscard]] Feather edge_mate(Feather feather) const;
  [[nodiscard]] Spoke spoke(Feather feather) const;
  [[nodiscard]] Feather across_wedge(Feather feather) const;
  [[nodiscard]] Feather next_in_disk(Feather feather) const;

  /// Visits the cycle that `step` links, from `first`, which may be none.
  void for_each_blade(Blade first, Blade BladeRow::* step, auto&& visit) const {
    if (!first) return;
    Blade blade = first;
    do {
      visit(blade);
      blade = blades[blade].*step;
    } while (blade != first);
  }
  void for_each_blade(Edge edge, auto&& visit) const {
    for_each_blade(edges[edge].first, &BladeRow::radial_next, visit);
  }
  void for_each_blade(Loop loop, auto&& visit) const {
    for_each_blade(loops[loop].first, &BladeRow::next, visit);
  }
  void for_each_loop(Face of, auto&& visit) const {
    for (Loop loop = faces[of].outer; loop; loop = loops[loop].next) visit(loop);
  }
  /// Visits the members of a disk, from `nook`.
  void for_each_member(Nook nook, auto&& visit) const {
    Nook member = nook;
    do {
      visit(member);
      if (member.is_feather()) member = next_in_disk(member.feather());
    } while (member != nook);
  }
  /// Sides first, then wires, then lone vertices.
  void for_each_part(auto&& visit) const {
    for (const Face of : faces.live()) visit(Part{of, Side::front}), visit(Part{of, Side::back});
    for (const Edge edge : edges.live()) {
      if (is_wire(edge)) visit(Part{edge});
    }
    for (const Vertex lone : vertices.live()) {
      if (is_lone(lone)) visit(Part{lone});
    }
  }

  [[nodiscard]] bool has_two_blades(Edge edge) const;
  /// Whether these, all the spokes of a vertex, form one circle.
  [[nodiscard]] bool is_circle(std::span<const Spoke> star) const;

  /// Empty for a ring.
  [[nodiscard]] std::vector<Blade> loop_from(Fan fan) const;
  /// Empty for none.
  [[nodiscard]] std::vector<Blade> radial_from(Blade first) const;
  [[nodiscard]] std::vector<Loop> holes(Face of) const;
  /// Found by looking at every edge and loop.
  [[nodiscard]] std::vector<Spoke> spokes(Vertex at) const;

  void set_loop(Loop loop, std::span<const Blade> cycle);
  void set_ring(Loop loop, Vertex at, Corners sides);
  void set_radial(Edge edge, std::span<const Blade> cycle);
  void set_wire(Edge edge, Region within, Corners ends);
  void set_loops(Face of, Loop outer, std::vector<Loop> inner);
  void set_vertex(Spoke spoke, Vertex at);
  void set_region(Part part, Region within);
  /// Labels the whole disk of `nook`.
  void set_corner(Nook nook, Corner label);

  /// A vertex that the caller is about to use, so not a lone one.
  Vertex new_vertex() { return vertices.make({}); }
  Corner new_corner() { return Corner{corner_labels++}; }
  Corners new_corners() { return {new_corner(), new_corner()}; }
};

/// The records of a well-formed snapshot with regions and corners, named by its numbers.
Records records_of(const Snapshot& snapshot);

}  // namespace brepbench::reference
