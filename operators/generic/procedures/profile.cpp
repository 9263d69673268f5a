#include <brepbench/operators/generic/procedures/profile.hpp>

#include <cmath>
#include <numbers>

namespace brepbench::detail {
namespace {

double twice_profile_area(std::span<const ProfilePoint> profile) {
  double sum = 0;
  for (ProfilePoint before = profile.back(); const ProfilePoint point : profile) {
    sum += (before.radius + point.radius) * (point.height - before.height);
    before = point;
  }
  return sum;
}

}  // namespace

bool can_sweep(std::span<const ProfilePoint> profile, std::size_t on_axis, std::uint32_t sides) {
  if (sides < 3 || profile.size() < 3 || profile.size() > max_elements / 16 / sides) return false;
  for (std::size_t at = 0; at < profile.size(); ++at) {
    const bool is_end = at < on_axis || at + on_axis >= profile.size();
    if (is_end ? profile[at].radius != 0 : profile[at].radius <= 0) return false;
  }
  const double area = twice_profile_area(profile);
  return std::isfinite(area) && area != 0;
}

double sweep_angle(std::span<const ProfilePoint> profile, std::uint32_t sides) {
  return std::copysign(2 * std::numbers::pi / sides, twice_profile_area(profile));
}

Position turned(ProfilePoint point, double angle) {
  return {point.radius * std::cos(angle), point.radius * std::sin(angle), point.height};
}

}  // namespace brepbench::detail
