// A half-edge library, as the harness walks it.
#pragma once

#include <brepbench/operators/generic/navigation/cycles.hpp>

namespace brepbench::peers {

/// What a library's wrapper shows. `Half` is the library's own cursor. Blades 2e and 2e + 1 are
/// those of edge e, and `forward_bit` says which of them is forward.
template <class L>
concept HalfEdgeLibrary = requires(const L& library, typename L::Half half) {
  { L::forward_bit } -> std::convertible_to<std::uint32_t>;
  { library.half(Blade{}) } -> std::same_as<typename L::Half>;
  { library.leaving(Vertex{}) } -> std::same_as<typename L::Half>;
  { library.boundary(Face{}) } -> std::same_as<typename L::Half>;
  { library.next(half) } -> std::same_as<typename L::Half>;
  { library.previous(half) } -> std::same_as<typename L::Half>;
  { library.mate(half) } -> std::same_as<typename L::Half>;
  { library.blade(half) } -> std::same_as<Blade>;
  { library.start(half) } -> std::same_as<Vertex>;
  { library.finish(half) } -> std::same_as<Vertex>;
  // Whichever of the last two costs one read.
  { library.stored_vertex(half) } -> std::same_as<Vertex>;
  { library.face(half) } -> std::same_as<Face>;
};

/// A library that holds boundaries says so with `static constexpr bool holds_boundaries = true`.
/// The face of a half beyond a boundary is then none, and such a half is no blade.
template <class L>
concept OpenLibrary = L::holds_boundaries;

template <class Library>
struct PeerTraits {};

template <OpenLibrary Library>
struct PeerTraits<Library> {
  static constexpr MeshTraits holds{MeshTrait::polygons, MeshTrait::boundary,
                                    MeshTrait::twin_faces};
  static constexpr bool holds_whole_domain = true;
};

/// A face is its own loop.
template <HalfEdgeLibrary Library>
class PeerSteps : public PeerTraits<Library> {
 public:
  static constexpr Domain domain = Domain::polygons;

  template <class H>
    requires(kind_of(H{}) <= Kind::face || std::same_as<H, Blade>)
  [[nodiscard]] std::uint32_t limit(Of<H> kind) const {
    if constexpr (std::same_as<H, Blade>) {
      return 2 * limit(Of<Edge>{});
    } else if constexpr (std::same_as<H, Loop>) {
      return limit(Of<Face>{});
    } else {
      return static_cast<std::uint32_t>(library_.slots(kind));
    }
  }
  [[nodiscard]] bool contains(Vertex vertex) const { return is_live(vertex); }
  [[nodiscard]] bool contains(Edge edge) const { return is_live(edge); }
  [[nodiscard]] bool contains(Face face) const { return is_live(face); }
  [[nodiscard]] bool contains(Blade blade) const {
    return is_live(edge(blade)) && has_face(half(blade));
  }
  [[nodiscard]] bool contains(Loop loop) const { return is_live(face(loop)); }

  [[nodiscard]] Fan first_fan(Vertex vertex) const { return blade(library_.leaving(vertex)); }
  [[nodiscard]] Vertex vertex(Edge edge, End end) const {
    return start(blade_of(edge, static_cast<Sense>(end)));
  }
  [[nodiscard]] Blade first_blade(Edge edge) const { return within(Blade{2 * edge.index()}); }
  [[nodiscard]] Edge edge(Blade of) const { return Edge{of.index() / 2}; }
  [[nodiscard]] Sense sense(Blade of) const {
    return static_cast<Sense>((of.index() & 1U) ^ Library::forward_bit);
  }
  [[nodiscard]] Vertex start(Blade of) const { return library_.start(half(of)); }
  [[nodiscard]] Face face(Blade of) const { return library_.face(half(of)); }
  [[nodiscard]] Loop loop(Blade of) const { return outer_loop(face(of)); }
  [[nodiscard]] Blade next(Blade of) const { return blade(library_.next(half(of))); }
  [[nodiscard]] Blade previous(Blade of) const { return blade(library_.previous(half(of))); }
  [[nodiscard]] Blade radial_next(Blade of) const {
    const Half mate = library_.mate(half(of));
    return has_face(mate) ? blade(mate) : of;
  }
  [[nodiscard]] Blade radial_previous(Blade of) const { return radial_next(of); }
  [[nodiscard]] Blade first_blade(Loop loop) const { return blade(library_.boundary(face(loop))); }
  [[nodiscard]] Vertex ring_vertex(Loop /*loop*/) const { return {}; }
  [[nodiscard]] Face face(Loop loop) const { return Face{loop.index()}; }
  [[nodiscard]] Loop outer_loop(Face face) const { return Loop{face.index()}; }
  [[nodiscard]] Loop next_loop(Loop /*loop*/) const { return {}; }

