#include <brepbench/models/geometry/conversion.hpp>
#include <brepbench/models/geometry/corners.hpp>
#include <brepbench/models/geometry/regions.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>

namespace brepbench::models {
namespace {

/// Whether the points give every face and wire a shape.
bool points_decide(const Model& model) {
  if (model.points.empty()) return false;
  if (!model.tessellation.faces.empty()) return true;
  const Snapshot& snapshot = model.snapshot;
  const auto is_polygon = [&](const Snapshot::FaceRow& face) {
    return snapshot.loop_blades[face.first_loop.index()].size() >= 3;
  };
  const auto is_segment = [](const Snapshot::EdgeRow& edge) {
    return edge.ends[0] != edge.ends[1];
  };
  return std::ranges::all_of(snapshot.faces, is_polygon) &&
         std::ranges::all_of(snapshot.edges, is_segment);
}

/// Appends the corners of a vertex with these disks, if there is one choice only. Corners must
/// join the pieces into a tree, each within one region. So a region that two pieces touch is one
/// corner, and there is no choice if and only if those corners already form a tree.
bool add_forced_corners(const SnapshotIndex& topology, std::span<std::uint32_t> disks,
                        Lists<Nook>& corners) {
  const auto rows = topology.disks();
  const auto region = [&](std::uint32_t disk) {
    return region_of(topology.snapshot(), topology.part(rows[disk].name));
  };
  std::ranges::sort(disks, {},
                    [&](std::uint32_t disk) { return std::pair{region(disk), rows[disk].piece}; });
  Lists<Nook> found;
  for (std::size_t first = 0, last = 0; first < disks.size(); first = last) {
    while (last < disks.size() && region(disks[last]) == region(disks[first])) ++last;
    if (rows[disks[first]].piece == rows[disks[last - 1]].piece) continue;
    for (std::size_t at = first; at < last; ++at) found.items.push_back(rows[disks[at]].name);
    found.close_list();
  }
  const std::size_t joins = found.items.size() - found.size();
  if (joins + 1 != topology.piece_count(rows[disks.front()].vertex)) return false;
  for (std::size_t corner = 0; corner < found.size(); ++corner) corners.push_back(found[corner]);
  return true;
}

/// Appends the corners that the points give the `open` vertices, which are in rising order.
std::optional<Obstacle> add_placed_corners(const Model& model, const SnapshotIndex& topology,
                                           std::span<const Vertex> open, Lists<Nook>& corners) {
  if (!points_decide(model)) {
    return Obstacle{
        "the model has no corners, and no points that tell how the parts at a vertex lie to each "
        "other",
        open.front()};
  }
  Shape shape(model);
  const Lists<Nook> placed = corners_by_position(topology, Patches(model.snapshot), shape);
  const auto region = [&](Nook disk) { return region_of(model.snapshot, topology.part(disk)); };
  for (std::size_t corner = 0; corner < placed.size(); ++corner) {
    const Vertex vertex = topology.vertex(placed[corner].front());
    if (!std::ranges::binary_search(open, vertex)) continue;
    if (std::ranges::adjacent_find(placed[corner], std::not_equal_to{}, region) !=
        placed[corner].end()) {
      return Obstacle{"the model has no corners, and its points and regions disagree at a vertex",
                      vertex};
    }
    corners.push_back(placed[corner]);
  }
  return std::nullopt;
}

std::optional<Obstacle> derive_corners(Model& model) {
  const SnapshotIndex topology(model.snapshot);
  Lists<std::uint32_t> disks = disks_of_pinched_vertices(topology);
  Lists<Nook> corners;
  std::vector<Vertex> open;
  for (std::size_t vertex = 0; vertex < disks.size(); ++vertex) {
    if (!disks[vertex].empty() && !add_forced_corners(topology, disks[vertex], corners)) {
      open.emplace_back(vertex);
    }
  }
  if (!open.empty()) {
    if (auto obstacle = add_placed_corners(model, topology, open, corners)) return obstacle;
  }
  model.snapshot.shared_corners = std::move(corners);
  model.snapshot.has_corners = true;
  return std::nullopt;
}

/// A face with another shell on each side, or none.
Face any_wall(const Snapshot& snapshot, const Patches& shells) {
  for (std::size_t number = 0; number < snapshot.faces.size(); ++number) {
    const Face face{number};
    if (shells.of({face, Side::front}) != shells.of({face, Side::back})) return face;
  }
  return {};
}

/// Whether the model is one component with all fronts in one shell and all backs in another.
bool is_one_closed_surface(const SnapshotIndex& topology, const Patches& shells) {
  for (std::size_t face = 0; face < topology.snapshot().faces.size(); ++face) {
    if (shells.of({Face{face}, Side::front}) != 0) return false;
    if (shells.of({Face{face}, Side::back}) != 1) return false;
  }
  return topology.component_count() == 1;
}

/// The model has corners.
std::optional<Obstacle> derive_regions(Model& model) {
  const SnapshotIndex topology(model.snapshot);
  Patches shells(model.snapshot);
  shells.join(topology, model.snapshot.shared_corners);
  Regions regions{1, std::vector(shells.size(), unbounded_region),
                  std::vector(model.snapshot.vertices.size(), unbounded_region)};
  if (const Face wall = any_wall(model.snapshot, shells)) {
    if (points_decide(model)) {
      regions = regions_by_position(model.snapshot, shells, Shape(model));
    } else if (is_one_closed_surface(topology, shells)) {
      regions.of_shell[1] = Region{regions.count++};
    } else {
      return Obstacle{"the model has no regions, and no points that tell what a face encloses",
                      wall};
    }
  }
  assign_regions(model.snapshot, shells, regions);
  return std::nullopt;
}

std::optional<Obstacle> adapt(Model& model, const Plugin& target) {
  Snapshot& snapshot = model.snapshot;
  if (auto obstacle = why_not(target.domain, snapshot)) return obstacle;

  const bool lacks_regions = has_regions(target.domain) && !snapshot.has_regions();
  const bool lacks_corners = (target.stores_corners || lacks_regions) && !snapshot.has_corners;
  if (lacks_corners) {
    if (auto obstacle = derive_corners(model)) return obstacle;
  }
  if (lacks_regions) {
    if (auto obstacle = derive_regions(model)) return obstacle;
  }
  if (lacks_corners || lacks_regions) {
    canonicalize(snapshot);
    if (auto obstacle = why_not(target.domain, snapshot)) return obstacle;
  }
  if (!target.stores_corners) drop_corners(snapshot);
  if (!has_regions(target.domain)) drop_regions(snapshot);
  return std::nullopt;
}

}  // namespace

Conversion convert(Model model, const Plugin& target) {
  if (const auto obstacle = adapt(model, target)) return {std::nullopt, to_string(*obstacle)};
  return {std::move(model.snapshot), {}};
}

}  // namespace brepbench::models
