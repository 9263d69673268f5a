#pragma once

#include <brepbench/structures/vbr/cusp_steps.hpp>

namespace brepbench {

/// The vertex-based representation. A cusp is in all three kinds of cycle at once, and knows its
/// vertex only through its disk and that disk's zone.
class VertexBased : public CornerLists<VertexBased, vbr::CuspSteps> {
  using Cusp = vbr::Cusp;
  using Wall = vbr::Wall;
  using WallLoop = vbr::WallLoop;

 public:
  static constexpr Domain domain = Domain::complex;
  static constexpr std::string_view source = "Gursoz, Choi and Prinz 1990; a reconstruction";

  VertexBased() = default;

  /// Of all the cusps at an edge end, the one that its orientation names stands for it.
  bool for_each_spoke(Vertex vertex, auto&& visitor) const {
    return for_each_cusp(vertex, [&](Cusp cusp) {
      if (is_on_ring(cusp)) return !is_first(cusp) || proceed(visitor, Spoke{loop_of(owner(cusp))});
      const vbr::OrientationRecord& orientation = at(at(cusp).orientation);
      return orientation.cusp != cusp ||
             proceed(visitor, Spoke{orientation.edge.target(), orientation.edge.flag()});
    });
  }
  bool for_each_fan(Vertex vertex, auto&& visitor) const {
    return for_each_cusp(vertex, [&](Cusp cusp) {
      if (!is_first(cusp) || is_on_wire(cusp)) return true;
      return proceed(visitor, is_on_ring(cusp) ? Fan{loop_of(owner(cusp))} : Fan{blade_of(cusp)});
    });
  }

  using CornerLists::query;
  void query(Query<Vertex, Vertex> /*query*/, Vertex from, auto&& visitor) const {
    for_each_cusp(from, [&](Cusp cusp) {
      if (!is_on_ring(cusp) && at(at(cusp).orientation).cusp == cusp) visitor(start(mate(cusp)));
    });
  }

  // These stay on cusps, where the shared queries would name a blade at each step.
  void query(Query<Edge, Face> /*query*/, Edge from, auto&& visitor) const {
    const Cusp first = cusp_at(from, End::zero);
    if (is_on_wire(first)) return;
    for_each_in_cycle(
        first, [&](Cusp cusp) { return at(cusp).next_in_orientation; },
        [&](Cusp cusp) { visitor(face_of(owner(cusp))); });
  }
  void query(Query<Face, Vertex> /*query*/, Face from, auto&& visitor) const {
    for_each_listed(at(at(from).wall).loop, [&](WallLoop loop) {
      for_each_cusp(loop, [&](Cusp cusp) { visitor(start(cusp)); });
    });
  }
  void query(Query<Loop, Loop> /*query*/, Loop from, auto&& visitor) const {
    visit_neighbours(front(from), [&](WallLoop other) { visitor(loop_of(other)); });
  }
  void query(Query<Face, Face> /*query*/, Face from, auto&& visitor) const {
    for_each_listed(at(at(from).wall).loop, [&](WallLoop loop) {
      visit_neighbours(loop, [&](WallLoop other) { visitor(face_of(other)); });
    });
  }

  [[nodiscard]] Shell shell(Part part) const {
    if (part.is_side()) return at(wall(part.face(), part.side())).shell;
    if (part.is_wire()) return at(cusp_at(part.wire(), End::zero)).owner.get<Shell>();
    return at(at(part.vertex()).corner).shell;
  }
  bool for_each_part(Shell shell, auto&& visitor) const {
    const vbr::ShellRecord& record = at(shell);
    if (record.ball) return proceed(visitor, Part{at(record.ball).vertex});
    const auto visit_wall = [&](Wall id) {
      return proceed(visitor, Part{at(id).face.target(), at(id).face.flag()});
    };
    const auto next_wire = [&](Cusp cusp) { return at(cusp).next_in_loop; };
    const auto visit_wire = [&](Cusp cusp) {
      return proceed(visitor, Part{edge_end(cusp).target()});
    };
    return for_each_listed(record.side, visit_wall) &&
           (!record.wire || for_each_in_cycle(record.wire, next_wire, visit_wire));
  }

  [[nodiscard]] Disk disk(Nook nook) const { return at(cusp_of(nook)).disk; }
  void set_disk(Nook nook, Disk disk) { edit(cusp_of(nook)).disk = disk; }

  Vertex make_vertex() { return make(CornerVertexRecord{}); }
  void kill_vertex(Vertex vertex) { kill(vertex); }
  // An edge's ends and a ring's vertex are set with their disks.
  Edge make_edge(Vertex zero, Vertex one);
  void kill_edge(Edge edge);
  void set_end(Edge /*edge*/, End /*end*/, Vertex /*vertex*/) {}

