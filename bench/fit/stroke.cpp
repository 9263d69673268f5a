#include <brepbench/bench/fit/stroke.hpp>
#include <brepbench/models/geometry/predicates.hpp>
#include <brepbench/operators/model/snapshot/steps.hpp>

#include <algorithm>
#include <numbers>
#include <stdexcept>

namespace brepbench::fit {
namespace {

struct View {
  explicit View(const Camera& camera)
      : ahead(unit(camera.target - camera.eye)),
        right(unit(cross(ahead, camera.up))),
        down(cross(ahead, right)),
        centre{camera.width / 2, camera.height / 2, 0},
        focal_length(centre.y / std::tan(camera.field_of_view * std::numbers::pi / 360)) {}

  Point ahead;
  Point right;
  Point down;
  Point centre;
  double focal_length;
};

/// An edge under the stroke, and where along the stroke its lesser and greater node appear.
struct Selection {
  Edge edge;
  NodePair nodes;
  std::array<double, 2> stations;
};

struct Plane {
  Point origin;
  Point normal;
};

bool blocks(const Triangle& triangle, Point eye, Point point) {
  using models::orientation;
  const auto& [a, b, c] = triangle;
  const int side = orientation(a, b, c, point);
  if (side == 0 || orientation(a, b, c, eye) != -side) return false;
  return orientation(eye, point, a, b) != -side && orientation(eye, point, b, c) != -side &&
         orientation(eye, point, c, a) != -side;
}

bool is_visible(NodePair nodes, Point eye, const Body& body, const models::Model& model) {
  const Point middle = (model.points[nodes[0]] + model.points[nodes[1]]) / 2;
  for (std::size_t face = 0; face < model.snapshot.faces.size(); ++face) {
    const auto corners = nodes_of(model.snapshot, Face{face});
    const Triangle triangle{model.points[corners[0]], model.points[corners[1]],
                            model.points[corners[2]]};
    if (!std::ranges::includes(corners, nodes) && blocks(triangle, eye, middle)) return false;
  }
  return std::ranges::none_of(body.skin, [&](const Triangle& t) { return blocks(t, eye, middle); });
}

std::vector<Selection> select_edges(const Stroke& stroke, const Body& body,
                                    const models::Model& model) {
  std::vector<std::optional<double>> stations(model.points.size());
  for (std::size_t node = 0; node < stations.size(); ++node) {
    const std::optional<Point> pixel = stroke.camera.pixel_of(model.points[node]);
    if (!pixel) continue;
    const double station = stroke.pixels.nearest(*pixel);
    if (length(stroke.pixels.at(station) - *pixel) <= stroke.tolerance) stations[node] = station;
  }
  std::vector<Selection> touched;
  for (std::size_t edge = 0; edge < model.snapshot.edges.size(); ++edge) {
    const NodePair nodes = nodes_of(model.snapshot, Edge{edge});
    const auto from = stations[nodes[0]];
    const auto to = stations[nodes[1]];
    if (from && to && *from != *to && is_visible(nodes, stroke.camera.eye, body, model)) {
      touched.push_back({Edge{edge}, nodes, {*from, *to}});
    }
  }
  // An edge that skips a node on the stroke cuts a corner, and was not meant.
  std::vector<Selection> selected;
  for (const Selection& edge : touched) {
    const auto is_skipped = [&](double station) {
      return (station - edge.stations[0]) * (station - edge.stations[1]) < 0;
    };
    const auto has_skipped_end = [&](const Selection& other) {
      return std::ranges::any_of(other.stations, is_skipped);
    };
    if (std::ranges::none_of(touched, has_skipped_end)) selected.push_back(edge);
  }
  return selected;
}

/// Halves the angle between the faces of an edge. That of a wire faces the eye.
Plane bisector(const Selection& selection, Point eye, const models::Model& model) {
  const Point origin = model.points[selection.nodes[0]];
  const Point along = unit(model.points[selection.nodes[1]] - origin);
  const auto across = [&](Point point) { return unit(cross(along, cross(point - origin, along))); };
  const SnapshotSteps steps(model.snapshot);
  std::vector<Point> wings;
  for (const Blade blade : model.snapshot.radial[selection.edge.index()]) {
    wings.push_back(across(model.points[steps.start(steps.previous(blade)).index()]));
  }
  if (wings.size() == 1) return {origin, cross(along, wings[0])};
  if (wings.size() == 2 && wings[0] != wings[1]) return {origin, unit(wings[0] - wings[1])};
  return {origin, across(eye)};
}

/// Near all selected nodes. Nothing if they lie on a line, as those of one edge do.
std::optional<Plane> common_plane(std::span<const Selection> selected, const models::Model& model) {
  std::vector<Point> points;
  Point sum;
  for (const Selection& edge : selected) {
    for (const std::uint32_t node : edge.nodes) sum += points.emplace_back(model.points[node]);
  }
  const Point centre = sum / static_cast<double>(points.size());
  const Point axis =
      std::ranges::max(points, {}, [&](Point p) { return length(p - centre); }) - centre;
  const auto spanned = [&](Point point) { return cross(axis, point - centre); };
  const Point normal =
      spanned(std::ranges::max(points, {}, [&](Point p) { return length(spanned(p)); }));
  if (length(normal) <= 0.02 * dot(axis, axis)) return std::nullopt;
  return Plane{centre, unit(normal)};
}

Point unproject(Point pixel, const Camera& camera, const Plane& plane) {
  const Point ray = camera.ray_through(pixel);
  const double slope = dot(ray, plane.normal);
  const double height = dot(plane.origin - camera.eye, plane.normal);
  if (std::abs(slope) < 0.05 || height * slope <= 0) {
    throw std::domain_error(
        "the camera sees the plane of the profile edge on; draw from another side");
  }
  return camera.eye + height / slope * ray;
}

}  // namespace

std::optional<Point> Camera::pixel_of(Point point) const {
  const View view(*this);
  const Point ray = point - eye;
  const double depth = dot(ray, view.ahead);
  if (depth <= 0) return std::nullopt;
  return view.centre +
         view.focal_length / depth * Point{dot(ray, view.right), dot(ray, view.down), 0};
}

Point Camera::ray_through(Point pixel) const {
  const View view(*this);
  const Point offset = pixel - view.centre;
  return unit(view.focal_length * view.ahead + offset.x * view.right + offset.y * view.down);
}

void draw(const Stroke& stroke, const Body& body, FeatureTemplate& design) {
  const std::vector<Selection> selected = select_edges(stroke, body, design.model);
  if (selected.empty()) {
    throw std::domain_error("the stroke passes both ends of no visible edge within its tolerance");
  }
  const std::optional<Plane> common = common_plane(selected, design.model);
  for (const Selection& edge : selected) {
    const Plane plane = common ? *common : bisector(edge, stroke.camera.eye, design.model);
    std::vector<Point> points = stroke.pixels.between(edge.stations[0], edge.stations[1]);
    for (Point& point : points) point = unproject(point, stroke.camera, plane);
    design.set_profile(edge.nodes[0], edge.nodes[1], points);
  }
}

}  // namespace brepbench::fit
