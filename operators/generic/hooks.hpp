// Every member that a structure may have beyond the required ones. The shared code calls a hook if
// the structure has it, and otherwise derives the result from the required steps and primitives. A
// hook gives the same result as the code that it replaces, and is open to every structure.
//
// A hook with a mistyped name or signature is silently not used, so state the intent beside the
// class: `static_assert(brepbench::hooks::FaceOfBlade<MyStructure>);`.
#pragma once

#include <brepbench/operators/euler/arguments.hpp>
#include <brepbench/operators/generic/navigation/concepts.hpp>
#include <brepbench/operators/model/snapshot/snapshot.hpp>

namespace brepbench {

/// Names one of the 36 queries.
template <ElementHandle From, ElementHandle To>
struct Query {};

/// How many elements a bulk load is about to make.
struct Census {
  std::size_t vertices = 0;
  std::size_t edges = 0;
  std::size_t blades = 0;
  std::size_t loops = 0;
  std::size_t faces = 0;
};

namespace hooks {

// Steps and walks.

/// Replaces face_of(), which goes through the blade's loop.
template <class M>
concept FaceOfBlade = requires(const M& m, Blade blade) { m.face(blade); };

/// Replaces across_wedge(), which takes a radial step and compares two senses.
template <class M>
concept AcrossWedge = requires(const M& m, Feather feather) { m.across_wedge(feather); };

/// Replaces next_in_disk(), which crosses a fan and then a wedge.
template <class M>
concept NextInDisk = requires(const M& m, Feather feather) { m.next_in_disk(feather); };

/// Replaces for_each_blade() of an edge, which follows radial_next().
template <class M, class Visitor = AnyVisitor>
concept BladesOfEdge =
    requires(const M& m, Edge edge, Visitor& visitor) { m.for_each_blade(edge, visitor); };

/// Replaces for_each_fan(), which walks round the vertex link.
template <class M, class Visitor = AnyVisitor>
concept FansOfVertex =
    requires(const M& m, Vertex vertex, Visitor& visitor) { m.for_each_fan(vertex, visitor); };

/// Replaces link_is_circle(). For a vertex that the structure knows nothing special about, the hook
/// can call walk_finds_circle().
template <class M>
concept LinkIsCircle = requires(const M& m, Vertex vertex) { m.link_is_circle(vertex); };

/// Replaces for_each<To>() for one of the 36 queries.
template <class M, class From, class To, class Visitor = AnyVisitor>
concept OwnQuery = requires(const M& m, From from, Visitor& visitor) {
  m.query(Query<From, To>{}, from, visitor);
};

// Edits. The first four replace the functions of primitives/anchors.hpp that have the same names.
// Those walk round a vertex link to find its anchors, which some structures can find directly.

/// Forgets the piece of the vertex link that holds `member`.
template <class M>
concept DropPiece = requires(M& m, Vertex vertex, Spoke member) { m.drop_piece(vertex, member); };

/// Forgets the disk that holds `member`.
template <class M>
concept DropDisk = requires(M& m, Vertex vertex, Nook member) { m.drop_disk(vertex, member); };

/// Records that the vertex link is one circle, through `fan`.
template <class M>
concept OpenCircle = requires(M& m, Vertex vertex, Fan fan) { m.open_circle(vertex, fan); };

/// Forgets a vertex link that is one circle, through `fan`.
template <class M>
concept DropCircle = requires(M& m, Vertex vertex, Fan fan) { m.drop_circle(vertex, fan); };

/// Replaces apply() for one operator, the check of its conditions included.
template <class M, class Op>
concept OwnOperator = requires(M& m, const Op& op) {
  { m.apply(op) } -> std::same_as<Outcome<Op>>;
};

// A library's own edits of a triangle mesh. Each replaces the Euler operators in the function of
// procedures/mesh_edits.hpp that has its name, once that function has checked its conditions. The
// hook may decline with any Refusal, and chooses the directions and handles of edges and faces.

/// Returns the new vertex.
template <class M>
concept OwnMeshSplit = requires(M& m, Edge edge) {
  { m.split_mesh_edge(edge) } -> std::same_as<Result<Vertex>>;
};

/// Returns the vertex that is left, which may have the handle of either end.
template <class M>
concept OwnMeshCollapse = requires(M& m, Edge edge, Vertex dying) {
  { m.collapse_mesh_edge(edge, dying) } -> std::same_as<Result<Vertex>>;
};

/// Returns the other diagonal.
template <class M>
concept OwnMeshSwap = requires(M& m, Edge edge) {
  { m.swap_mesh_edge(edge) } -> std::same_as<Result<Edge>>;
};

// Loading and checking.

/// Replaces the shared bulk load, and returns the Numbering of the snapshot's elements.
template <class M>
concept OwnLoad = requires(M& m, const Snapshot& snapshot) { m.load(snapshot); };

/// Called before the shared bulk load makes the first element.
template <class M>
concept Reserve = requires(M& m, Census census) { m.reserve(std::move(census)); };

/// Called when the shared bulk load has ended.
template <class M>
concept ShrinkToFit = requires(M& m) { m.shrink_to_fit(); };

/// A further check, which may walk the model: it runs after check() and the shared check of the
/// steps have found nothing. It returns the first Violation, if there is one.
template <class M>
concept CheckLabels = requires(const M& m) { m.check_labels(); };

}  // namespace hooks
}  // namespace brepbench
