#pragma once

#include <brepbench/operators/generic/queries/queries.hpp>
#include <brepbench/structures/half_edge/half_edge.hpp>

namespace brepbench {

/// A half-edge structure with two planted faults.
class Liar : public HalfEdge {
 public:
  /// Gives the near end of each edge. Over a whole sweep, each vertex is still named as often as
  /// it should be.
  void query(Query<Vertex, Vertex> /*query*/, Vertex vertex, auto&& visitor) const {
    for_each_leaving(*this, vertex, [&](Blade blade) { visitor(start(blade)); });
  }

  /// Leaves out its largest pool.
  [[nodiscard]] Storage storage() const;
};

}  // namespace brepbench
