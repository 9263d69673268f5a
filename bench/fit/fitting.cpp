#include <brepbench/bench/fit/fitting.hpp>
#include <brepbench/bench/fit/umbrella.hpp>
#include <brepbench/models/geometry/faces.hpp>

namespace brepbench::fit {
namespace {

/// The edges with three or more faces, or with faces of two surfaces.
std::vector<NodePair> joints_of(const FeatureTemplate& design) {
  const Snapshot& snapshot = design.model.snapshot;
  const std::vector<std::uint32_t> faces = models::faces_of_blades(snapshot);
  const auto surface = [&](Blade blade) { return design.surfaces[faces[blade.index()]]; };
  std::vector<NodePair> joints;
  for (std::size_t edge = 0; edge < snapshot.edges.size(); ++edge) {
    const auto blades = snapshot.radial[edge];
    if (blades.size() > 2 || (blades.size() == 2 && surface(blades[0]) != surface(blades[1]))) {
      joints.push_back(nodes_of(snapshot, Edge{edge}));
    }
  }
  std::sort(joints.begin(), joints.end());
  return joints;
}

/// Renumbers the cells, starts each at its least point, and sorts them.
template <std::size_t Size>
Lists<std::uint32_t> sorted_cells(const std::vector<std::array<Vertex, Size>>& cells,
                                  std::span<const std::uint32_t> numbers) {
  std::vector<std::array<std::uint32_t, Size>> rows(cells.size());
  for (std::size_t cell = 0; cell < cells.size(); ++cell) {
    for (std::size_t at = 0; at < Size; ++at) rows[cell][at] = numbers[cells[cell][at].index()];
    std::ranges::rotate(rows[cell], std::ranges::min_element(rows[cell]));
  }
  std::sort(rows.begin(), rows.end());
  Lists<std::uint32_t> lists;
  for (const auto& row : rows) lists.push_back(row);
  return lists;
}

}  // namespace

Fitting::Fitting(const FeatureTemplate& design, const Body& body, std::span<const Vertex> nodes,
                 VoxelGrid* obstacle)
    : placement_(place(design, body)), obstacle_(obstacle), joints_(joints_of(design)) {
  for (std::size_t face = 0; face < design.surfaces.size(); ++face) {
    if (design.surfaces[face] == 0) continue;
    surfaces_.emplace_back(nodes_of(design.model.snapshot, Face{face}), design.surfaces[face]);
  }
  std::sort(surfaces_.begin(), surfaces_.end());
  for (std::uint32_t node = 0; node < nodes.size(); ++node) {
    add_vertex(nodes[node], {{node, Site::no_node, Site::no_node}, {1, 0, 0}},
               placement_.nodes[node]);
  }
  const Snapshot& coarse = design.model.snapshot;
  for (std::size_t face = 0; face < coarse.faces.size(); ++face) {
    std::ranges::transform(
        models::blades_of(coarse, Face{face}), mesh_.triangles.emplace_back().begin(),
        [&](Blade blade) { return nodes[models::start_of(coarse, blade).index()]; });
  }
  for (std::size_t edge = 0; edge < coarse.edges.size(); ++edge) {
    const auto [from, to] = nodes_of(coarse, Edge{edge});
    if (coarse.radial[edge].empty()) mesh_.wires.push_back({nodes[from], nodes[to]});
  }
}

void Fitting::add_vertex(Vertex vertex, const Site& site, Point point) {
  if (vertex.index() >= points_.size()) {
    sites_.resize(vertex.index() + 1);
    points_.resize(vertex.index() + 1);
  }
  vertices_.push_back(vertex);
  sites_[vertex.index()] = site;
  points_[vertex.index()] = point;
}

void Fitting::place_middle(const Refinement::Split& split) {
  const auto [a, b] = split.ends;
  const Site site = midway(sites_[a.index()], sites_[b.index()]);
  Point point = (points_[a.index()] + points_[b.index()]) / 2;
  bool is_free = true;
  if (!site.is_in_face()) {
    const NodePair edge{site.nodes[0], site.nodes[1]};
    const auto profile = placement_.profiles.find(edge);
    const bool has_profile = profile != placement_.profiles.end();
    if (has_profile) point = profile->second.at(site.weights[1] * profile->second.length());
    is_free = !has_profile && !std::ranges::binary_search(joints_, edge);
  }
  add_vertex(split.middle, site, point);
  if (is_free) free_.push_back(split.middle);
}

void Fitting::leave_obstacle(std::span<const Vertex> newcomers) {
  std::vector<Point> normals(points_.size());
  std::vector<double> areas(points_.size());
  for (const auto& corners : mesh_.triangles) {
    const Point origin = points_[corners[0].index()];
    const Point normal =
        cross(points_[corners[1].index()] - origin, points_[corners[2].index()] - origin);
    for (const Vertex corner : corners) {
      normals[corner.index()] += normal;
      areas[corner.index()] += length(normal);
    }
  }
  rooms_.resize(points_.size());
  for (const Vertex vertex : newcomers) {
    const std::uint32_t at = vertex.index();
    rooms_[at] = obstacle_->room(points_[at]);
    if (rooms_[at] >= 0) continue;
    // On a wire, or where the triangles' normals cancel, the body's normal stands in.
    const bool has_normal = length(normals[at]) > 1e-3 * areas[at];
    points_[at] = obstacle_->escape(
        points_[at], has_normal ? unit(normals[at]) : placement_.normals[sites_[at].nodes[0]]);
    rooms_[at] = 0;
  }
}

// The step is taken in parts, up to the last that ends clear of the obstacle.
void Fitting::advance(Vertex vertex, Point step) {
  Point& point = points_[vertex.index()];
  if (obstacle_ == nullptr) {
    point += step;
    return;
  }
  constexpr int parts = 4;
  const Point part = step / parts;
  const double distance = length(part);
  double& room = rooms_[vertex.index()];
  for (int taken = 0; taken < parts; ++taken) {
    const double left = room > distance ? room - distance : obstacle_->room(point + part);
    if (left < 0) return;
    room = left;
    point += part;
  }
}

std::vector<std::uint32_t> Fitting::surfaces() const {
  std::vector<std::uint32_t> found(mesh_.triangles.size());
  if (surfaces_.empty()) return found;
  for (std::size_t triangle = 0; triangle < found.size(); ++triangle) {
    const auto [a, b, c] = mesh_.triangles[triangle];
    const Site inside = midway(midway(sites_[a.index()], sites_[b.index()]), sites_[c.index()]);
    const auto face =
        std::lower_bound(surfaces_.begin(), surfaces_.end(), std::pair{inside.nodes, 0U});
    if (face != surfaces_.end() && face->first == inside.nodes) found[triangle] = face->second;
  }
  return found;
}

void Fitting::follow(Refinement refinement, std::uint32_t iterations) {
  mesh_ = std::move(refinement);
  const std::size_t settled = free_.size();
  for (const Refinement::Split& split : mesh_.splits) place_middle(split);
  if (obstacle_ != nullptr) leave_obstacle(std::span{free_}.subspan(settled));

  Umbrella umbrella(mesh_, surfaces(), points_.size());
  for (std::uint32_t iteration = 0; iteration < iterations; ++iteration) {
    umbrella.measure(points_);
    for (const Vertex vertex : free_) advance(vertex, umbrella.step(vertex));
  }
}

Fitted Fitting::result() const {
  std::vector<Vertex> order = vertices_;
  std::sort(order.begin() + std::ssize(placement_.nodes), order.end(),
            [&](Vertex a, Vertex b) { return sites_[a.index()] < sites_[b.index()]; });
  Fitted fitted{.is_free = std::vector<bool>(order.size())};
  std::vector<std::uint32_t> numbers(points_.size());
  for (std::uint32_t number = 0; number < order.size(); ++number) {
    numbers[order[number].index()] = number;
    fitted.mesh.points.push_back(points_[order[number].index()]);
    fitted.sites.push_back(sites_[order[number].index()]);
  }
  for (const Vertex vertex : free_) fitted.is_free[numbers[vertex.index()]] = true;
  fitted.mesh.polygons = sorted_cells(mesh_.triangles, numbers);
  fitted.mesh.lines = sorted_cells(mesh_.wires, numbers);
  return fitted;
}

}  // namespace brepbench::fit
