#pragma once

#include <brepbench/operators/model/domain.hpp>
#include <brepbench/operators/model/visitor.hpp>
#include <brepbench/operators/reference/survey.hpp>

namespace brepbench {

/// The read access to a Reference. Its handles are names: they count up from 0 for each kind, and
/// only undoing frees one. Shells are numbered anew after each change, as in Shells.
///
/// Spans and references stay valid until the model changes. Arguments are live, except those of
/// contains(). Const calls fill caches, so a model belongs to one thread.
class ReferenceView {
 public:
  static constexpr Domain domain = Domain::complex;

  /// In canonical form.
  [[nodiscard]] const Snapshot& snapshot() const { return survey_.snapshot(records_); }
  /// The live names, by their numbers in snapshot(). All but the loops are in rising order.
  [[nodiscard]] const Numbering& names() const { return survey_.order(records_).names; }

  /// Appends the indices of the answer to one of the 36 queries.
  void query(Element from, Kind to, std::vector<std::uint32_t>& out) const;

  // Navigable.
  template <ElementHandle H>
  [[nodiscard]] bool contains(H name) const {
    return records_.table(Of<H>{}).contains(name);
  }
  [[nodiscard]] bool contains(Shell name) const { return name.index() < limit(Of<Shell>{}); }
  [[nodiscard]] bool contains(Element name) const;
  template <ElementHandle H>
  [[nodiscard]] std::uint32_t limit(Of<H> kind) const {
    return records_.table(kind).limit();
  }
  [[nodiscard]] std::uint32_t limit(Of<Shell> kind) const;

  [[nodiscard]] Vertex vertex(Edge of, End end) const { return records_.vertex(of, end); }
  [[nodiscard]] Blade first_blade(Edge of) const { return records_.edges[of].first; }
  [[nodiscard]] Edge edge(Blade of) const { return records_.blades[of].edge; }
  [[nodiscard]] Sense sense(Blade of) const { return records_.blades[of].sense; }
  [[nodiscard]] Vertex start(Blade of) const { return records_.start(of); }
  [[nodiscard]] Loop loop(Blade of) const { return records_.blades[of].loop; }
  [[nodiscard]] Blade next(Blade of) const { return records_.blades[of].next; }
  [[nodiscard]] Blade previous(Blade of) const { return records_.blades[of].previous; }
  [[nodiscard]] Blade radial_next(Blade of) const { return records_.blades[of].radial_next; }
  [[nodiscard]] Blade radial_previous(Blade of) const {
    return records_.blades[of].radial_previous;
  }
  [[nodiscard]] Blade first_blade(Loop of) const { return records_.loops[of].first; }
  [[nodiscard]] Vertex ring_vertex(Loop of) const { return records_.loops[of].ring_vertex; }
  [[nodiscard]] Face face(Loop of) const { return records_.loops[of].face; }
  [[nodiscard]] Loop outer_loop(Face of) const { return records_.faces[of].outer; }
  [[nodiscard]] Loop next_loop(Loop of) const { return records_.loops[of].next; }
  bool for_each_spoke(Vertex at, auto&& visitor) const { return visit_all(spokes(at), visitor); }

  // StoresRegions.
  [[nodiscard]] Shell shell(Part of) const { return bodies().shell[of]; }
  [[nodiscard]] Region region(Shell of) const { return bodies().shells[of.index()].region; }
  [[nodiscard]] Shell outer_shell(Region of) const;
  bool for_each_void(Region of, auto&& visitor) const { return visit_all(voids(of), visitor); }
  bool for_each_part(Shell of, auto&& visitor) const { return visit_all(parts(of), visitor); }

  // StoresCorners.
  bool for_each_corner(Vertex at, auto&& visitor) const {
    return is_lone(at) || visit_all(corners(at), visitor);
  }
  bool for_each_disk(Vertex /*at*/, Nook nook, auto&& visitor) const {
    return visit_all(disks(nook), visitor);
  }

