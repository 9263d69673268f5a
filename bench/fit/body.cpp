#include <brepbench/bench/fit/body.hpp>
#include <brepbench/models/geometry/shape.hpp>
#include <brepbench/operators/model/input_error.hpp>

namespace brepbench::fit {
namespace {

/// As a share of the body's size: how far curves may pass from each other and from the skin.
constexpr double feature_tolerance = 0.01;

Approach only_crossing(const Curve& first, const Curve& second, double reach,
                       std::optional<Point> near) {
  std::vector<Approach> found = approaches(first, second, reach);
  if (found.empty()) throw std::domain_error("the two curves do not cross");
  const auto away = [&](const Approach& other) { return length(other.middle - *near); };
  const Point spot = near ? std::ranges::min(found, {}, away).middle : found.front().middle;
  const auto elsewhere = std::erase_if(
      found, [&](const Approach& other) { return length(other.middle - spot) > 10 * reach; });
  if (elsewhere > 0 && !near) {
    throw std::domain_error("the two curves meet in several places; choose one with \"near\"");
  }
  return found.front();
}

}  // namespace

Point Frame::decode(Point coordinates) const {
  return origin + coordinates.x * normal + coordinates.y * first + coordinates.z * second;
}

Point Frame::encode(Point point) const {
  const Point offset = point - origin;
  const Point by_cramer{dot(offset, cross(first, second)), dot(offset, cross(second, normal)),
                        dot(offset, cross(normal, first))};
  return by_cramer / dot(normal, cross(first, second));
}

Point Frame::carry(Point direction, const Frame& other) const {
  return dot(direction, normal) * other.normal + dot(direction, first) * other.first +
         dot(direction, cross(normal, first)) * cross(other.normal, other.first);
}

Body body_of(const models::Model& model) {
  if (model.points.empty()) throw InputError(model.name, "a body needs points");
  const double span = models::box_of(model.points).diagonal();
  if (span < 1e-12 || span > 1e12) {
    throw InputError(model.name, "a body must measure between 1e-12 and 1e12 units");
  }
  Body body{.name = model.name};
  const models::Shape shape(model);
  double area = 0;
  for (std::size_t face = 0; face < model.snapshot.faces.size(); ++face) {
    const auto [front, back] = model.snapshot.faces[face].regions;
    if ((front == unbounded_region) == (back == unbounded_region)) continue;
    shape.for_each_triangle(Face{face},
                            [&, is_outward = front == unbounded_region](const Triangle& t) {
                              body.skin.push_back(is_outward ? t : Triangle{t[0], t[2], t[1]});
                              area += length(cross(t[1] - t[0], t[2] - t[0])) / 2;
                            });
  }
  if (area == 0)
    throw InputError(model.name, "a body must enclose a volume, and this mesh does not");
  body.size = std::sqrt(area);
  return body;
}

Frame frame_at_crossing(const Body& body, const Curve& first, const Curve& second,
                        std::optional<Point> near) {
  const double reach = feature_tolerance * body.size;
  const Approach crossing = only_crossing(first, second, reach, near);
  // A chord, since curves often cross at a corner of their polylines.
  const auto tangent = [&](const Curve& curve, double station) {
    return unit(curve.at(station + reach) - curve.at(station - reach));
  };
  Frame frame{.origin = crossing.middle,
              .first = tangent(first, crossing.stations[0]),
              .second = tangent(second, crossing.stations[1])};
  const Point across = cross(frame.first, frame.second);
  if (length(across) < 0.1) throw std::domain_error("the two curves touch, but do not cross");

  const auto away = [&](const Triangle& triangle) { return distance(frame.origin, triangle); };
  const double gap = away(std::ranges::min(body.skin, {}, away));
  if (gap > reach) throw std::domain_error("the two curves cross away from the body's surface");
  Point outward;
  for (const Triangle& t : body.skin) {
    if (away(t) <= gap + reach / 100) outward += unit(cross(t[1] - t[0], t[2] - t[0]));
  }
  frame.normal = unit(dot(across, outward) > 0 ? across : -across);
  return frame;
}

}  // namespace brepbench::fit
