#pragma once

#include <brepbench/models/point.hpp>
#include <brepbench/operators/model/handles.hpp>

#include <span>

namespace brepbench::models {

/// How a face leaves an edge.
struct Wing {
  Blade blade{};
  Sense sense = Sense::forward;
  /// A point of the half-plane in which the face leaves.
  Point tip{};
  /// Stacks faces that coincide and point the same way. A face has the same layer at all its edges.
  std::uint64_t layer = 0;
};

/// Sorts wings into right-handed order about `from` -> `to`, by exact tests. Wings in one
/// half-plane are stacked the same way at every edge of that plane: opposite faces front to front,
/// as the walls of two solids with a gap between them, and the others by layer.
void sort_about_edge(Point from, Point to, std::span<Wing> wings);

}  // namespace brepbench::models
