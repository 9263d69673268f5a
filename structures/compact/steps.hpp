#pragma once

#include <brepbench/operators/generic/navigation/vertex_link_walks.hpp>
#include <brepbench/structures/compact/records.hpp>
#include <brepbench/structures/compact/shared_corners.hpp>

namespace brepbench::compact {

/// The state of `compact`, and all that reads it. Each step tests one bit for the plain case.
class Steps : public ShellTree<Store> {
 public:
  static constexpr Domain domain = Domain::complex;

  using ShellTree::contains;
  using ShellTree::limit;
  [[nodiscard]] bool contains(Edge edge) const { return blades_.contains(edge); }
  [[nodiscard]] bool contains(Blade blade) const { return blades_.contains(blade); }
  [[nodiscard]] bool contains(Loop loop) const {
    return is_hole(loop) ? contains(as_hole(loop)) : contains(as_face(loop));
  }
  [[nodiscard]] std::uint32_t limit(Of<Edge> /*edges*/) const { return blades_.slot_count() / 2; }
  [[nodiscard]] std::uint32_t limit(Of<Blade> /*blades*/) const { return blades_.slot_count(); }
  [[nodiscard]] std::uint32_t limit(Of<Loop> /*loops*/) const {
    return 2 * std::max(limit(Of<Face>{}), limit(Of<Hole>{}));
  }

  [[nodiscard]] Vertex vertex(Edge edge, End end) const { return blades_.vertex(edge, end); }
  [[nodiscard]] Blade first_blade(Edge edge) const { return blades_.first_blade(edge); }
  [[nodiscard]] Edge edge(Blade blade) const { return blades_.edge(blade); }
  [[nodiscard]] Sense sense(Blade blade) const { return blades_.sense(blade); }
  [[nodiscard]] Vertex start(Blade blade) const { return blades_.start(blade); }
  [[nodiscard]] Loop loop(Blade blade) const { return blades_.loop(blade); }
  [[nodiscard]] Blade next(Blade blade) const { return blades_.next(blade); }
  /// Not stored: found round a short loop, or else at the vertex.
  [[nodiscard]] Blade previous(Blade blade) const {
    Blade before = next(blade);
    for (int steps = 0; steps < 8; ++steps, before = next(before)) {
      if (next(before) == blade) return before;
    }
    return previous_in_long_loop(blade);
  }
  [[nodiscard]] Blade radial_next(Blade blade) const { return blades_.radial_next(blade); }
  [[nodiscard]] Blade radial_previous(Blade blade) const { return blades_.radial_previous(blade); }

  [[nodiscard]] Blade first_blade(Loop loop) const { return first_of(loop).get_if<Blade>(); }
  [[nodiscard]] Vertex ring_vertex(Loop ring) const { return at(ring_of(ring)).vertex; }
  [[nodiscard]] Face face(Loop loop) const {
    return is_hole(loop) ? at(as_hole(loop)).face : as_face(loop);
  }
  [[nodiscard]] static Loop outer_loop(Face face) { return Loop{2 * face.index()}; }
  [[nodiscard]] Loop next_loop(Loop loop) const {
    if (!is_hole(loop)) {
      return at(as_face(loop)).group.flag() ? as_loop(first_holes_.known(loop.index() / 2))
                                            : Loop{};
    }
    const Hole hole = at(as_hole(loop)).next;
    return hole ? as_loop(hole) : Loop{};
  }

  bool for_each_blade(Edge edge, auto&& visitor) const {
    const Blade own = BladeTable::own_blade(edge, End::zero);
    if (blades_.is_regular(own)) {
      return proceed(visitor, own) && proceed(visitor, BladeTable::pair_mate(own));
    }
    const Blade first = first_blade(edge);
    const auto turn = [&](Blade blade) { return blades_.stored_radial_next(blade); };
    return !first || for_each_in_cycle(first, turn, visitor);
  }

  bool for_each_spoke(Vertex vertex, auto&& visitor) const {
    const VertexWord link = at(vertex).link;
    if (link.form() != VertexForm::circle) return for_each_listed_spoke(link, visitor);
    return for_each_in_circle(link, [&](Blade own) {
      return proceed(visitor, Spoke{Edge{own.index() / 2}, static_cast<End>(own.index() % 2)});
    });
  }
  bool for_each_fan(Vertex vertex, auto&& visitor) const {
    const VertexWord link = at(vertex).link;
    if (link.form() == VertexForm::circle) {
      return for_each_in_circle(link, [&](Blade blade) { return proceed(visitor, Fan{blade}); });
    }
    return for_each_listed_spoke(link, [&](Spoke spoke) {
      if (spoke.is_ring()) return proceed(visitor, Fan{spoke.ring()});
      return for_each_blade(spoke.edge(), [&](Blade blade) {
        return start_end(sense(blade)) != spoke.end() || proceed(visitor, Fan{blade});
      });
    });
  }

