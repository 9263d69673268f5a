#pragma once

#include <brepbench/models/point.hpp>
#include <brepbench/operators/model/lists.hpp>

namespace brepbench::models {

/// The size limit of files and generators: the most points in one mesh...
inline constexpr std::size_t max_points = 20'000'000;
/// ...and the most indices in all its polygons and lines, which is 20 million triangles.
inline constexpr std::size_t max_indices = 60'000'000;

/// Points, polygons and lines as a file gives them: unwelded, unoriented, degenerate ones included.
/// Every index is below points.size(), and every coordinate is finite.
struct Mesh {
  std::vector<Point> points;
  /// Each lists its points once round, counter-clockwise as seen from the front.
  Lists<std::uint32_t> polygons;
  /// Open polylines. A segment that is no polygon's edge becomes a wire.
  Lists<std::uint32_t> lines;

  friend bool operator==(const Mesh&, const Mesh&) = default;
};

}  // namespace brepbench::models
