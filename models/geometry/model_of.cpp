#include <brepbench/models/geometry/connectivity.hpp>
#include <brepbench/models/geometry/corners.hpp>
#include <brepbench/models/geometry/model_of.hpp>
#include <brepbench/models/geometry/orientation.hpp>
#include <brepbench/models/geometry/radial_cycles.hpp>
#include <brepbench/models/geometry/regions.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/components.hpp>

#include <algorithm>
#include <utility>

namespace brepbench::models {
namespace {

void divide_space(Model& model, const Progress& report, const ExactGeometry* exact,
                  const CellSides& cells) {
  Snapshot& snapshot = model.snapshot;
  Shape shape(model, exact);
  shape.set_cell_counts(cells.counts());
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
  const Lists<std::uint32_t> cell_faces = std::exchange(mesh.cells, {});
  Model model = connect(std::move(mesh));
  report(0.25);
  const CellSides cells(model, cell_faces);
  orient_sheets(model);
  order_radial_cycles(model, cells);
  report(0.35);
  divide_space(model, report, nullptr, cells);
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
  divide_space(model, ignore_progress, exact, CellSides{});
  face_empty_space(model);
  canonicalize(model.snapshot);
}

}  // namespace brepbench::models