  // Elements.
  [[nodiscard]] bool is_lone(Vertex of) const { return records_.is_lone(of); }
  [[nodiscard]] bool is_wire(Edge of) const { return records_.is_wire(of); }
  [[nodiscard]] bool is_ring(Loop of) const { return records_.is_ring(of); }
  [[nodiscard]] bool is_hole(Loop of) const { return records_.is_hole(of); }
  [[nodiscard]] Vertex finish(Blade of) const { return records_.finish(of); }
  [[nodiscard]] Face face(Blade of) const { return records_.face(of); }
  /// In radial order, from the least.
  [[nodiscard]] std::vector<Blade> blades(Edge of) const;
  /// In loop order, from the least.
  [[nodiscard]] std::vector<Blade> blades(Loop of) const;
  [[nodiscard]] std::vector<Loop> holes(Face of) const { return records_.holes(of); }

  // VertexLinks.
  [[nodiscard]] std::span<const Spoke> spokes(Vertex at) const;
  [[nodiscard]] std::vector<Fan> fans(Vertex at) const;
  [[nodiscard]] Vertex vertex(Fan of) const { return records_.vertex(of); }
  [[nodiscard]] Loop loop(Fan of) const { return records_.loop(of); }
  [[nodiscard]] Vertex vertex(Nook of) const { return records_.vertex(of); }
  [[nodiscard]] Part part(Nook of) const { return records_.part(of); }
  /// The least nook of each corner. A lone vertex is its own one corner and disk.
  [[nodiscard]] std::span<const Nook> corners(Vertex at) const;
  /// The least nook of each disk of the corner of `nook`, in rising order.
  [[nodiscard]] std::span<const Nook> disks(Nook nook) const;
  /// The least nook of its disk.
  [[nodiscard]] Nook disk(Nook of) const { return survey_.links(records_).disk[of]; }
  /// The least nook of its corner.
  [[nodiscard]] Nook corner(Nook of) const { return disks(of).front(); }
  /// The nook at one end of the wedge after `wedge`, which is none on a wire.
  [[nodiscard]] Nook wedge_nook(Edge of, Blade wedge, End end) const {
    return records_.wedge_nook(of, wedge, end);
  }
  [[nodiscard]] Feather across_wedge(Feather from) const { return records_.across_wedge(from); }
  [[nodiscard]] Feather next_in_disk(Feather from) const { return records_.next_in_disk(from); }
  [[nodiscard]] bool link_is_circle(Vertex at) const;

  // Components, shells and regions.
  [[nodiscard]] Region region(Part of) const { return records_.region(of); }
  [[nodiscard]] Region region(Nook of) const { return region(part(of)); }
  [[nodiscard]] Shell shell(Nook of) const { return shell(part(of)); }
  [[nodiscard]] std::span<const Part> parts(Shell of) const { return bodies().parts[of.index()]; }
  /// The outer shell first, if there is one.
  [[nodiscard]] std::span<const Shell> shells(Region of) const;
  [[nodiscard]] std::span<const Shell> voids(Region of) const;
  [[nodiscard]] bool is_outer(Shell of) const { return bodies().shells[of.index()].is_outer; }
  /// Components are numbered by their least vertices.
  [[nodiscard]] std::uint32_t component(Vertex of) const { return bodies().component[of]; }
  [[nodiscard]] std::uint32_t component(Part of) const { return component(records_.vertex(of)); }
  [[nodiscard]] std::uint32_t component_count() const { return bodies().component_count; }
  /// Whether each edge of the component has two opposite blades, and each link is one circle.
  [[nodiscard]] bool is_closed_manifold(std::uint32_t of_component) const;

 protected:
  ReferenceView() = default;

  // Reference::refusal() tries a call on the records and takes it back.
  mutable reference::Records records_;
  mutable reference::Survey survey_;

 private:
  [[nodiscard]] const reference::Bodies& bodies() const { return survey_.bodies(records_); }

  template <class T>
  static bool visit_all(std::span<const T> items, auto& visitor) {
    for (const T item : items) {
      if (!proceed(visitor, item)) return false;
    }
    return true;
  }
};

}  // namespace brepbench