  bool for_each_corner(Vertex vertex, VisitorRef<Nook> visitor) const;
  bool for_each_disk(Vertex vertex, Nook nook, auto&& visitor) const {
    const Nook anchor = at(vertex).link.form() == VertexForm::listed ? anchor_of(nook) : Nook{};
    if (!anchor) return proceed(visitor, nook);
    return for_each_in_cycle(anchor, [&](Nook disk) { return corners_.next(disk); }, visitor);
  }

  [[nodiscard]] Shell shell(Part part) const {
    if (part.is_side()) return at(sheet_side(part.face(), part.side())).shell;
    return part.is_wire() ? at(blades_.wire(part.wire())).shell
                          : at(part.vertex()).link.get<Shell>();
  }
  bool for_each_part(Shell shell, auto&& visitor) const {
    const ShellRecord& record = at(shell);
    if (record.lone_vertex) return proceed(visitor, Part{record.lone_vertex});
    const auto visit_group = [&](GroupSide group) {
      const auto side = static_cast<Side>(group.index() % 2);
      return for_each_face(group, [&](Face face) { return proceed(visitor, Part{face, side}); });
    };
    const auto visit_wire = [&](Wire wire) { return proceed(visitor, Part{at(wire).edge}); };
    return for_each_listed(record.group, visit_group) && for_each_listed(record.wire, visit_wire);
  }

 protected:
  static bool is_hole(Loop loop) { return (loop.index() & BladeTable::hole_bit) != 0; }
  static Face as_face(Loop outer) { return Face{outer.index() / 2}; }
  static Hole as_hole(Loop loop) { return Hole{loop.index() / 2}; }
  static Loop as_loop(Hole hole) { return Loop{2 * hole.index() + BladeTable::hole_bit}; }

  [[nodiscard]] Either<Blade, Ring> first_of(Loop loop) const {
    return is_hole(loop) ? at(as_hole(loop)).first : at(as_face(loop)).first;
  }
  [[nodiscard]] Ring ring_of(Loop ring) const { return first_of(ring).get<Ring>(); }
  [[nodiscard]] GroupSide sheet_side(Face face, Side side) const {
    return GroupSide{at(face).group.target().index() + index(side)};
  }
  [[nodiscard]] Shell shell_across(GroupSide group) const {
    return at(GroupSide{group.index() ^ 1U}).shell;
  }
  /// 1 if both exist and have different shells across, else 0.
  [[nodiscard]] std::uint32_t neighbour_change(GroupSide first, GroupSide second) const {
    return first && second && shell_across(first) != shell_across(second) ? 1 : 0;
  }
  bool for_each_face(GroupSide group, auto&& visitor) const {
    const std::uint32_t word = group_members_[group.index() / 2];
    const std::uint32_t first = (word >> block_size) * block_size;
    for (std::uint32_t left = word % (1U << block_size); left != 0; left &= left - 1) {
      if (!proceed(visitor, Face{first + std::uint32_t(std::countr_zero(left))})) return false;
    }
    return true;
  }

  /// The blades that leave a vertex of the form `circle`.
  bool for_each_in_circle(VertexWord link, auto&& visitor) const {
    const auto turn = [&](Blade blade) { return next(BladeTable::pair_mate(blade)); };
    return for_each_in_cycle(link.get<Blade>(), turn, visitor);
  }

  /// None for a spoke in no list. The last of a list is its own next.
  [[nodiscard]] Spoke next_spoke(Spoke spoke) const {
    return spoke.is_ring() ? at(ring_of(spoke.ring())).next_spoke : next_spokes_.get(row_of(spoke));
  }
  static std::uint32_t row_of(Spoke end) { return 2 * end.edge().index() + index(end.end()); }

  /// For all forms but `circle`.
  bool for_each_listed_spoke(VertexWord link, auto&& visitor) const {
    if (link.form() == VertexForm::ring) return proceed(visitor, Spoke{link.get<Loop>()});
    if (link.form() == VertexForm::lone) return true;
    for (auto spoke = link.get<Spoke>(); proceed(visitor, spoke);) {
      const Spoke after = spoke.is_ring() ? next_spoke(spoke) : next_spokes_.known(row_of(spoke));
      if (after == spoke) return true;
      spoke = after;
    }
    return false;
  }

  /// The anchor of the nook's disk, or none if that is alone in its corner.
  [[nodiscard]] Nook anchor_of(Nook nook) const;
  [[nodiscard]] Blade previous_in_long_loop(Blade blade) const;

  BladeTable blades_;
  SharedCorners corners_;
  SparseColumn<Spoke> next_spokes_;
  SparseColumn<Hole> first_holes_;
  /// By group: its block, above one bit for each of the block's faces.
  std::vector<std::uint32_t> group_members_;
  /// By shell, if it has groups: how often the shell across changes along their list.
  std::vector<std::uint32_t> neighbour_changes_;
};

}  // namespace brepbench::compact
