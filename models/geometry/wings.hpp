// How polygons leave their edges, and how much of that the rounding of coordinates leaves in doubt.
#pragma once

#include <brepbench/models/geometry/radial_order.hpp>
#include <brepbench/models/geometry/shape.hpp>

namespace brepbench::models {

struct RoughWing : Wing {
  /// The face's normal, reversed for a backward blade.
  Point up{};
  /// The direction into the face, at length 1 and square to the edge.
  Point side{};
  /// How far rounding can have turned `side`, in radians.
  double slack = 0;
  /// Whether the face lies along the edge's line, so that it may leave in any direction.
  bool is_flat = false;
};

/// How far apart two wings are, less what rounding explains. It is not positive for a tie.
inline double margin(const RoughWing& a, const RoughWing& b) {
  return length(a.side - b.side) - a.slack - b.slack;
}

/// It refers to the model and to its steps, of which it uses only the loops.
class Wings {
 public:
  Wings(const Model& model, const SnapshotSteps& steps);

  /// Those of the edge's blades, in their present order. They are valid until the next call.
  std::span<RoughWing> of(Edge edge);

  /// Sorts by exact tests on the points as they are.
  void sort_exactly(Edge edge, std::span<RoughWing> wings);

  /// Sorts wings that were sorted exactly as they would be without rounding: a short edge runs
  /// where the planes of its faces meet, a flat face leaves as the face beyond it does, and ties
  /// are stacked. False if none of that applies.
  bool sort_within_rounding(Edge edge, std::span<RoughWing> wings);

  /// Whether the edge is so much shorter than its faces that its direction says little.
  [[nodiscard]] bool is_short(Edge edge);

 private:
  void sort_about(Point from, Point to, std::span<RoughWing> wings);
  std::optional<Point> axis_from_planes(Edge edge, std::span<const RoughWing> wings);
  RoughWing wing_of(Blade blade);
  double perimeter(Face face);
  [[nodiscard]] Point along(Blade blade) const;
  std::optional<RoughWing> wing_beyond(Blade blade);

  const Snapshot& snapshot_;
  const SnapshotSteps& steps_;
  Shape shape_;
  std::vector<std::uint64_t> layers_;
  /// By face, or 0 before it is needed.
  std::vector<double> perimeters_;
  /// How far a point may lie from where it was meant to.
  double rounding_;
  std::vector<RoughWing> wings_;
  /// Scratch space of sort_about().
  std::vector<Wing> plain_wings_;
  std::vector<RoughWing> by_blade_;
};

}  // namespace brepbench::models
