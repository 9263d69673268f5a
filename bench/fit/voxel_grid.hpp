#pragma once

#include <brepbench/bench/fit/body.hpp>
#include <brepbench/models/geometry/enclosure.hpp>

namespace brepbench::fit {

/// Tells whether a point is clear of a body: outside it, and at least `clearance` away. Each voxel
/// lists the triangles near it; one without any knows whether it is inside.
class VoxelGrid {
 public:
  /// It refers to the body, which must outlive it.
  VoxelGrid(const Body& body, double clearance);

  /// Negative if the point is not clear. Otherwise all points within this distance of it are.
  double room(Point point);

  /// The nearest clear point on the line through `point` along a unit direction, either way.
  Point escape(Point point, Point direction);

 private:
  using Cell = std::array<std::size_t, 3>;

  /// The nearest, for a point beyond the grid.
  [[nodiscard]] Cell cell_of(Point point) const;
  [[nodiscard]] std::size_t number_of(Cell cell) const;
  [[nodiscard]] Point centre_of(Cell cell) const;
  template <class Visitor>
  void for_each_cell(const models::Box& box, const Visitor& visit) const;

  const Body& body_;
  models::Volume volume_;
  double clearance_;
  double side_ = 0;
  /// A voxel lists what comes within the clearance and this much more.
  double margin_ = 0;
  models::Box bounds_;
  Cell counts_{};
  Lists<std::uint32_t> triangles_;
  std::vector<bool> is_inside_;
};

}  // namespace brepbench::fit
