// Surface operators that put a new vertex on an edge or beside a vertex.
#pragma once

#include <brepbench/operators/euler/arguments.hpp>

namespace brepbench {

struct JoinEdges;
struct JoinVertices;

/// +V +E. Splits an edge with any number of blades. The new edge takes over `end`, and the old edge
/// ends at the new vertex instead. Each blade gets a new neighbour in its loop.
///
/// Returns: `vertex`, `edge`, and as `blade` any blade of the new edge, or none for a wire.
///
///     o-----edge-----o end       o--edge--o--made.edge--o
struct SplitEdge {
  using Inverse = JoinEdges;
  static constexpr OperatorInfo info{"split_edge", "SEMV", Family::surface};
  static constexpr Effect effect{.change = {.vertices = 1, .edges = 1}, .reach = Reach::local};

  Edge edge{};
  End end = End::one;
  Sense sense = Sense::forward;  ///< Forward: the new edge points the way that the old one does.

  static void fields(auto& self, auto&& field) {
    field("edge", self.edge);
    field("end", self.end);
    field("sense", self.sense);
  }
  friend bool operator==(const SplitEdge&, const SplitEdge&) = default;
};

/// -V -E. Kills `edge` and `vertex`. The other edge at that vertex grows in their place.
///
/// Requires: `vertex` is an end of `edge`. It has two ends of different edges and no ring, and each
/// of its fans joins those two ends.
struct JoinEdges {
  using Inverse = SplitEdge;
  static constexpr OperatorInfo info{"join_edges", "JEKV", Family::surface};

  Edge edge{};
  Vertex vertex{};

  static void fields(auto& self, auto&& field) {
    field("edge", self.edge);
    field("vertex", self.vertex);
  }
  friend bool operator==(const JoinEdges&, const JoinEdges&) = default;
};

/// +V +E. Mäntylä's general MEV. The edge ends that are met on the way round from fan `from` to fan
/// `to` move to the new vertex, and each of the two fans gets a blade of the new edge.
///
/// Requires: both fans are at one vertex, whose vertex link is one circle.
///
/// Returns: `vertex`, `edge`, and as `blade` the new blade in the fan `from`. If one fan is given
/// twice, that is the blade that leaves the old vertex.
///
///     \ to /       \   to   /
///       o            o----o made.vertex
///     /from\       /  from  \  (the moved ends)
struct SplitVertex {
  using Inverse = JoinVertices;
  static constexpr OperatorInfo info{"split_vertex", "", Family::surface};
  static constexpr Effect effect{.change = {.vertices = 1, .edges = 1}, .reach = Reach::local};

  Fan from{};
  Fan to{};
  Sense sense = Sense::forward;  ///< Forward: end 0 of the new edge is the old vertex.
  Sense turn = Sense::forward;   ///< The way round starts along the blade `from`, or backward along
                                 ///< the one before.
  bool whole = false;            ///< With one blade as both fans: all ends move, instead of none.

  static void fields(auto& self, auto&& field) {
    field("from", self.from);
    field("to", self.to);
    field("sense", self.sense);
    field("turn", self.turn);
    field("whole", self.whole);
  }
  friend bool operator==(const SplitVertex&, const SplitVertex&) = default;
};

/// -V -E. Eastman and Weiler's squeeze: shrinks `edge` away, and merges `vertex` into the edge's
/// other end.
///
/// Requires: `vertex` is an end of `edge`. The two ends differ, and the vertex link of each is one
/// circle.
struct JoinVertices {
  using Inverse = SplitVertex;
  static constexpr OperatorInfo info{"join_vertices", "", Family::surface};

  Edge edge{};
  Vertex vertex{};

  static void fields(auto& self, auto&& field) {
    field("edge", self.edge);
    field("vertex", self.vertex);
  }
  friend bool operator==(const JoinVertices&, const JoinVertices&) = default;
};

}  // namespace brepbench
