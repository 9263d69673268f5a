// Floods over shells and components. They read no stored shell.
#pragma once

#include <brepbench/operators/generic/navigation/vertex_link_walks.hpp>

namespace brepbench {

/// Traces parts through wedges and, where a structure stores them, through corners: so it finds a
/// whole shell with corners, and one patch without. No part is visited twice by one tracer.
template <Navigable M>
class Tracer {
 public:
  explicit Tracer(const M& m) : m_(m) {}

  [[nodiscard]] bool has_seen(Part part) const { return parts_.contains(part); }

  bool trace(Part seed, VisitorRef<Part> visitor) {
    for (parts_.insert(seed); done_ < parts_.size(); ++done_) {
      const Part part = parts_[done_];
      if (!proceed(visitor, part)) return false;
      reach_from(part);
    }
    return true;
  }

 private:
  void reach_from(Part part) {
    if (part.is_side()) {
      for_each_loop(m_, part.face(), [&](Loop loop) { reach_from(loop, part.side()); });
    } else if (part.is_wire()) {
      cross_corner({part.wire(), End::zero});
      cross_corner({part.wire(), End::one});
    }
  }

  void reach_from(Loop loop, Side side) {
    if (is_ring(m_, loop)) cross_corner({loop, side});
    for_each_blade(m_, loop, [&](Blade blade) {
      parts_.insert(part_of(m_, across_wedge(m_, {blade, side})));
      cross_corner({blade, side});
    });
  }

  void cross_corner(Nook nook) {
    if constexpr (StoresCorners<M>) {
      // Stops at a disk seen before, or a corner with many disks would cost their square.
      m_.for_each_disk(vertex_of(m_, nook), nook, [&](Nook disk) {
        if (!disks_.insert(disk)) return false;
        parts_.insert(part_of(m_, disk));
        return true;
      });
    }
  }

  const M& m_;
  Marks<Part> parts_;
  Marks<Nook> disks_;
  std::size_t done_ = 0;
};

/// Every part of every shell of the vertex's component, once.
template <Navigable M>
bool for_each_in_component(const M& m, Vertex seed, VisitorRef<Part> visitor) {
  if (is_lone(m, seed)) return proceed(visitor, Part{seed});
  Marks<Vertex> vertices;
  Marks<Part> parts;
  const auto reach_face = [&](Face face) {
    if (!parts.insert({face, Side::front})) return true;
    for_each_loop(m, face, [&](Loop loop) {
      for_each_vertex(m, loop, [&](Vertex vertex) { vertices.insert(vertex); });
    });
    return proceed(visitor, Part{face, Side::front}) && proceed(visitor, Part{face, Side::back});
  };
  const auto reach_spoke = [&](Spoke spoke) {
    if (spoke.is_ring()) return reach_face(m.face(spoke.ring()));
    if (!is_wire(m, spoke.edge())) {
      return for_each_blade(m, spoke.edge(), [&](Blade b) { return reach_face(face_of(m, b)); });
    }
    vertices.insert(m.vertex(spoke.edge(), opposite(spoke.end())));
    return !parts.insert(Part{spoke.edge()}) || proceed(visitor, Part{spoke.edge()});
  };
  vertices.insert(seed);
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    if (!visit_spokes(m, vertices[i], reach_spoke)) return false;
  }
  return true;
}

}  // namespace brepbench
