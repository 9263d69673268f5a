#include <brepbench/models/geometry/shape.hpp>

#include <algorithm>
#include <numbers>

namespace brepbench::models {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;

/// Nothing if the points are fine as they are.
std::vector<Point> scaled_into_range(std::span<const Point> points) {
  double largest = 0;
  for (const Point& point : points) {
    largest = std::max({largest, std::abs(point.x), std::abs(point.y), std::abs(point.z)});
  }
  if (largest == 0 || (largest > 1e-20 && largest < 1e50)) return {};
  const int shift = -std::ilogb(largest);
  std::vector<Point> scaled;
  scaled.reserve(points.size());
  for (const auto& [x, y, z] : points) {
    scaled.push_back({std::ldexp(x, shift), std::ldexp(y, shift), std::ldexp(z, shift)});
  }
  return scaled;
}

/// Appends the way from `from` to `to` that turns counter-clockwise about `normal` by `angle`.
void add_wide_arc(Point from, Point to, Point normal, double angle, std::vector<Arc>& arcs) {
  const Point ahead = unit(from);
  const Point left = unit(cross(normal, from));
  const auto turned = [&](double by) { return std::cos(by) * ahead + std::sin(by) * left; };
  const Point first = turned(angle / 3);
  const Point second = turned(2 * angle / 3);
  arcs.insert(arcs.end(), {{from, first}, {first, second}, {second, to}});
}

void add_circle(Point normal, std::vector<Arc>& arcs) {
  const Point any = cross(normal, std::abs(normal.x) < 0.5 ? Point{1, 0, 0} : Point{0, 1, 0});
  add_wide_arc(any, any, normal, full_turn, arcs);
}

/// Appends the far sides of the triangles at `centre`, or at the corner nearest to it.
void add_star(std::span<const Triangle> triangles, Point centre, std::vector<Arc>& arcs) {
  Point hub{Box::far, 0, 0};
  for (const Triangle& triangle : triangles) {
    for (const Point& corner : triangle) {
      if (length(corner - centre) < length(hub - centre)) hub = corner;
    }
  }
  // A seam or a pole repeats a point, give or take rounding.
  const double tolerance = 1e-9 * length(hub) + 4 * length(hub - centre);
  const auto is_hub = [&](Point corner) { return length(corner - hub) <= tolerance; };
  for (const Triangle& triangle : triangles) {
    for (std::size_t at = 0; at < 3; ++at) {
      const Point next = triangle[(at + 1) % 3];
      const Point last = triangle[(at + 2) % 3];
      if (is_hub(triangle[at]) && !is_hub(next) && !is_hub(last)) {
        arcs.push_back({next - hub, last - hub});
      }
    }
  }
}

}  // namespace

Shape::Shape(const Model& model, const ExactGeometry* exact)
    : model_(model), exact_(exact), points_(model.points) {
  if (model.tessellation.faces.empty()) scaled_points_ = scaled_into_range(points_);
  if (!scaled_points_.empty()) points_ = scaled_points_;
}

std::span<const Triangle> Shape::curved_triangles(Face face) const {
  const std::span<const Triangle> given = model_.tessellation.faces[face.index()];
  if (!given.empty() || exact_ == nullptr) return given;
  const auto [known, is_new] = triangles_asked_for_.try_emplace(face.index());
  if (is_new) known->second = exact_->triangles(face);
  return known->second;
}

// The sum starts at the least vertex, and goes toward the lesser of its neighbours.
Point Shape::loop_area_vector(std::span<const Blade> blades) const {
  const std::size_t size = blades.size();
  if (size < 3) return {};
  const auto vertex_of = [&](Blade blade) { return start_of(model_.snapshot, blade); };
  const std::size_t first = std::ranges::min_element(blades, {}, vertex_of) - blades.begin();
  const bool is_onward =
      vertex_of(blades[(first + 1) % size]) < vertex_of(blades[(first + size - 1) % size]);
  const auto spoke = [&](std::size_t step) {
    const std::size_t at = is_onward ? first + step : first + size - step;
    return start(blades[at < size ? at : at - size]) - start(blades[first]);
  };
  Point sum;
  for (std::size_t step = 2; step < size; ++step) sum += cross(spoke(step - 1), spoke(step));
  return is_onward ? sum : -sum;
}

