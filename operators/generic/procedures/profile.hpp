// The geometry of the rotational sweeps, which turn a profile about the z axis.
#pragma once

#include <brepbench/operators/model/handles.hpp>

#include <array>
#include <span>
#include <vector>

namespace brepbench {

using Position = std::array<double, 3>;

struct ProfilePoint {
  double radius = 0;
  double height = 0;
};

/// A new vertex, and where it lies.
struct PlacedVertex {
  Vertex vertex;
  Position position{};
};

namespace detail {

/// Whether the closed profile is finite and has an area, and just its first and last `on_axis`
/// points, which is 0 or 1 of each, lie on the axis; and whether it can have so many sides.
bool can_sweep(std::span<const ProfilePoint> profile, std::size_t on_axis, std::uint32_t sides);

/// The angle between two sides. It is positive if the profile runs counter-clockwise, with the
/// radius to the right and the height up.
double sweep_angle(std::span<const ProfilePoint> profile, std::uint32_t sides);

Position turned(ProfilePoint point, double angle);

}  // namespace detail
}  // namespace brepbench
