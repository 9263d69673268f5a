#pragma once

#include <brepbench/operators/generic/primitives/concepts.hpp>
#include <brepbench/structures/feather/records.hpp>
#include <brepbench/structures/shared/loop_lists.hpp>

namespace brepbench {

/// Yamaguchi and Kimura's structure of coupling entities. Feathers link to each other only through
/// their three mates, from which every cycle follows. Its primitives are the paper's neighbourhood
/// operations, whose short names stand beside them.
class FeatherStructure
    : public CornerLists<FeatherStructure, ShellTree<LoopLists<feather::Store>>> {
  using FeatherId = feather::FeatherId;
  using EndId = feather::EndId;
  using SideId = feather::SideId;
  using Tube = feather::Tube;
  using Ring = feather::Ring;

 public:
  static constexpr Domain domain = Domain::complex;
  static constexpr std::string_view source = "Yamaguchi and Kimura 1995";

  FeatherStructure() = default;

  [[nodiscard]] FeatherId fan_mate(FeatherId id) const { return at(id).fan_mate; }
  [[nodiscard]] FeatherId blade_mate(FeatherId id) const { return at(id).blade_mate; }
  [[nodiscard]] FeatherId wedge_mate(FeatherId id) const { return at(id).wedge_mate; }

  using CornerLists::contains;
  using CornerLists::limit;
  [[nodiscard]] bool contains(Blade blade) const {
    return blade.index() < limit(Of<Blade>{}) && contains(front(blade));
  }
  [[nodiscard]] std::uint32_t limit(Of<Blade> /*blades*/) const {
    return limit(Of<FeatherId>{}) / 2;
  }

  [[nodiscard]] Vertex vertex(Edge edge, End end) const { return at(end_id(edge, end)).vertex; }
  [[nodiscard]] Blade first_blade(Edge edge) const { return blade_if_feather(at(edge).first); }
  [[nodiscard]] Edge edge(Blade blade) const { return at(front(blade)).edge.target(); }
  [[nodiscard]] Sense sense(Blade blade) const {
    return static_cast<Sense>(at(front(blade)).edge.flag());
  }
  [[nodiscard]] Vertex start(Blade blade) const {
    return vertex(edge(blade), start_end(sense(blade)));
  }
  [[nodiscard]] Loop loop(Blade blade) const { return at(front(blade)).loop; }
  [[nodiscard]] Blade next(Blade blade) const {
    return blade_of(fan_mate(blade_mate(front(blade))));
  }
  [[nodiscard]] Blade previous(Blade blade) const { return blade_of(fan_mate(front(blade))); }
  [[nodiscard]] Blade radial_next(Blade blade) const {
    return blade_of(wedge_mate(sitting_at(blade, End::zero)));
  }
  [[nodiscard]] Blade radial_previous(Blade blade) const {
    return blade_of(wedge_mate(sitting_at(blade, End::one)));
  }
  [[nodiscard]] Feather across_wedge(Feather from) const {
    return name_of(wedge_mate(id_of(from)));
  }
  [[nodiscard]] Feather next_in_disk(Feather from) const {
    return name_of(wedge_mate(blade_mate(fan_mate(id_of(from)))));
  }
  [[nodiscard]] Blade first_blade(Loop loop) const { return blade_if_feather(at(loop).first); }
  [[nodiscard]] Vertex ring_vertex(Loop ring) const {
    return at(corner_of({ring, Side::front})).vertex;
  }

  /// A vertex lists its ends. Its rings are found among its disks.
  bool for_each_spoke(Vertex vertex, auto&& visitor) const {
    const auto visit_end = [&](EndId end) {
      return proceed(visitor, Spoke{at(end).edge.target(), at(end).edge.flag()});
    };
    const auto visit_disk = [&](Disk disk) {
      const Nook nook = at(disk).anchor;
      return nook.kind() != NookKind::ring_side || nook.side() != Side::front ||
             proceed(visitor, Spoke{nook.ring()});
    };
    return for_each_listed(at(vertex).end, visit_end) &&
           for_each_listed(at(vertex).corner, [&](Corner corner) {
             return for_each_listed(at(corner).disk, visit_disk);
           });
  }

  using CornerLists::query;
  void query(Query<Vertex, Edge> /*query*/, Vertex vertex, auto&& visitor) const {
    for_each_listed(at(vertex).end, [&](EndId end) { visitor(at(end).edge.target()); });
  }
  void query(Query<Vertex, Vertex> /*query*/, Vertex from, auto&& visitor) const {
    for_each_listed(at(from).end, [&](EndId end) {
      visitor(vertex(at(end).edge.target(), opposite(at(end).edge.flag())));
    });
  }

  // These stay on feathers, where the shared queries would name a blade at each step.
  void query(Query<Loop, Vertex> /*query*/, Loop from, auto&& visitor) const {
    if (!at(from).first.holds<FeatherId>()) return visitor(ring_vertex(from));
    for_each_feather(
        from, [&](FeatherId id) { visitor(vertex(at(id).edge.target(), at(id).edge.flag())); });
  }
  void query(Query<Loop, Loop> /*query*/, Loop from, auto&& visitor) const {
    for_each_feather(from, [&](FeatherId id) {
      for (FeatherId other = round_edge(id); other != id; other = round_edge(other)) {
        visitor(at(other).loop);
      }
    });
  }
  void query(Query<Face, Face> /*query*/, Face from, auto&& visitor) const {
    for_each_listed(outer_loop(from), [&](Loop own) {
      query(Query<Loop, Loop>{}, own, [&](Loop other) { visitor(face(other)); });
    });
  }

  [[nodiscard]] Shell shell(Part part) const {
    if (part.is_side()) return at(side_id(part.face(), part.side())).shell;
    return part.is_wire() ? at(tube_of(part.wire())).shell : at(at(part.vertex()).corner).shell;
  }
  bool for_each_part(Shell shell, auto&& visitor) const {
    const feather::ShellRecord& record = at(shell);
    if (record.ball) return proceed(visitor, Part{at(record.ball).vertex});
    const auto visit_side = [&](SideId side) {
      return proceed(visitor, Part{at(side).face.target(), at(side).face.flag()});
    };
    const auto visit_tube = [&](Tube tube) { return proceed(visitor, Part{at(tube).edge}); };
    return for_each_listed(record.side, visit_side) && for_each_listed(record.tube, visit_tube);
  }

  [[nodiscard]] Disk disk(Nook nook) const {
    if (nook.is_feather()) return at(id_of(nook.feather())).disk;
    if (nook.kind() == NookKind::wire_end) return at(tube_of(nook.wire())).*disk_at(nook.end());
    return at(ring_of(nook.ring())).*disk_on(nook.side());
  }
  void set_disk(Nook nook, Disk disk) {
    if (nook.is_feather()) {
      edit(id_of(nook.feather())).disk = disk;
    } else if (nook.kind() == NookKind::wire_end) {
      edit(tube_of(nook.wire())).*disk_at(nook.end()) = disk;
    } else {
      edit(ring_of(nook.ring())).*disk_on(nook.side()) = disk;
    }
  }

  /// With add_corner and an edge's end: make_end_corner_Vertex (mecV).
  Vertex make_vertex() { return make(feather::VertexRecord{}); }
  void kill_vertex(Vertex vertex) { kill(vertex); }
  /// Makes the two ends. With extend_disk, each is a make_end_fan (mef); with add_disk, a
  /// make_end_disk (med).
  Edge make_edge(Vertex zero, Vertex one);
  void kill_edge(Edge edge);
  void set_end(Edge edge, End end, Vertex vertex);

  /// With link_radially: make_blade_wedge (mbw), or make_blade_wedge_Edge (mbwE) on a new edge.
  Blade make_blade(Edge edge, Sense sense, Vertex start, Vertex finish);
  void kill_blade(Blade blade) { kill_pair(front(blade)); }
  void flip_blade(Blade blade);
  void link_in_loop(Blade before, Blade after) {
    mate(blade_mate(front(before)), front(after), &feather::FeatherRecord::fan_mate);
  }
  void link_radially(Blade before, Blade after) {
    mate(sitting_at(before, End::zero), sitting_at(after, End::one),
         &feather::FeatherRecord::wedge_mate);
  }
  void set_loop(Blade blade, Loop loop) {
    edit(front(blade)).loop = edit(blade_mate(front(blade))).loop = loop;
  }
  void set_first_blade(Edge edge, Blade blade) { edit(edge).first = front(blade); }
  void set_first_blade(Loop loop, Blade blade) { edit(loop).first = front(blade); }

  void make_ring(Loop loop, Vertex /*vertex*/) {
    edit(loop).first = make(feather::RingRecord{loop});
  }
  void kill_ring(Loop ring) { kill(ring_of(ring)); }
  void flip_ring(Loop ring) { swap_nooks({ring, Side::front}, {ring, Side::back}); }
  /// make_side_side_Face (mssF).
  Face make_face(Shell in_front, Shell behind);
  void kill_face(Face face);
  void move_face(Face face, Shell in_front, Shell behind);
  /// With make_edge: make_tube_Edge (mtE).
  void make_tube(Edge edge, Vertex zero, Vertex one, Shell shell);
  void kill_tube(Edge wire);
  void move_tube(Edge wire, Shell shell);

  void reserve(const Census& census);
  [[nodiscard]] std::optional<Violation> check() const;

 private:
  static FeatherId id_of(Feather name) { return FeatherId{name.code()}; }
  static FeatherId front(Blade blade) { return id_of({blade, Side::front}); }
  static Blade blade_of(FeatherId id) { return Blade{id.index() / 2}; }
  static Feather name_of(FeatherId id) { return {blade_of(id), static_cast<Side>(id.index() % 2)}; }
  template <class Other>
  static Blade blade_if_feather(Either<FeatherId, Other> first) {
    return first.template holds<FeatherId>() ? blade_of(first.template get<FeatherId>()) : Blade{};
  }

  [[nodiscard]] FeatherId sitting_at(Blade blade, End end) const {
    return at(front(blade)).edge.flag() == end ? front(blade) : blade_mate(front(blade));
  }
  [[nodiscard]] EndId end_id(Edge edge, End end) const {
    return end == End::zero ? at(edge).end_zero : at(edge).end_one;
  }
  [[nodiscard]] SideId side_id(Face face, Side side) const {
    return side == Side::front ? at(face).front : at(face).back;
  }
  [[nodiscard]] Tube tube_of(Edge wire) const { return at(wire).first.get<Tube>(); }
  [[nodiscard]] Ring ring_of(Loop ring) const { return at(ring).first.get<Ring>(); }
  static Disk feather::TubeRecord::* disk_at(End end) {
    return end == End::zero ? &feather::TubeRecord::disk_at_zero
                            : &feather::TubeRecord::disk_at_one;
  }
  static Disk feather::RingRecord::* disk_on(Side side) {
    return side == Side::front ? &feather::RingRecord::front_disk : &feather::RingRecord::back_disk;
  }

  /// The paper's CR.
  [[nodiscard]] FeatherId round_edge(FeatherId id) const { return blade_mate(wedge_mate(id)); }
  /// The front feathers, by the paper's CCL.
  void for_each_feather(Loop loop, auto visitor) const {
    if (!at(loop).first.holds<FeatherId>()) return;
    for_each_in_cycle(
        at(loop).first.get<FeatherId>(), [&](FeatherId id) { return fan_mate(blade_mate(id)); },
        visitor);
  }

  void mate(FeatherId first, FeatherId second, FeatherId feather::FeatherRecord::* link) {
    edit(first).*link = second;
    edit(second).*link = first;
  }
  void add_end(EndId end, Vertex vertex);
  void add_side(SideId side, Shell shell);

  [[nodiscard]] const char* fault(FeatherId id, const feather::FeatherRecord& record) const;
  [[nodiscard]] std::optional<Violation> check_couplings() const;
  [[nodiscard]] std::optional<Violation> check_singular_cases() const;
};

}  // namespace brepbench
