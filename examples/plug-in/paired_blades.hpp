// A small half-edge structure, plugged in by primitives. An edge's two blades lie side by side, so
// a blade's edge, sense and mate are arithmetic. The same goes for a surface's two shells. It keeps
// no list of a shell's faces or a region's voids, and the benchmarks show what that costs.
#pragma once

#include "table.hpp"

#include <brepbench/plug_in.hpp>

namespace example {

using namespace brepbench;

class PairedBlades {
 public:
  static constexpr Domain domain = Domain::manifold;
  static constexpr std::string_view source = "the plug-in example";

  PairedBlades() { regions_.make(); }

  // Which handles are live.
  bool contains(Vertex v) const { return vertices_.contains(v); }
  bool contains(Edge e) const { return edges_.contains(e); }
  bool contains(Blade b) const { return edges_.contains(edge(b)); }
  bool contains(Loop l) const { return loops_.contains(l); }
  bool contains(Face f) const { return faces_.contains(f); }
  bool contains(Shell s) const { return surfaces_.contains(surface(s)); }
  bool contains(Region r) const { return regions_.contains(r); }
  std::uint32_t limit(Of<Vertex>) const { return vertices_.limit(); }
  std::uint32_t limit(Of<Edge>) const { return edges_.limit(); }
  std::uint32_t limit(Of<Blade>) const { return 2 * edges_.limit(); }
  std::uint32_t limit(Of<Loop>) const { return loops_.limit(); }
  std::uint32_t limit(Of<Face>) const { return faces_.limit(); }
  std::uint32_t limit(Of<Shell>) const { return 2 * surfaces_.limit(); }
  std::uint32_t limit(Of<Region>) const { return regions_.limit(); }

  // Steps, from which the 36 queries follow.
  Fan first_fan(Vertex v) const { return vertices_[v]; }
  Vertex vertex(Edge e, End end) const { return edges_[e][index(end)].start; }
  Blade first_blade(Edge e) const { return Blade{2 * e.index()}; }
  Edge edge(Blade b) const { return Edge{b.index() / 2}; }
  Sense sense(Blade b) const { return static_cast<Sense>(b.index() % 2); }
  Vertex start(Blade b) const { return row(b).start; }
  Loop loop(Blade b) const { return row(b).loop; }
  Blade next(Blade b) const { return row(b).next; }
  Blade previous(Blade b) const { return row(b).previous; }
  Blade radial_next(Blade b) const { return Blade{b.index() ^ 1U}; }
  Blade radial_previous(Blade b) const { return radial_next(b); }
  Blade first_blade(Loop l) const { return loops_[l].first; }
  Vertex ring_vertex(Loop l) const { return loops_[l].ring_vertex; }
  Face face(Loop l) const { return loops_[l].face; }
  Loop next_loop(Loop l) const { return loops_[l].next; }
  Loop outer_loop(Face f) const { return faces_[f].outer; }
  Shell shell(Part p) const { return Shell{faces_[p.face()].front.index() ^ index(p.side())}; }
  Region region(Shell s) const { return surfaces_[surface(s)][s.index() % 2]; }
  Shell outer_shell(Region r) const { return regions_[r]; }

  bool for_each_void(Region r, auto visit) const {
    return for_each_live<Shell>(
        *this, [&](Shell s) { return region(s) != r || s == outer_shell(r) || proceed(visit, s); });
  }
  bool for_each_part(Shell s, auto visit) const {
    return for_each_live<Face>(*this, [&](Face f) {
      const Part side{f, faces_[f].front == s ? Side::front : Side::back};
      return shell(side) != s || proceed(visit, side);
    });
  }

  // Primitives, from which the Euler operators and the bulk load follow.
  Vertex make_vertex() { return vertices_.make(); }
  void kill_vertex(Vertex v) { vertices_.kill(v); }
  void add_piece(Vertex v, Spoke spoke) { vertices_[v] = fan_at(spoke); }
  void remove_piece(Vertex v, Spoke) { vertices_[v] = {}; }
  void retire_spoke(Vertex v, Spoke dying, Spoke heir) {
    if (vertices_[v] == fan_at(dying)) vertices_[v] = fan_at(heir);
  }

  Edge make_edge(Vertex from, Vertex to) { return edges_.make({BladeRow{from}, BladeRow{to}}); }
  void kill_edge(Edge e) { edges_.kill(e); }
  void set_end(Edge e, End end, Vertex v) { edges_[e][index(end)].start = v; }

