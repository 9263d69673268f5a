// Ways to cut one triangle into several. They are worked out apart from any model.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace brepbench {

/// What Wang, Wang and Yuen store on a triangle as attributes: nodes on its sides and inside it,
/// and the segments of curves. Side i runs from corner i to the next. The points are numbered:
/// corner 0, the nodes on side 0, corner 1, and so on round the triangle; then the inner nodes.
struct TriangleMarks {
  /// For each side, rising fractions of its length, between 0 and 1.
  std::array<std::vector<double>, 3> on_sides{};
  /// The weights of corners 1 and 2, which with that of corner 0 are positive and sum to 1.
  std::vector<std::array<double, 2>> inside{};
  /// Pairs of points that must become edges.
  std::vector<std::array<std::uint32_t, 2>> segments{};
};

/// A triangulation of a triangle, on points numbered as in TriangleMarks.
struct Pattern {
  std::array<std::uint32_t, 3> on_sides{};
  std::uint32_t inside = 0;
  /// They turn as the whole does, and are peeled off in this order: the first side of each lies on
  /// the rim of what is left, and so does the second unless the third point is new.
  std::vector<std::array<std::uint32_t, 3>> triangles{};

  [[nodiscard]] std::uint32_t on_rim() const { return 3 + on_sides[0] + on_sides[1] + on_sides[2]; }
};

/// Joins corner 2 to this many nodes on side 0.
Pattern fan_pattern(std::uint32_t nodes);
/// Joins the middles of the sides.
Pattern quarter_pattern();
/// The greedy triangulation, shortest edges first, that contains the segments. Nothing if a node is
/// out of place or on another, or a segment crosses another or passes through a point.
std::optional<Pattern> pattern_of(const TriangleMarks& marks);

}  // namespace brepbench
