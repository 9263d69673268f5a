#pragma once

#include <brepbench/operators/model/snapshot/snapshot.hpp>

namespace brepbench {

/// Which shell each part of a snapshot lies in. Shells are numbered in the order in which faces
/// (front first), then wires, then lone vertices reach them, so equal partitions are equal values.
struct Shells {
  struct Row {
    Region region{};
    bool is_outer = false;  ///< Otherwise it is a void of its region.
    friend bool operator==(const Row&, const Row&) = default;
  };

  std::vector<Row> rows;
  std::vector<std::array<Shell, 2>> of_face;  ///< In front and behind.
  std::vector<Shell> of_edge;                 ///< None except for wires.
  std::vector<Shell> of_vertex;               ///< None except for lone vertices.

  [[nodiscard]] Shell of(Part part) const {
    if (part.is_side()) return of_face[part.face().index()][index(part.side())];
    return part.is_wire() ? of_edge[part.wire().index()] : of_vertex[part.vertex().index()];
  }

  friend bool operator==(const Shells&, const Shells&) = default;
};

/// One shell for each component and each region that it touches, in linear time. Which are outer
/// follows from the tree of components and regions. Needs a snapshot with regions.
Shells shells_of(const Snapshot& snapshot);

class SnapshotIndex;

/// The same from an index, into `out`, whose memory it reuses.
void shells_of(const SnapshotIndex& model, Shells& out);

}  // namespace brepbench
