// A model as a plain value: what is compared, what a bulk load takes, what other programs read.
#pragma once

#include <brepbench/operators/model/lists.hpp>
#include <brepbench/operators/model/places.hpp>

#include <array>
#include <vector>

namespace brepbench {

/// Handles in a snapshot are the elements' numbers, from 0 and without gaps.
struct Snapshot {
  struct VertexRow {
    Region region{};  ///< Only of a lone vertex.
    friend bool operator==(const VertexRow&, const VertexRow&) = default;
  };
  struct EdgeRow {
    std::array<Vertex, 2> ends{};
    Region region{};  ///< Only of a wire.
    friend bool operator==(const EdgeRow&, const EdgeRow&) = default;
  };
  struct BladeRow {
    Edge edge{};
    Sense sense = Sense::forward;
    friend bool operator==(const BladeRow&, const BladeRow&) = default;
  };
  struct FaceRow {
    std::array<Region, 2> regions{};  ///< In front and behind.
    /// Its loops are numbered in a row from this one, which is the outer loop.
    Loop first_loop{};
    std::uint32_t loop_count = 1;
    friend bool operator==(const FaceRow&, const FaceRow&) = default;
  };
  struct LoopRow {
    Face face{};
    Vertex ring_vertex{};  ///< Only of a ring.
    friend bool operator==(const LoopRow&, const LoopRow&) = default;
  };

  /// Includes the unbounded region. 0 if the source stores no regions; every Region is then none.
  std::uint32_t region_count = 1;
  /// False if the source stores no corners; `shared_corners` is then empty.
  bool has_corners = true;

  std::vector<VertexRow> vertices;
  std::vector<EdgeRow> edges;
  std::vector<BladeRow> blades;
  std::vector<FaceRow> faces;
  std::vector<LoopRow> loops;
  /// By edge: its blades in right-handed order about end 0 -> end 1. Empty for a wire.
  Lists<Blade> radial;
  /// By loop: its blades in order. Empty for a ring.
  Lists<Blade> loop_blades;
  /// The corners that have several disks, each disk by one member.
  Lists<Nook> shared_corners;

  [[nodiscard]] bool has_regions() const { return region_count != 0; }

  friend bool operator==(const Snapshot&, const Snapshot&) = default;
};

/// Says which handle of a structure, or which name, each number of a snapshot stands for.
struct Numbering {
  std::vector<Vertex> vertices;
  std::vector<Edge> edges;
  std::vector<Blade> blades;
  std::vector<Loop> loops;
  std::vector<Face> faces;
  std::vector<Region> regions;
};

}  // namespace brepbench
