// A mesh as nothing but lists of vertex names: the part on which all mesh libraries agree.
#pragma once

#include <brepbench/operators/model/mesh_traits.hpp>

#include <optional>
#include <string>
#include <vector>

namespace brepbench {
struct Snapshot;
}

namespace brepbench::meshes {

using VertexName = std::uint32_t;
using VertexPair = std::array<VertexName, 2>;
using VertexCycle = std::vector<VertexName>;

/// Names lie below this, so that a float holds each of them exactly.
inline constexpr VertexName name_limit = 1U << 24U;

/// A face is a cycle of three or more different vertices, and two vertices have at most one edge.
struct PolygonMesh {
  std::vector<VertexName> vertices{};
  std::vector<VertexCycle> faces{};
  /// The edges that no face has.
  std::vector<VertexPair> wires{};

  friend bool operator==(const PolygonMesh&, const PolygonMesh&) = default;
};

constexpr VertexPair lower_first(VertexPair pair) {
  return pair[0] <= pair[1] ? pair : VertexPair{pair[1], pair[0]};
}

/// The same cycle, from its least name on.
VertexCycle from_least(VertexCycle cycle);

/// Turns each face and wire so that it starts at its least name, and sorts the three lists. Two
/// meshes are the same if and only if they are equal in this order.
PolygonMesh in_normal_order(PolygonMesh mesh);

/// Each side of each face, in the direction of the face. Sorted, with repeats.
std::vector<VertexPair> sides_of(const PolygonMesh& mesh);

/// Each edge once, wires included, with its lower name first. Sorted.
std::vector<VertexPair> edges_of(const PolygonMesh& mesh);

/// The ends of the edges that have one face. Sorted.
std::vector<VertexName> boundary_of(const PolygonMesh& mesh);

bool repeats_a_vertex(VertexCycle cycle);

/// What keeps the lists from being a mesh, if anything does.
std::optional<std::string> why_no_mesh(const PolygonMesh& mesh);

MeshTraits traits_of(const PolygonMesh& mesh);

/// The model, with each vertex named by its number. Nothing if a face has holes or is no cycle of
/// three or more different vertices, or if an edge is a self-loop or has the ends of another.
std::optional<PolygonMesh> polygon_mesh_of(const Snapshot& snapshot);

}  // namespace brepbench::meshes
