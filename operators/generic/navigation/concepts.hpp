// What a structure shows of its records. The queries, the snapshot and the operators' conditions
// are written once over these steps.
#pragma once

#include <brepbench/operators/model/domain.hpp>
#include <brepbench/operators/model/mesh_traits.hpp>
#include <brepbench/operators/model/places.hpp>
#include <brepbench/operators/model/visitor.hpp>

#include <concepts>
#include <type_traits>

namespace brepbench {

/// Stands for any visitor in the concepts below.
struct AnyVisitor {
  void operator()(auto /*item*/) const {}
};

/// A plug-in by operators in the domain `polygons` may list in `holds` the traits of the meshes
/// that its library holds, as an adapter of the mesh protocol does.
template <class M>
concept DeclaresTraits = std::same_as<decltype(M::holds), const MeshTraits>;

/// Whether those traits lead beyond closed manifolds.
template <class M>
concept DeclaresOpenMeshes =
    DeclaresTraits<M> && !M::holds.without({MeshTrait::polygons, MeshTrait::twin_faces}).empty();

/// Every edge has two opposite blades, and every vertex link is one circle.
template <class M>
concept OnlyClosedManifolds = is_manifold(M::domain) && !DeclaresOpenMeshes<M>;

/// An edge may have one blade or none, and a vertex may have no edge.
template <class M>
concept MayBeOpen = has_wires(M::domain) || DeclaresOpenMeshes<M>;

/// Handles of one kind lie below limit(). contains() accepts any handle, also none.
template <class M, class H>
concept Enumerates = requires(const M& m, H handle) {
  { m.contains(handle) } -> std::same_as<bool>;
  { m.limit(Of<H>{}) } -> std::same_as<std::uint32_t>;
};

/// A vertex knows one spoke of each piece of its link; the rest is found by walking.
template <class M>
concept AnchorsPieces =
    requires(const M& m, Vertex vertex) { m.for_each_piece(vertex, AnyVisitor{}); };

/// A vertex of a manifold knows one of its fans.
template <class M>
concept AnchorsFan = OnlyClosedManifolds<M> && requires(const M& m, Vertex vertex) {
  { m.first_fan(vertex) } -> std::same_as<Fan>;
};

/// A vertex can list each of its spokes once without such a walk.
template <class M>
concept ListsSpokes =
    requires(const M& m, Vertex vertex) { m.for_each_spoke(vertex, AnyVisitor{}); };

/// The steps that every structure has. Each takes live handles.
template <class M>
concept Navigable =
    Enumerates<M, Vertex> && Enumerates<M, Edge> && Enumerates<M, Blade> && Enumerates<M, Loop> &&
    Enumerates<M, Face> && (AnchorsFan<M> || AnchorsPieces<M> || ListsSpokes<M>) &&
    requires(const M& m, Edge edge, Blade blade, Loop loop, Face face) {
      { M::domain } -> std::convertible_to<Domain>;
      { m.vertex(edge, End::zero) } -> std::same_as<Vertex>;
      { m.first_blade(edge) } -> std::same_as<Blade>;  // None for a wire.
      { m.edge(blade) } -> std::same_as<Edge>;
      { m.sense(blade) } -> std::same_as<Sense>;
      { m.start(blade) } -> std::same_as<Vertex>;
      { m.loop(blade) } -> std::same_as<Loop>;
      { m.next(blade) } -> std::same_as<Blade>;
      { m.previous(blade) } -> std::same_as<Blade>;
      { m.radial_next(blade) } -> std::same_as<Blade>;
      { m.radial_previous(blade) } -> std::same_as<Blade>;
      { m.first_blade(loop) } -> std::same_as<Blade>;  // None for a ring.
      { m.ring_vertex(loop) } -> std::same_as<Vertex>;
      { m.face(loop) } -> std::same_as<Face>;
      { m.outer_loop(face) } -> std::same_as<Loop>;
      { m.next_loop(loop) } -> std::same_as<Loop>;  // None after the face's last loop.
    };

/// Shells and regions: needed by the domains manifold, r-set and complex.
template <class M>
concept StoresRegions = Navigable<M> && Enumerates<M, Shell> && Enumerates<M, Region> &&
                        requires(const M& m, Part part, Shell shell, Region region) {
                          { m.shell(part) } -> std::same_as<Shell>;
                          { m.region(shell) } -> std::same_as<Region>;
                          // None for the unbounded region.
                          { m.outer_shell(region) } -> std::same_as<Shell>;
                          m.for_each_void(region, AnyVisitor{});
                          m.for_each_part(shell, AnyVisitor{});
                        };

/// for_each_corner gives one nook of each corner of a vertex that is not lone. for_each_disk gives
/// one nook of each disk of the corner of `nook`: if several, the same ones whichever is asked.
template <class M>
concept StoresCorners = Navigable<M> && requires(const M& m, Vertex vertex, Nook nook) {
  m.for_each_corner(vertex, AnyVisitor{});
  m.for_each_disk(vertex, nook, AnyVisitor{});
};

}  // namespace brepbench