Point Shape::area_vector(Face face) {
  const auto summed = [&] {
    Point sum;
    for_each_loop(model_.snapshot, face, [&](auto blades) { sum += loop_area_vector(blades); });
    return sum;
  };
  if (blades_of(model_.snapshot, face).size() <= 16) return summed();
  const auto [known, is_new] = areas_of_large_faces_.try_emplace(face.index());
  if (is_new) known->second = summed();
  return known->second;
}

Point Shape::wing_tip(const SnapshotSteps& steps, Blade blade) {
  const Point before = start(steps.previous(blade));
  const Point after = point(steps.finish(steps.next(blade)));
  if (before == after) return after;

  // A warped polygon leaves the edge toward the farther neighbour on the face's side. That is
  // measured along the edge, not along the blade, so that copies choose the same vertex whichever
  // way they are wound. A neighbour near the edge's line, or a short edge, tells only of rounding.
  const Point from = point(steps.vertex(steps.edge(blade), End::zero));
  const Point along = point(steps.vertex(steps.edge(blade), End::one)) - from;
  const Point area = area_vector(steps.face(blade));
  const Point up = unit(steps.sense(blade) == Sense::forward ? area : -area);
  const double size = std::sqrt(length(area));
  std::pair<double, Point> best{0, from};
  for (const Point tip : {before, after}) {
    const Point spanned = cross(along, tip - from);
    const double least_height = std::max(0.05 * size, 0.2 * length(tip - from));
    if (length(along) > 0.05 * size && dot(spanned, up) > least_height * length(along)) {
      best = std::max(best, {dot(spanned, spanned), tip});
    }
  }
  return best.first > 0 ? best.second : from + size * cross(up, unit(along));
}

void Shape::add_arcs(const SnapshotSteps& steps, Fan fan, std::vector<Arc>& arcs) {
  const Snapshot& snapshot = model_.snapshot;
  const auto& loop = snapshot.loops[(fan.is_ring() ? fan.ring() : steps.loop(fan.blade())).index()];
  const Vertex vertex = fan.is_ring() ? loop.ring_vertex : steps.start(fan.blade());
  const Point centre = point(vertex);

  if (fan.is_ring() && exact_ != nullptr) {
    if (const auto front = exact_->normal(loop.face, vertex)) return add_circle(*front, arcs);
  }
  if (!model_.tessellation.faces.empty()) {
    // Triangles do not say which visit of the face they belong to, so the first gets them all.
    const auto blades = blades_of(snapshot, loop.face);
    const auto first = std::ranges::find(blades, vertex, [&](Blade b) { return steps.start(b); });
    if (fan.is_ring() || *first == fan.blade()) add_star(curved_triangles(loop.face), centre, arcs);
    return;
  }

  const Point front = normal(loop.face);
  if (fan.is_ring()) return add_circle(front, arcs);
  const Point from = point(steps.finish(fan.blade())) - centre;
  const Point to = start(steps.previous(fan.blade())) - centre;
  const double angle = std::atan2(dot(cross(from, to), front), dot(from, to));
  const bool is_triangle = blades_of(snapshot, loop.face).size() == 3;
  const bool is_strut = steps.edge(fan.blade()) == steps.edge(steps.previous(fan.blade()));
  if (is_triangle || (!is_strut && angle >= 0 && angle < 3)) return arcs.push_back({from, to});
  add_wide_arc(from, to, front, angle > 0 ? angle : angle + full_turn, arcs);
}

Point Shape::heading(Edge wire, End end) const {
  const auto& curves = model_.tessellation.edges;
  if (!curves.empty() && curves[wire.index()].size() >= 2) {
    const auto curve = curves[wire.index()];
    return end == End::zero ? curve[1] - curve[0] : curve[curve.size() - 2] - curve.back();
  }
  const auto& ends = model_.snapshot.edges[wire.index()].ends;
  return point(ends[index(opposite(end))]) - point(ends[index(end)]);
}

Point Shape::middle(Edge wire) const {
  const auto& curves = model_.tessellation.edges;
  if (!curves.empty() && curves[wire.index()].size() > 2) {
    return curves[wire.index()][curves[wire.index()].size() / 2];
  }
  const auto [from, to] = model_.snapshot.edges[wire.index()].ends;
  return point(from) / 2 + point(to) / 2;
}

}  // namespace brepbench::models