  bool for_each_spoke(Vertex vertex, auto&& visitor) const
    requires OpenLibrary<Library>
  {
    return for_each_half(vertex, [&](Half at) {
      return proceed(visitor, Spoke{edge(blade(at)), start_end(sense(blade(at)))});
    });
  }
  bool for_each_fan(Vertex vertex, auto&& visitor) const
    requires OpenLibrary<Library>
  {
    return for_each_half(
        vertex, [&](Half at) { return !has_face(at) || proceed(visitor, Fan{blade(at)}); });
  }
  [[nodiscard]] bool link_is_circle(Vertex vertex) const
    requires OpenLibrary<Library>
  {
    return for_each_half(vertex, [&](Half at) { return has_face(at); });
  }

  // The best loops: over the library's own cursor, with no circulator. Only those that give faces
  // test for a boundary.

  template <class To>
  void query(Query<Vertex, To> /*query*/, Vertex vertex, auto&& visitor) const {
    for_each_half(vertex, [&](Half at) {
      if constexpr (std::same_as<To, Vertex>) {
        visitor(library_.finish(at));
      } else {
        visit_owner<To>(at, visitor);
      }
    });
  }

  template <class To>
    requires(kind_of(To{}) >= Kind::loop)
  void query(Query<Edge, To> /*query*/, Edge edge, auto&& visitor) const {
    const Half first = half(Blade{2 * edge.index()});
    visit_owner<To>(first, visitor);
    visit_owner<To>(library_.mate(first), visitor);
  }

  template <class From, class To>
    requires(kind_of(From{}) >= Kind::loop &&
             (kind_of(To{}) < Kind::loop || std::same_as<From, To>))
  void query(Query<From, To> /*query*/, From from, auto&& visitor) const {
    const auto step = [&](Half at) { return library_.next(at); };
    for_each_in_cycle(library_.boundary(Face{from.index()}), step, [&](Half at) {
      if constexpr (std::same_as<To, Vertex>) {
        visitor(library_.stored_vertex(at));
      } else {
        visit_owner<To>(std::same_as<To, Edge> ? at : library_.mate(at), visitor);
      }
    });
  }

 protected:
  using Half = typename Library::Half;

  [[nodiscard]] Half half(Blade of) const { return library_.half(of); }
  [[nodiscard]] Blade blade(Half of) const { return library_.blade(of); }
  [[nodiscard]] static Blade blade_of(Edge edge, Sense sense) {
    return Blade{2 * edge.index() + (index(sense) ^ Library::forward_bit)};
  }
  [[nodiscard]] bool has_face(Half of) const {
    return !OpenLibrary<Library> || static_cast<bool>(library_.face(of));
  }
  /// The other half of the edge, even beyond a boundary.
  [[nodiscard]] Blade mate(Blade of) const { return blade(library_.mate(half(of))); }
  /// The half itself, or its mate if it lies beyond a boundary.
  [[nodiscard]] Blade within(Blade of) const { return has_face(half(of)) ? of : mate(of); }

  Library library_;

 private:
  template <class H>
  [[nodiscard]] bool is_live(H handle) const {
    return handle.index() < limit(Of<H>{}) && !library_.is_removed(handle);
  }

  bool for_each_half(Vertex vertex, auto&& visitor) const {
    const auto turn = [&](Half at) { return library_.next(library_.mate(at)); };
    return for_each_in_cycle(library_.leaving(vertex), turn, visitor);
  }

  template <class To>
  void visit_owner(Half of, auto& visitor) const {
    if constexpr (std::same_as<To, Edge>) {
      visitor(edge(blade(of)));
    } else if (has_face(of)) {
      visitor(To{library_.face(of).index()});
    }
  }
};

}  // namespace brepbench::peers