  Blade make_blade(Edge edge, Sense sense, Vertex start, Vertex finish);
  void kill_blade(Blade blade) { kill_pair(front(blade)); }
  void flip_blade(Blade blade);
  // CCD after CCL is WM, so each of these two also rewrites the disk links that it bears on.
  void link_in_loop(Blade before, Blade after) {
    chain(front(before), front(after));
    edit(front(after)).next_in_disk = wedge_mate(front(before));
    edit(back(before)).next_in_disk = wedge_mate(back(after));
  }
  void link_radially(Blade before, Blade after) {
    const Cusp first = cusp_at(before, End::zero);
    const Cusp second = cusp_at(after, End::one);
    edit(first).next_in_orientation = mate(second);
    edit(second).next_in_orientation = mate(first);
    relink_disk_after(first, second);
    relink_disk_after(second, first);
  }
  void set_loop(Blade blade, Loop loop) {
    edit(front(blade)).owner = front(loop);
    edit(back(blade)).owner = back(loop);
  }
  void set_first_blade(Edge edge, Blade blade) {
    const Cusp forward = cusp_at(blade, End::zero);
    edit(at(edge).orientation[0]).cusp = forward;
    edit(at(edge).orientation[1]).cusp = mate(forward);
  }
  void set_first_blade(Loop loop, Blade blade) {
    edit(front(loop)).cusp = front(blade);
    edit(back(loop)).cusp = back(blade);
  }

  Loop make_loop(Face face);
  void kill_loop(Loop loop);
  Loop move_loop(Loop loop, Face face);
  void make_ring(Loop loop, Vertex vertex);
  void kill_ring(Loop ring) { kill_pair(at(front(ring)).cusp); }
  void flip_ring(Loop ring) { swap_nooks({ring, Side::front}, {ring, Side::back}); }
  Face make_face(Shell in_front, Shell behind);
  void kill_face(Face face);
  void move_face(Face face, Shell in_front, Shell behind);
  void make_tube(Edge edge, Vertex zero, Vertex one, Shell shell);
  void kill_tube(Edge wire);
  void move_tube(Edge wire, Shell shell);

  void reserve(const Census& census);
  [[nodiscard]] std::optional<Violation> check() const;

 private:
  [[nodiscard]] Face face_of(WallLoop loop) const { return at(at(loop).wall).face.target(); }
  void for_each_cusp(WallLoop loop, auto visitor) const {
    for_each_in_cycle(at(loop).cusp, [&](Cusp cusp) { return at(cusp).next_in_loop; }, visitor);
  }
  void visit_neighbours(WallLoop loop, auto visitor) const {
    if (is_on_ring(at(loop).cusp)) return;
    for_each_cusp(loop, [&](Cusp cusp) {
      for (Cusp other = at(cusp).next_in_orientation; other != cusp;
           other = at(other).next_in_orientation) {
        visitor(owner(other));
      }
    });
  }

  bool for_each_cusp(Vertex vertex, auto&& visitor) const {
    return for_each_anchor(vertex, [&](Nook anchor) {
      return for_each_in_cycle(
          cusp_of(anchor), [&](Cusp cusp) { return at(cusp).next_in_disk; }, visitor);
    });
  }

  /// Links two cusps in their loop, and their mates the other way.
  void chain(Cusp before, Cusp after) {
    edit(before).next_in_loop = after;
    edit(mate(after)).next_in_loop = mate(before);
  }
  /// A loop link that does not lead back is about to be replaced, and link_in_loop does this then.
  void relink_disk_after(Cusp cusp, Cusp across) {
    const Cusp after = at(cusp).next_in_loop;
    if (at(mate(after)).next_in_loop == mate(cusp)) edit(after).next_in_disk = across;
  }

  Blade make_cusps(vbr::Orientation in_front, vbr::Orientation behind);
  void add_loop(Loop loop, Face face);
  void remove_loop(Loop loop);
  void add_wire(Cusp cusp, Shell shell);
  void remove_wire(Cusp cusp);

  [[nodiscard]] const char* fault(Cusp id, const vbr::CuspRecord& cusp) const;
  [[nodiscard]] const char* fault(WallLoop id, const vbr::WallLoopRecord& loop) const;
  [[nodiscard]] const char* fault(Wall id, const vbr::WallRecord& record) const;
  [[nodiscard]] std::optional<Violation> check_edges() const;
  [[nodiscard]] std::optional<Violation> check_owners() const;
};

}  // namespace brepbench
