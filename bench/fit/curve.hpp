#pragma once

#include <brepbench/models/point.hpp>

#include <span>
#include <vector>

namespace brepbench::fit {

using models::Point;
using models::Triangle;

/// A polyline, whose parameter is the length from its start.
class Curve {
 public:
  /// There is a point at least. If the last equals the first, the curve is closed.
  explicit Curve(std::span<const Point> points);

  /// Without repeats in a row.
  [[nodiscard]] std::span<const Point> points() const { return points_; }
  /// The parameter of each point.
  [[nodiscard]] std::span<const double> stations() const { return stations_; }
  [[nodiscard]] double length() const { return stations_.back(); }

  /// Beyond its ends, a closed curve goes round again and an open one stays put.
  [[nodiscard]] Point at(double station) const;
  /// The parameter of the nearest point.
  [[nodiscard]] double nearest(Point point) const;
  /// The part from one parameter to another, which may be the lesser.
  [[nodiscard]] std::vector<Point> between(double from, double to) const;

 private:
  std::vector<Point> points_;
  std::vector<double> stations_;
};

/// Where two curves come close.
struct Approach {
  std::array<double, 2> stations{};
  Point middle;
  double gap = 0;
};

/// The closest approach of each pair of segments that come within `reach`, the closest first.
std::vector<Approach> approaches(const Curve& first, const Curve& second, double reach);

double distance(Point point, const Triangle& triangle);

}  // namespace brepbench::fit
