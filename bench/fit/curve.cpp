#include <brepbench/bench/fit/curve.hpp>

#include <algorithm>
#include <limits>

namespace brepbench::fit {
namespace {

/// How far along the segment its nearest point lies, from 0 to 1.
double nearest_share(Point point, Point from, Point to) {
  const Point along = to - from;
  if (along == Point{}) return 0;
  return std::clamp(dot(point - from, along) / dot(along, along), 0.0, 1.0);
}

double segment_distance(Point point, Point from, Point to) {
  return length(from + nearest_share(point, from, to) * (to - from) - point);
}

/// The shares at which the segments ab and cd come closest.
std::array<double, 2> closest_shares(Point a, Point b, Point c, Point d) {
  const Point normal = cross(b - a, d - c);
  const double on_lines =
      normal == Point{} ? 0 : dot(cross(c - a, d - c), normal) / dot(normal, normal);
  const double second = nearest_share(a + std::clamp(on_lines, 0.0, 1.0) * (b - a), c, d);
  return {nearest_share(c + second * (d - c), a, b), second};
}

}  // namespace

Curve::Curve(std::span<const Point> points) : points_{points.front()}, stations_{0} {
  for (const Point& point : points) {
    const double station = length() + models::length(point - points_.back());
    if (station == length()) continue;
    stations_.push_back(station);
    points_.push_back(point);
  }
}

Point Curve::at(double station) const {
  if (length() > 0 && points_.front() == points_.back()) {
    station -= length() * std::floor(station / length());
  }
  const auto next =
      static_cast<std::size_t>(std::ranges::upper_bound(stations_, station) - stations_.begin());
  if (next == 0) return points_.front();
  if (next == points_.size()) return points_.back();
  const double share = (station - stations_[next - 1]) / (stations_[next] - stations_[next - 1]);
  return points_[next - 1] + share * (points_[next] - points_[next - 1]);
}

double Curve::nearest(Point point) const {
  std::pair best{std::numeric_limits<double>::infinity(), 0.0};
  for (std::size_t next = 1; next < points_.size(); ++next) {
    const double share = nearest_share(point, points_[next - 1], points_[next]);
    best = std::min(best, {segment_distance(point, points_[next - 1], points_[next]),
                           std::lerp(stations_[next - 1], stations_[next], share)});
  }
  return best.second;
}

std::vector<Point> Curve::between(double from, double to) const {
  const auto [least, greatest] = std::minmax(from, to);
  std::vector<Point> part{at(least)};
  for (std::size_t point = 0; point < points_.size(); ++point) {
    if (stations_[point] > least && stations_[point] < greatest) part.push_back(points_[point]);
  }
  part.push_back(at(greatest));
  if (to < from) std::ranges::reverse(part);
  return part;
}

std::vector<Approach> approaches(const Curve& first, const Curve& second, double reach) {
  std::vector<Approach> found;
  const auto p = first.points();
  const auto q = second.points();
  for (std::size_t i = 1; i < p.size(); ++i) {
    for (std::size_t j = 1; j < q.size(); ++j) {
      const auto [s, t] = closest_shares(p[i - 1], p[i], q[j - 1], q[j]);
      const Point on_first = p[i - 1] + s * (p[i] - p[i - 1]);
      const Point on_second = q[j - 1] + t * (q[j] - q[j - 1]);
      const double gap = length(on_first - on_second);
      if (gap > reach) continue;
      found.push_back({{std::lerp(first.stations()[i - 1], first.stations()[i], s),
                        std::lerp(second.stations()[j - 1], second.stations()[j], t)},
                       (on_first + on_second) / 2,
                       gap});
    }
  }
  std::ranges::sort(found, {}, &Approach::gap);
  return found;
}

double distance(Point point, const Triangle& triangle) {
  const auto& [a, b, c] = triangle;
  const Point normal = cross(b - a, c - a);
  const auto is_left_of = [&](Point from, Point to) {
    return dot(cross(to - from, point - from), normal) > 0;
  };
  if (is_left_of(a, b) && is_left_of(b, c) && is_left_of(c, a)) {
    return std::abs(dot(point - a, unit(normal)));
  }
  return std::min({segment_distance(point, a, b), segment_distance(point, b, c),
                   segment_distance(point, c, a)});
}

}  // namespace brepbench::fit
