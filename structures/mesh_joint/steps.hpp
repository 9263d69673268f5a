#pragma once

#include <brepbench/operators/generic/hooks.hpp>
#include <brepbench/structures/mesh_joint/circular_lists.hpp>

namespace brepbench::mesh_joint {

inline constexpr std::array side_fields{&TriangleRecord::side0, &TriangleRecord::side1,
                                        &TriangleRecord::side2};

/// The shared interface's steps, over the records of mesh-joint.
class Steps : public CircularLists {
 public:
  static constexpr Domain domain = Domain::triangles;

  using CircularLists::contains;
  using CircularLists::limit;
  [[nodiscard]] bool contains(Blade blade) const {
    return which_side(blade) < 3 && contains(triangle_of(blade));
  }
  [[nodiscard]] bool contains(Loop loop) const { return contains(face(loop)); }
  [[nodiscard]] std::uint32_t limit(Of<Blade> /*kind*/) const { return 4 * limit(Of<Face>{}); }
  [[nodiscard]] std::uint32_t limit(Of<Loop> /*kind*/) const { return limit(Of<Face>{}); }

  bool for_each_spoke(Vertex node, auto&& visitor) const {
    return for_each_in<EdgesAtNode>(at(node).edges, visitor);
  }
  bool for_each_fan(Vertex node, auto&& visitor) const {
    return for_each_in<TrianglesAtNode>(at(node).triangles,
                                        [&](Blade side) { return proceed(visitor, Fan{side}); });
  }

  [[nodiscard]] Vertex vertex(Edge edge, End end) const {
    return at(edge).*(end == End::zero ? &EdgeRecord::node0 : &EdgeRecord::node1);
  }
  [[nodiscard]] Blade first_blade(Edge edge) const {
    if (const Border border = border_on(edge)) return at(border).side;
    const Blade forward = plain_side(edge, Sense::forward);
    return forward ? forward : plain_side(edge, Sense::backward);
  }

  [[nodiscard]] SideLink link(Blade blade) const {
    return at(triangle_of(blade)).*side_fields[which_side(blade)];
  }
  [[nodiscard]] Edge edge(Blade blade) const {
    const SideLink side = link(blade);
    return side.is_border() ? at(side.border()).edge : side.edge();
  }
  [[nodiscard]] Sense sense(Blade blade) const { return link(blade).sense(); }
  [[nodiscard]] Vertex start(Blade blade) const {
    return vertex(edge(blade), start_end(sense(blade)));
  }
  [[nodiscard]] Blade radial_next(Blade blade) const { return turn(blade, Sense::forward); }
  [[nodiscard]] Blade radial_previous(Blade blade) const { return turn(blade, Sense::backward); }

  static Blade next(Blade blade) {
    return Blade{which_side(blade) == 2 ? blade.index() - 2 : blade.index() + 1};
  }
  static Blade previous(Blade blade) {
    return Blade{which_side(blade) == 0 ? blade.index() + 2 : blade.index() - 1};
  }
  static Loop loop(Blade blade) { return outer_loop(triangle_of(blade)); }
  static Blade first_blade(Loop loop) { return side_of(face(loop), 0); }
  static Face face(Loop loop) { return Face{loop.index()}; }
  static Loop outer_loop(Face face) { return Loop{face.index()}; }
  static Loop next_loop(Loop /*loop*/) { return {}; }
  static Vertex ring_vertex(Loop /*loop*/) { return {}; }

  template <class To>
    requires std::same_as<To, Vertex> || std::same_as<To, Edge>
  void query(Query<Loop, To> /*query*/, Loop loop, auto&& visitor) const {
    for (const Blade side : sides_of(face(loop))) {
      if constexpr (std::same_as<To, Vertex>) {
        visitor(start(side));
      } else {
        visitor(edge(side));
      }
    }
  }

  // An edge names its triangles, so these queries need not find out by which side.

  template <class To>
    requires std::same_as<To, Face> || std::same_as<To, Loop>
  void query(Query<Edge, To> /*query*/, Edge edge, auto&& visitor) const {
    if (const Border border = border_on(edge)) return round_joint<To>(at(border).side, {}, visitor);
    for (const Sense sense : {Sense::forward, Sense::backward}) {
      if (const Face triangle = plain_triangle(edge, sense)) visitor(To{triangle.index()});
    }
  }
  template <class H>
    requires std::same_as<H, Face> || std::same_as<H, Loop>
  void query(Query<H, H> /*query*/, H from, auto&& visitor) const {
    for (const Blade blade : sides_of(Face{from.index()})) {
      const SideLink side = link(blade);
      if (side.is_border()) {
        round_joint<H>(blade, blade, visitor);
      } else if (const Face other = plain_triangle(side.edge(), opposite(side.sense()))) {
        visitor(H{other.index()});
      }
    }
  }

  /// One of the edge's borders. None if no mesh edge runs along it, and it is called plain.
  [[nodiscard]] Border border_on(Edge edge) const { return at(edge).left.get_if<Border>(); }
  /// The border on the same edge in another mesh edge of its joint, found by its position.
  [[nodiscard]] Border partner(Border border, MeshEdge other) const;
  /// Forward if two mesh edges of one joint run the same way.
  [[nodiscard]] Sense alignment(MeshEdge first, MeshEdge second) const {
    return at(first).joint.flag() == at(second).joint.flag() ? Sense::forward : Sense::backward;
  }

 protected:
  /// The triangle that runs along a plain edge in that sense, if any, and its side there.
  [[nodiscard]] Face plain_triangle(Edge edge, Sense sense) const {
    const auto slot = sense == Sense::forward ? &EdgeRecord::left : &EdgeRecord::right;
    return (at(edge).*slot).get_if<Face>();
  }
  [[nodiscard]] Blade plain_side(Edge edge, Sense sense) const {
    const Face triangle = plain_triangle(edge, sense);
    if (!triangle) return {};
    const SideLink wanted{edge, sense};
    const TriangleRecord& record = at(triangle);
    return side_of(triangle, (record.side1 == wanted ? 1 : 0) + (record.side2 == wanted ? 2 : 0));
  }

 private:
  [[nodiscard]] Blade turn(Blade blade, Sense way) const {
    const SideLink side = link(blade);
    if (side.is_border()) return turn_in_joint(side, way);
    const Blade mate = plain_side(side.edge(), opposite(side.sense()));
    return mate ? mate : blade;
  }
  [[nodiscard]] Blade turn_in_joint(SideLink side, Sense way) const;

  template <class To>
  void round_joint(Blade first, Blade skipped, auto& visitor) const {
    Blade blade = first;
    do {
      if (blade != skipped) visitor(To{triangle_of(blade).index()});
      blade = turn_in_joint(link(blade), Sense::forward);
    } while (blade != first);
  }
};

}  // namespace brepbench::mesh_joint
