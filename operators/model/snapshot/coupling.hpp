#pragma once

#include <brepbench/operators/model/snapshot/counts.hpp>
#include <brepbench/operators/model/snapshot/shells.hpp>

namespace brepbench {

/// The terms of Yamaguchi and Kimura's equations (1995), under their names. "a_" counts all but
/// the first of their owner. Rings are no fans, wires have no wedges and lone vertices no corners.
struct CouplingCounts {
  std::int64_t vertices = 0;
  std::int64_t edges = 0;
  std::int64_t faces = 0;
  std::int64_t regions = 0;  ///< The bounded ones.
  std::int64_t a_loops = 0;
  std::int64_t shells = 0;
  std::int64_t a_shells = 0;  ///< The voids.
  std::int64_t a_disks = 0;
  std::int64_t ends = 0;
  std::int64_t fans = 0;
  std::int64_t corners = 0;
  std::int64_t blades = 0;
  std::int64_t wedges = 0;
  std::int64_t sides = 0;
  std::int64_t balls = 0;

  /// The Euler characteristic of all shells but those of lone vertices.
  [[nodiscard]] std::int64_t shell_characteristic() const {
    return (corners - a_disks) - wedges + (sides - 2 * a_loops);
  }

  /// The cycles are the summed genus of the shells.
  [[nodiscard]] Counts euler_counts() const {
    const std::int64_t genus = shells - balls - shell_characteristic() / 2;
    return {vertices, edges, faces, a_loops, a_shells, genus, regions};
  }
};

/// Needs a model with regions. One without corners is given as many as make a tree at each vertex.
[[nodiscard]] CouplingCounts coupling_counts(const SnapshotIndex& model, const Shells& shells);

}  // namespace brepbench
