#include <brepbench/bench/fit/voxel_grid.hpp>
#include <brepbench/operators/model/lists.hpp>

#include <numbers>

namespace brepbench::fit {

using models::Box;
using models::Location;

VoxelGrid::Cell VoxelGrid::cell_of(Point point) const {
  Cell cell{};
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const double steps = (point[axis] - bounds_.low[axis]) / side_;
    cell[axis] =
        static_cast<std::size_t>(std::clamp(steps, 0.0, static_cast<double>(counts_[axis] - 1)));
  }
  return cell;
}

std::size_t VoxelGrid::number_of(Cell cell) const {
  return (cell[2] * counts_[1] + cell[1]) * counts_[0] + cell[0];
}

Point VoxelGrid::centre_of(Cell cell) const {
  const auto middle = [&](std::size_t axis) { return static_cast<double>(cell[axis]) + 0.5; };
  return bounds_.low + side_ * Point{middle(0), middle(1), middle(2)};
}

template <class Visitor>
void VoxelGrid::for_each_cell(const Box& box, const Visitor& visit) const {
  const Cell low = cell_of(box.low);
  const Cell high = cell_of(box.high);
  for (std::size_t z = low[2]; z <= high[2]; ++z) {
    for (std::size_t y = low[1]; y <= high[1]; ++y) {
      for (std::size_t x = low[0]; x <= high[0]; ++x) visit(Cell{x, y, z});
    }
  }
}

VoxelGrid::VoxelGrid(const Body& body, double clearance)
    : body_(body), volume_(body.skin), clearance_(clearance) {
  for (const Triangle& triangle : body.skin) bounds_.add(models::box_of(triangle));
  // About half as wide as a triangle, unless that makes too many.
  side_ = std::max({body.size / std::sqrt(static_cast<double>(body.skin.size())) / 2,
                    bounds_.diagonal() / 160, clearance});
  margin_ = side_ / 4;
  const double reach = clearance + margin_;
  bounds_ = bounds_.grown(reach);
  for (std::size_t axis = 0; axis < 3; ++axis) {
    counts_[axis] = static_cast<std::size_t>((bounds_.high[axis] - bounds_.low[axis]) / side_) + 1;
  }

  const double from_centre = reach + side_ * std::numbers::sqrt3 / 2;
  triangles_ = grouped<std::uint32_t>(counts_[0] * counts_[1] * counts_[2], [&](auto put) {
    for (std::uint32_t triangle = 0; triangle < body.skin.size(); ++triangle) {
      for_each_cell(models::box_of(body.skin[triangle]).grown(reach), [&](Cell cell) {
        if (distance(centre_of(cell), body.skin[triangle]) <= from_centre)
          put(number_of(cell), triangle);
      });
    }
  });

  // Empty voxels in a row are on the same side.
  is_inside_.resize(triangles_.size());
  for_each_cell(bounds_, [&](Cell cell) {
    const std::size_t number = number_of(cell);
    if (!triangles_[number].empty()) return;
    const bool follows_empty = cell[0] > 0 && triangles_[number - 1].empty();
    is_inside_[number] = follows_empty ? is_inside_[number - 1]
                                       : volume_.locate(centre_of(cell)) == Location::inside;
  });
}

double VoxelGrid::room(Point point) {
  constexpr double none = -1;
  if (!bounds_.holds({point, point})) return margin_;
  const std::size_t voxel = number_of(cell_of(point));
  if (triangles_[voxel].empty()) return is_inside_[voxel] ? none : margin_;

  double least = margin_;
  for (const std::uint32_t triangle : triangles_[voxel]) {
    least = std::min(least, distance(point, body_.skin[triangle]) - clearance_);
    if (least < 0) return none;
  }
  return volume_.locate(point) == Location::outside ? least : none;
}

Point VoxelGrid::escape(Point point, Point direction) {
  // Nothing here depends on the voxels, so that the result turns with the body.
  const auto way_out = [&](Point way, double blocked, double clear) {
    if (room(point + clear * way) < 0) return Box::far;
    for (int halving = 0; halving < 8; ++halving) {
      const double middle = (blocked + clear) / 2;
      (room(point + middle * way) < 0 ? blocked : clear) = middle;
    }
    return clear;
  };
  double blocked = 0;
  while (true) {
    const double next = 1.5 * blocked + body_.size / 200;
    const double ahead = way_out(direction, blocked, next);
    const double behind = way_out(-direction, blocked, next);
    if (behind < ahead) return point + behind * -direction;
    if (ahead < Box::far) return point + ahead * direction;
    blocked = next;
  }
}

}  // namespace brepbench::fit
