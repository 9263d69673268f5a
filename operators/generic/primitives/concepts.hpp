// The link-changing primitives from which the Euler operators are built.
//
// A primitive writes the links that it is named for, and no others. An operator calls several, and
// the model is whole again only after the last. Operators keep to these rules:
// - They read what they need before they change it.
// - They kill a record only once nothing leads to it.
// - They set every link of a new blade: its loop, its loop and radial neighbours, its labels.
// - They pass a vertex wherever a structure might store one. Each takes what its records need.
#pragma once

#include <brepbench/operators/generic/hooks.hpp>

#include <array>

namespace brepbench {

enum class ShellRole : std::uint8_t { outer, void_shell };

template <class M>
concept EditsCells = requires(M& m, Vertex v, Edge e, Blade b, Loop l, Face f, Shell s) {
  { m.make_vertex() } -> std::same_as<Vertex>;
  m.kill_vertex(v);

  // From end 0 to end 1; as yet without blades or tube.
  { m.make_edge(v, v) } -> std::same_as<Edge>;
  m.kill_edge(e);
  // The edge's radial cycle or tube is whole.
  m.set_end(e, End::zero, v);

  // With its start and finish. It leaves first_blade(e), and any tube, as they are.
  { m.make_blade(e, Sense::forward, v, v) } -> std::same_as<Blade>;
  m.kill_blade(b);
  // The second follows the first.
  m.link_in_loop(b, b);
  m.link_radially(b, b);
  m.set_loop(b, l);
  m.set_first_blade(e, b);
  m.set_first_blade(l, b);

  // A face's first loop is its outer one, and is the last to go.
  { m.make_loop(f) } -> std::same_as<Loop>;
  m.kill_loop(l);
  // May return a new handle only when an outer loop becomes a hole, or a hole an outer loop.
  { m.move_loop(l, f) } -> std::same_as<Loop>;
  // Takes the place of the loop's first blade.
  m.make_ring(l, v);
  m.kill_ring(l);

  // With the shells in front and behind.
  { m.make_face(s, s) } -> std::same_as<Face>;
  m.kill_face(f);
  // The model is whole, so a structure can also relabel the corners along the face.
  m.move_face(f, s, s);
};

/// A manifold structure makes the two shells of a closed surface at once, front first.
template <class M>
concept PairsShells = requires(M& m, Shell s) {
  { m.make_surface() } -> std::same_as<std::array<Shell, 2>>;
  m.kill_surface(s);
};

template <class M>
concept EditsShells = (PairsShells<M> || requires(M& m, Shell s) {
                        { m.make_shell() } -> std::same_as<Shell>;
                        m.kill_shell(s);
                      }) && requires(M& m, Shell s, Region r) {
  { m.make_region() } -> std::same_as<Region>;
  m.kill_region(r);
  // A shell is made and killed unplaced.
  m.place_shell(s, r, ShellRole::outer);
  m.unplace_shell(s);
};

/// What the domain `complex` adds.
template <class M>
concept EditsSpace = requires(M& m, Vertex v, Edge e, Blade b, Shell s) {
  // Makes the edge a wire, in place of its first blade.
  m.make_tube(e, v, v, s);
  m.kill_tube(e);
  m.move_tube(e, s);
  // Makes a vertex without spokes a lone vertex.
  m.make_ball(v, s);
  m.kill_ball(v);
  // Reverses the sense and swaps the names of the two feathers, which stay in their disks.
  // The operator then sets the blade's loop and radial links again.
  m.flip_blade(b);
};

/// A vertex is anchored on one spoke of each link piece. remove_piece takes that anchor.
/// retire_spoke(v, dying, heir) moves the anchor to `heir` if it is on `dying`.
template <class M>
concept KeepsPieces = requires(M& m, Vertex v, Spoke spoke) {
  m.add_piece(v, spoke);
  m.remove_piece(v, spoke);
  m.retire_spoke(v, spoke, spoke);
};

/// Spokes also point to their piece: extend_piece(member, fresh) copies that link.
template <class M>
concept LabelsPieces = KeepsPieces<M> && requires(M& m, Spoke s) { m.extend_piece(s, s); };

/// Each disk is anchored on one nook, as pieces are on spokes. add_corner makes a corner with one
/// disk; add_disk(v, host, nook) adds one to the corner of `host`, whose disk can be walked.
/// remove_disk takes the anchor, and kills a corner with its last disk. flip_ring swaps the names
/// of a ring's sides, and is needed by the domain `complex` only.
template <class M>
concept KeepsCorners = StoresCorners<M> && requires(M& m, Vertex v, Nook nook, Shell s) {
  m.add_corner(v, nook, s);
  m.add_disk(v, nook, nook);
  m.remove_disk(v, nook);
  m.retire_nook(v, nook, nook);
};

/// Nooks also point to their disk: extend_disk(member, fresh) copies that link.
template <class M>
concept LabelsDisks = KeepsCorners<M> && requires(M& m, Nook n) { m.extend_disk(n, n); };

/// The first way to plug in: supply these, and the operators, queries and bulk load follow.
template <class M>
concept ByPrimitives =
    StoresRegions<M> && EditsCells<M> && EditsShells<M> && (!has_wires(M::domain) || EditsSpace<M>);

}  // namespace brepbench
