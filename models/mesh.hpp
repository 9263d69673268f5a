#pragma once

#include <brepbench/models/point.hpp>
#include <brepbench/operators/model/lists.hpp>

#include <string>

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
  /// The volume elements. Each lists the numbers of the polygons around it, however those are
  /// wound. In a mesh with cells, no polygon has fewer than three points or repeats one in a row.
  Lists<std::uint32_t> cells{};
  /// What the reader left out of the file. Equality disregards them.
  std::vector<std::string> notices{};

  friend bool operator==(const Mesh& a, const Mesh& b) {
    return a.points == b.points && a.polygons == b.polygons && a.lines == b.lines &&
           a.cells == b.cells;
  }
};

}  // namespace brepbench::models
