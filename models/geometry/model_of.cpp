#include <brepbench/models/geometry/connectivity.hpp>
#include <brepbench/models/geometry/corners.hpp>
#include <brepbench/models/geometry/model_of.hpp>
#include <brepbench/models/geometry/orientation.hpp>
#include <brepbench/models/geometry/radial_order.hpp>
#include <brepbench/models/geometry/regions.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/components.hpp>

namespace brepbench::models {
namespace {

/// Sorts the blades of each edge that has three or more. The faces are polygons.
void order_radial_cycles(Model& model) {
  Lists<Blade>& radial = model.snapshot.radial;
  const auto is_crowded = [](std::uint32_t first, std::uint32_t last) { return last - first > 2; };
  if (std::ranges::adjacent_find(radial.offsets, is_crowded) == radial.offsets.end()) return;

  const SnapshotSteps steps(model.snapshot);
  const std::vector<std::uint64_t> layers = sheet_signatures(model.snapshot);
  Shape shape(model);
  std::vector<Wing> wings;
  for (std::size_t edge = 0; edge < radial.size(); ++edge) {
    const std::span<Blade> blades = radial[edge];
    if (blades.size() <= 2) continue;
    wings.clear();
    for (const Blade blade : blades) {
      wings.push_back({blade, steps.sense(blade), shape.wing_tip(steps, blade),
                       layers[steps.face(blade).index()]});
    }
    const auto [from, to] = model.snapshot.edges[edge].ends;
    sort_about_edge(shape.point(from), shape.point(to), wings);
    std::ranges::transform(wings, blades.begin(), &Wing::blade);
    std::ranges::rotate(blades, std::ranges::min_element(blades));
  }
}

void divide_space(Model& model, const Progress& report, const ExactGeometry* exact = nullptr) {
  Snapshot& snapshot = model.snapshot;
  Shape shape(model, exact);
  // The index is larger than the snapshot, and most models need none.
  const bool is_pinched = std::ranges::any_of(link_piece_counts(snapshot),
                                              [](std::uint32_t pieces) { return pieces > 1; });
  Patches shells(snapshot);
  report(0.6);
  if (is_pinched) {
    const SnapshotIndex topology(snapshot);
    snapshot.shared_corners = corners_by_position(topology, shells, shape);
    shells.join(topology, snapshot.shared_corners);
  }
  snapshot.has_corners = true;
  report(0.8);
  assign_regions(snapshot, shells, regions_by_position(snapshot, shells, shape));
}

void ignore_progress(double /*done*/) {}

}  // namespace

Model model_of(Mesh mesh, const Progress& progress) {
  const Progress report = progress ? progress : ignore_progress;
  Model model = connect(std::move(mesh));
  report(0.25);
  orient_sheets(model);
  order_radial_cycles(model);
  report(0.35);
  divide_space(model, report);
  face_empty_space(model);
  // Everything else is canonical as it was built.
  if (!model.snapshot.shared_corners.empty()) canonicalize(model.snapshot);
  report(1);
  return model;
}

void embed(Model& model, const ExactGeometry* exact) {
  drop_corners(model.snapshot);
  drop_regions(model.snapshot);
  orient_sheets(model);
  divide_space(model, ignore_progress, exact);
  face_empty_space(model);
  canonicalize(model.snapshot);
}

}  // namespace brepbench::models
