#pragma once

#include <brepbench/structures/compact/steps.hpp>

namespace brepbench::compact {

/// The queries for which the layout has a shorter path than the shared one.
class Queries : public Steps {
 public:
  void query(Query<Vertex, Edge> /*query*/, Vertex from, auto&& visitor) const {
    for_each_end(from, [&](Blade own) { visitor(Edge{own.index() / 2}); });
  }
  void query(Query<Vertex, Vertex> /*query*/, Vertex from, auto&& visitor) const {
    for_each_end(from,
                 [&](Blade own) { visitor(blades_.slot_vertex(BladeTable::pair_mate(own))); });
  }

  void query(Query<Edge, Face> /*query*/, Edge from, auto&& visitor) const {
    if (const auto [forward, backward, are_plain] = blades_.outer_faces(from); are_plain)
        [[likely]] {
      visitor(forward);
      visitor(backward);
    } else {
      for_each_blade(from, [&](Blade blade) { visitor(face(loop(blade))); });
    }
  }

  void query(Query<Face, Vertex> /*query*/, Face from, auto&& visitor) const {
    if (const Blade first = first_of_plain_face(from)) [[likely]] {
      for_each_in_loop(*this, first, [&](Blade blade) { visitor(blades_.regular_start(blade)); });
      return;
    }
    for_each_fan_of(
        from, [&](Blade blade) { visitor(start(blade)); },
        [&](Ring ring) { visitor(at(ring).vertex); });
  }
  void query(Query<Face, Edge> /*query*/, Face from, auto&& visitor) const {
    for_each_fan_of(from, [&](Blade blade) { visitor(edge(blade)); }, [](Ring /*ring*/) {});
  }
  void query(Query<Face, Face> /*query*/, Face from, auto&& visitor) const {
    if (const Blade first = first_of_plain_face(from)) [[likely]] {
      for_each_in_loop(*this, first, [&](Blade blade) {
        visitor(blades_.outer_face(BladeTable::pair_mate(blade)));
      });
      return;
    }
    const auto cross = [&](Blade blade) {
      if (const Blade mate = BladeTable::pair_mate(blade); blades_.is_plain(mate)) [[likely]] {
        return visitor(blades_.outer_face(mate));
      }
      for (Blade other = radial_next(blade); other != blade; other = radial_next(other)) {
        visitor(face(loop(other)));
      }
    };
    for_each_fan_of(from, cross, [](Ring /*ring*/) {});
  }

  void query(Query<Edge, Shell> /*query*/, Edge from, auto&& visitor) const {
    const Blade own = BladeTable::own_blade(from, End::zero);
    if (blades_.is_regular(own)) return visit_shells_beside(own, visitor);
    Marks<Shell> seen;
    visit_new_shells({from, End::zero}, seen, visitor);
  }
  void query(Query<Vertex, Shell> /*query*/, Vertex from, auto&& visitor) const {
    const VertexWord link = at(from).link;
    if (link.form() == VertexForm::circle) return visit_shells_beside(link.get<Blade>(), visitor);
    if (link.form() == VertexForm::lone) return visitor(link.get<Shell>());
    Marks<Shell> seen;
    for_each_listed_spoke(link, [&](Spoke spoke) { visit_new_shells(spoke, seen, visitor); });
  }

  /// One look at each group settles all its faces.
  void query(Query<Shell, Face> /*query*/, Shell from, auto&& visitor) const {
    for_each_listed(at(from).group, [&](GroupSide group) {
      if (group.index() % 2 == 0 || shell_across(group) != from) for_each_face(group, visitor);
    });
  }
  void query(Query<Shell, Shell> /*query*/, Shell from, auto&& visitor) const {
    const GroupSide first = at(from).group;
    if (!first) return;
    if (neighbour_changes_[from.index()] == 0) {
      if (shell_across(first) != from) visitor(shell_across(first));
      return;
    }
    Marks<Shell> seen;
    for_each_listed(first, [&](GroupSide group) {
      const Shell other = shell_across(group);
      if (other != from && seen.insert(other)) visitor(other);
    });
  }

 private:
  /// None unless the whole model is plain, so that no blade of the face needs a test.
  [[nodiscard]] Blade first_of_plain_face(Face face) const {
    const FaceRecord record = at(face);
    const bool is_plain = blades_.is_all_regular() && first_holes_.empty();
    return is_plain && record.first.holds<Blade>() ? record.first.get<Blade>() : Blade{};
  }

  /// The blades and rings of a face. One without holes is known by its own record.
  void for_each_fan_of(Face face, auto&& visit_blade, auto&& visit_ring) const {
    const auto visit_loop = [&](Either<Blade, Ring> first) {
      if (first.holds<Blade>()) {
        for_each_in_loop(*this, first.get<Blade>(), visit_blade);
      } else {
        visit_ring(first.get<Ring>());
      }
    };
    const FaceRecord record = at(face);
    if (record.is_one_loop_of_blades()) [[likely]] {
      for_each_in_loop(*this, record.first.get<Blade>(), visit_blade);
      return;
    }
    visit_loop(record.first);
    if (record.group.flag()) {
      for_each_listed(first_holes_.known(face.index()),
                      [&](Hole hole) { visit_loop(at(hole).first); });
    }
  }

  /// The own slot of each edge end at the vertex.
  void for_each_end(Vertex vertex, auto&& visitor) const {
    const VertexWord link = at(vertex).link;
    if (link.form() == VertexForm::circle) [[likely]] {
      for_each_in_circle(link, visitor);
    } else {
      for_each_listed_spoke(link, [&](Spoke spoke) {
        if (!spoke.is_ring()) visitor(Blade{row_of(spoke)});
      });
    }
  }

  void visit_shells_beside(Blade blade, auto& visitor) const {
    const GroupSide front = sheet_side(face(loop(blade)), Side::front);
    visitor(at(front).shell);
    if (shell_across(front) != at(front).shell) visitor(shell_across(front));
  }
  void visit_new_shells(Spoke spoke, Marks<Shell>& seen, auto& visitor) const {
    for_each_nook(*this, spoke, [&](Nook nook) {
      if (const Shell found = shell_of(*this, nook); seen.insert(found)) visitor(found);
    });
  }
};

}  // namespace brepbench::compact