  Blade make_blade(Edge e, Sense s, Vertex, Vertex) { return Blade{2 * e.index() + index(s)}; }
  void kill_blade(Blade) {}
  void link_radially(Blade, Blade) {}
  void set_first_blade(Edge, Blade) {}
  void set_first_blade(Loop l, Blade b) { loops_[l].first = b; }
  void set_loop(Blade b, Loop l) { row(b).loop = l; }
  void link_in_loop(Blade first, Blade second) {
    row(first).next = second;
    row(second).previous = first;
  }

  Loop make_loop(Face f) { return add_to_face(loops_.make({f}), f); }
  void kill_loop(Loop l) { loops_.kill(take_from_face(l)); }
  Loop move_loop(Loop l, Face f) {
    take_from_face(l);
    loops_[l].face = f;
    return add_to_face(l, f);
  }
  void make_ring(Loop l, Vertex v) {
    loops_[l].first = {};
    loops_[l].ring_vertex = v;
  }
  void kill_ring(Loop l) { loops_[l].ring_vertex = {}; }

  Face make_face(Shell front, Shell) { return faces_.make({front}); }
  void kill_face(Face f) { faces_.kill(f); }
  void move_face(Face f, Shell front, Shell) { faces_[f].front = front; }

  std::array<Shell, 2> make_surface() {
    const std::uint32_t front = 2 * surfaces_.make().index();
    return {Shell{front}, Shell{front + 1}};
  }
  void kill_surface(Shell s) { surfaces_.kill(surface(s)); }
  Region make_region() { return regions_.make(); }
  void kill_region(Region r) { regions_.kill(r); }
  void place_shell(Shell s, Region r, ShellRole role) {
    surfaces_[surface(s)][s.index() % 2] = r;
    if (role == ShellRole::outer) regions_[r] = s;
  }
  void unplace_shell(Shell s) {
    const Region old = std::exchange(surfaces_[surface(s)][s.index() % 2], {});
    if (regions_[old] == s) regions_[old] = {};
  }

  /// The harness checks that the steps agree, once this has made sure that each can be taken.
  std::optional<Violation> check() const {
    std::optional<Violation> finding;
    for_each_live<Face>(*this, [&](Face f) {
      if (contains(faces_[f].front)) return;
      finding = records_violation("the face's surface is dead", f);
    });
    return finding;
  }

  Storage storage() const {
    const FieldInfo back_link{"previous", FieldKind::back_link};
    const FieldInfo geometry{"geometry", FieldKind::geometry};
    return {vertices_.usage("vertex", {{"fan"}, geometry}),
            edges_.usage("edge", {{"start"},
                                  {"loop"},
                                  {"next"},
                                  back_link,
                                  {"start"},
                                  {"loop"},
                                  {"next"},
                                  back_link,
                                  geometry}),
            loops_.usage("loop", {{"face"}, {"next"}, {"first"}, {"ring vertex"}}),
            faces_.usage("face", {{"front"}, {"outer"}, geometry}),
            surfaces_.usage("surface", {{"front region"}, {"back region"}}),
            regions_.usage("region", {{"outer shell"}})};
  }

 private:
  using Surface = Handle<struct SurfaceTag>;

  struct BladeRow {
    Vertex start{};
    Loop loop{};
    Blade next{}, previous{};
  };
  struct LoopRow {
    Face face{};
    Loop next{};
    Blade first{};
    Vertex ring_vertex{};
  };
  struct FaceRow {
    Shell front{};
    Loop outer{};
  };

  static Surface surface(Shell s) { return Surface{s.index() / 2}; }
  static Fan fan_at(Spoke s) {
    return s.is_ring() ? Fan{s.ring()} : Fan{Blade{2 * s.edge().index() + index(s.end())}};
  }
  BladeRow& row(Blade b) { return edges_[edge(b)][b.index() % 2]; }
  const BladeRow& row(Blade b) const { return edges_[edge(b)][b.index() % 2]; }

  /// A face's first loop is its outer one, and later ones go behind it.
  Loop add_to_face(Loop l, Face f) {
    Loop& link = outer_loop(f) ? loops_[outer_loop(f)].next : faces_[f].outer;
    loops_[l].next = std::exchange(link, l);
    return l;
  }
  Loop take_from_face(Loop l) {
    Loop* link = &faces_[face(l)].outer;
    while (*link != l) link = &loops_[*link].next;
    *link = next_loop(l);
    return l;
  }

  Table<Vertex, Fan> vertices_;
  Table<Edge, std::array<BladeRow, 2>> edges_;
  Table<Loop, LoopRow> loops_;
  Table<Face, FaceRow> faces_;
  Table<Surface, std::array<Region, 2>> surfaces_;
  Table<Region, Shell> regions_;
};

}  // namespace example
