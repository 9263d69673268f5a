#pragma once

#include <brepbench/bench/peers/openmesh.hpp>

namespace brepbench {

/// OpenMesh, behaving as a library that was not written for the operators: it holds only polygon
/// meshes, points each edge its own way, and keeps the other end in a collapse.
class Chooser : public peers::Peer<peers::OpenMeshLibrary> {
 public:
  static constexpr MeshTraits holds{MeshTrait::polygons, MeshTrait::boundary};
  static constexpr bool holds_whole_domain = false;
  static constexpr bool declines = true;
  static constexpr bool chooses_handles = true;

  enum class Mode : std::uint8_t {
    sound,
    declines_edits,
    splits_the_wrong_edge,
    edits_and_declines
  };
  static Mode mode;

  Numbering load(const Snapshot& snapshot);

  using Peer::apply;
  Outcome<SplitEdge> apply(const SplitEdge& op);
  Result<Vertex> collapse_mesh_edge(Edge along, Vertex dying);
};

}  // namespace brepbench
